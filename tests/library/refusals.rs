//! Bad input and the limits: each refusal names the place and the cause.

use keyeq::Random;
use keyeq::codes::Placement;
use serde_json::{Value, json};

use crate::support::*;

fn assert_refused(cases: Vec<(Value, &str, &str)>) {
    for (scenario, place, cause) in cases {
        let message = refusal(&scenario.to_string());
        assert!(message.starts_with(place) && message.contains(cause), "wanted {place}: … {cause} …, got {message}");
    }
}

fn curve(generators: &[(&str, u64)], relations: &[&str]) -> Value {
    let generators: Vec<Value> =
        generators.iter().map(|(name, order)| json!({ "name": name, "order": order })).collect();
    scenario(8, json!({ "family": "curve", "generators": generators, "relations": relations, "max_order": 5 }))
}

#[test]
fn bad_scenarios_are_refused() {
    let rs = |key: &str, value: Value| with(reed_solomon(9, 8, 4), key, value);
    let error = |position: u64, value: Value| json!({ "position": position, "value": value });
    let grs = |points: Value, multipliers: Value| {
        scenario(7, json!({ "family": "grs", "k": 1, "points": points, "multipliers": multipliers }))
    };
    assert_refused(vec![
        (rs("colour", json!(1)), "", "“colour” is unknown"),
        (rs("version", json!(2)), "version", "later"),
        (rs("errors", json!([error(1, json!(9))])), "errors[0].value", "outside F9"),
        (rs("errors", json!([error(9, json!(1))])), "errors[0].position", "from 1 to 8"),
        (rs("errors", json!([error(0, json!(1))])), "errors[0].position", "from 1 to 8"),
        (rs("errors", json!([error(2, json!(1)), error(2, json!(1))])), "errors[1].position", "twice"),
        (rs("errors", json!([error(2, json!("a - a"))])), "errors[0].value", "nonzero"),
        (rs("received", json!([1, 2])), "received", "has 8 symbols"),
        (rs("sent", json!([1, 0, 0, 0, 0, 0, 0, 0])), "sent", "no codeword"),
        (rs("field", json!({ "order": 9, "modulus": "x^2 + 2" })), "field.modulus", "reducible"),
        (rs("field", json!({ "order": 9, "primitive": 2 })), "field.primitive", "do not fill"),
        (rs("field", json!({ "order": 10 })), "field.order", "prime power"),
        (with(rs("syndromes", json!("all")), "erasures", json!([1])), "syndromes", "erasures"),
        (with(rs("syndromes", json!("all")), "received", json!(vec![0; 8])), "syndromes", "received word"),
        (with(hermitian(9, 9), "erasures", json!([1])), "erasures", "only Reed–Solomon"),
        (grs(json!([1, 2, 1]), json!(null)), "code.points[2]", "repeats"),
        (grs(json!([1, 2, 3]), json!([1, 0, 1])), "code.multipliers[1]", "cannot be 0"),
        (reed_solomon(9, 8, 0), "code.k", "dimension 0"),
        (reed_solomon(9, 9, 4), "code.n", "from 1 to 8"),
        (hermitian(4, 20), "code", "dimension 0"),
        (hermitian(8, 5), "code", "square order"),
    ]);
}

#[test]
fn curves_that_do_not_qualify_are_refused() {
    assert_refused(vec![
        (plane(13, "y^2 = x^4 + 1", 5), "code.equation", "not coprime"),
        (plane(13, "y^2 = x^3 + x^2 y", 5), "code.equation", "too high"),
        (plane(13, "y^2 = x^3", 5), "code", "singular point at (0, 0)"),
        (plane(13, "y^2 = (x - 2)^2 (x + 1)", 5), "code", "singular point at (2, 0)"),
        (
            curve(&[("x", 3), ("u", 5), ("v", 7)], &["u^2 = xv", "uv = x^4 + u", "v^2 = x^3 u"]),
            "code.relations",
            "inconsistent",
        ),
        (curve(&[("x", 3), ("u", 5), ("v", 7)], &["u^2 = xv"]), "code.relations", "relation"),
        (curve(&[("x", 2), ("y", 3)], &["y^2 = a x^3 + 1"]), "code.relations", "monic"),
    ]);
}

#[test]
fn each_limit_is_refused_by_name() {
    let value = |text: String| with(reed_solomon(9, 8, 4), "errors", json!([{ "position": 1, "value": text }]));
    let many_errors: Vec<Value> = (1..=1025).map(|position| json!({ "position": position, "value": 1 })).collect();
    let nine: Vec<(&str, u64)> = ["x", "b", "c", "d", "e", "f", "g", "h", "i"].into_iter().zip(9..).collect();
    assert_refused(vec![
        (reed_solomon((1 << 61) - 1, 8, 4), "field.order", "field order is 65536"),
        (plane(2048, "y^2 + y = x^3", 5), "code", "on a curve other than the line is 1024"),
        (reed_solomon(65536, 4097, 4000), "code.n", "length is 4096"),
        (hermitian(289, 100), "code", "length is 4096"),
        (reed_solomon(4096, 2000, 975), "code.k", "checks is 1024"),
        (hermitian(256, 999_999_999_999), "code.max_order", "checks is 1024"),
        (with(reed_solomon(4096, 2000, 1990), "errors", json!(many_errors)), "errors", "errors is 1024"),
        (plane(13, "y^33 = x^34 + 1", 5), "code.equation", "κ"),
        (plane(13, "y^2 = x^515 + 1", 5), "code.equation", "genus is 256"),
        (curve(&nine, &[]), "code.generators", "generators is 8"),
        (with(hermitian(9, 9), "title", json!("x".repeat(1 << 20))), "", "1 MB"),
        (value("a+".repeat(5001)), "errors[0].value", "characters is 10000"),
        (value(format!("{}a{}", "(".repeat(4000), ")".repeat(4000))), "errors[0].value", "brackets is 64"),
        (plane(13, "y^2 = x^999999999", 5), "code.equation", "degree"),
        (plane(13, "y^2 = (x + y + 1)^99999", 5), "code.equation", "limit"),
    ]);
    assert!(refusal(&"[".repeat(100_000)).contains("not JSON"));
}

#[test]
fn the_largest_input_inside_the_limits_works() {
    let deepest = format!("{}a{}", "(".repeat(64), ")".repeat(64));
    let longest = format!("{} 1", "0+".repeat(4999));
    let errors = json!([{ "position": 1, "value": deepest }, { "position": 2, "value": longest }]);
    assert_eq!(trace(&with(reed_solomon(9, 8, 4), "errors", errors)).outcome().decoded().unwrap().errors.len(), 2);
    let largest = [
        (reed_solomon(65536, 4096, 3072), 512, "received"),
        (reed_solomon(65536, 4096, 3072), 1024, "all"),
        (hermitian(256, 1143), 452, "received"),
        (plane(1024, "y^32 + y = x^17 + a", 600), 50, "received"),
        (plane(1021, "y^2 = x^513 + x + 1", 600), 40, "received"),
    ];
    for (scenario, weight, syndromes) in largest {
        let errors = code(&scenario).random_errors(weight, Placement::Scattered, &mut Random::new(1)).unwrap();
        let outcome =
            read(&with(with(scenario, "errors", json!(errors)), "syndromes", json!(syndromes))).decode().unwrap();
        assert_eq!(outcome.decoded().unwrap().errors, errors);
    }
}
