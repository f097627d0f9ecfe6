//! A comparison of codes on a noisy channel, as it is asked for.

use super::Study;
use super::lineup::{Lineup, letter};
use crate::codes::{Channel, Code, Rate};
use crate::decode::simulation::check_trials;
use crate::error::{At, InputError, Result, refuse};
use crate::scenario::Scenario;
use crate::scenario::examples::EXAMPLES;

pub const MOST_CODES: usize = 4;
const LONGEST_MESSAGE: usize = 65_536;

/// A comparison as an address or a command asks for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Comparison {
    /// Only their codes are used.
    pub codes: Vec<Scenario>,
    pub conditions: Conditions,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conditions {
    /// Rising. One list runs along the axis, and the other has one rate at most. Without error rates, they are chosen.
    pub(crate) error_rates: Vec<Rate>,
    pub(crate) erasure_rates: Vec<Rate>,
    /// In symbols; by default, as many as the largest of the words carries.
    pub message: Option<usize>,
    /// The messages for each code and channel.
    pub trials: u64,
    pub seed: u64,
}

impl Default for Conditions {
    fn default() -> Self {
        Self { error_rates: Vec::new(), erasure_rates: Vec::new(), message: None, trials: 10_000, seed: 1 }
    }
}

impl Conditions {
    pub fn check(&self) -> Result<()> {
        let refusal = |message: &str, place: &str| Err(InputError::new(message).at(place));
        let highest = |rates: &[Rate]| rates.last().copied().unwrap_or_default();
        if self.error_rates.len() > 1 && self.erasure_rates.len() > 1 {
            return refusal("the chart has one axis; give one rate of erasures, or one of errors", "erasure-rates");
        }
        Channel::new(highest(&self.error_rates), highest(&self.erasure_rates)).at("erasure-rates")?;
        if self.message.is_some_and(|message| !(1..=LONGEST_MESSAGE).contains(&message)) {
            return refusal(&format!("a message has from 1 to {LONGEST_MESSAGE} symbols"), "message");
        }
        check_trials(self.trials).at("trials")
    }
}

impl Comparison {
    /// This code, and its rival on the line if it has one.
    pub fn of(scenario: &Scenario, code: &Code) -> Self {
        let codes = [Some(scenario.code_alone()), scenario.rival(code).ok()];
        Self { codes: codes.into_iter().flatten().collect(), conditions: Conditions::default() }
    }

    /// With the code of this scenario as well, if that can be compared.
    pub fn with(&self, scenario: &Scenario) -> Result<Self> {
        scenario.code_alone().setup()?.code().check_has_words()?;
        Ok(Self { codes: [&self.codes[..], &[scenario.code_alone()]].concat(), ..self.clone() })
    }

    pub fn lineup(&self) -> Result<Lineup> {
        if !(1..=MOST_CODES).contains(&self.codes.len()) {
            refuse!("a comparison has from 1 to {MOST_CODES} codes, and this has {}; leave some out", self.codes.len());
        }
        let code = |(index, scenario): (usize, &Scenario)| {
            let code = scenario.code_alone().setup().map(|setup| setup.code().clone());
            code.and_then(|code| code.check_has_words().map(|()| code)).at(&format!("code {}", letter(index)))
        };
        Lineup::new(self, self.codes.iter().enumerate().map(code).collect::<Result<_>>()?)
    }
}

/// A code that can be added to a comparison.
#[derive(Debug)]
pub struct Offer {
    pub group: &'static str,
    pub title: String,
    pub code: Scenario,
}

impl Study {
    /// This code, its rival, and each code of the examples once.
    pub fn offers(&self) -> Vec<Offer> {
        let offer =
            |group, title: &str, code: &Scenario| Offer { group, title: title.to_owned(), code: code.code_alone() };
        let titles = ["The code that is open under Explore", "Reed–Solomon words of its alphabet and rate"];
        let own = Comparison::of(&self.scenario, self.code()).codes;
        let mut offers: Vec<Offer> = titles.iter().zip(&own).map(|(title, code)| offer("Yours", title, code)).collect();
        for scenario in EXAMPLES.iter().map(|example| example.scenario()) {
            let next = offer("Of an example", scenario.title().unwrap_or_default(), &scenario);
            if offers[own.len()..].iter().all(|earlier| earlier.code != next.code) {
                offers.push(next);
            }
        }
        offers.retain(|offer| offer.code.code.family() != crate::scenario::Family::Sequence);
        offers
    }
}
