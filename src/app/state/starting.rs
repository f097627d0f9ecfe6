//! The message on the Start view, and the ways on from there.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::{Direction, Input, Key, State};
use crate::course::start::Demonstration;
use crate::error::Result;
use crate::publish::address::View;
use crate::random::Random;
use crate::scenario::examples::EXAMPLES;
use crate::study::{Place, Stage};

const WATCHING: &str = "This is your word, with its tiles written as elements of the field. Press Next to decode it.";

/// A change to the damage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Damage {
    Hit(usize),
    Mend(usize),
    Scratch { seed: u64 },
    Clear,
}

impl State {
    pub(super) fn retype(&mut self, text: &str) {
        self.demonstrate(self.demonstration.with_text(text));
    }

    pub(super) fn damage(&mut self, damage: Damage) {
        let mut tiles = self.demonstration.damaged().clone();
        match damage {
            Damage::Hit(tile) => _ = tiles.insert(tile),
            Damage::Mend(tile) => _ = tiles.remove(&tile),
            Damage::Scratch { seed } => tiles = self.demonstration.scratches(&mut Random::new(seed)),
            Damage::Clear => tiles = BTreeSet::new(),
        }
        // A text that is too long stays in its box, and so does the message about it.
        let problem = self.problem.take();
        self.demonstrate(self.demonstration.with_damage(tiles));
        self.problem = self.problem.take().or(problem);
    }

    fn demonstrate(&mut self, next: Result<Demonstration>) {
        match next {
            Ok(next) => (self.demonstration, self.problem) = (Rc::new(next), None),
            Err(error) => self.problem = Some((Input::Text, error)),
        }
    }

    /// Steps through the word of the Start view.
    pub(super) fn watch(&mut self) -> Result<()> {
        self.explore(self.demonstration.study.scenario.clone())?;
        self.notice = Some(WATCHING.to_owned());
        Ok(())
    }

    /// Opens the chapter's first example: at its result for the key End, and otherwise at its beginning.
    pub(super) fn leave_start(&mut self, key: Key) -> Result<()> {
        self.choose(EXAMPLES[0].scenario())?;
        let stage = if key == Key::End(Direction::Forwards) { Stage::Result } else { Stage::Code };
        (self.viewpoint.view, self.viewpoint.cursor) = (View::Explore, Place::Stage(stage).into());
        Ok(())
    }
}
