//! What the release at commit 7c4822b printed. Later releases may add keys, and change none.

use serde_json::{Value, json};

use crate::support::{example, json_file, keyeq};

fn assert_keeps(released: &Value, present: &Value, name: &str) {
    // The words for people may improve.
    for (key, value) in released.as_object().unwrap().iter().filter(|(key, _)| *key != "message") {
        assert_eq!(&present[key], value, "{key} of {name}");
    }
}

/// The 64-bit FNV-1a hash of the released keys of every iteration, which in full would take megabytes.
fn digest(trace: &Value) -> String {
    let keys = ["i", "j", "r", "p", "mu", "f_tilde", "f", "phi", "g", "psi"];
    let iteration = |iteration: &Value| {
        let rows = iteration["rows"].as_array().unwrap().iter().map(|row| keys.map(|key| row[key].clone()));
        json!([iteration["m"], iteration["footprint"], rows.collect::<Vec<_>>()])
    };
    let text = Value::from_iter(trace["iterations"].as_array().unwrap().iter().map(iteration)).to_string();
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", text.bytes().fold(0xcbf2_9ce4_8422_2325, step))
}

#[test]
fn the_released_examples_give_the_released_json() {
    for released in json_file("tests/released/examples.json").as_array().unwrap() {
        let name = released["name"].as_str().unwrap();
        assert_eq!(json_file(example(name)), released["scenario"], "{name}");
        let output = |command| keyeq(&[command, "-", "--json"], released["scenario"].to_string()).json();
        assert_keeps(&released["info"], &output("info"), name);
        assert_keeps(&released["decode"], &output("decode"), name);
        let trace = output("trace");
        assert_eq!(digest(&trace), released["iterations"], "{name}");
        assert_eq!(trace["ballots"], released["ballots"], "{name}");
    }
}

#[test]
fn a_seed_gives_the_released_counts() {
    for released in json_file("tests/released/simulations.json").as_array().unwrap() {
        let (file, flags) = (example(released["name"].as_str().unwrap()), released["flags"].as_str().unwrap());
        let arguments: Vec<&str> = ["simulate", &file, "--csv"].into_iter().chain(flags.split(' ')).collect();
        assert_eq!(Value::from_iter(keyeq(&arguments, "").out.lines()), released["csv"], "{flags}");
    }
}
