//! How a decoding ends.

use std::fmt;

use serde::Serialize;

use crate::algebra::Element;
use crate::codes::SymbolError;

/// A codeword, or a failure with its reason. As JSON it is what `keyeq decode --json` prints.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The decoder found a codeword.
    Decoded(Decoded),
    /// It gave up.
    Failed(Failure),
}

impl Outcome {
    /// What was found, unless the decoding failed.
    pub fn decoded(&self) -> Option<&Decoded> {
        match self {
            Self::Decoded(decoded) => Some(decoded),
            Self::Failed(_) => None,
        }
    }
}

impl From<Result<Decoded, Failure>> for Outcome {
    fn from(result: Result<Decoded, Failure>) -> Self {
        result.map_or_else(Self::Failed, Self::Decoded)
    }
}

/// The codeword that a decoder found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Decoded {
    /// Always a codeword, though beyond the radius perhaps not the one sent. Empty for a sequence.
    pub codeword: Vec<Element>,
    /// The received word less the codeword, by rising position, erased positions apart.
    pub errors: Vec<SymbolError>,
    /// Whether so many errors are always corrected. Two erasures count as one error.
    pub within_radius: bool,
}

/// Why a decoder gave up. Each of these proves that the errors, twice, and the erasures reach the designed distance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Failure {
    /// Two values of an unknown syndrome got the same weight of votes.
    Tie,
    /// No row could vote on an unknown syndrome.
    NoVoter,
    /// The footprint grew beyond what the checks can account for.
    TooManyErrors,
    /// The locators have fewer common zeros among the positions than the footprint has members.
    TooFewZeros,
    /// The error that was found does not give the received syndromes.
    SyndromesDiffer,
    /// There are more erasures than checks.
    TooManyErasures,
    /// A value that was found lies outside the subfield of a BCH or Goppa code.
    OutsideSubfield,
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Tie => "the vote on an unknown syndrome was tied",
            Self::NoVoter => "no row could vote on an unknown syndrome",
            Self::TooManyErrors => "the syndromes need more errors than the code can correct",
            Self::TooFewZeros => "too few of the positions are zeros of every locator",
            Self::SyndromesDiffer => "the error that was found does not give the received syndromes",
            Self::TooManyErasures => "there are more erasures than checks",
            Self::OutsideSubfield => "a value that was found lies outside the field of the code's symbols",
        })
    }
}

impl Serialize for Outcome {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        #[serde(tag = "status", rename_all = "lowercase")]
        enum Json<'a> {
            Decoded(&'a Decoded),
            Failed { reason: Failure, message: String },
        }
        match self {
            Self::Decoded(decoded) => Json::Decoded(decoded),
            Self::Failed(reason) => Json::Failed { reason: *reason, message: reason.to_string() },
        }
        .serialize(serializer)
    }
}
