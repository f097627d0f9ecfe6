//! The results of an independent implementation.

use serde_json::Value;

use crate::support::*;

fn run(command: &str, case: &Value) -> Value {
    keyeq(&[command, "-", "--json"], case["scenario"].to_string()).json()
}

/// Objects may have further keys, at any depth.
fn has(output: &Value, expected: &Value) -> bool {
    match (output, expected) {
        (_, Value::Object(keys)) => keys.iter().all(|(key, value)| has(&output[key], value)),
        (Value::Array(ours), Value::Array(theirs)) => {
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(ours, theirs)| has(ours, theirs))
        }
        _ => output == expected,
    }
}

fn assert_has(output: &Value, expected: &Value, case: &Value) {
    assert!(has(output, expected), "{} gives {output}, not {expected}", case["scenario"]);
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

#[test]
fn problems_from_public_sources_agree() {
    let cases = json_file("tests/vectors/problems.json");
    assert_eq!(cases.as_array().unwrap().len(), 35);
    for case in cases.as_array().unwrap() {
        let arguments: Vec<&str> = case["command"].as_str().unwrap().split(' ').chain(["-", "--json"]).collect();
        assert_has(&keyeq(&arguments, case["scenario"].to_string()).json(), &case["expected"], case);
    }
}
