//! Decoding many random words, and counting what happens.
//!
//! Each trial has a seed of its own. So any number of threads can share the trials, and the counts stay the same.

mod contest;
mod counts;
mod weights;

use std::ops::Range;

use super::decoder::Decoder;
use super::footprint::Footprint;
use super::outcome::Outcome;
use crate::algebra::Element;
use crate::error::{Result, refuse};
pub(crate) use contest::Contest;
pub(crate) use counts::{Count, Results, Tally};
pub(crate) use weights::{ByWeight, Plan};

const MOST_TRIALS: u64 = 10_000_000;

/// The same number of trials in each of some cases.
pub(crate) trait Simulation: Sync {
    fn cases(&self) -> Range<usize>;

    /// For each case.
    fn trials(&self) -> u64;

    /// What [`Simulation::trial`] works with.
    fn decoders(&self) -> Vec<Decoder>;

    fn trial(&self, decoders: &mut [Decoder], case: usize, number: u64) -> Result<Trial>;

    fn size(&self) -> u64 {
        self.cases().len() as u64 * self.trials()
    }
}

/// One of so many equal parts of a simulation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Share {
    pub index: usize,
    pub of: usize,
}

impl Share {
    pub fn run(self, simulation: &dyn Simulation) -> impl Iterator<Item = Result<Trial>> {
        let (mut decoders, cases) = (simulation.decoders(), simulation.cases());
        let count = cases.len() as u64;
        // The cases take turns, so that a plot fills in evenly. Each round starts one case later than the one before,
        // so that no share gets all the slow ones.
        (self.index as u64..simulation.size()).step_by(self.of).map(move |turn| {
            let number = turn / count;
            simulation.trial(&mut decoders, cases.start + ((turn + number) % count) as usize, number)
        })
    }
}

pub(crate) fn check_trials(trials: u64) -> Result<()> {
    match trials {
        1..=MOST_TRIALS => Ok(()),
        _ => refuse!("the number of trials runs from 1 to {MOST_TRIALS}"),
    }
}

/// The three ends of a trial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Right,
    Failed,
    OtherCodeword,
}

impl Verdict {
    pub fn of(outcome: &Outcome, sent: &[Element]) -> Self {
        match outcome.decoded() {
            Some(decoded) if decoded.codeword == sent => Self::Right,
            Some(_) => Self::OtherCodeword,
            None => Self::Failed,
        }
    }
}

/// What became of one word, or of one message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Trial {
    pub case: usize,
    pub number: u64,
    pub verdict: Verdict,
    /// The error's own, which a failed decoding does not reach. A message has none.
    pub footprint: Option<Footprint>,
}
