//! Brute force on the Hermitian codes over F4, which have only 4⁸ words.

use keyeq::Random;
use keyeq::algebra::Element;
use keyeq::codes::{Code, Position};
use keyeq::decode::{Decoder, Received};
use serde_json::json;

use crate::support::*;

fn all_words(code: &Code) -> impl Iterator<Item = Vec<Element>> {
    (0..1_u64 << 16)
        .map(|number| (0..8).map(|place| code.field().element(number >> (2 * place) & 3).unwrap()).collect())
}

fn weight(word: &[Element]) -> usize {
    word.iter().filter(|symbol| !symbol.is_zero()).count()
}

#[test]
fn every_error_within_the_radius_is_corrected_and_every_other_gives_a_codeword_or_a_failure() {
    for max_order in 0..=8 {
        let code = code(&hermitian(4, max_order));
        let (field, mut decoder) = (code.field(), Decoder::new(code.clone()));
        let sent = code.random_codeword(&mut Random::new(max_order));
        for error in all_words(&code) {
            let received = Received::new(sent.iter().zip(&error).map(|(&a, &b)| field.add(a, b)).collect());
            let found = decoder.decode(&received).unwrap().decoded();
            if weight(&error) <= code.parameters().radius {
                assert_eq!(found.map(|found| &found.codeword), Some(&sent), "m0 = {max_order}, error {error:?}");
            }
            assert!(found.is_none_or(|found| is_codeword(&code, &found.codeword)));
        }
    }
}

#[test]
fn every_pattern_of_errors_and_erasures_within_the_bound_decodes() {
    let improved = (2..=8).map(|distance| json!({ "family": "hermitian", "distance": distance, "improved": true }));
    for scenario in (0..=8).map(|max_order| hermitian(4, max_order)).chain(improved.map(|code| scenario(4, code))) {
        let code = code(&scenario);
        let (field, distance, mut decoder) =
            (code.field(), code.parameters().designed_distance, Decoder::new(code.clone()));
        let sent = code.random_codeword(&mut Random::new(distance as u64));
        let within: Vec<_> = all_words(&code).filter(|error| 2 * weight(error) < distance).collect();
        for erased in 0..1_u32 << 8 {
            let erasures: Vec<_> = (0..8).filter(|at| erased >> at & 1 == 1).map(Position::from_index).collect();
            for error in within.iter().filter(|error| 2 * weight(error) + erasures.len() < distance) {
                if erasures.iter().any(|at| !error[at.index()].is_zero()) {
                    continue;
                }
                for sent in [&sent, &vec![Element::ZERO; 8]] {
                    let word = sent.iter().zip(error).map(|(&a, &b)| field.add(a, b)).collect();
                    let found = decoder.decode(&Received::with_erasures(word, erasures.clone())).unwrap().decoded();
                    let found = found.map(|found| (&found.codeword, found.errors.len(), found.within_radius));
                    assert_eq!(found, Some((sent, weight(error), true)), "{scenario}: {error:?} {erasures:?}");
                }
            }
        }
    }
}

#[test]
fn the_dimension_is_exact_and_the_designed_distance_a_bound() {
    for max_order in 0..=8 {
        let code = code(&hermitian(4, max_order));
        let weights: Vec<usize> =
            all_words(&code).filter(|word| is_codeword(&code, word)).map(|word| weight(&word)).collect();
        assert_eq!(weights.len(), 4_usize.pow(code.parameters().k as u32));
        assert!(weights.into_iter().all(|weight| weight == 0 || weight >= code.parameters().designed_distance));
    }
}
