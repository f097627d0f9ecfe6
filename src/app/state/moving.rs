//! Moving through steps, pages and views.

use Direction::{Backwards, Forwards};

use super::{Action, Ending, Input, Marking, State};
use crate::publish::address::View;
use crate::scenario::edit::Edit;
use crate::scenario::examples::EXAMPLES;
use crate::study::comparison::Comparison;
use crate::study::{Intent, ListPlace, Place, Stage, Stride};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forwards,
    Backwards,
}

impl Direction {
    fn shift(self, index: usize) -> usize {
        match self {
            Forwards => index.saturating_add(1),
            Backwards => index.saturating_sub(1),
        }
    }
}

/// A key that moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Arrow(Direction),
    Page(Direction),
    /// Home or End.
    End(Direction),
}

impl State {
    /// Whether the view has steps to go through.
    pub fn can_step(&self) -> bool {
        match self.lesson_page().map(|page| page.cursor.place) {
            Some(start) => start.stage() == Stage::Iterations || start != self.viewpoint.cursor.place,
            None => self.viewpoint.view == View::Explore,
        }
    }

    /// Where the next step forwards or backwards leads.
    pub fn neighbour(&self, direction: Direction) -> Option<Place> {
        let from = self.cursor().place;
        let is_classical = |place| matches!(place, Place::Classical(..));
        // A lesson's panels for another decoder have nothing to show outside its steps.
        let confined = self.lesson_page().is_some() && is_classical(from);
        // With a clicker there is no other way to the values after the first.
        let visits_values = self.viewpoint.present && from.stage() >= Stage::Evaluate;
        let stride = if visits_values { Stride::Highlights } else { self.viewpoint.stride() };
        self.study.step(from, stride, direction == Forwards).filter(|&to| !confined || is_classical(to))
    }

    pub(super) fn step(&mut self, direction: Direction) {
        self.viewpoint.cursor.place = self.neighbour(direction).unwrap_or(self.viewpoint.cursor.place);
        self.selection.position.take_if(|_| matches!(self.viewpoint.cursor.place, Place::Value(_)));
        self.playing &= direction == Forwards && self.neighbour(Forwards).is_some();
    }

    pub(super) fn play(&mut self) {
        self.playing = true;
        if self.neighbour(Forwards).is_none() {
            let first = self.places_of_list().first().copied();
            self.viewpoint.cursor.place = first.map_or(Place::Stage(Stage::Code), Place::List);
        }
    }

    /// List decoding has a result of its own. There are none outside it.
    fn places_of_list(&self) -> Vec<ListPlace> {
        self.viewpoint.cursor.place.in_list().map(|place| self.study.list_places(place.radius)).unwrap_or_default()
    }

    /// Whether this key moves anything in the present view.
    pub fn heeds(&self, key: Key) -> bool {
        if self.viewpoint.view == View::Start {
            return !matches!(key, Key::Arrow(Backwards) | Key::Page(Backwards) | Key::End(Backwards));
        }
        let has_pages = self.lesson_page().is_some() || self.viewpoint.view == View::Practice;
        self.can_step() || (has_pages && !matches!(key, Key::End(_)))
    }

    pub(super) fn press(&mut self, key: Key) {
        self.playing = false;
        match (self.viewpoint.view, key) {
            (View::Start, _) => self.attempt(Input::Elsewhere, |state| state.leave_start(key)),
            (View::Lessons, Key::Page(Forwards)) if self.viewpoint.present && self.has_open_question() => {
                self.apply(Action::Settled(Ending::GivenUp))
            }
            (View::Lessons, Key::Page(direction)) => self.apply(Action::Page(direction.shift(self.viewpoint.page))),
            // Clickers send one pair of keys or the other.
            (View::Lessons, Key::Arrow(direction)) if self.viewpoint.present || !self.can_step() => {
                self.press(Key::Page(direction))
            }
            (View::Practice, Key::Arrow(direction) | Key::Page(direction)) => {
                self.ask(self.next_question(direction).unwrap_or(self.viewpoint.question));
            }
            _ if !self.can_step() => {}
            (_, Key::Arrow(direction) | Key::Page(direction)) => self.step(direction),
            (_, Key::End(Forwards)) => {
                let last = self.places_of_list().pop();
                self.viewpoint.cursor.place = last.map_or(Place::Stage(Stage::Result), Place::List);
            }
            (_, Key::End(Backwards)) => self.viewpoint.cursor.place = Place::Stage(Stage::Code),
        }
    }

    pub(super) fn follow(&mut self, intent: Intent) {
        let cursor = &mut self.viewpoint.cursor;
        match intent {
            Intent::Go(place) => (cursor.place, self.playing) = (place, false),
            Intent::Follow(row) => cursor.row = Some(row).filter(|&row| cursor.row != Some(row)),
            Intent::Toggle(position) if self.marking == Marking::Erasure || self.study.is_erased(position) => {
                self.apply(Action::Edit(Input::Elsewhere, Edit::ToggleErasure(position)))
            }
            Intent::Toggle(position) => self.apply(Action::Edit(Input::Elsewhere, Edit::ToggleError(position))),
            Intent::Inspect(position) => self.selection.position = Some(position),
            Intent::Syndrome(order) => self.selection.syndrome = Some(order),
            Intent::Page(page) => self.selection.page = page,
            Intent::Clock(ticks) => self.selection.ticks = ticks,
            Intent::Switch(switch) => self.viewpoint.style = self.viewpoint.style.switched(switch),
            Intent::Cell(cell) => self.selection.cell = Some(cell),
            Intent::Unfold => self.viewpoint.style.every_term = true,
            Intent::Example(index) => EXAMPLES
                .get(index)
                .into_iter()
                .for_each(|example| self.attempt(Input::Elsewhere, |state| state.choose(example.scenario()))),
            Intent::Trial { case, number } => self.attempt(Input::Elsewhere, |state| state.open_trial(case, number)),
            Intent::Compare => self.compare(Some(Comparison::of(&self.study.scenario, self.study.code()))),
        }
    }

    pub(super) fn show(&mut self, view: View) {
        (self.viewpoint.view, self.viewpoint.lesson, self.lesson) = (view, None, None);
        (self.playing, self.viewpoint.enlarged, self.problem, self.notice) = Default::default();
        self.drafts.retain(|(input, _)| *input != Input::Text);
        self.history_entries += 1;
        if view == View::Practice {
            self.ask(self.viewpoint.question);
        }
    }
}
