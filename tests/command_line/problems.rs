//! Problems as their authors state them, and the help that they get when one does not decode.

use serde_json::{Value, json};

use crate::support::*;

fn decode(scenario: &Value) -> Run {
    keyeq(&["decode", "-", "--json"], scenario.to_string())
}

fn on(order: u64, code: Value, key: &str, value: Value) -> Value {
    json!({ "field": { "order": order }, "code": code, key: value })
}

/// A codeword of the first code with one error, as a word of the second.
fn misread(true_field: Value, true_code: Value, code: Value) -> (Value, Value) {
    let mut sent = json!({ "field": true_field, "code": true_code });
    let k = keyeq(&["info", "-", "--json"], sent.to_string()).json()["k"].as_u64().unwrap();
    let alphabet = if true_code["family"] == "bch" { 2 } else { 7 };
    sent["message"] = (0..k).map(|j| (j * j / 3 + 1) % alphabet).collect();
    let codeword = decode(&sent).json()["codeword"].clone();
    let mut received = codeword.clone();
    received[2] = json!(u64::from(codeword[2] == 0));
    (on(true_field["order"].as_u64().unwrap(), code, "received", received), codeword)
}

#[test]
fn the_first_hint_leads_to_the_word_that_was_sent() {
    let rs = |n: u64, k: u64, more: Value| {
        let mut code = json!({ "family": "reed-solomon", "n": n, "k": k });
        code.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        code
    };
    let (plain, bytes, points) = (rs(20, 10, json!({})), json!({ "order": 256 }), Vec::from_iter(1..=12));
    let on_points = |family: &str| json!({ "family": family, "k": 4, "points": points });
    let bch = |descending: bool| json!({ "family": "bch", "n": 63, "k": 30, "descending": descending });
    let cases = [
        (bytes.clone(), rs(20, 10, json!({ "descending": true })), plain.clone(), "highest power first (as in QR)"),
        (bytes.clone(), rs(20, 10, json!({ "first_root": 1 })), plain.clone(), "With the first root 1,"),
        (json!({ "order": 256, "modulus": 0x171 }), plain.clone(), plain.clone(), "With the modulus 0x171,"),
        (
            bytes.clone(),
            rs(20, 10, json!({ "standard": "data-matrix" })),
            rs(20, 10, json!({ "standard": "qr" })),
            "Data Matrix",
        ),
        (bytes.clone(), rs(255, 223, json!({ "standard": "ccsds-dual" })), rs(255, 223, json!({})), "dual basis"),
        (
            bytes,
            rs(255, 223, json!({ "standard": "ccsds" })),
            rs(255, 223, json!({ "standard": "ccsds-dual" })),
            "conventional",
        ),
        (json!({ "order": 17 }), on_points("evaluation"), on_points("grs"), "the evaluation code"),
        (json!({ "order": 64 }), bch(true), bch(false), "highest power first"),
        (
            json!({ "order": 9 }),
            json!({ "family": "hermitian", "message_order": 19 }),
            json!({ "family": "hermitian", "max_order": 19 }),
            "functions of order up to 19",
        ),
    ];
    for (field, true_code, code, cause) in cases {
        let (scenario, codeword) = misread(field, true_code, code);
        let run = decode(&scenario);
        let hint = &run.json()["hints"][0];
        let message = hint["message"].as_str().unwrap_or_else(|| panic!("{cause}: {}", run.out));
        assert!(run.status == 1 && message.contains(cause) && message.contains("guess"), "{cause}: {message}");
        assert_eq!(decode(&hint["scenario"]).json()["codeword"], codeword, "{message}");
    }
}

#[test]
fn a_hint_tells_how_often_a_random_word_would_pass() {
    // The ball of radius 2 has 1 + 15·15 + 105·15² words, and there are 16⁴ syndromes: 36%.
    let code = json!({ "family": "reed-solomon", "n": 15, "k": 11 });
    let run = decode(&on(16, code, "received", json!([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 3, 3, 12, 12])));
    let hints = run.json()["hints"].clone();
    assert!(hints[0]["message"].as_str().is_some_and(|text| text.ends_with("about 36 times in 100.")), "{}", run.out);
    assert_eq!(decode(&json_file(example("failure"))).json()["hints"], json!([]));
}

#[test]
fn erasures_that_were_counted_from_0_get_a_hint() {
    let mut scenario = json_file(example("data-matrix"));
    let object = scenario.as_object_mut().unwrap();
    object.retain(|key, _| key != "message" && key != "errors");
    object.extend([("received".into(), json!("8e 00 ba 00 19 00 58 66")), ("erasures".into(), json!([1, 3, 5]))]);
    assert_eq!(decode(&scenario).json()["hints"][0]["scenario"]["first_position"], 0);
}

#[test]
fn a_result_that_may_mislead_comes_with_a_warning() {
    let grs = |points: Value| json!({ "family": "grs", "k": 3, "points": points });
    let warning = |scenario: Value| {
        let run = decode(&scenario);
        assert_eq!(run.json().get("warnings").is_some(), !run.err.is_empty());
        run.err
    };
    assert!(warning(on(7, grs(json!([1, 2, 3, 4, 5])), "received", json!("1 4 0 6 0"))).contains("family evaluation"));
    // On the whole field the two codes are the same.
    assert_eq!(warning(on(5, grs(json!([0, 1, 2, 3, 4])), "received", json!("1 ? 1 1 1"))), "");
    assert!(warning(on(5, grs(json!([0, 1, 2, 3, 4])), "received", json!("1 ? ? 1 2"))).contains("none is left"));
}

#[test]
fn positions_may_count_from_0_in_input_and_output() {
    let errors = json!([{ "position": 0, "value": 3 }, { "position": 7, "value": 1 }]);
    let mut scenario = on(9, json!({ "family": "reed-solomon", "n": 8, "k": 4 }), "errors", errors.clone());
    assert!(decode(&scenario).err.contains("first_position"));
    scenario["first_position"] = json!(0);
    assert_eq!(decode(&scenario).json()["errors"], errors);
    scenario["errors"][1]["position"] = json!(8);
    assert!(decode(&scenario).err.contains("from 0 to 7"));
}

#[test]
fn syndromes_alone_give_no_codeword() {
    let answer = decode(&json_file(example("syndromes"))).json();
    assert_eq!(answer["errors"], json!([{ "position": 4, "value": 5 }, { "position": 8, "value": 9 }]));
    assert_eq!((answer.get("codeword"), answer.get("message")), (None, None));
}

#[test]
fn people_get_the_syndromes_a_table_and_the_text() {
    let table = keyeq(&["trace", &example("textbook"), "--notation", "textbook"], "").out;
    assert!(table.contains("S₃ = α⁵\n") && table.contains("4  S₄ = 0   α³  2  1 + α³x + x²  "), "{table}");
    assert!(keyeq(&["trace", &example("syndromes")], "").out.contains("s₀ = 9\n"));
    assert!(keyeq(&["decode", &example("fibonacci")], "").out.contains("next terms               1, 0, 1, 1, 2"));
    assert!(keyeq(&["info", &example("bch")], "").out.contains("x¹⁰ + x⁸ + x⁵ + x⁴ + x² + x + 1"));
    let code = json!({ "family": "reed-solomon", "standard": "qr", "n": 9, "k": 5 });
    let told = keyeq(&["decode", "-"], on(256, code, "message", json!("b'what?'")).to_string()).out;
    assert!(told.contains("77 68 61 74 3f\n") && told.contains("as text   what?"), "{told}");
}

#[test]
fn what_needs_words_or_the_line_is_refused_without_them() {
    let (sequence, curve) = (example("sequence"), example("klein"));
    let cases: [(&[&str], &str); 4] = [
        (&["simulate", &sequence], "no words"),
        (&["decode", &sequence, "--words", "-"], "no words"),
        (&["trace", &curve, "--notation", "textbook"], "for the line"),
        (&["decode", &example("bch"), "--words", "-"], "no line is a word"),
    ];
    for (arguments, cause) in cases {
        let run = keyeq(arguments, "Some title");
        assert!(run.status == 2 && run.err.contains(cause), "{arguments:?}: {}", run.err);
    }
}

#[test]
fn a_list_has_every_codeword_within_its_radius_or_a_reason() {
    let list = |name: &str, radius: &str| keyeq(&["decode", &example(name), "--list", radius, "--json"], "");
    let (none, two) = (list("list", "6"), list("list", "8"));
    assert_eq!((none.status, &none.json()["list"]), (1, &json!([])));
    assert_eq!((two.status, &two.json()["list"][1]["codeword"]), (0, &json_file(example("list"))["sent"]));
    assert_eq!(
        list("syndromes", "2").json()["list"][0]["errors"],
        decode(&json_file(example("syndromes"))).json()["errors"]
    );
    for (run, cause) in
        [(list("list", "10"), "is 9"), (list("klein", "2"), "on the line"), (list("sequence", "1"), "no words")]
    {
        assert!(run.status == 2 && run.err.contains("--list") && run.err.contains(cause), "{}", run.err);
    }
    let told = keyeq(&["decode", &example("list"), "--list", "8"], "").out;
    assert!(told.starts_with("Within the radius 8: 2 codewords.") && told.contains("2. With 8 errors"), "{told}");
}
