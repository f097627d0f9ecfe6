//! The changes that a user makes to a scenario.

use super::document::{CodeSpec, ErrorSpec, FieldSpec, Scenario, Symbol, Syndromes, Word};
use super::examples::Example;
use super::setup::{Problem, Setup};
use crate::algebra::Element;
use crate::codes::{Code, Placement, Position, SymbolError};
use crate::error::{Result, refuse};
use crate::random::Random;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    /// Puts an error here or takes it away. Where the errors are unknown, adds 1 to the symbol.
    ToggleError(Position),
    ToggleErasure(Position),
    Value(Position, String),
    RandomErrors {
        weight: usize,
        placement: Placement,
        seed: u64,
    },
    ClearErrors,
    /// The message to send; if empty, the zero word.
    Message(String),
    RandomMessage {
        seed: u64,
    },
    Received(String),
    /// The received syndromes, in place of any word.
    GivenSyndromes(String),
    Syndromes(Syndromes),
    /// Counts the positions from 0 or from 1. The errors and erasures stay where they are.
    FirstPosition(u64),
    Title(String),
}

impl Scenario {
    /// This scenario, whose setup is `setup`, after the edit.
    pub(crate) fn edited(&self, setup: &Setup, edit: &Edit) -> Result<Self> {
        let (code, mut next) = (setup.code(), self.as_own());
        if !matches!(edit, Edit::Title(_) | Edit::FirstPosition(_)) {
            code.check_has_words()?;
        }
        let number = |position: &Position| self.number_of(*position) as u64;
        match edit {
            Edit::ToggleError(position) if setup.truth.is_none() => {
                let mut word = setup.received().word.clone();
                if let Some(symbol) = word.get_mut(position.index()) {
                    *symbol = code.field().add(*symbol, Element::ONE);
                }
                next.receive(setup, &word);
            }
            Edit::ToggleError(position) => {
                next.errors.retain(|error| error.position != number(position));
                if next.errors.len() == self.errors.len() {
                    next.errors.push(ErrorSpec { position: number(position), value: Element::ONE.into() });
                    next.errors.sort_by_key(|error| error.position);
                }
            }
            Edit::ToggleErasure(position) => {
                // A ? in the word becomes an entry in the list, from which it can be taken.
                if setup.received().erasures.len() > self.erasures.len() {
                    next.receive(setup, &setup.received().word);
                }
                let count = next.erasures.len();
                next.erasures.retain(|&erased| erased != number(position));
                next.erasures.extend((next.erasures.len() == count).then(|| number(position)));
                next.erasures.sort_unstable();
                next.syndromes = Syndromes::Received;
            }
            Edit::Value(position, text) => {
                let chosen = next.errors.iter_mut().filter(|error| error.position == number(position));
                chosen.for_each(|error| error.value = Symbol::Text(text.clone()));
            }
            Edit::RandomErrors { weight, placement, seed } => {
                next.errors = self.specs_of(&code.random_errors(*weight, *placement, &mut Random::new(*seed))?);
                next.forget_arrival();
            }
            Edit::ClearErrors => {
                (next.errors, next.erasures) = Default::default();
                next.forget_arrival();
            }
            Edit::Message(text) if text.trim().is_empty() => next.send(None),
            Edit::Message(text) => next.send(Some(&Word::Text(text.clone()).encoded(code)?)),
            Edit::RandomMessage { seed } => next.send(Some(&code.random_codeword(&mut Random::new(*seed)))),
            Edit::Received(text) if text.trim().is_empty() => next.received = None,
            Edit::Received(text) => {
                let received = Word::Text(text.clone()).received(code)?;
                let mut symbols = Symbol::list(&code.basis().write_word(&received.word));
                received.erasures.iter().for_each(|position| symbols[position.index()] = Symbol::Text("?".to_owned()));
                next = Self { received: Some(Word::List(symbols)), ..next.without_word() };
            }
            Edit::GivenSyndromes(text) if text.trim().is_empty() => next.given_syndromes = None,
            Edit::GivenSyndromes(text) => {
                let syndromes = Word::Text(text.clone()).syndromes(code)?;
                next = Self { given_syndromes: Some(syndrome_list(code, &syndromes)), ..next.without_word() };
            }
            Edit::Syndromes(Syndromes::All) if setup.truth.is_none() || !self.erasures.is_empty() => {
                refuse!(
                    "all syndromes can be given only for a known error without erasures; set one at the stage Errors"
                );
            }
            Edit::Syndromes(syndromes) => next.syndromes = *syndromes,
            Edit::FirstPosition(first) => {
                next.first_position = (*first).min(1);
                let numbers = next.errors.iter_mut().map(|error| &mut error.position).chain(&mut next.erasures);
                numbers.for_each(|number| *number = *number + next.first_position - self.first_position);
            }
            Edit::Title(title) => next.title = Some(title.clone()).filter(|title| !title.is_empty()),
        }
        Ok(next)
    }

    /// The scenario on another code, with as much of its word as fits there, and a setup for it.
    pub(crate) fn on_code(&self, field: FieldSpec, code: CodeSpec) -> Result<(Self, Setup)> {
        let mut next =
            Self { title: self.as_own().title, first_position: self.first_position, ..Self::of_code(field, code) };
        let bare = next.setup()?;
        if bare.problem() == Problem::Sequence {
            return Ok((next, bare));
        }
        let code = bare.code();
        let within = |position: u64| position < self.first_position + code.length() as u64;
        let fits = |error: &&ErrorSpec| within(error.position) && error.value_in(code).is_ok();
        next.syndromes = self.syndromes;
        next.errors = self.errors.iter().filter(fits).cloned().collect();
        next.erasures = self.erasures.iter().copied().filter(|&position| within(position)).collect();
        let Self { sent, message, received, given_syndromes, .. } = self.clone();
        let with_word = Self { sent, message, received, given_syndromes, ..next.clone() };
        match with_word.setup_on(code.clone()) {
            Ok(setup) => Ok((with_word, setup)),
            Err(_) => next.setup_on(code.clone()).map(|setup| (next, setup)),
        }
    }

    /// A real receiver's scenario on the same code, with this codeword and these errors.
    pub(crate) fn with_word(&self, sent: &[Element], errors: &[SymbolError]) -> Self {
        let mut next = Self { title: None, erasures: Vec::new(), ..self.clone().without_word() };
        next.send(Some(sent));
        Self { errors: self.specs_of(errors), ..next }
    }

    /// The message that is sent, as it can be typed; empty for the zero word by default.
    pub(crate) fn message_text(&self, setup: &Setup) -> String {
        let code = setup.code();
        let truth = setup.truth.as_ref().filter(|_| self.sent.is_some() || self.message.is_some());
        let message = truth.and_then(|truth| code.message(&truth.sent).ok()).unwrap_or_default();
        Word::of(&code.basis().write_word(&message)).text()
    }

    /// The received word as it was given; empty if there is none.
    pub(crate) fn received_text(&self) -> String {
        self.received.as_ref().map(Word::text).unwrap_or_default()
    }

    /// The syndromes as they were given; empty if they were not.
    pub(crate) fn syndromes_text(&self) -> String {
        self.given_syndromes.as_ref().map(Word::text).unwrap_or_default()
    }

    /// Whether `next` has lost some of this scenario's word.
    pub(crate) fn loses_in(&self, next: &Self) -> bool {
        (&self.sent, &self.message, &self.errors, &self.received, &self.given_syndromes, &self.erasures)
            != (&next.sent, &next.message, &next.errors, &next.received, &next.given_syndromes, &next.erasures)
    }

    /// An example's title would not describe what it is changed into.
    pub(super) fn as_own(&self) -> Self {
        Self { title: self.title.clone().filter(|_| Example::of(self).is_none()), ..self.clone() }
    }

    /// A real receiver with nothing sent and nothing received. The erasures stay.
    fn without_word(self) -> Self {
        let Self { title, first_position, erasures, field, code, .. } = self;
        Self { title, first_position, erasures, ..Self::of_code(field, code) }
    }

    fn forget_arrival(&mut self) {
        (self.received, self.given_syndromes) = (None, None);
    }

    fn send(&mut self, codeword: Option<&[Element]>) {
        (self.sent, self.message) = (codeword.map(|word| Word::of(&self.code.basis().write_word(word))), None);
        self.forget_arrival();
    }

    /// Puts this word, or its syndromes, in the place of what arrived.
    fn receive(&mut self, setup: &Setup, word: &[Element]) {
        let code = setup.code();
        self.erasures = setup.received().erasures.iter().map(|&position| self.number_of(position) as u64).collect();
        match setup.problem() {
            Problem::Syndromes => self.given_syndromes = code.syndromes(word).ok().map(|all| syndrome_list(code, &all)),
            _ => self.received = Some(Word::of(&code.basis().write_word(word))),
        }
    }

    fn specs_of(&self, errors: &[SymbolError]) -> Vec<ErrorSpec> {
        let spec = |error: &SymbolError| ErrorSpec {
            position: self.number_of(error.position) as u64,
            value: self.code.basis().write(error.value).into(),
        };
        errors.iter().map(spec).collect()
    }
}

fn syndrome_list(code: &Code, by_order: &[Element]) -> Word {
    Word::of(&code.without_gaps(by_order))
}
