//! Which questions a study has, their numbers, and the way through them.
//!
//! Links and saved progress name the main questions by number, so those are numbered first and the others after them.

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use super::{Exercise, Topic};
use crate::decode::{Iteration, RowStep};
use crate::names::Named;
use crate::study::Study;

/// How much of an iteration is asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Extent {
    #[default]
    #[strum(message = "The main steps")]
    Main,
    #[strum(message = "Every step of every row")]
    All,
}

/// The questions that the reader wants.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Choice {
    pub topic: Option<Topic>,
    pub extent: Extent,
}

impl Exercise {
    fn is_main(self) -> bool {
        self.leads && self.topic.is_main()
    }
}

/// The row to which most happens. Saved progress depends on this rule, whichever row the panels would follow.
fn leading_row(study: &Study, iteration: &Iteration) -> usize {
    let interest = |step: &&RowStep| (step.update() as u8, study.partner_has_pivot(step), step.p < 0);
    iteration.rows.iter().rev().max_by_key(interest).map_or(0, |step| step.i)
}

fn of_iteration<'a>(study: &'a Study, iteration: &'a Iteration) -> impl Iterator<Item = Exercise> + 'a {
    let (leader, winner) = (leading_row(study, iteration), study.trace.syndromes()[iteration.m]);
    let voter = iteration.votes.iter().find(|vote| vote.value == winner).map_or(leader, |vote| vote.i);
    Topic::all().flat_map(move |topic| {
        let others = (0..study.kappa()).filter(move |&row| row != leader && topic.is_of_one_row());
        let rows = others.map(|row| (row, false)).chain([(if topic == Topic::Vote { voter } else { leader }, true)]);
        rows.filter(move |&(row, _)| topic.arises(study, iteration, &iteration.rows[row]))
            .map(move |(row, leads)| Exercise { topic, at: iteration.m, row, leads })
    })
}

fn in_order(study: &Study) -> impl Iterator<Item = Exercise> + '_ {
    let value = |at| Exercise { topic: Topic::ErrorValue, at, row: 0, leads: true };
    let values = study.found_errors().unwrap_or_default().iter().map(move |error| value(error.position.index()));
    study.trace.iterations().iter().flat_map(|iteration| of_iteration(study, iteration)).chain(values)
}

/// The main questions, by their numbers.
pub fn exercises(study: &Study) -> Vec<Exercise> {
    in_order(study).filter(|exercise| exercise.is_main()).collect()
}

/// Every question with its number, from 0, in the order of the decoding.
fn with_numbers(study: &Study) -> impl Iterator<Item = (usize, Exercise)> + '_ {
    let (mut main, mut others) = (0.., exercises(study).len()..);
    in_order(study)
        .filter_map(move |exercise| Some((if exercise.is_main() { main.next() } else { others.next() }?, exercise)))
}

pub fn count(study: &Study) -> usize {
    in_order(study).count()
}

pub fn numbered(study: &Study, number: usize) -> Option<Exercise> {
    with_numbers(study).find(|&(other, _)| other == number).map(|(_, exercise)| exercise)
}

impl Choice {
    fn has(self, exercise: Exercise) -> bool {
        let on_topic = self.topic.is_none_or(|topic| topic == exercise.topic);
        on_topic && (self.extent == Extent::All || exercise.leads && (self.topic.is_some() || exercise.is_main()))
    }

    /// The chosen questions with their numbers, in the order of the decoding.
    pub fn questions(self, study: &Study) -> impl Iterator<Item = (usize, Exercise)> + '_ {
        with_numbers(study).filter(move |&(_, exercise)| self.has(exercise))
    }

    /// The number of the chosen question after this one, or before it.
    pub fn neighbour(self, study: &Study, number: usize, forwards: bool) -> Option<usize> {
        let (all, chosen) = (with_numbers(study), |&(_, exercise): &(usize, Exercise)| self.has(exercise));
        let found = match forwards {
            true => all.skip_while(|&(other, _)| other != number).skip(1).find(chosen),
            false => all.take_while(|&(other, _)| other != number).filter(chosen).last(),
        };
        found.map(|(number, _)| number)
    }

    /// The first chosen question from this one's iteration on, or else the last.
    pub fn nearest(self, study: &Study, number: usize) -> usize {
        let place = |exercise: Exercise| exercise.iteration().unwrap_or(usize::MAX);
        let from = numbered(study, number).map_or(0, place);
        let onwards = self.questions(study).find(|&(_, exercise)| place(exercise) >= from);
        onwards.or_else(|| self.questions(study).last()).map_or(number, |(number, _)| number)
    }
}
