//! Help with a word that did not decode: the other conventions under which it does.

use super::document::Scenario;
use super::guesses::{Guess, guesses};
use super::setup::{Problem, Setup};
use crate::codes::Standard;
use crate::decode::Decoded;
use crate::names::Named;

/// Another reading of a scenario, under which its word decodes. It is a guess.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Hint {
    /// The scenario in that reading.
    pub scenario: Scenario,
    /// For people: what was changed, and how often a random word would pass too.
    pub message: String,
}

impl Scenario {
    /// The usual other conventions under which the word decodes, the likeliest first. `setup` is this scenario's own.
    /// There are none if the errors are known, as the convention is then not in doubt.
    pub fn hints(&self, setup: &Setup) -> Vec<Hint> {
        HintSearch::new(self, setup).finish()
    }
}

impl Setup {
    /// A caution, if a word of unknown errors needed the whole radius, and one in twenty random words decodes as well.
    pub(crate) fn weak_evidence(&self, decoded: &Decoded) -> Option<String> {
        let (code, erasures) = (self.code(), self.received().erasures.len());
        let is_own = self.truth.is_none() && self.problem() == Problem::Word;
        let needed_all = !decoded.errors.is_empty() && decoded.errors.len() == code.radius_beside(erasures);
        let log_chance = code.log_chance_to_decode(erasures);
        (is_own && needed_all && log_chance > f64::log10(0.05)).then(|| {
            format!(
                "A random word would decode too, about {}. So this answer does not confirm the code’s conventions: \
                 compare them with your source’s.",
                how_often(log_chance.min(0.0))
            )
        })
    }
}

/// Finds the hints one convention at a time, as each takes as long as setting up the code.
pub(crate) struct HintSearch {
    dimension: usize,
    count: usize,
    untried: std::vec::IntoIter<Guess>,
    passed: Vec<Passed>,
}

impl HintSearch {
    pub fn new(scenario: &Scenario, setup: &Setup) -> Self {
        let in_doubt = setup.truth.is_none() && setup.problem() != Problem::Sequence;
        let guesses = if in_doubt { guesses(scenario, setup.code()) } else { Vec::new() };
        let dimension = setup.code().parameters().k;
        Self { dimension, count: guesses.len(), untried: guesses.into_iter(), passed: Vec::new() }
    }

    /// Tries one more convention; false once there is none.
    pub fn advance(&mut self) -> bool {
        let Some(guess) = self.untried.next() else { return false };
        if let Some(found) = Passed::of(guess, self.dimension) {
            match self.passed.iter_mut().find(|earlier| earlier.decoded == found.decoded) {
                Some(earlier) => earlier.note_standard(&found.guess),
                None => self.passed.push(found),
            }
        }
        true
    }

    pub fn finish(mut self) -> Vec<Hint> {
        while self.advance() {}
        self.passed.sort_by_key(|found| found.decoded.errors.len());
        self.passed.into_iter().map(|found| found.hint(self.count)).collect()
    }
}

/// A guess under which the word decodes within the radius.
struct Passed {
    guess: Guess,
    decoded: Decoded,
    log_chance: f64,
    /// Those that come to the same.
    standards: Vec<&'static str>,
}

impl Passed {
    fn of(guess: Guess, dimension: usize) -> Option<Self> {
        let setup = guess.scenario.setup().ok()?;
        let (code, erasures) = (setup.code(), setup.received().erasures.len());
        let same_size = !code.is_on_line() || code.parameters().k == dimension;
        let decoded =
            setup.as_written(setup.decoder().run().decoded().filter(|found| found.within_radius && same_size)?);
        let log_chance = code.log_chance_to_decode(erasures);
        (log_chance < 0.0).then_some(Self { guess, decoded, log_chance, standards: Vec::new() })
    }

    fn note_standard(&mut self, same: &Guess) {
        self.standards.extend(same.scenario.code.standard().map(Standard::title));
        self.standards.dedup();
    }

    fn hint(self, tried: usize) -> Hint {
        let like =
            if self.standards.is_empty() { String::new() } else { format!(" (as in {})", self.standards.join(" or ")) };
        let errors = match self.decoded.errors.len() {
            0 => "no errors".to_owned(),
            1 => "one error".to_owned(),
            count => format!("{count} errors"),
        };
        let often = how_often(self.log_chance);
        let changes = match self.guess.changes.split_last() {
            Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
            _ => self.guess.changes.concat(),
        };
        let message = format!(
            "With {}{like}, it decodes with {errors}. This is a guess, out of {tried} tried: a random word would pass \
             it too, about {often}.",
            changes
        );
        Hint { scenario: self.guess.scenario, message }
    }
}

/// A chance, given by its logarithm to base 10, in words.
fn how_often(log_chance: f64) -> String {
    match -log_chance {
        ..1.0 => format!("{:.0} times in 100", 100.0 * 10_f64.powf(log_chance)),
        digits @ ..3.0 => format!("once in {:.0} times", 10_f64.powf(digits)),
        digits => format!("once in 10^{digits:.0} times"),
    }
}
