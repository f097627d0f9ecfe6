use keyeq::Random;
use keyeq::algebra::{Element, Field};
use keyeq::codes::{Code, Placement};
use keyeq::decode::classical::{Euclid, LinearSystem, NotApplicable, Sugiyama};
use keyeq::decode::{Failure, Outcome, Update};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::support::*;

/// Any field, length, dimension, first root and order of symbols.
fn any_code() -> impl Strategy<Value = Value> {
    (prop::sample::select(vec![5_u64, 8, 9, 13, 16, 25, 32]), 0..100_u64, 0..100_u64, -3..40_i64, any::<bool>()).prop_map(|(q, n, k, root, descending)| {
        let n = 2 + n % (q - 2);
        scenario(q, json!({ "family": "reed-solomon", "n": n, "k": 1 + k % n, "first_root": root, "descending": descending }))
    })
}

/// The worked example of version 1-M in Thonky's QR code tutorial.
#[test]
fn encoding_gives_the_check_bytes_of_a_qr_code() {
    let code = Code::reed_solomon(Field::new(256).unwrap(), 26, 16, 0, true).unwrap();
    let word = code
        .field()
        .parse_word("32 91 11 120 209 114 220 77 67 64 236 17 236 17 236 17 196 35 39 119 235 215 231 226 93 23")
        .unwrap();
    assert_eq!(code.encode(&word[..16]).unwrap(), word);
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_codeword_has_the_roots_of_the_generator_polynomial(scenario in any_code(), seed: u64) {
        let (code, spec) = (code(&scenario), &scenario["code"]);
        let (field, mut word) = (code.field(), code.random_codeword(&mut Random::new(seed)));
        if spec["descending"] == true {
            word.reverse();
        }
        let polynomial = keyeq::algebra::Polynomial::new(word);
        for a in 0..code.parameters().n - code.parameters().k {
            let root = field.pow(field.alpha(), spec["first_root"].as_i64().unwrap() + a as i64);
            prop_assert_eq!(polynomial.value(field, root), Element::ZERO);
        }
    }

    #[test]
    fn errors_and_erasures_are_corrected_up_to_the_bound(scenario in any_code(), seed: u64, share in 0..=100_usize) {
        let (code, mut random) = (code(&scenario), Random::new(seed));
        let checks = code.parameters().n - code.parameters().k;
        let erased = (checks * share).div_ceil(100);
        let (sent, damage) = (code.random_codeword(&mut random), code.random_errors(erased + (checks - erased) / 2, Placement::Scattered, &mut random).unwrap());
        let erasures: Vec<_> = damage.iter().cycle().skip(seed as usize % 7).take(erased).map(|error| error.position).collect();
        let scenario = with(with(scenario, "received", json!(added(code.field(), &sent, &damage))), "erasures", json!(erasures));
        let outcome = read(&scenario).decode().unwrap();
        prop_assert_eq!(outcome.decoded().map(|decoded| (&decoded.codeword, decoded.within_radius)), Some((&sent, true)));
    }

    #[test]
    fn the_four_decoders_agree(scenario in any_code(), seed: u64, excess in -2..=2_isize, erase: bool) {
        let code = code(&scenario);
        let weight = code.parameters().radius.saturating_add_signed(excess).min(code.parameters().n);
        let errors = code.random_errors(weight, Placement::Scattered, &mut Random::new(seed)).unwrap();
        let erasures = if erase && code.parameters().radius > 0 { json!([2]) } else { json!([]) };
        let trace = trace(&with(with(scenario, "errors", json!(errors)), "erasures", erasures));
        let (sugiyama, system) = (Sugiyama::new(&trace).unwrap().solution, LinearSystem::new(&trace).unwrap().solution);
        prop_assert_eq!(sugiyama.outcome.decoded(), trace.outcome().decoded());
        prop_assert_eq!(system.outcome.decoded(), trace.outcome().decoded());
        match Euclid::new(&trace) {
            Ok(euclid) => prop_assert_eq!([&euclid.solution(), &system], [&sugiyama, &sugiyama]),
            Err(reason) => prop_assert_eq!((reason, trace.outcome().decoded()), (NotApplicable::UnknownSyndromes, None)),
        }
    }

    #[test]
    fn each_division_of_euclid_is_a_run_of_berlekamp_massey(scenario in any_code(), seed: u64, weight in 1..6_usize) {
        let code = code(&scenario);
        let errors = code.random_errors(weight.min(code.parameters().n), Placement::Scattered, &mut Random::new(seed)).unwrap();
        let trace = trace(&with(with(scenario, "errors", json!(errors)), "syndromes", json!("all")));
        for division in Euclid::new(&trace).unwrap() {
            let steps: Vec<_> = trace.iterations()[division.iterations.clone()].iter().map(|iteration| iteration.rows[0]).collect();
            prop_assert_eq!((steps[0].update(), Some(steps[0].p.unsigned_abs())), (Update::Grow, division.quotient.degree()));
            for step in &steps[1..] {
                prop_assert_eq!(code.field().mul(division.quotient.coefficients()[step.p as usize], steps[0].mu), code.field().neg(step.mu));
            }
            let f = &trace.state(division.iterations.end() + 1).rows[0].f;
            prop_assert!(code.points().iter().all(|point| code.curve().value(f, point) == division.f.value(code.field(), point.coordinates()[0])));
        }
    }
}

#[test]
fn an_error_at_the_point_zero_is_found_by_all_but_euclid() {
    let grs = scenario(7, json!({ "family": "grs", "k": 3, "points": [0, 1, 2, 3, 4, 5, 6] }));
    let errors = json!([{ "position": 1, "value": 3 }, { "position": 4, "value": 5 }]);
    let trace = trace(&with(grs, "errors", errors.clone()));
    assert_eq!(json!(trace.outcome().decoded().unwrap().errors), errors);
    assert_eq!(&Sugiyama::new(&trace).unwrap().solution.outcome, trace.outcome());
    assert_eq!(&LinearSystem::new(&trace).unwrap().solution.outcome, trace.outcome());
    assert_eq!(Euclid::new(&trace).err(), Some(NotApplicable::ErrorAtZero));
}

#[test]
fn one_erasure_too_many_is_a_failure() {
    let scenario = with(reed_solomon(9, 8, 4), "erasures", json!([1, 2, 3, 4, 5]));
    assert_eq!(read(&scenario).decode().unwrap(), Outcome::Failed(Failure::TooManyErasures));
}

/// Long words in characteristic 2 take a shortcut, in blocks of checks.
#[test]
fn syndromes_are_the_sums_that_define_them() {
    for (order, n, checks) in [(64, 47, 5), (64, 48, 1), (64, 63, 33), (256, 255, 32), (256, 200, 70), (512, 99, 40)] {
        let code = Code::reed_solomon(Field::new(order).unwrap(), n, n - checks, 3, false).unwrap();
        let field = code.field();
        let word: Vec<_> = (0..n).map(|j| field.element((j * j * 7 + 13 * j) % order).unwrap()).collect();
        let sum = |a: usize| {
            let term = |(j, &symbol)| field.mul(symbol, field.exp(j * (a + 3)));
            word.iter().enumerate().map(term).fold(Element::ZERO, |sum, term| field.add(sum, term))
        };
        assert_eq!(code.syndromes(&word).unwrap(), (0..checks as usize).map(sum).collect::<Vec<_>>());
    }
}
