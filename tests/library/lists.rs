//! Welch–Berlekamp and list decoding, against a search through every codeword.

use std::sync::Arc;

use keyeq::Random;
use keyeq::algebra::Element;
use keyeq::codes::{Code, Placement, Position};
use keyeq::decode::{Decoder, Received, list};
use proptest::prelude::*;
use serde_json::json;

use crate::support::*;

fn every_codeword(code: &Code, alphabet: u64) -> Vec<Vec<Element>> {
    let field = code.field();
    let symbols: Vec<Element> = field.elements().filter(|&c| field.pow(c, alphabet as i64) == c).collect();
    let longer = |messages: Vec<Vec<Element>>, _| {
        messages.iter().flat_map(|message| symbols.iter().map(move |&c| [&message[..], &[c]].concat())).collect()
    };
    (0..code.parameters().k)
        .fold(vec![Vec::new()], longer)
        .iter()
        .map(|message| code.encode(message).unwrap())
        .collect()
}

/// The radius that a refusal names, at its end.
fn largest_radius(code: &Code, received: &Received) -> usize {
    let refusal = list::decode(code, received, usize::MAX).unwrap_err();
    refusal.message().rsplit(' ').next().unwrap().parse().unwrap()
}

#[test]
fn a_list_has_just_the_codewords_within_its_radius() {
    let grs = json!({ "family": "grs", "k": 2, "points": [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], "multipliers": [3, 1, 4, 1, 5, 9, 2, 6, 5, 3] });
    let codes = [
        (reed_solomon(16, 15, 3), 16, 9),
        (reed_solomon(9, 8, 3), 9, 3),
        (reed_solomon(7, 6, 1), 7, 5),
        (reed_solomon(5, 4, 4), 5, 0),
        (scenario(11, grs), 11, 6),
        (scenario(8, json!({ "family": "evaluation", "k": 2, "points": [0, 1, 2, 3, 4, 5, 6, 7] })), 8, 5),
        (scenario(16, json!({ "family": "bch", "n": 15, "k": 5 })), 2, 3),
        (scenario(16, json!({ "family": "bch", "n": 15, "distance": 10, "subfield": 4 })), 4, 6),
        (scenario(16, json!({ "family": "goppa", "polynomial": "x^3 + x + 1" })), 2, 3),
    ];
    let (several, none) = (std::cell::Cell::new(0), std::cell::Cell::new(0));
    for (scenario, alphabet, most) in codes {
        let code = code(&scenario);
        let (all, n) = (every_codeword(&code, alphabet), code.parameters().n);
        let checks = code.parameters().designed_distance - 1;
        proptest!(seeded(60), |(seed: u64, erased in 0..=checks.min(3), short in 0..4_usize, mixed in 0..n)| {
            // Part of one codeword and part of another, so that lists of several are common.
            let mut random = Random::new(seed);
            let (first, second) = (code.random_codeword(&mut random), code.random_codeword(&mut random));
            let noise = code.random_errors(seed as usize % 3, Placement::Scattered, &mut random).unwrap();
            let word = added(code.field(), &[&first[..mixed], &second[mixed..]].concat(), &noise);
            let erasures: Vec<Position> = (0..erased).map(|at| Position::from_index(n - 1 - 2 * at)).collect();
            let received = Received::with_erasures(word.clone(), erasures.clone());
            let radius = largest_radius(&code, &received).min(most - erased.min(most)).saturating_sub(short / 2);

            let differing = |codeword: &[Element]| {
                let positions = (0..n).map(Position::from_index).filter(|at| !erasures.contains(at));
                positions.filter(|at| codeword[at.index()] != word[at.index()]).collect::<Vec<_>>()
            };
            let mut near: Vec<_> = all.iter().filter(|codeword| differing(codeword).len() <= radius).collect();
            near.sort_by_key(|&codeword| (differing(codeword).len(), codeword));
            let found = list::decode(&code, &received, radius).unwrap();
            prop_assert_eq!(found.iter().map(|decoded| &decoded.codeword).collect::<Vec<_>>(), near);
            for decoded in &found {
                let (repaired, positions) = (added(code.field(), &decoded.codeword, &decoded.errors), decoded.errors.iter());
                prop_assert_eq!(positions.map(|error| error.position).collect::<Vec<_>>(), differing(&decoded.codeword));
                prop_assert!(differing(&repaired).is_empty());
            }
            several.set(several.get() + usize::from(found.len() > 1));
            none.set(none.get() + usize::from(found.is_empty()));
        });
    }
    assert!(several.get() > 40 && none.get() > 40, "{several:?}, {none:?}");
}

#[test]
fn up_to_half_the_distance_it_finds_what_berlekamp_massey_finds() {
    let codes: [Arc<Code>; 2] = [reed_solomon(256, 60, 40), reed_solomon(27, 20, 11)].map(|scenario| code(&scenario));
    for code in codes {
        let radius = code.parameters().radius;
        proptest!(seeded(60), |(seed: u64, weight in 0..radius + 3)| {
            let mut random = Random::new(seed);
            let errors = code.random_errors(weight, Placement::Scattered, &mut random).unwrap();
            let received = Received::new(added(code.field(), &code.random_codeword(&mut random), &errors));
            let unique = Decoder::new(code.clone()).decode(&received).unwrap().decoded().cloned();
            prop_assert_eq!(list::decode(&code, &received, radius).unwrap(), Vec::from_iter(unique));
        });
    }
}

#[test]
fn a_radius_that_is_too_large_is_refused_with_the_largest_that_is_not() {
    let refused = |scenario, radius| {
        let code = code(&scenario);
        let zero = Received::new(vec![Element::ZERO; code.parameters().n]);
        list::decode(&code, &zero, radius).unwrap_err().to_string()
    };
    let beyond = refused(reed_solomon(16, 15, 3), 10);
    assert!(beyond.contains("out of reach") && beyond.ends_with(" is 9"), "{beyond}");
    // A 17th error needs zeros of multiplicity 112.
    let costly = refused(reed_solomon(256, 255, 223), 17);
    assert!(costly.contains("too long") && costly.ends_with(" is 16"), "{costly}");
    assert!(refused(hermitian(4, 3), 1).contains("on the line"));
}
