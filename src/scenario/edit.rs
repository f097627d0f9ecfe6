//! The changes that a user makes to a scenario.

use super::document::{CodeSpec, ErrorSpec, FieldSpec, Scenario, Symbol, Syndromes};
use super::examples::Example;
use super::setup::Setup;
use super::word_list;
use crate::algebra::Element;
use crate::codes::{Placement, Position, SymbolError};
use crate::error::{Result, refuse};
use crate::random::Random;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    /// Puts an error here or takes it away. In a received word, whose errors are unknown, adds 1 to the symbol.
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
    Syndromes(Syndromes),
    Title(String),
}

impl Scenario {
    /// This scenario, whose setup is `setup`, after the edit.
    pub(crate) fn edited(&self, setup: &Setup, edit: &Edit) -> Result<Self> {
        let (code, mut next) = (setup.code(), self.as_own());
        let field = code.field();
        let number = |position: &Position| position.number() as u64;
        match edit {
            Edit::ToggleError(position) if self.received.is_some() => {
                let mut word = setup.received().word.clone();
                word.get_mut(position.index())
                    .into_iter()
                    .for_each(|symbol| *symbol = field.add(*symbol, Element::ONE));
                next.received = Some(Symbol::list(&word));
            }
            Edit::ToggleError(position) => {
                next.errors.retain(|error| error.position != number(position));
                if next.errors.len() == self.errors.len() {
                    next.errors.push(ErrorSpec { position: number(position), value: Element::ONE.into() });
                    next.errors.sort_by_key(|error| error.position);
                }
            }
            Edit::ToggleErasure(position) => {
                next.erasures.retain(|&erased| erased != number(position));
                next.erasures.extend((next.erasures.len() == self.erasures.len()).then(|| number(position)));
                next.erasures.sort_unstable();
                next.syndromes = Syndromes::Received;
            }
            Edit::Value(position, text) => {
                let chosen = next.errors.iter_mut().filter(|error| error.position == number(position));
                chosen.for_each(|error| error.value = Symbol::Text(text.clone()));
            }
            Edit::RandomErrors { weight, placement, seed } => {
                next.errors =
                    code.random_errors(*weight, *placement, &mut Random::new(*seed))?.iter().map(Into::into).collect();
                next.received = None;
            }
            Edit::ClearErrors => (next.errors, next.erasures, next.received) = Default::default(),
            Edit::Message(text) if text.trim().is_empty() => (next.sent, next.received) = (None, None),
            Edit::Message(text) => {
                (next.sent, next.received) = (Some(Symbol::list(&code.encode(&field.parse_word(text)?)?)), None)
            }
            Edit::RandomMessage { seed } => {
                (next.sent, next.received) = (Some(Symbol::list(&code.random_codeword(&mut Random::new(*seed)))), None);
            }
            Edit::Received(text) if text.trim().is_empty() => next.received = None,
            Edit::Received(text) => {
                next.received = Some(Symbol::list(&word_list::word(code, text)?));
                (next.sent, next.errors, next.syndromes) = Default::default();
            }
            Edit::Syndromes(Syndromes::All) if self.received.is_some() || !self.erasures.is_empty() => {
                refuse!(
                    "all syndromes can be given only for a known error without erasures; set one at the stage Errors"
                );
            }
            Edit::Syndromes(syndromes) => next.syndromes = *syndromes,
            Edit::Title(title) => next.title = Some(title.clone()).filter(|title| !title.is_empty()),
        }
        Ok(next)
    }

    /// The scenario on another code, with as much of its word as fits there, and a setup for it.
    pub(crate) fn on_code(&self, field: FieldSpec, code: CodeSpec) -> Result<(Self, Setup)> {
        let mut next = Self { title: self.as_own().title, syndromes: self.syndromes, ..Self::of_code(field, code) };
        let code = next.setup()?.code().clone();
        let within = |position: u64| position <= code.length() as u64;
        let fits = |error: &&ErrorSpec| {
            within(error.position) && error.value.value(code.field()).is_ok_and(|value| !value.is_zero())
        };
        next.errors = self.errors.iter().filter(fits).cloned().collect();
        next.erasures =
            self.erasures.iter().copied().filter(|&position| code.is_on_line() && within(position)).collect();
        let with_word = Self { sent: self.sent.clone(), received: self.received.clone(), ..next.clone() };
        match with_word.setup_on(code.clone()) {
            Ok(setup) => Ok((with_word, setup)),
            Err(_) => next.setup_on(code).map(|setup| (next, setup)),
        }
    }

    /// A real receiver's scenario on the same code, with this codeword and these errors.
    pub(crate) fn with_word(&self, sent: &[Element], errors: &[SymbolError]) -> Self {
        Self {
            sent: Some(Symbol::list(sent)),
            errors: errors.iter().map(Into::into).collect(),
            ..Self::of_code(self.field.clone(), self.code.clone())
        }
    }

    /// The message that is sent, as it can be typed; empty for the zero word by default.
    pub(crate) fn message_text(&self, setup: &Setup) -> String {
        let at = |sent: &Vec<Symbol>| -> Vec<Symbol> {
            setup.code().message_positions().iter().map(|position| sent[position.index()].clone()).collect()
        };
        self.sent.as_ref().map(|sent| Symbol::joined(&at(sent))).unwrap_or_default()
    }

    /// The received word as it was given; empty if there is none.
    pub(crate) fn received_text(&self) -> String {
        self.received.as_deref().map(Symbol::joined).unwrap_or_default()
    }

    /// Whether `next` has lost some of this scenario's word.
    pub(crate) fn loses_in(&self, next: &Self) -> bool {
        (&self.sent, &self.errors, &self.received, &self.erasures)
            != (&next.sent, &next.errors, &next.received, &next.erasures)
    }

    /// An example's title would not describe what it is changed into.
    fn as_own(&self) -> Self {
        Self { title: self.title.clone().filter(|_| Example::of(self).is_none()), ..self.clone() }
    }
}
