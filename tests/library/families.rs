//! Evaluation, BCH and Goppa codes and the standards, against their definitions.

use keyeq::Random;
use keyeq::algebra::{Element, Polynomial};
use keyeq::codes::Placement;
use keyeq::decode::{Failure, Outcome};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::support::*;

fn bch(order: u64, n: u64, distance: u64) -> Value {
    scenario(order, json!({ "family": "bch", "n": n, "distance": distance }))
}

fn goppa(order: u64, polynomial: &str) -> Value {
    scenario(order, json!({ "family": "goppa", "polynomial": polynomial }))
}

fn evaluation(mut scenario: Value, message_order: u64) -> Value {
    scenario["code"]["max_order"].take();
    changed(scenario, "message_order", json!(message_order))
}

fn changed(mut scenario: Value, key: &str, value: Value) -> Value {
    scenario["code"][key] = value;
    scenario
}

fn standard(name: &str, n: u64, k: u64) -> Value {
    json!({ "code": { "family": "reed-solomon", "standard": name, "n": n, "k": k } })
}

fn curves() -> Vec<Value> {
    vec![
        hermitian(4, 0),
        hermitian(9, 0),
        scenario(8, json!({ "family": "klein" })),
        scenario(8, json!({ "family": "suzuki" })),
        scenario(8, json!({ "family": "norm-trace", "subfield": 2 })),
        plane(13, "y^2 = x^3 + x", 0),
    ]
}

fn families() -> Vec<Value> {
    let mut families = vec![
        scenario(9, json!({ "family": "evaluation", "k": 3, "points": [7, 4, 3, 0, 5, 1, 6, 2] })),
        bch(16, 15, 7),
        bch(2, 23, 5),
        bch(64, 40, 9),
        bch(3, 13, 5),
        changed(changed(bch(16, 15, 6), "subfield", json!(4)), "first_root", json!(-2)),
        changed(changed(bch(32, 31, 6), "descending", json!(true)), "root_step", json!(3)),
        goppa(32, "x^3 + x + 1"),
        goppa(32, "(x + 1)^2 (x + a)^2"),
        goppa(27, "z^4 + a z + 1"),
        changed(goppa(64, "x^4 + a"), "subfield", json!(8)),
        changed(reed_solomon(16, 5, 1), "root_step", json!(3)),
        standard("pdf417", 20, 12),
        standard("ccsds-dual", 255, 223),
        scenario(16, json!({ "family": "hermitian", "distance": 8 })),
    ];
    families.extend(curves().into_iter().zip([3, 14, 11, 40, 15, 9]).map(|(curve, m)| evaluation(curve, m)));
    families
}

#[test]
fn each_family_decodes_to_its_radius() {
    for base in families() {
        let code = code(&base);
        assert!(code.parameters().radius > 0, "{base}");
        proptest!(seeded(12), |(seed: u64, spare in 0..2_usize)| {
            let (mut random, weight) = (Random::new(seed), code.parameters().radius - spare);
            let message = code.message(&code.random_codeword(&mut random)).unwrap();
            let errors = code.random_errors(weight, Placement::Scattered, &mut random).unwrap();
            let sent = with(base.clone(), "message", json!(message));
            let (clean, outcome) = (read(&sent).decode().unwrap(), read(&with(sent, "errors", json!(errors))).decode().unwrap());
            prop_assert_eq!(&outcome.decoded().unwrap().errors, &errors, "{}", base);
            prop_assert_eq!(&outcome.decoded().unwrap().codeword, &clean.decoded().unwrap().codeword);
            prop_assert_eq!(code.message(&code.encode(&message).unwrap()).unwrap(), message);
        });
    }
}

#[test]
fn syndromes_alone_give_the_errors_and_no_codeword() {
    for base in families().into_iter().filter(|base| base["code"]["standard"] != "ccsds-dual") {
        let code = code(&base);
        let errors = code.random_errors(code.parameters().radius, Placement::Scattered, &mut Random::new(3)).unwrap();
        let word = added(code.field(), &vec![Element::ZERO; code.parameters().n], &errors);
        let by_order = code.syndromes(&word).unwrap().into_iter().enumerate();
        let given: Vec<_> =
            by_order.filter(|(order, _)| code.curve().semigroup().contains(*order)).map(|(_, s)| s).collect();
        let outcome = read(&with(base, "syndromes", json!(given))).decode().unwrap();
        assert_eq!(outcome.decoded().map(|decoded| (&decoded.errors, decoded.codeword.len())), Some((&errors, 0)));
    }
}

/// All binary words of the code's length that pass a test.
fn binary_words(scenario: &Value, passes: impl Fn(&[Element]) -> bool) -> Vec<Vec<Element>> {
    let code = code(scenario);
    let word = |bits: u64| (0..code.parameters().n).map(|j| code.field().element(bits >> j & 1).unwrap()).collect();
    (0..1 << code.parameters().n).map(word).filter(|word: &Vec<_>| passes(word)).collect()
}

#[test]
fn a_goppa_code_has_the_words_of_its_definition() {
    // G is (x + r)(x + s). Then Σ u_j/(x − x_j) is 0 modulo G if it vanishes at r and at s.
    let base = goppa(16, "(x + 1)(x + a)");
    let code = code(&base);
    let field = code.field();
    let vanishes_at = |word: &[Element], root: Element| {
        let terms = word.iter().zip(code.points()).map(|(&u, point)| (u, field.sub(root, point.coordinates()[0])));
        terms.fold(Element::ZERO, |total, (u, d)| field.add(total, field.mul(u, field.inverse(d).unwrap()))).is_zero()
    };
    let words = binary_words(&base, |word| vanishes_at(word, Element::ONE) && vanishes_at(word, field.alpha()));
    assert_eq!((words.len(), code.parameters().radius), (1 << code.parameters().k, 2));
    assert!(words.iter().all(|word| code.encode(&code.message(word).unwrap()).as_ref() == Ok(word)));
}

#[test]
fn bch_codes_have_the_dimensions_and_generators_of_the_tables() {
    for (n, k, radius) in
        [(15, 5, 3), (31, 11, 5), (31, 6, 7), (63, 18, 10), (127, 64, 10), (255, 131, 18), (23, 12, 2)]
    {
        let code = code(&scenario(2, json!({ "family": "bch", "n": n, "k": k })));
        assert_eq!((code.parameters().k, code.parameters().radius), (k, radius));
    }
    // The message 1 at the lowest of the message's powers gives the generator, x⁸ + x⁷ + x⁶ + x⁴ + 1.
    let generator = code(&bch(16, 15, 5)).field().parse_word("1 0 0 0 1 0 1 1 1 0 0 0 0 0 0").unwrap();
    for (descending, message) in [(false, json!("1000000")), (true, json!("0000001")), (true, json!("x^0 + 0"))] {
        let base = changed(bch(16, 15, 5), "descending", json!(descending));
        let mut codeword = read(&with(base, "message", message)).decode().unwrap().decoded().unwrap().codeword.clone();
        if descending {
            codeword.reverse();
        }
        assert_eq!(codeword, generator);
    }
}

#[test]
fn beyond_the_radius_a_subfield_code_gives_a_codeword_or_fails() {
    let (base, mut outside) = (bch(3, 26, 5), 0);
    let code = code(&base);
    for seed in 0..200 {
        let errors = code.random_errors(4, Placement::Scattered, &mut Random::new(seed)).unwrap();
        let erasures = if seed % 2 == 0 { json!([]) } else { json!([1, 2]) };
        match read(&with(with(base.clone(), "errors", json!(errors)), "erasures", erasures)).decode().unwrap() {
            Outcome::Decoded(decoded) => {
                assert!(is_codeword(&code, &decoded.codeword) && decoded.codeword.iter().all(|u| u.integer() < 3));
            }
            Outcome::Failed(failure) => outside += usize::from(failure == Failure::OutsideSubfield),
        }
    }
    assert!(outside > 20);
}

#[test]
fn an_evaluation_code_is_the_values_of_its_functions_at_every_order() {
    for curve in curves() {
        let lowest = code(&evaluation(curve.clone(), 0));
        let (field, semigroup, n) = (lowest.field(), lowest.curve().semigroup(), lowest.parameters().n);
        let values = |order: usize| -> Vec<Element> {
            let monomial = monomial(lowest.curve(), order);
            lowest.points().iter().map(|point| lowest.curve().value(&monomial, point)).collect()
        };
        let top = n + 2 * semigroup.genus() - 2;
        let orders: Vec<usize> = semigroup.nongaps().take_while(|&order| order <= top).collect();
        let independent = independent_rows(field, orders.iter().map(|&order| values(order)));
        for m in 0..=top {
            let code = code(&evaluation(curve.clone(), m as u64));
            let rows: Vec<usize> = independent.iter().map(|&index| orders[index]).filter(|&order| order <= m).collect();
            assert_eq!(code.parameters().k, rows.len());
            let mut message = vec![Element::ZERO; rows.len()];
            message[rows.len() - 1] = Element::ONE;
            assert_eq!(code.message(&values(rows[rows.len() - 1])).unwrap(), message, "{curve}, m = {m}");
            let word = code.random_codeword(&mut Random::new(1));
            assert_eq!(code.encode(&code.message(&word).unwrap()).unwrap(), word, "{curve}, m = {m}");
        }
    }
}

/// The monomial of this order, for curves whose generators are among these.
fn monomial(curve: &keyeq::curves::Curve, order: usize) -> keyeq::curves::Function {
    let generators: Vec<_> = ["x", "y", "u", "v", "w"].iter().filter_map(|name| curve.parse(name).ok()).collect();
    let (mut monomials, kappa) = (vec![Some(curve.parse("1").unwrap())], curve.semigroup().kappa());
    for next in 1..=order {
        let lower =
            |g: &keyeq::curves::Function| Some(curve.multiply(monomials[next.checked_sub(g.order()?)?].as_ref()?, g));
        let product = generators.iter().filter_map(lower).min_by_key(|f| f.terms(curve.semigroup()).count());
        monomials.push(product.filter(|f| f.order().is_some_and(|found| found % kappa == next % kappa)));
    }
    monomials.pop().flatten().unwrap()
}

#[test]
fn a_distance_gives_the_largest_code_that_has_it() {
    for distance in 2..20 {
        let reached =
            (0..).map(|m| code(&hermitian(16, m))).find(|code| code.parameters().designed_distance >= distance);
        let chosen = code(&scenario(16, json!({ "family": "hermitian", "distance": distance })));
        assert_eq!(chosen.parameters(), reached.unwrap().parameters());
    }
}

fn sent(base: Value, message: Value) -> Vec<u16> {
    let outcome = read(&with(base, "message", message)).decode().unwrap();
    outcome.decoded().unwrap().codeword.iter().map(|symbol| symbol.integer()).collect()
}

#[test]
fn standards_give_their_known_check_symbols() {
    assert_eq!(sent(standard("data-matrix", 8, 3), json!([142, 164, 186]))[3..], [114, 25, 5, 88, 102]);
    assert_eq!(sent(standard("pdf417", 9, 5), json!([5, 453, 178, 121, 239]))[5..], [452, 327, 657, 619]);
    assert_eq!(sent(standard("matlab", 7, 3), json!([4, 0, 6]))[3..], [4, 2, 2, 0]);
    // The generator of CCSDS is its own mirror image, and starts 1, α^249, α^59.
    let ccsds = code(&standard("ccsds", 255, 223));
    let generator = Polynomial::new(
        ccsds.encode(&[vec![Element::ZERO; 222], vec![Element::ONE]].concat()).unwrap()[222..].to_vec(),
    );
    assert!(generator.coefficients().iter().eq(generator.coefficients().iter().rev()));
    assert_eq!(generator.coefficients()[..3], ccsds.field().parse_word("1 a^249 a^59").unwrap());
}

#[test]
fn the_dual_basis_of_ccsds_writes_1_and_alpha_as_123_and_175() {
    let message = |last: u16| json!([vec![0; 222], vec![last]].concat());
    for (element, byte) in [(1, 123), (2, 175), (4, 153)] {
        let plain = sent(standard("ccsds", 255, 223), message(element));
        let dual = sent(standard("ccsds-dual", 255, 223), message(byte));
        // Both ends of the generator are 1, and its other coefficients are written differently.
        assert_eq!((plain[254], dual[222], dual[254]), (element, byte, byte));
        assert_ne!(plain[223], dual[223]);
    }
}

#[test]
fn every_field_of_a_standard_has_its_root_as_alpha() {
    let aztec = [16, 64, 256, 1024, 4096].map(|order| ("aztec", order));
    for (name, order) in aztec.into_iter().chain((2..=16).map(|degree| ("matlab", 1 << degree))) {
        let code = code(&with(standard(name, 3, 1), "field", json!({ "order": order })));
        assert_eq!(code.field().alpha().integer(), 2);
    }
}

#[test]
fn the_largest_subfield_codes_decode() {
    for base in [bch(4096, 4095, 1025), goppa(4096, "x^85 + x^3 + a")] {
        let code = code(&base);
        let errors = code.random_errors(code.parameters().radius, Placement::Scattered, &mut Random::new(1)).unwrap();
        let sent = with(base, "sent", json!(code.random_codeword(&mut Random::new(2))));
        assert_eq!(read(&with(sent, "errors", json!(errors))).decode().unwrap().decoded().unwrap().errors, errors);
    }
}
