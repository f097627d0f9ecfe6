//! The results of an independent implementation.

use serde_json::Value;

use crate::support::*;

fn run(command: &str, case: &Value) -> Value {
    keyeq(&[command, "-", "--json"], case["scenario"].to_string()).json()
}

fn assert_has(output: &Value, expected: &Value, case: &Value) {
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&output[key], value, "{key} of {}", case["scenario"]);
    }
}

#[test]
fn traces_agree_term_for_term() {
    let files: Vec<_> =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/vectors/traces")).unwrap().collect();
    assert_eq!(files.len(), 11);
    for path in files.into_iter().map(|entry| entry.unwrap().path()) {
        let case = json_file(&path);
        assert!(run("trace", &case)["iterations"] == case["iterations"], "{}", path.display());
    }
}

#[test]
fn parameters_agree() {
    for case in json_file("tests/vectors/codes.json").as_array().unwrap() {
        assert_has(&run("info", case), &case["info"], case);
    }
}

#[test]
fn decoded_words_agree() {
    for case in json_file("tests/vectors/words.json").as_array().unwrap() {
        assert_eq!(run("decode", case)["codeword"], case["codeword"], "{}", case["scenario"]);
    }
}

/// The words with which keyeq refuses a problem that needs what it does not offer.
fn refusal_of(case: &Value) -> Option<&'static str> {
    let (code, source) = (&case["scenario"]["code"], case["source"].as_str().unwrap());
    match source {
        "list" => Some("--list"),
        "improved" => Some("no improved codes"),
        "erasures" if case["command"] == "decode" => Some("on the line decode erasures"),
        "evaluation on a curve" if code["points"].is_array() => Some("cannot write the evaluation code"),
        _ => None,
    }
}

#[test]
fn problems_from_public_sources_agree_or_are_refused_by_name() {
    let mut agreed = 0;
    for case in json_file("tests/vectors/problems.json").as_array().unwrap() {
        let arguments: Vec<&str> = case["command"].as_str().unwrap().split(' ').chain(["-", "--json"]).collect();
        let run = keyeq(&arguments, case["scenario"].to_string());
        match refusal_of(case) {
            Some(cause) => assert!(run.status == 2 && run.err.contains(cause), "{}: {}", case["scenario"], run.err),
            None => {
                assert_has(&run.json(), &case["expected"], case);
                agreed += 1;
            }
        }
    }
    assert_eq!(agreed, 29);
}
