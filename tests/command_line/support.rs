use std::path::Path;

use serde_json::Value;

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("no JSON: {}{}", self.out, self.err))
    }
}

pub fn keyeq(arguments: &[&str], input: impl Into<Vec<u8>>) -> Run {
    let output =
        assert_cmd::Command::new(env!("CARGO_BIN_EXE_keyeq")).args(arguments).write_stdin(input).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

pub fn example(name: &str) -> String {
    format!("{}/static/examples/{name}.json", env!("CARGO_MANIFEST_DIR"))
}

pub fn json_file(path: impl AsRef<Path>) -> Value {
    serde_json::from_slice(&std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()).unwrap()
}
