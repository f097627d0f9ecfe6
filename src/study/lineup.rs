//! Codes side by side on a noisy channel, and what follows for them without a simulation.

use std::sync::Arc;

use super::comparison::{Comparison, Conditions};
use super::run::code_name;
use crate::codes::{Channel, Code, Rate};
use crate::decode::simulation::{Contest, Simulation};
use crate::error::{Result, refuse};
use crate::scenario::Scenario;

const POINTS_ON_A_CURVE: u64 = 80;

/// The rate that changes from channel to channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Errors,
    Erasures,
}

impl Axis {
    /// What the channel does at that rate, and at the other.
    pub fn nouns(self) -> [&'static str; 2] {
        if self == Self::Errors { ["errors", "erasures"] } else { ["erasures", "errors"] }
    }
}

/// A comparison that is ready to be run or drawn.
#[derive(Debug)]
pub struct Lineup {
    pub scenarios: Vec<Scenario>,
    pub(crate) contest: Contest,
    pub axis: Axis,
    /// The rate that stays.
    pub(crate) other: Rate,
    /// Along the axis, one for each channel.
    pub(crate) rates: Vec<Rate>,
    /// For each code, its exact loss at those rates, and at [`Lineup::curve_rates`].
    pub exact: Vec<Vec<f64>>,
    pub curves: Vec<Vec<f64>>,
}

/// What a code is called in charts and tables.
pub fn letter(code: usize) -> char {
    ('A'..='Z').nth(code).unwrap_or('Z')
}

/// Lineups are large and never change, so two are the same only if they are one.
impl PartialEq for Lineup {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Lineup {
    /// `codes` are those of the comparison, built.
    pub(super) fn new(comparison: &Comparison, codes: Vec<Arc<Code>>) -> Result<Self> {
        comparison.conditions.check()?;
        let Conditions { error_rates, erasure_rates, message, trials, seed } = comparison.conditions.clone();
        let (axis, mut rates, other) = match erasure_rates.len() {
            0 | 1 => (Axis::Errors, error_rates, erasure_rates),
            _ => (Axis::Erasures, erasure_rates, error_rates),
        };
        let message = message.or(codes.iter().map(|code| code.parameters().k).max()).unwrap_or(1);
        let mut lineup = Self {
            scenarios: comparison.codes.clone(),
            contest: Contest { codes, message, channels: Vec::new(), trials, seed },
            axis,
            other: other.first().copied().unwrap_or_default(),
            rates: Vec::new(),
            exact: Vec::new(),
            curves: Vec::new(),
        };
        if rates.is_empty() {
            rates = lineup.telling_rates();
        }
        lineup.contest.channels = rates.iter().map(|&rate| lineup.channel(rate)).collect();
        lineup.rates = rates;
        lineup.exact = lineup.losses_at(&lineup.rates);
        lineup.curves = lineup.losses_at(&lineup.curve_rates());
        Ok(lineup)
    }

    /// The conditions, with what was left open filled in.
    pub fn conditions(&self) -> Conditions {
        let Contest { message, trials, seed, .. } = self.contest;
        let (error_rates, erasure_rates) = match self.axis {
            Axis::Errors => (self.rates.clone(), vec![self.other]),
            Axis::Erasures => (vec![self.other], self.rates.clone()),
        };
        Conditions { error_rates, erasure_rates, message: Some(message), trials, seed }
    }

    /// The name, and what the code promises.
    pub fn description(&self, code: usize) -> String {
        let parameters = self.contest.codes[code].parameters();
        format!("{}: designed distance {}, radius {}", self.name(code), parameters.designed_distance, parameters.radius)
    }

    /// Such as "4 × Reed–Solomon [15, 11] over F₁₆", as prose.
    pub fn name(&self, code: usize) -> String {
        let name = code_name(&self.scenarios[code], &self.contest.codes[code]);
        match self.contest.words(code) {
            1 => name,
            words => format!(r"${words} \times${name}"),
        }
    }

    /// The symbols that go over the channel for one message.
    pub fn symbols_sent(&self, code: usize) -> usize {
        self.contest.words(code) * self.contest.codes[code].length()
    }

    pub(crate) fn channel(&self, rate: Rate) -> Channel {
        match self.axis {
            Axis::Errors => Channel { errors: rate, erasures: self.other },
            Axis::Erasures => Channel { errors: self.other, erasures: rate },
        }
    }

    /// From 0 to the highest rate. They lie closer near 0, where the curves bend most.
    pub(crate) fn curve_rates(&self) -> Vec<Rate> {
        let highest = self.rates.last().map_or(0, |rate| rate.millionths());
        let rate = |point: u64| Rate::from_millionths(highest * point.pow(2) / POINTS_ON_A_CURVE.pow(2));
        (0..=POINTS_ON_A_CURVE).map(rate).collect()
    }

    fn losses_at(&self, rates: &[Rate]) -> Vec<Vec<f64>> {
        let losses = |code| rates.iter().map(|&rate| self.contest.exact_loss(code, self.channel(rate))).collect();
        (0..self.scenarios.len()).map(losses).collect()
    }

    /// Up to twelve equal, round steps, as far as the rate at which every code loses most messages.
    fn telling_rates(&self) -> Vec<Rate> {
        let room = Rate::CERTAIN.millionths() - self.other.millionths();
        let rate = |millionths: u64| Rate::from_millionths(millionths.min(room));
        let is_hopeless = |rate: Rate| self.losses_at(&[rate]).concat().iter().all(|&loss| loss > 0.75);
        let mut steps = Rate::round_steps();
        // A channel that is hopeless without any error would otherwise get the finest steps.
        let step = steps.find(|&step| is_hopeless(rate(12 * step)) && !is_hopeless(rate(0))).unwrap_or(10_000);
        let count = (4..12).find(|&count| is_hopeless(rate(count * step))).unwrap_or(12);
        let mut rates: Vec<Rate> = (1..=count).map(|count| rate(count * step)).collect();
        rates.dedup();
        rates
    }

    /// The word by which this trial lost its message, as a scenario.
    pub fn lost_word(&self, case: usize, number: u64) -> Result<Scenario> {
        let contest = &self.contest;
        let is_known = contest.cases().contains(&case);
        let loss = is_known.then(|| contest.first_loss(&mut contest.decoders(), case, number)).transpose()?.flatten();
        let Some((word, transmission, _)) = loss else { refuse!("that message was not lost; choose another") };
        let mut scenario = self.scenarios[contest.code_of(case)]
            .code_alone()
            .with_word(&transmission.sent, &transmission.damage.errors);
        scenario.erasures = transmission.damage.erasures.iter().map(|erased| erased.number() as u64).collect();
        scenario.title = Some(format!("Word {} of message {}, seed {}", word + 1, number + 1, contest.seed));
        Ok(scenario)
    }
}
