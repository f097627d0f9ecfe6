//! The results of an independent implementation.

use serde_json::Value;

use crate::support::*;

fn run(command: &str, case: &Value) -> Value {
    keyeq(&[command, "-", "--json"], case["scenario"].to_string()).json()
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
        assert_eq!(run("info", case), case["info"]);
    }
}

#[test]
fn decoded_words_agree() {
    for case in json_file("tests/vectors/words.json").as_array().unwrap() {
        assert_eq!(run("decode", case)["codeword"], case["codeword"], "{}", case["scenario"]);
    }
}
