//! Changing the scenario through the forms.

use std::rc::Rc;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use super::{Action, State};
use crate::codes::Position;
use crate::error::{InputError, Result};
use crate::scenario::edit::Edit;
use crate::scenario::examples::Example;
use crate::scenario::form::{CodeForm, Entry};
use crate::scenario::{Family, Scenario};

/// Where input comes from, and so where a message about it belongs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    Link,
    File,
    Elsewhere,
    Code,
    Value(Position),
    Weight,
    Message,
    Received,
    /// The box for the syndromes themselves.
    GivenSyndromes,
    /// The choice of which syndromes the decoder gets.
    Syndromes,
    Title,
    Export,
    /// The message on the Start view.
    Text,
    /// The form for a problem of one's own.
    Brought,
}

/// What a click on a position marks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
pub enum Marking {
    #[default]
    #[strum(message = "An error")]
    Error,
    #[strum(message = "An erasure")]
    Erasure,
}

/// What one box holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Draft {
    pub input: Input,
    pub text: String,
    pub error: Option<InputError>,
}

impl State {
    /// What was typed into this box, good or bad. If nothing was, it shows what the scenario has.
    pub fn draft(&self, input: Input, in_scenario: String) -> Draft {
        let typed = self.drafts.iter().find(|(place, _)| *place == input).map(|(_, text)| text.clone());
        Draft { input, text: typed.unwrap_or(in_scenario), error: self.problem_at(input).cloned() }
    }

    /// Undo, if there is something to undo.
    pub fn undoing(&self) -> Option<Action> {
        (!self.undo.is_empty()).then_some(Action::Undo)
    }

    /// The scenario from before the typing in this box began. All of that typing is one step for Undo.
    fn begin_typing(&mut self, input: Input) -> Rc<Scenario> {
        if let Some((_, base)) = self.typing.as_ref().filter(|(present, _)| *present == input) {
            return base.clone();
        }
        self.remember();
        self.history_entries += 1;
        self.typing.insert((input, Rc::new(self.study.scenario.clone()))).1.clone()
    }

    fn edit(&mut self, edit: &Edit) -> Result<()> {
        let scenario = self.study.scenario.edited(&self.study.setup, edit)?;
        let setup = self.setup_of(&scenario)?;
        self.decode(scenario, setup);
        Ok(())
    }

    pub(super) fn edit_at_once(&mut self, edit: &Edit) -> Result<()> {
        self.remember();
        (self.typing, self.history_entries) = (None, self.history_entries + 1);
        self.drafts.retain(|(input, _)| *input == Input::Weight);
        self.edit(edit)
    }

    pub(super) fn keep_draft(&mut self, input: Input, text: String) {
        self.drafts.retain(|(other, _)| *other != input);
        self.drafts.push((input, text));
    }

    pub(super) fn type_text(&mut self, input: Input, text: String) {
        self.keep_draft(input, text.clone());
        let edit = match input {
            Input::Value(position) => Edit::Value(position, text),
            Input::Message => Edit::Message(text),
            Input::Received => Edit::Received(text),
            Input::GivenSyndromes => Edit::GivenSyndromes(text),
            Input::Title => Edit::Title(text),
            Input::Text => return self.retype(&text),
            _ => return self.problem = None,
        };
        self.attempt(input, |state| {
            state.begin_typing(input);
            let words = [Input::Message, Input::Received, Input::GivenSyndromes];
            state.drafts.retain(|(other, _)| *other == input || !words.contains(other));
            state.edit(&edit)
        });
    }

    pub(super) fn type_code(&mut self, entry: Entry, text: &str) {
        self.code_form.set(entry, text);
        self.attempt(Input::Code, Self::change_code);
    }

    pub(super) fn choose_family(&mut self, family: Family) {
        let usual = Example::first_of(family).scenario();
        self.code_form = CodeForm::of(&usual.field, &usual.code);
        self.attempt(Input::Code, Self::change_code);
    }

    fn change_code(&mut self) -> Result<()> {
        // From the word as it was, so that passing through a short code on the way to a long one loses nothing.
        let base = self.begin_typing(Input::Code);
        let (field, code) = self.code_form.specs()?;
        let (scenario, setup) = base.on_code(field, code)?;
        self.notice = base
            .loses_in(&scenario)
            .then(|| "Part of the word does not fit this code, and is left out. Undo brings it back.".to_owned());
        self.drafts.clear();
        self.viewpoint.plan = None;
        self.decode(scenario, setup);
        Ok(())
    }

    pub(super) fn undo(&mut self) -> Result<()> {
        let Some(scenario) = self.undo.pop().map(Rc::unwrap_or_clone) else { return Ok(()) };
        let setup = self.setup_of(&scenario)?;
        self.refill_forms(&scenario);
        self.decode(scenario, setup);
        Ok(())
    }
}
