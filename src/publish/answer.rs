//! What the command line tells programs. `docs/formats.md` lists the keys.

use serde::Serialize;

use crate::algebra::{Element, Polynomial};
use crate::codes::{Definition, Parameters, SymbolError};
use crate::curves::Order;
use crate::decode::textbook::{Recurrence, Step, evaluator, steps};
use crate::decode::{Decoded, Failure, Outcome, Start, Trace};
use crate::scenario::{Hint, Problem, Scenario, Setup};

#[derive(Serialize)]
pub struct Info<'a> {
    #[serde(flatten)]
    parameters: &'a Parameters,
    #[serde(skip_serializing_if = "Option::is_none")]
    generator_polynomial: Option<&'a Polynomial>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cosets: Option<&'a [Vec<usize>]>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    saved_checks: &'a [Order],
}

impl<'a> Info<'a> {
    pub fn of(setup: &'a Setup) -> Self {
        let cyclic = if let Definition::Cyclic(cyclic) = setup.code().definition() { Some(cyclic) } else { None };
        Self {
            parameters: setup.code().parameters(),
            generator_polynomial: cyclic.map(|cyclic| &cyclic.generator),
            cosets: cyclic.filter(|cyclic| cyclic.is_bch).map(|cyclic| cyclic.cosets.as_slice()),
            saved_checks: setup.code().checks().saved(),
        }
    }
}

#[derive(Serialize)]
pub struct Answer {
    #[serde(flatten)]
    result: Conclusion,
    #[serde(skip_serializing_if = "Option::is_none")]
    syndromes: Option<Vec<Element>>,
    #[serde(flatten)]
    polynomials: Option<KeyEquation>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    warnings: Vec<String>,
}

#[derive(Serialize)]
#[serde(tag = "status", rename_all = "lowercase")]
enum Conclusion {
    Decoded(Found),
    #[serde(rename = "decoded")]
    Recurrence(Recurrence),
    Failed {
        reason: Failure,
        message: String,
        hints: Vec<Hint>,
    },
}

/// A codeword in the scenario's own terms.
#[derive(Serialize)]
struct Found {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    codeword: Vec<Element>,
    errors: Vec<NumberedError>,
    within_radius: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<Vec<Element>>,
}

impl Found {
    fn of(scenario: &Scenario, setup: &Setup, decoded: &Decoded) -> Self {
        let Decoded { codeword, errors, within_radius } = setup.as_written(decoded);
        let numbered =
            |error: SymbolError| NumberedError { position: scenario.number_of(error.position), value: error.value };
        let errors = errors.into_iter().map(numbered).collect();
        Self { codeword, errors, within_radius, message: setup.message_as_written(decoded) }
    }
}

#[derive(Serialize)]
struct NumberedError {
    position: usize,
    value: Element,
}

#[derive(Serialize)]
struct KeyEquation {
    locator: Polynomial,
    evaluator: Polynomial,
}

impl Answer {
    /// Decodes from Massey's start, so that Λ is a textbook's after a failure too.
    pub fn of(scenario: &Scenario, setup: Setup) -> Self {
        let setup = setup.starting(Start::Massey);
        let (code, received, trace) = (setup.code(), setup.received(), setup.trace());
        let warnings = scenario.warnings(&setup);
        if setup.problem() == Problem::Sequence {
            let result = Conclusion::Recurrence(Recurrence::of(&trace));
            return Self { result, syndromes: None, polynomials: None, warnings };
        }
        let result = match *trace.outcome() {
            Outcome::Decoded(ref decoded) => Conclusion::Decoded(Found::of(scenario, &setup, decoded)),
            Outcome::Failed(reason) => {
                Conclusion::Failed { reason, message: reason.to_string(), hints: scenario.hints(&setup) }
            }
        };
        let polynomials = (code.is_on_line() && received.erasures.is_empty()).then(|| {
            let locator = Recurrence::of(&trace).connection;
            KeyEquation { evaluator: evaluator(code.field(), &locator, trace.syndromes()), locator }
        });
        // On the line, those of the run are modified for the erasures.
        let syndromes =
            if code.is_on_line() { code.syndromes(&received.word).ok() } else { Some(trace.syndromes().to_vec()) };
        let syndromes = syndromes.map(|all| code.without_gaps(&all));
        Self { result, syndromes, polynomials, warnings }
    }

    pub fn is_failure(&self) -> bool {
        matches!(self.result, Conclusion::Failed { .. })
    }
}

#[derive(Serialize)]
pub struct ListAnswer {
    list: Vec<Found>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    warnings: Vec<String>,
}

impl ListAnswer {
    pub fn of(scenario: &Scenario, setup: &Setup, list: &[Decoded]) -> Self {
        let list = list.iter().map(|decoded| Found::of(scenario, setup, decoded)).collect();
        Self { list, warnings: scenario.warnings(setup) }
    }
}

#[derive(Serialize)]
pub struct TextbookTrace {
    steps: Vec<Step>,
}

impl TextbookTrace {
    pub fn of(trace: &Trace) -> Self {
        Self { steps: steps(trace).collect() }
    }
}
