//! Erasures on curves, evaluation codes on some of the points, improved codes, and Horiguchi's formula everywhere.

use std::sync::Arc;

use keyeq::Random;
use keyeq::algebra::Element;
use keyeq::codes::{Code, Placement, Position, SymbolError};
use keyeq::decode::{Decoder, Received};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::properties::families;
use crate::support::*;

fn curves() -> impl Iterator<Item = Value> {
    families().into_iter().map(|(scenario, _)| scenario).filter(|scenario| scenario["code"]["max_order"].is_u64())
}

fn sized(mut scenario: Value, keys: Value) -> Value {
    let code = scenario["code"].as_object_mut().unwrap();
    code.remove("max_order");
    code.extend(keys.as_object().unwrap().clone());
    scenario
}

/// Seeded words whose errors and erasures use up the designed distance, or go one error past it.
fn assert_decodes(code: &Arc<Code>, cases: u32) {
    let (n, distance) = (code.parameters().n, code.parameters().designed_distance);
    proptest!(seeded(cases), |(seed: u64, vertical: bool, erased in 0..distance.min(n), excess in 0..3_usize)| {
        let (mut random, weight) = (Random::new(seed), ((distance - 1 - erased) / 2 + excess / 2).min(n - erased));
        let placement = if vertical { Placement::Vertical } else { Placement::Scattered };
        let mut damage = code.random_errors(weight + erased, placement, &mut random).unwrap();
        let sent = code.random_codeword(&mut random);
        let word = added(code.field(), &sent, &damage);
        damage.sort_by_key(|error| (error.position.index() as u64 + 1).wrapping_mul(seed | 1));
        let erasures: Vec<Position> = damage.drain(..erased).map(|error| error.position).collect();
        damage.sort();
        let mut decoder = Decoder::new(code.clone());
        let found = decoder.decode(&Received::with_erasures(word, erasures)).unwrap().decoded();
        prop_assert!(found.is_none_or(|found| is_codeword(code, &found.codeword)));
        prop_assert!(found.is_none_or(|found| found.within_radius == (2 * found.errors.len() + erased < distance)));
        if 2 * weight + erased < distance {
            prop_assert_eq!(found.map(|found| (&found.codeword, &found.errors)), Some((&sent, &damage)));
        }
    });
}

#[test]
fn errors_and_erasures_below_the_designed_distance_decode_in_every_family() {
    families().iter().for_each(|(scenario, _)| assert_decodes(&code(scenario), 200));
}

#[test]
fn erasures_past_the_designed_distance_are_not_called_sure() {
    // The designed distance is 7, and there are 7 checks.
    let erased = |positions: Value| read(&with(hermitian(9, 9), "erasures", positions)).decode().unwrap();
    assert!(erased(json!([1, 2, 3, 4, 5])).decoded().unwrap().within_radius);
    assert!(erased(json!([1, 2, 4, 8, 12, 17, 25])).decoded().is_none_or(|found| !found.within_radius));
    assert_eq!(json!(erased(json!([1, 2, 3, 4, 5, 6, 7, 8])))["reason"], "too-many-erasures");
}

#[test]
fn an_improved_code_has_only_the_checks_that_its_distance_needs() {
    let mut saved = 0;
    for (base, distance) in curves().flat_map(|base| [3, 4, 5, 6, 8].map(|distance| (base.clone(), distance))) {
        let plain = code(&sized(base.clone(), json!({ "distance": distance })));
        let improved = code(&sized(base, json!({ "distance": distance, "improved": true })));
        let (semigroup, n) = (plain.curve().semigroup(), plain.parameters().n);
        let checked = |&m: &usize| semigroup.contains(m) && semigroup.nu(m) < distance;
        let column = |at: usize| {
            let unit: Vec<Element> = (0..n).map(|other| plain.field().element((other == at).into()).unwrap()).collect();
            let syndromes = plain.syndromes(&unit).unwrap();
            (0..syndromes.len()).filter(checked).map(|order| syndromes[order]).collect()
        };
        assert_eq!(improved.parameters().k, n - independent_rows(plain.field(), (0..n).map(column)).len());
        assert!(improved.parameters().designed_distance >= distance);
        let sent = improved.random_codeword(&mut Random::new(1));
        let syndromes = plain.syndromes(&sent).unwrap();
        assert!((0..syndromes.len()).filter(checked).all(|order| syndromes[order].is_zero()));
        assert_eq!(improved.encode(&improved.message(&sent).unwrap()).unwrap(), sent);
        saved += improved.parameters().k - plain.parameters().k;
        assert_decodes(&improved, 40);
    }
    assert!(saved > 20, "{saved}");
}

#[test]
fn an_improved_code_keeps_its_keys_and_needs_its_distance() {
    let improved = scenario(16, json!({ "family": "hermitian", "distance": 5, "improved": true }));
    assert_eq!(serde_json::from_str::<Value>(&read(&improved).to_json()).unwrap(), improved);
    let by_order = scenario(16, json!({ "family": "hermitian", "max_order": 9, "improved": true }));
    assert!(refusal(&by_order.to_string()).starts_with("code.improved: an improved code is fixed by its designed"));
}

#[test]
fn an_evaluation_code_on_some_points_is_the_values_there() {
    for (base, order) in [(hermitian(9, 0), 12), (hermitian(16, 0), 40), (scenario(8, json!({ "family": "klein" })), 9)]
    {
        let whole = code(&sized(base.clone(), json!({ "message_order": order })));
        for left_out in 1..6 {
            let kept: Vec<usize> =
                (0..whole.parameters().n).rev().filter(|at| at % 4 > 0 || at / 4 >= left_out).collect();
            let points: Vec<_> = kept.iter().map(|&at| whole.points()[at].coordinates()).collect();
            let part = code(&sized(base.clone(), json!({ "message_order": order, "points": points })));
            let (small, large) = (part.parameters(), whole.parameters());
            assert_eq!((small.n, small.k, part.points().len()), (large.n - left_out, large.k, small.n));
            assert_eq!(small.designed_distance, large.designed_distance - left_out);
            let sent = whole.random_codeword(&mut Random::new(left_out as u64));
            let (message, cut) = (whole.message(&sent).unwrap(), kept.iter().map(|&at| sent[at]).collect::<Vec<_>>());
            assert_eq!((part.encode(&message).unwrap(), part.message(&cut).unwrap()), (cut, message));
            assert_decodes(&part, 40);
        }
    }
}

#[test]
fn horiguchis_formula_holds_at_every_point() {
    let mut ramified = 0;
    // Three points fall together on the first, and only two of three on the second.
    for base in curves().chain([plane(17, "y^3 = x^4 + 1", 9), plane(13, "y^3 + y^2 = x^4 + 1", 9)]) {
        let code = code(&base);
        for position in (0..code.parameters().n).map(Position::from_index) {
            let mut random = Random::new(position.index() as u64);
            let mut errors = code.random_errors(1 + position.index() % 5, Placement::Scattered, &mut random).unwrap();
            if errors.iter().all(|error| error.position != position) {
                errors[0] = SymbolError { position, ..errors[0] };
            }
            errors.sort();
            let trace = trace(&with(with(base.clone(), "errors", json!(errors)), "syndromes", json!("all")));
            let values: Vec<_> = trace.evaluations().iter().map(|at| at.horiguchi(code.field())).collect();
            assert_eq!(values, errors.iter().map(|error| Some(error.value)).collect::<Vec<_>>(), "{base}");
            ramified += usize::from(code.points()[position.index()].is_ramified());
        }
    }
    assert!(ramified >= 9, "{ramified}");
}
