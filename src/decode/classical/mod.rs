//! The chapter's other Reed–Solomon decoders: Euclid's algorithm, Sugiyama's, and the linear system.
//!
//! Each starts from the syndromes of a [`Trace`] on the line, finds the locator and the evaluator by its own steps, and
//! finishes as Berlekamp–Massey does.

mod euclid;
mod linear_system;
mod sugiyama;

pub use euclid::{Division, Euclid};
pub use linear_system::{LinearSystem, Try};
pub use sugiyama::{Sugiyama, SugiyamaStep};

use super::finish::Finisher;
use super::{Failure, Outcome, Row, State, Trace};
use crate::algebra::{Element, Polynomial};
use crate::curves::{Differential, Function};

/// Why a decoder cannot be run on a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NotApplicable {
    /// The code is not on the line.
    #[error("this decoder is for Reed–Solomon codes only")]
    NotReedSolomon,
    /// Euclid's algorithm needs syndromes that only the error gives.
    #[error("it needs a whole period of syndromes, which a receiver has only once the error is found, and none was")]
    UnknownSyndromes,
    /// Euclid's algorithm needs periodic syndromes.
    #[error("an error lies at the point 0, which is no root of unity, so the syndromes are not periodic")]
    ErrorAtZero,
    /// The erasures use up more than all checks.
    #[error("there are more erasures than checks, so no syndromes are left")]
    TooManyErasures,
    /// There is only a sequence.
    #[error("it decodes a word, and a sequence has none")]
    Sequence,
}

/// What one of these decoders arrives at.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The monic locator f.
    pub locator: Polynomial,
    /// The evaluator φ.
    pub evaluator: Polynomial,
    /// The codeword that they give, or the failure.
    pub outcome: Outcome,
}

impl Solution {
    /// Finishes with a locator, unless its degree is above `most`.
    fn new(trace: &Trace, locator: Polynomial, evaluator: Polynomial, most: usize) -> Self {
        let weight = locator.degree().unwrap_or(0);
        let row = Row { f: Function(locator.clone()), phi: Differential(evaluator.clone()), ..Row::default() };
        let outcome = match weight <= most {
            true => {
                Finisher::default().finish(trace.code(), &trace.reception, &State { rows: vec![row] }, weight).into()
            }
            false => Outcome::Failed(Failure::TooManyErrors),
        };
        Self { locator, evaluator, outcome }
    }
}

fn line_syndromes(trace: &Trace) -> Result<&[Element], NotApplicable> {
    if !trace.code().is_on_line() {
        return Err(NotApplicable::NotReedSolomon);
    }
    if trace.code().is_for_sequence() {
        return Err(NotApplicable::Sequence);
    }
    if trace.reception.has_too_many_erasures(trace.code()) {
        return Err(NotApplicable::TooManyErasures);
    }
    Ok(trace.syndromes())
}
