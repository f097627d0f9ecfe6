//! The short form for a problem of one's own. It is checked only when it is handed in.

use super::State;
use crate::error::{At, Result};
use crate::notation::ElementStyle;
use crate::publish::address::View;
use crate::scenario::brought::Have;
use crate::scenario::examples::Example;
use crate::scenario::form::{CodeForm, whole_number};
use crate::scenario::{Family, Scenario, Setup};
use crate::study::{Place, Stage};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Brought {
    pub have: Have,
    pub code: CodeForm,
    pub text: String,
    /// The numbers of the erased positions, as they were typed.
    pub erasures: String,
    pub first_position: u64,
}

impl Default for Brought {
    fn default() -> Self {
        let usual = Example::first_of(Family::ReedSolomon).scenario();
        let mut code = CodeForm::of(&usual.field, &usual.code);
        // Nothing is filled in: a default that nobody chose would give a wrong answer without a word.
        code.entries().into_iter().flatten().for_each(|&entry| code.set(entry, ""));
        let (have, text, erasures) = Default::default();
        Self { have, code, text, erasures, first_position: 1 }
    }
}

impl Brought {
    fn problem(&self) -> Result<(Scenario, Setup)> {
        let (mut scenario, setup) = Scenario::brought(self.have, &self.code, &self.text)?;
        // A whole scenario that was pasted counts in its own way.
        if !matches!(self.have, Have::Sequence | Have::Code)
            && scenario.errors.is_empty()
            && scenario.erasures.is_empty()
        {
            scenario.first_position = scenario.first_position.min(self.first_position);
            let items = self.erasures.split(|c: char| c.is_whitespace() || ",;[](){}".contains(c));
            let numbers = items.filter(|item| !item.is_empty()).map(whole_number);
            scenario.erasures = numbers.collect::<Result<_>>().at("erasures")?;
        }
        scenario.setup_on(setup.code().clone()).map(|setup| (scenario, setup))
    }
}

impl State {
    /// Opens the problem at its answer. A message has no errors yet, so it opens where they are set.
    pub(super) fn solve(&mut self) -> Result<()> {
        let (scenario, setup) = self.brought.problem()?;
        // The answer is written as the question was. Bits say nothing of how to write the larger field.
        if self.brought.have != Have::Code && setup.code().alphabet() == setup.code().field().order() {
            let has_letters = self.brought.text.contains(char::is_alphabetic);
            self.viewpoint.style.elements = if has_letters { ElementStyle::default() } else { ElementStyle::Integers };
        }
        self.choose(scenario)?;
        let stage = match self.brought.have {
            Have::Code => Stage::Code,
            Have::Message => Stage::Errors,
            Have::Received | Have::Syndromes | Have::Sequence => Stage::Result,
        };
        (self.viewpoint.view, self.viewpoint.cursor) = (View::Explore, Place::Stage(stage).into());
        Ok(())
    }
}
