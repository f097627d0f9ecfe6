//! Seeded words on a code of every family, from no error to past the radius.

use super::*;
use crate::codes::Placement;
use crate::random::Random;

const CODES: [&str; 14] = [
    r#""field":{"order":16},"code":{"family":"reed-solomon","n":15,"k":9,"first_root":1}"#,
    r#""field":{"order":7},"code":{"family":"grs","k":2,"points":[0,1,2,3,4,5],"multipliers":[1,2,3,4,5,6]}"#,
    r#""field":{"order":4},"code":{"family":"hermitian","max_order":5}"#,
    r#""field":{"order":9},"code":{"family":"hermitian","max_order":7}"#,
    r#""field":{"order":9},"code":{"family":"hermitian","max_order":11}"#,
    r#""field":{"order":8},"code":{"family":"norm-trace","subfield":2,"max_order":20}"#,
    r#""field":{"order":13},"code":{"family":"plane","equation":"y^2 = x^3 + x","max_order":6}"#,
    r#""field":{"order":13},"code":{"family":"plane","equation":"y^2 = x^5 + 4x^3 + 4x","max_order":7}"#,
    r#""field":{"order":8},"code":{"family":"klein","max_order":11}"#,
    r#""field":{"order":8},"code":{"family":"suzuki","max_order":26}"#,
    r#""field":{"order":11},"code":{"family":"curve","generators":[{"name":"x","order":2},{"name":"y","order":5}],
       "relations":["y^2 = x^5 + 1"],"max_order":5}"#,
    r#""field":{"order":9},"code":{"family":"hermitian","distance":4,"improved":true}"#,
    r#""field":{"order":16},"code":{"family":"hermitian","distance":6,"improved":true}"#,
    r#""field":{"order":9},"code":{"family":"hermitian","message_order":16,"points":[[1,3],[1,7],[1,2],[3,1],[3,6],
       [4,3],[4,7],[4,2],[7,1],[7,6],[2,7],[2,2],[6,1],[6,6],[6,5],[8,3],[8,7],[8,2],[5,1],[5,6],[5,5],[0,4],[0,8],
       [0,0]]}"#,
];

/// A real receiver's studies. Every other one has erasures, and a few so many that nothing is sure.
pub fn studies(words_of_each_weight: u64) -> impl Iterator<Item = Study> {
    CODES.into_iter().flat_map(move |code| {
        let base = study(&format!("{{{code}}}"));
        let weights = 0..=(base.radius() + 2).min(base.code().length());
        let draws = weights.flat_map(move |weight| (0..words_of_each_weight).map(move |seed| (weight, seed)));
        draws.map(move |(weight, seed)| {
            let mut random = Random::branch(seed, weight as u64);
            let placement = if seed % 3 == 2 { Placement::Vertical } else { Placement::Scattered };
            let errors = base.code().random_errors(weight, placement, &mut random).unwrap();
            let mut scenario = base.scenario.with_word(&base.code().random_codeword(&mut random), &errors);
            let distance = base.code().parameters().designed_distance as u64;
            scenario.erasures = match (seed, weight) {
                (1, 0) if !base.on_line() => (1..=distance).collect(),
                _ if (seed as usize + weight) % 2 == 1 => vec![2, 5],
                _ => Vec::new(),
            };
            Study::new(scenario).unwrap()
        })
    })
}
