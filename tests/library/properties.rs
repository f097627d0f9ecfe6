//! What holds on every family, with errors scattered and bunched on vertical lines.

use std::sync::Arc;

use keyeq::Random;
use keyeq::algebra::Element;
use keyeq::codes::{Code, Placement, SymbolError};
use keyeq::curves::Function;
use keyeq::decode::theorems::{Check, determinants, equal_discrepancies, expansion, main_theorem};
use keyeq::decode::{Decoder, Received, Source, State, Trace};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::support::*;

/// A code of each family, with its generators' names and orders.
pub fn families() -> Vec<(Value, Vec<(&'static str, usize)>)> {
    let grs = json!({ "family": "grs", "k": 3, "points": [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], "multipliers": [3, 1, 4, 1, 5, 9, 2, 6, 5, 3] });
    let relations = json!({ "family": "curve", "generators": [{ "name": "s", "order": 3 }, { "name": "t", "order": 4 }], "relations": ["t^3 = s^4 + s + 1"], "max_order": 9 });
    vec![
        (reed_solomon(16, 15, 7), vec![("x", 1)]),
        (reed_solomon(27, 20, 11), vec![("x", 1)]),
        (scenario(11, grs), vec![("x", 1)]),
        (hermitian(9, 13), vec![("x", 3), ("y", 4)]),
        (hermitian(16, 16), vec![("x", 4), ("y", 5)]),
        (scenario(8, json!({ "family": "norm-trace", "subfield": 2, "max_order": 25 })), vec![("x", 4), ("y", 7)]),
        (plane(13, "y^2 = x^3 + x", 9), vec![("x", 2), ("y", 3)]),
        (plane(17, "y^2 = 3x^5 + x + 2", 9), vec![("X", 2), ("Y", 5)]),
        (plane(13, "2y^3 = x^2 + 1", 7), vec![("X", 2), ("Y", 3)]),
        (scenario(8, json!({ "family": "klein", "max_order": 13 })), vec![("x", 3), ("u", 5), ("v", 7)]),
        (scenario(8, json!({ "family": "suzuki", "max_order": 35 })), vec![("x", 8), ("y", 10), ("v", 12), ("w", 13)]),
        (scenario(19, relations), vec![("s", 3), ("t", 4)]),
    ]
}

struct Case {
    code: Arc<Code>,
    scenario: Value,
    generators: Vec<(&'static str, usize)>,
    sent: Vec<Element>,
    errors: Vec<SymbolError>,
}

impl Case {
    fn trace(&self, syndromes: &str) -> Trace {
        let scenario = with(with(self.scenario.clone(), "sent", json!(self.sent)), "errors", json!(self.errors));
        trace(&with(scenario, "syndromes", json!(syndromes)))
    }
}

/// Runs the test on `cases` words of each family, whose weight is the radius plus a number in `excess`.
fn for_every_family(cases: u32, excess: std::ops::RangeInclusive<isize>, test: impl Fn(&Case)) {
    for (scenario, generators) in families() {
        let code = code(&scenario);
        proptest!(seeded(cases), |(seed: u64, vertical: bool, excess in excess.clone())| {
            let (mut random, weight) = (Random::new(seed), code.parameters().radius.saturating_add_signed(excess));
            let errors = code.random_errors(weight, if vertical { Placement::Vertical } else { Placement::Scattered }, &mut random).unwrap();
            test(&Case { code: code.clone(), scenario: scenario.clone(), generators: generators.clone(), sent: code.random_codeword(&mut random), errors });
        });
    }
}

#[test]
fn within_the_radius_the_sent_word_comes_back() {
    for_every_family(300, -2..=0, |case| {
        let mut decoder = Decoder::new(case.code.clone());
        let outcome = decoder.decode(&Received::new(added(case.code.field(), &case.sent, &case.errors))).unwrap();
        let decoded = outcome.decoded().unwrap();
        assert_eq!((&decoded.codeword, &decoded.errors, decoded.within_radius), (&case.sent, &case.errors, true));
    });
}

#[test]
fn beyond_the_radius_there_is_a_codeword_or_a_failure() {
    for_every_family(300, 1..=4, |case| {
        let (mut decoder, received) =
            (Decoder::new(case.code.clone()), added(case.code.field(), &case.sent, &case.errors));
        if let Some(decoded) = decoder.decode(&Received::new(received.clone())).unwrap().decoded() {
            assert!(is_codeword(&case.code, &decoded.codeword));
            assert_eq!(added(case.code.field(), &decoded.codeword, &decoded.errors), received);
            assert_eq!(decoded.within_radius, decoded.errors.len() <= case.code.parameters().radius);
        }
    });
}

#[test]
fn with_all_syndromes_any_error_is_found_by_both_formulas() {
    for_every_family(30, -2..=4, |case| {
        let (trace, field) = (case.trace("all"), case.code.field());
        assert_eq!(trace.outcome().decoded().unwrap().errors, case.errors);
        for (evaluation, error) in trace.evaluations().iter().zip(&case.errors) {
            assert!(
                (0..evaluation.rows.len())
                    .filter_map(|i| evaluation.forney(field, i))
                    .all(|value| value == error.value)
            );
            assert_eq!(evaluation.horiguchi(field), Some(error.value));
        }
    });
}

#[test]
fn within_the_radius_every_vote_finds_the_true_syndrome() {
    for_every_family(20, 0..=0, |case| {
        let (receiver, chapter) = (case.trace("received"), case.trace("all"));
        for iteration in receiver.iterations().iter().filter(|iteration| iteration.source == Source::Voted) {
            assert!(
                chapter.syndromes().get(iteration.m).is_none_or(|&truth| truth == receiver.syndromes()[iteration.m])
            );
        }
    });
}

/// Some product of generators that has this order.
fn monomial(generators: &[(&str, usize)], order: usize) -> Option<String> {
    let Some((&(name, step), others)) = generators.split_first() else { return (order == 0).then(|| "1".to_owned()) };
    (0..=order / step).find_map(|power| Some(format!("{name}^{power} * {}", monomial(others, order - power * step)?)))
}

#[test]
fn the_footprint_is_the_one_that_linear_algebra_finds() {
    for_every_family(12, -2..=3, |case| {
        let (curve, trace) = (case.code.curve(), case.trace("all"));
        let orders: Vec<usize> =
            curve.semigroup().nongaps().take(case.errors.len() + 2 * curve.semigroup().genus()).collect();
        let values = |&order: &usize| {
            let f = curve.parse(&monomial(&case.generators, order).unwrap()).unwrap();
            case.errors.iter().map(|error| curve.value(&f, &case.code.points()[error.position.index()])).collect()
        };
        let expected: Vec<usize> =
            independent_rows(curve.field(), orders.iter().map(values)).into_iter().map(|index| orders[index]).collect();
        assert_eq!(trace.footprint(usize::MAX).orders(curve.semigroup()), expected);
    });
}

#[test]
fn errors_drawn_as_generic_have_the_generic_footprint() {
    for (scenario, _) in families() {
        let code = code(&scenario);
        for seed in 0..10 {
            let errors = code.random_errors(4, Placement::Generic, &mut Random::new(seed)).unwrap();
            let trace = trace(&with(with(scenario.clone(), "errors", json!(errors)), "syndromes", json!("all")));
            assert!(trace.footprint(usize::MAX).is_generic(code.curve().semigroup()));
        }
    }
}

fn checks(trace: &Trace, state: &State, m: usize) -> Vec<Check> {
    let (curve, known) = (trace.code().curve(), &trace.syndromes()[..m]);
    let items = (0..state.rows.len()).flat_map(|i| main_theorem(curve, known, state, m, i));
    let pairs = (m < trace.iterations().len()).then(|| equal_discrepancies(curve, trace.syndromes(), state, m));
    items.chain(pairs.unwrap_or_default()).chain([determinants(curve, state)]).collect()
}

#[test]
fn every_theorem_holds_at_every_step_even_after_a_wrong_vote() {
    for_every_family(8, -1..=3, |case| {
        for trace in [case.trace("received"), case.trace("all")] {
            for m in 0..=trace.iterations().len() {
                assert_eq!(
                    checks(&trace, &trace.state(m), m).into_iter().find(|check| !check.holds()),
                    None,
                    "m = {m}"
                );
            }
        }
    });
}

#[test]
fn in_the_end_the_key_equation_has_no_term_left() {
    for_every_family(8, -1..=2, |case| {
        let trace = case.trace("all");
        for row in trace.state(usize::MAX).rows {
            let terms = expansion(case.code.curve(), trace.syndromes(), &row.f, &row.phi, -100..100);
            assert!(!terms.is_empty() && terms.iter().all(|(_, c)| c.is_zero()));
        }
    });
}

#[test]
fn each_check_fails_on_a_tampered_state() {
    for (scenario, generators) in families() {
        let code = code(&scenario);
        let errors = code.random_errors(3, Placement::Generic, &mut Random::new(1)).unwrap();
        let trace = trace(&with(with(scenario, "errors", json!(errors)), "syndromes", json!("all")));
        let curve = code.curve();
        let times = |f: &Function, factor: &str| curve.multiply(f, &curve.parse(factor).unwrap());
        let high = format!("{}^40", generators[0].0);
        let caught = |tamper: &dyn Fn(&mut State), is_it: fn(&Check) -> bool| {
            (1..=trace.iterations().len()).any(|m| {
                let mut state = trace.state(m);
                tamper(&mut state);
                checks(&trace, &state, m).iter().any(|check| is_it(check) && !check.holds())
            })
        };
        let scale_f = |state: &mut State| state.rows[0].f = times(&state.rows[0].f, "a");
        assert!(caught(&scale_f, |check| matches!(check, Check::Monic { .. })));
        assert!(caught(&scale_f, |check| matches!(check, Check::Determinants { .. })));
        assert!(caught(&scale_f, |check| matches!(check, Check::EqualDiscrepancies { .. })) || generators.len() == 1);
        assert!(caught(&|state| state.rows[0].phi = Default::default(), |check| matches!(
            check,
            Check::KeyEquation { .. }
        )));
        assert!(caught(&|state| state.rows[0].g = times(&state.rows[0].g, "a"), |check| matches!(
            check,
            Check::Auxiliary { .. }
        )));
        assert!(caught(&|state| state.rows[0].g = times(&state.rows[0].g, &high), |check| matches!(
            check,
            Check::OrderBound { .. }
        )));
    }
}

#[test]
fn a_message_stands_unchanged_in_its_codeword() {
    for_every_family(5, 0..=0, |case| {
        let message: Vec<Element> = case.code.message_positions().iter().map(|at| case.sent[at.index()]).collect();
        assert!(is_codeword(&case.code, &case.sent));
        assert_eq!(case.code.encode(&message).unwrap(), case.sent);
    });
}

#[test]
fn a_replayed_state_is_the_one_that_the_decoder_had() {
    let scenario = hermitian(16, 66);
    let errors = code(&scenario).random_errors(24, Placement::Scattered, &mut Random::new(3)).unwrap();
    let setup = read(&with(scenario, "errors", json!(errors))).setup().unwrap();
    let (trace, mut decoder) = (setup.trace(), setup.decoder());
    assert!(trace.iterations().len() > 64, "the run passes several checkpoints");
    while let Some(m) = decoder.step().map(|iteration| iteration.m) {
        assert_eq!(&trace.state(m + 1), decoder.state());
    }
}
