//! Going into a comparison of codes, and out of a simulation into one of its words.

use super::State;
use crate::error::Result;
use crate::publish::address::View;
use crate::publish::experiment;
use crate::study::comparison::Comparison;

impl State {
    pub(super) fn compare(&mut self, comparison: Option<Comparison>) {
        self.viewpoint.comparison = comparison;
        self.show(View::Simulate);
    }

    pub(super) fn open_trial(&mut self, case: usize, number: u64) -> Result<()> {
        match (&self.viewpoint.comparison, &self.viewpoint.plan) {
            (Some(comparison), _) => self.explore(comparison.lineup()?.lost_word(case, number)?),
            (_, Some(plan)) => self.explore(experiment::trial(&self.study, plan, case, number)?),
            _ => Ok(()),
        }
    }
}
