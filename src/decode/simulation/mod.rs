//! Decoding many random words, and counting what happens.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::decoder::Decoder;
use super::footprint::Footprint;
use super::outcome::Outcome;
use super::reception::Received;
use crate::algebra::Element;
use crate::codes::{Code, Placement, SymbolError};
use crate::error::{At, Result, refuse};
use crate::random::Random;

const MOST_TRIALS: u64 = 10_000_000;

/// What to run. With the code, it fixes every word and so every count.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Plan {
    pub weights: RangeInclusive<usize>,
    /// For each weight.
    pub trials: u64,
    pub seed: u64,
    pub placement: Placement,
}

impl Plan {
    /// The weights around the radius, where something happens.
    pub fn around_radius(code: &Code) -> Self {
        let radius = code.parameters().radius;
        Self::on(radius.saturating_sub(1).max(1)..=(radius + 4).min(code.length()))
    }

    pub fn on(weights: RangeInclusive<usize>) -> Self {
        Self { weights, trials: 1_000, seed: 1, placement: Placement::Scattered }
    }

    pub fn check(&self, code: &Code) -> Result<()> {
        code.check_has_words()?;
        let check_range = || {
            if self.weights.is_empty() {
                refuse!("the first weight is above the last; swap them");
            }
            code.random_errors(*self.weights.end(), self.placement, &mut Random::new(0)).map(drop)
        };
        let check_trials = || match self.trials {
            1..=MOST_TRIALS => Ok(()),
            _ => refuse!("the number of words for each weight runs from 1 to {MOST_TRIALS}"),
        };
        check_range().at("weights").and_then(|()| check_trials().at("trials"))
    }

    pub fn words(&self) -> u64 {
        self.weights.clone().count() as u64 * self.trials
    }

    /// The sent word and the error of one trial.
    pub fn draw(&self, code: &Code, weight: usize, trial: u64) -> Result<(Vec<Element>, Vec<SymbolError>)> {
        let mut random = Random::branch(self.seed, (weight as u64) << 32 | trial);
        let errors = code.random_errors(weight, self.placement, &mut random)?;
        Ok((code.random_codeword(&mut random), errors))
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
    pub const ALL: [Self; 3] = [Self::Right, Self::Failed, Self::OtherCodeword];

    pub fn of(outcome: &Outcome, sent: &[Element]) -> Self {
        match outcome.decoded() {
            Some(decoded) if decoded.codeword == sent => Self::Right,
            Some(_) => Self::OtherCodeword,
            None => Self::Failed,
        }
    }
}

/// What became of one word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Trial {
    pub weight: usize,
    pub number: u64,
    pub verdict: Verdict,
    /// The error's own, which a failed decoding does not reach.
    pub footprint: Footprint,
}

/// How often something happened, and the first trial in which it did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Count {
    pub times: u64,
    pub first: u64,
}

impl Count {
    fn add(&mut self, trial: u64) {
        self.first = if self.times == 0 { trial } else { self.first };
        self.times += 1;
    }

    pub fn rate(self, trials: u64) -> f64 {
        self.times as f64 / trials.max(1) as f64
    }

    /// Wilson's 95% confidence interval for the rate.
    pub fn interval(self, trials: u64) -> (f64, f64) {
        const Z: f64 = 1.959_964;
        let (n, rate) = (trials.max(1) as f64, self.rate(trials));
        let centre = rate + Z * Z / (2.0 * n);
        let spread = Z * (rate * (1.0 - rate) / n + Z * Z / (4.0 * n * n)).sqrt();
        let scale = 1.0 + Z * Z / n;
        (((centre - spread) / scale).max(0.0), ((centre + spread) / scale).min(1.0))
    }
}

/// The counts at one weight.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub trials: u64,
    /// In the order of [`Verdict::ALL`].
    pub verdicts: [Count; 3],
    pub footprints: BTreeMap<Footprint, Count>,
}

/// The counts so far, by weight.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Results(pub BTreeMap<usize, Tally>);

impl Results {
    pub fn add(&mut self, trial: Trial) {
        let tally = self.0.entry(trial.weight).or_default();
        tally.trials += 1;
        tally.verdicts[trial.verdict as usize].add(trial.number);
        tally.footprints.entry(trial.footprint).or_default().add(trial.number);
    }

    pub fn words(&self) -> u64 {
        self.0.values().map(|tally| tally.trials).sum()
    }
}

/// The trials of a plan. The weights take turns, so that a plot of the counts fills in evenly.
pub(crate) fn simulate(code: Arc<Code>, plan: Plan) -> impl Iterator<Item = Result<Trial>> {
    let mut decoder = Decoder::new(code.clone());
    let weights = plan.weights.clone();
    let turns = (0..plan.trials).flat_map(move |number| weights.clone().map(move |weight| (weight, number)));
    turns.map(move |(weight, number)| {
        let (sent, errors) = plan.draw(&code, weight, number)?;
        let received = Received::new(SymbolError::added_to(code.field(), &sent, &errors));
        let verdict = Verdict::of(decoder.decode(&received)?, &sent);
        if verdict != Verdict::Right {
            decoder.start_with_all_syndromes(&sent, &errors)?;
            decoder.run();
        }
        Ok(Trial { weight, number, verdict, footprint: decoder.state().footprint() })
    })
}
