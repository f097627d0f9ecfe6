use std::sync::Arc;

use keyeq::Scenario;
use keyeq::algebra::{Element, Field};
use keyeq::codes::{Code, SymbolError};
use keyeq::decode::Trace;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2008), failure_persistence: None, ..Config::default() }
}

pub fn scenario(order: u64, code: Value) -> Value {
    json!({ "version": 1, "field": { "order": order }, "code": code })
}

pub fn with(mut scenario: Value, key: &str, value: Value) -> Value {
    scenario[key] = value;
    scenario
}

pub fn read(scenario: &Value) -> Scenario {
    Scenario::from_json(&scenario.to_string()).unwrap()
}

pub fn code(scenario: &Value) -> Arc<Code> {
    read(scenario).setup().unwrap().code().clone()
}

pub fn trace(scenario: &Value) -> Trace {
    read(scenario).setup().unwrap().trace()
}

pub fn hermitian(order: u64, max_order: u64) -> Value {
    scenario(order, json!({ "family": "hermitian", "max_order": max_order }))
}

pub fn plane(order: u64, equation: &str, max_order: u64) -> Value {
    scenario(order, json!({ "family": "plane", "equation": equation, "max_order": max_order }))
}

pub fn reed_solomon(order: u64, n: u64, k: u64) -> Value {
    scenario(order, json!({ "family": "reed-solomon", "n": n, "k": k }))
}

pub fn added(field: &Field, word: &[Element], errors: &[SymbolError]) -> Vec<Element> {
    let mut word = word.to_vec();
    for error in errors {
        word[error.position.index()] = field.add(word[error.position.index()], error.value);
    }
    word
}

pub fn is_codeword(code: &Code, word: &[Element]) -> bool {
    code.syndromes(word).unwrap().iter().all(|syndrome| syndrome.is_zero())
}

/// The message with which a scenario is refused.
pub fn refusal(json: &str) -> String {
    Scenario::from_json(json).and_then(|scenario| scenario.setup()).map(drop).expect_err(json).to_string()
}

/// The indices of the rows that are independent of those before them, by Gaussian elimination.
pub fn independent_rows(field: &Field, rows: impl IntoIterator<Item = Vec<Element>>) -> Vec<usize> {
    let (mut basis, mut indices): (Vec<(usize, Vec<Element>)>, _) = (Vec::new(), Vec::new());
    for (index, mut row) in rows.into_iter().enumerate() {
        for (pivot, other) in &basis {
            let factor = field.mul(row[*pivot], field.inverse(other[*pivot]).unwrap());
            row.iter_mut().zip(other).for_each(|(entry, &other)| *entry = field.sub(*entry, field.mul(factor, other)));
        }
        if let Some(pivot) = row.iter().position(|entry| !entry.is_zero()) {
            basis.push((pivot, row));
            indices.push(index);
        }
    }
    indices
}
