//! The questions of Practice and of lessons.

use std::rc::Rc;

use super::{Direction, State};
use crate::codes::Position;
use crate::course::practice::{self, Choice, Exercise};
use crate::course::progress::fingerprint;
use crate::publish::address::View;
use crate::study::Gesture;

/// How a question came to be over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Solved,
    GivenUp,
}

impl State {
    pub fn exercise(&self) -> Option<Exercise> {
        practice::numbered(&self.study, self.viewpoint.question)
    }

    /// Which questions Practice asks.
    pub fn choice(&self) -> Choice {
        Choice { topic: self.viewpoint.topic, extent: self.viewpoint.extent }
    }

    /// The number of the next or the previous of the chosen questions.
    pub fn next_question(&self, direction: Direction) -> Option<usize> {
        self.choice().neighbour(&self.study, self.viewpoint.question, direction == Direction::Forwards)
    }

    /// How the question on the screen ended, once it is over.
    pub fn settled(&self) -> Option<Ending> {
        match self.viewpoint.view {
            View::Practice => self.answered,
            _ => self.settled.iter().find(|(page, _)| *page == self.viewpoint.page).map(|&(_, ending)| ending),
        }
    }

    pub(super) fn has_open_question(&self) -> bool {
        self.settled().is_none() && self.lesson_page().is_some_and(|page| page.has_question())
    }

    /// How an open question is answered in the table of tests, if it is.
    pub(super) fn gesture(&self) -> Option<Gesture> {
        match self.viewpoint.view {
            _ if self.settled().is_some() => None,
            View::Practice => self.exercise()?.gesture(),
            _ => self.lesson_page()?.gesture(),
        }
    }

    pub(super) fn ask(&mut self, number: usize) {
        self.viewpoint.question = number.min(practice::count(&self.study).saturating_sub(1));
        (self.answered, self.selection.cell) = (None, None);
        if let Some(exercise) = self.exercise() {
            self.viewpoint.cursor = exercise.cursor(&self.study, false);
            self.selection.position = Some(Position::from_index(exercise.at));
        }
    }

    pub(super) fn choose_questions(&mut self, choice: Choice) {
        (self.viewpoint.topic, self.viewpoint.extent) = (choice.topic, choice.extent);
        self.ask(choice.nearest(&self.study, self.viewpoint.question));
    }

    pub(super) fn answer(&mut self, exercise: Exercise, ending: Ending) {
        (self.viewpoint.cursor, self.answered) = (exercise.cursor(&self.study, true), Some(ending));
        if ending == Ending::Solved {
            Rc::make_mut(&mut self.progress).solve(&fingerprint(&self.study.scenario), exercise);
        }
    }
}
