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
        (with(hermitian(9, 9), "erasures", json!([28])), "erasures[0]", "from 1 to 27"),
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
        (with(hermitian(9, 9), "field", json!({ "order": 1e30 })), "field.order", "needs far more"),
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

#[test]
fn bad_problems_of_the_further_kinds_are_refused() {
    let bch = |order: u64, keys: Value| {
        let mut code = json!({ "family": "bch", "n": 15 });
        code.as_object_mut().unwrap().extend(keys.as_object().unwrap().clone());
        scenario(order, code)
    };
    let binary = |key: &str, value: Value| with(bch(16, json!({ "k": 7 })), key, value);
    let goppa = |order: u64, g: &str, points: Value| {
        scenario(order, json!({ "family": "goppa", "polynomial": g, "points": points }))
    };
    let qr = |key: &str, value: Value| {
        let mut code = json!({ "family": "reed-solomon", "standard": "qr", "n": 26, "k": 16 });
        code[key] = value;
        scenario(256, code)
    };
    let sized = |key: &str, size: u64| scenario(9, json!({ "family": "hermitian", key: size }));
    let sequence = |terms: Value| json!({ "field": { "order": 2 }, "sequence": terms });
    assert_refused(vec![
        (bch(16, json!({ "k": 6 })), "code.k", "choose 5 or 7"),
        (bch(16, json!({ "k": 7, "distance": 5 })), "code.distance", "keep one"),
        (bch(16, json!({})), "code.k", "or distance"),
        (bch(16, json!({ "distance": 16 })), "code.distance", "from 1 to 15"),
        (bch(16, json!({ "k": 7, "subfield": 8 })), "code.subfield", "[2, 4, 16]"),
        (bch(16, json!({ "k": 7, "root_step": 3 })), "code.root_step", "repeat after 5"),
        (bch(2, json!({ "n": 20, "k": 10 })), "code.n", "order 32"),
        (bch(2, json!({ "n": 0, "k": 0 })), "code.n", "not 0"),
        (bch(2, json!({ "n": 8191, "distance": 5 })), "code.n", "length is 4096"),
        (bch(2, json!({ "n": 4095, "distance": 1026 })), "code.distance", "checks is 1024"),
        (binary("received", json!("10110")), "received", "this has 5"),
        (binary("received", json!("x^15 + 1")), "received", "degree 15"),
        (binary("received", json!("a x")), "received, symbol 2", "outside F2"),
        (binary("errors", json!([{ "position": 1, "value": 2 }])), "errors[0].value", "outside F2"),
        (binary("message", json!("10?1101")), "message, symbol 3", "only a received word"),
        (binary("message", json!(1011)), "message", "in quotes"),
        (binary("syndromes", json!([1, 2])), "syndromes", "4 checks"),
        (binary("first_position", json!(2)), "first_position", "from 0 or from 1"),
        (binary("sequence", json!("01")), "sequence", "no code"),
        (with(binary("message", json!("1")), "sent", json!("1")), "message", "in place of sent"),
        (with(binary("syndromes", json!([1])), "received", json!("1")), "syndromes", "in place of any word"),
        (with(hermitian(4, 8), "syndromes", json!([0, 0, 0, 0, 0, 0, 0, 1])), "syndromes", "follows from the lower"),
        (with(hermitian(4, 3), "received", json!("x^2 + 1")), "received", "Reed–Solomon or BCH"),
        (with(sized("message_order", 6), "message", json!("xy")), "message", "order 7"),
        (sequence(json!("")), "sequence", "empty"),
        (with(sequence(json!("01")), "erasures", json!([1])), "sequence", "remove them"),
        (goppa(8, "x^2 + x", json!([2, 3, 1, 4, 5])), "code.points[2]", "root"),
        (goppa(8, "x^4 + x + 1", json!(null)), "code.polynomial", "dimension 0"),
        (goppa(8, "a", json!(null)), "code.polynomial", "constant"),
        (goppa(4096, "x^86 + x + a", json!(null)), "code.polynomial", "over F2 is 1024"),
        (goppa(2187, "x^37 + x + a", json!(null)), "code.polynomial", "subfield is 256"),
        (qr("first_root", json!(1)), "code.first_root", "QR has 0"),
        (qr("descending", json!(false)), "code.descending", "QR has true"),
        (qr("standard", json!("dvb")), "code.n", "DVB has 204"),
        (with(qr("k", json!(9)), "field", json!({ "order": 256, "modulus": 301 })), "field.modulus", "0x11D"),
        (with(qr("k", json!(9)), "field", json!({ "order": 64 })), "field.order", "QR has 256"),
        (with(qr("standard", json!("aztec")), "field", json!(null)), "field", "missing"),
        (sized("distance", 1), "code.distance", "2 or more"),
        (sized("distance", 40), "code.distance", "dimension 0"),
        (sized("distance", 1 << 40), "code.distance", "checks is 1024"),
        (sized("message_order", 32), "code.message_order", "every word is a codeword"),
        (
            scenario(11, json!({ "family": "plane", "equation": "y^2 = x^5 + 10x", "message_order": 5 })),
            "code.message_order",
            "take the check form",
        ),
        (plane(8, "x^3 y + y^3 z + x z^3", 5), "code.equation", "family klein"),
        (plane(8, "y^8 + y = x^2 (x^8 + x)", 5), "code.equation", "family suzuki"),
        (plane(9, "x4+y4+z4", 5), "code.equation", "family hermitian"),
        (plane(4, "x^3 + z^2 y + z y^2 + y^3", 5), "code.equation", "z and y exchanged"),
        (plane(4, "x^3 + y^2 + y z", 5), "code.equation", "homogeneous"),
    ]);
}
