//! The examples that the page offers. Links name them, so neither a name nor its scenario ever changes.

use super::document::{Family, Scenario};
use crate::error::{InputError, Result, quoted};

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Example {
    pub name: &'static str,
    pub group: &'static str,
    json: &'static str,
}

macro_rules! examples {
    ($($group:literal: $($name:literal),+;)+) => {
        &[$($(Example {
            name: $name,
            group: $group,
            json: include_str!(concat!("../../static/examples/", $name, ".json")),
        },)+)+]
    };
}

pub(crate) static EXAMPLES: &[Example] = examples! {
    "From the chapter": "chapter-generic", "chapter-non-generic";
    "Reed–Solomon": "reed-solomon-9", "reed-solomon-16", "erasures", "grs", "qr-code", "reed-solomon-256";
    "Curves": "hermitian-4", "hermitian-16", "norm-trace", "elliptic", "klein", "suzuki", "custom-curve", "why-curves";
    "What can happen": "voting", "late-footprint", "ramified", "failure", "miscorrection";
    "Codes as people define them": "evaluation", "hermitian-evaluation", "bch", "bch-ternary", "goppa",
        "data-matrix";
    "Wider decoding": "curve-erasures", "some-points", "improved", "list";
    "Bring a problem": "textbook", "syndromes", "sequence", "fibonacci", "wrong-convention";
};

impl Example {
    pub fn named(name: &str) -> Result<&'static Self> {
        EXAMPLES.iter().find(|example| example.name.eq_ignore_ascii_case(name.trim())).ok_or_else(|| {
            let names: Vec<&str> = EXAMPLES.iter().map(|example| example.name).collect();
            InputError::new(format!("there is no example {}; use one of {}", quoted(name), names.join(", ")))
        })
    }

    /// The example that is exactly this scenario.
    pub fn of(scenario: &Scenario) -> Option<&'static Self> {
        let title = scenario.title()?;
        EXAMPLES.iter().find(|example| example.json.contains(title) && example.scenario() == *scenario)
    }

    pub fn first_of(family: Family) -> &'static Self {
        EXAMPLES.iter().find(|example| example.scenario().code.family() == family).unwrap_or(&EXAMPLES[0])
    }

    pub fn scenario(&self) -> Scenario {
        Scenario::from_json(self.json).expect("every example is tested")
    }
}
