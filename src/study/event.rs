//! What happens to a row in an iteration, with its sign and its word.

use super::{Scene, Study};
use crate::decode::{Iteration, RowStep, Update};

/// From the least to the most eventful.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Event {
    Passes,
    /// The spare is still 0, so the repair leaves f as it is.
    OnlyPhi,
    Corrects,
    Grows,
    VoteFails,
}

pub const TIMELINE_KEY: &str = "On the timeline: ▲ the footprint grows, or the register; ● a candidate is corrected; \
    ○ only an evaluator changes; · every row passes; ✕ a vote fails. An underlined iteration has a vote.";

impl Event {
    pub fn sign(self) -> &'static str {
        match self {
            Self::Passes => "·",
            Self::OnlyPhi => "○",
            Self::Corrects => "●",
            Self::Grows => "▲",
            Self::VoteFails => "✕",
        }
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Passes => "passes",
            Self::OnlyPhi => "only φ",
            Self::Corrects => "corrects",
            Self::Grows => "grows",
            Self::VoteFails => "fails",
        }
    }

    /// The class that colours it.
    pub fn class(self) -> &'static str {
        match self {
            Self::Passes => "keeps",
            Self::OnlyPhi | Self::Corrects => "corrects",
            Self::Grows => "grows",
            Self::VoteFails => "fails",
        }
    }
}

impl Study {
    pub fn event(&self, iteration: &Iteration, step: &RowStep) -> Event {
        let has_spare = self.is_textbook() || self.partner_has_pivot(step);
        match step.update() {
            _ if iteration.m >= self.completed() => Event::VoteFails,
            Update::Keep => Event::Passes,
            Update::Correct if has_spare => Event::Corrects,
            Update::Correct => Event::OnlyPhi,
            Update::Grow => Event::Grows,
        }
    }

    /// Whether g_j is a row of the table of tests, and no longer the spare that the algorithm starts with.
    pub fn partner_has_pivot(&self, step: &RowStep) -> bool {
        step.c > self.semigroup().apery()[step.j]
    }

    /// The weightiest among the rows.
    pub fn main_event(&self, iteration: &Iteration) -> Event {
        iteration.rows.iter().map(|step| self.event(iteration, step)).max().unwrap_or(Event::Passes)
    }
}

impl Scene<'_> {
    pub fn changes_only_phi(&self, step: &RowStep) -> bool {
        self.event(step) == Event::OnlyPhi
    }

    /// What this row does in the present iteration.
    pub fn event(&self, step: &RowStep) -> Event {
        self.step.map_or(Event::Passes, |(iteration, _)| self.study.event(iteration, step))
    }
}
