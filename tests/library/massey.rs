//! Massey's start and sequences, against the algorithm as textbooks print it, and against a search.

use keyeq::Random;
use keyeq::algebra::{Element, Field, Polynomial};
use keyeq::codes::Placement;
use keyeq::decode::textbook::{Recurrence, steps};
use keyeq::decode::theorems::{determinants, main_theorem};
use keyeq::decode::{Start, Trace};
use proptest::prelude::*;
use serde_json::json;

use crate::support::*;

/// The discrepancy, L and Λ after each term.
fn massey(field: &Field, terms: &[Element]) -> Vec<(Element, usize, Polynomial)> {
    let mut c = vec![Element::ZERO; 2 * terms.len() + 2];
    c[0] = Element::ONE;
    let (mut b, mut length, mut shift, mut last) = (c.clone(), 0, 1, Element::ONE);
    let step = |n: usize| {
        let d = (0..=length).fold(Element::ZERO, |sum, i| field.add(sum, field.mul(c[i], terms[n - i])));
        let (old, factor) = (c.clone(), field.mul(d, field.inverse(last).unwrap()));
        (shift..c.len()).for_each(|i| c[i] = field.sub(c[i], field.mul(factor, b[i - shift])));
        shift += 1;
        if !d.is_zero() && 2 * length <= n {
            (b, length, shift, last) = (old, n + 1 - length, 1, d);
        }
        (d, length, Polynomial::new(c.clone()))
    };
    (0..terms.len()).map(step).collect()
}

fn table(trace: &Trace) -> Vec<(Element, usize, Polynomial)> {
    steps(trace).map(|step| (step.discrepancy, step.length, step.connection)).collect()
}

fn sequence(order: u64, terms: &[u64]) -> Trace {
    trace(&json!({ "field": { "order": order }, "sequence": terms }))
}

/// The least L for which some taps give every later term, by trying all of them.
fn linear_complexity(field: &Field, terms: &[Element]) -> usize {
    let q = field.order() as u64;
    let works = |length: usize, taps: u64| {
        let tap = |i: usize| field.element(taps / q.pow(i as u32) % q).unwrap();
        let next =
            |window: &[Element]| (0..length).fold(Element::ZERO, |sum, i| field.add(sum, field.mul(tap(i), window[i])));
        terms.windows(length + 1).all(|window| next(window) == window[length])
    };
    (0..).find(|&length| (0..q.pow(length as u32)).any(|taps| works(length, taps))).unwrap()
}

/// A field's order, and terms among which zeros are common.
fn sequences(orders: &'static [u64], longest: usize) -> impl Strategy<Value = (u64, Vec<u64>)> {
    let terms =
        move |order| (Just(order), prop::collection::vec(prop_oneof![1 => Just(0), 2 => 0..order], 1..=longest));
    prop::sample::select(orders).prop_flat_map(terms)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_sequence_takes_masseys_steps((order, terms) in sequences(&[2, 3, 9, 13, 16, 257], 70)) {
        let trace = sequence(order, &terms);
        prop_assert_eq!(table(&trace), massey(trace.code().field(), trace.syndromes()));
    }

    #[test]
    fn the_linear_complexity_is_the_least((order, terms) in prop_oneof![sequences(&[2], 13), sequences(&[3, 4], 7)]) {
        let trace = sequence(order, &terms);
        let (field, recurrence) = (trace.code().field(), Recurrence::of(&trace));
        prop_assert_eq!(recurrence.length, linear_complexity(field, trace.syndromes()));
        let produced = recurrence.terms(field, trace.syndromes()).map(|term| u64::from(term.integer()));
        prop_assert_eq!(produced.take(terms.len()).collect::<Vec<_>>(), terms);
    }

    #[test]
    fn a_word_takes_masseys_steps_to_the_same_end(k in 1..12_u64, weight in 0..8_usize, erased in 0..3_u64, seed: u64) {
        let base = with(reed_solomon(16, 15, k), "erasures", json!(Vec::from_iter(1..=erased)));
        let errors = code(&base).random_errors(weight, Placement::Scattered, &mut Random::new(seed)).unwrap();
        let setup = read(&with(base, "errors", json!(errors))).setup().unwrap();
        let (chapter, trace) = (setup.trace(), setup.starting(Start::Massey).trace());
        let curve = trace.code().curve();
        prop_assert_eq!(table(&trace), massey(curve.field(), trace.syndromes()));
        prop_assert_eq!(trace.outcome(), chapter.outcome());
        for m in 0..=trace.iterations().len() {
            let state = trace.state(m);
            let checks = main_theorem(curve, &trace.syndromes()[..m], &state, m, 0);
            prop_assert!(checks.iter().all(|check| check.holds()) && determinants(curve, &state).holds(), "{:?}", checks);
        }
    }
}

#[test]
fn the_longest_sequence_is_solved_and_a_longer_one_refused() {
    // The bits that are 1 exactly at the indices 2^k − 1 have the complexity ⌈n/2⌉ (Rueppel's sequence).
    let bits = |count: u64| -> Vec<u64> { (1..=count).map(|n| n.is_power_of_two().into()).collect() };
    assert_eq!(Recurrence::of(&sequence(2, &bits(4096))).length, 2048);
    for terms in [json!(bits(4097)), json!("1".repeat(4097))] {
        let message = refusal(&json!({ "field": { "order": 2 }, "sequence": terms }).to_string());
        assert!(message.contains("terms of a sequence is 4096"), "{message}");
    }
}
