//! What a scenario's errors would do to other words that were sent in the same places.

use std::ops::Range;

use super::Lineup;
use super::Study;
use crate::algebra::Element;
use crate::codes::Position;

/// The damage that falls to one word of a message.
#[derive(Debug, PartialEq, Eq)]
pub struct Portion {
    /// The indices of its symbols among all that are sent.
    pub places: Range<usize>,
    pub errors: usize,
    pub erasures: usize,
    /// Whether its code always corrects so much.
    pub is_within: bool,
}

impl Study {
    /// The error that was put in or, where that is not known, the one that was found.
    pub fn shown_error_at(&self, position: Position) -> Option<Element> {
        if self.true_errors().is_some() { self.true_error_at(position) } else { self.found_error_at(position) }
    }

    /// For each word in which this code of the lineup sends the message.
    pub fn portions(&self, lineup: &Lineup, index: usize) -> Vec<Portion> {
        let code = &lineup.contest.codes[index];
        let portion = |word: usize| {
            let places = word * code.length()..(word + 1) * code.length();
            let struck = places.clone().take_while(|&place| place < self.code().length()).map(Position::from_index);
            let (erased, others): (Vec<_>, Vec<_>) = struck.partition(|&position| self.is_erased(position));
            let errors = others.into_iter().filter_map(|position| self.shown_error_at(position)).count();
            Portion { places, errors, erasures: erased.len(), is_within: code.corrects(errors, erased.len()) }
        };
        (0..lineup.contest.words(index)).map(portion).collect()
    }
}
