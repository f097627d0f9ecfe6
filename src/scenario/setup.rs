//! Checking a scenario against its field and its code.

use std::sync::Arc;

use super::document::{CodeSpec, ErrorSpec, Scenario, Syndromes};
use crate::algebra::Element;
use crate::codes::{Code, Position, SymbolError};
use crate::decode::{Decoded, Decoder, Outcome, Received, Recorder, Start, Trace};
use crate::error::{At, InputError, Result, refuse};
use crate::limits;

/// A scenario that has been checked, and is ready to decode. Its words are in the field's own basis, also where the
/// scenario writes them in the dual basis of CCSDS.
#[derive(Clone, Debug)]
pub struct Setup {
    code: Arc<Code>,
    received: Received,
    /// Unknown unless the scenario gives the errors.
    pub(crate) truth: Option<Truth>,
    started: Decoder,
}

/// What a scenario gives the decoder to work on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Problem {
    Word,
    /// The received word is a stand-in that has these syndromes. Neither it nor its codeword means anything.
    Syndromes,
    /// The code has no positions, and its syndromes are the terms.
    Sequence,
}

/// What really happened on the way, which a real receiver is not told.
#[derive(Clone, Debug)]
pub(crate) struct Truth {
    pub sent: Vec<Element>,
    /// By rising position.
    pub errors: Vec<SymbolError>,
}

impl Setup {
    /// The code. That of a sequence has no positions.
    pub fn code(&self) -> &Arc<Code> {
        &self.code
    }

    /// The word that arrives. Where the scenario gives only syndromes, it is some word that has them.
    pub fn received(&self) -> &Received {
        &self.received
    }

    /// A decoder that is about to do its first iteration on that word.
    pub fn decoder(&self) -> Decoder {
        self.started.clone()
    }

    /// The same with this start, where [`Decoder::starting`] allows it.
    #[must_use]
    pub fn starting(self, start: Start) -> Self {
        Self { started: self.started.starting(start), ..self }
    }

    /// Decodes, and keeps every step.
    pub fn trace(&self) -> Trace {
        Recorder::new(self.decoder()).finish()
    }

    pub(crate) fn problem(&self) -> Problem {
        match (self.code.is_for_sequence(), self.received.is_stand_in) {
            (true, _) => Problem::Sequence,
            (_, true) => Problem::Syndromes,
            _ => Problem::Word,
        }
    }

    /// What was found, in the scenario's own terms: in its basis, and with a codeword only if it gave a word.
    pub(crate) fn as_written(&self, decoded: &Decoded) -> Decoded {
        let (basis, mut written) = (self.code.basis(), decoded.clone());
        written.codeword = basis.write_word(if self.problem() == Problem::Word { &decoded.codeword } else { &[] });
        written.errors.iter_mut().for_each(|error| error.value = basis.write(error.value));
        written
    }

    /// Likewise its message, if the scenario gave a word.
    pub(crate) fn message_as_written(&self, decoded: &Decoded) -> Option<Vec<Element>> {
        let message = self.code.message(&decoded.codeword).ok().filter(|_| self.problem() == Problem::Word)?;
        Some(self.code.basis().write_word(&message))
    }
}

impl Scenario {
    /// Checks the scenario and decodes its word. From syndromes alone the codeword is empty.
    pub fn decode(&self) -> Result<Outcome> {
        let mut setup = self.setup()?;
        Ok(match setup.started.run().clone() {
            Outcome::Decoded(decoded) => Outcome::Decoded(setup.as_written(&decoded)),
            failed => failed,
        })
    }

    /// Builds the code and the word, or says what is wrong and where.
    pub fn setup(&self) -> Result<Setup> {
        self.check_keys()?;
        self.setup_on(Arc::new(self.code.build(&self.field)?))
    }

    /// The same on a code that was already built from this scenario's field and code.
    pub(crate) fn setup_on(&self, code: Arc<Code>) -> Result<Setup> {
        self.check_keys()?;
        let mut started = Decoder::new(code.clone());
        if let CodeSpec::Sequence { terms } = &self.code {
            started.start_with_sequence(terms.sequence(code.field()).at("sequence")?);
            return Ok(Setup { code, received: Received::default(), truth: None, started });
        }
        let (mut received, truth) = self.arrival(&code)?;
        received.erase(&self.erased(&code)?);
        match &truth {
            Some(truth) if self.syndromes == Syndromes::All => {
                started.start_with_all_syndromes(&truth.sent, &truth.errors)?
            }
            _ => started.start(&received)?,
        }
        Ok(Setup { code, received, truth, started })
    }

    /// The positions under the key `erasures`.
    pub(crate) fn erased(&self, code: &Code) -> Result<Vec<Position>> {
        code.distinct_positions(self.erasures.iter().copied(), self.first_position, "").at("erasures")
    }

    fn arrival(&self, code: &Code) -> Result<(Received, Option<Truth>)> {
        if let Some(word) = &self.received {
            return Ok((word.received(code).at("received")?, None));
        }
        if let Some(given) = &self.given_syndromes {
            let word = given.syndromes(code).and_then(|syndromes| code.word_with_syndromes(&syndromes));
            return Ok((Received { is_stand_in: true, ..Received::new(word.at("syndromes")?) }, None));
        }
        let sent = match (&self.sent, &self.message) {
            (Some(sent), _) => sent.codeword(code).at("sent")?,
            (_, Some(message)) => message.encoded(code).at("message")?,
            _ => vec![Element::ZERO; code.length()],
        };
        let errors = self.symbol_errors(code).at("errors")?;
        Ok((Received::new(SymbolError::added_to(code.field(), &sent, &errors)), Some(Truth { sent, errors })))
    }

    fn symbol_errors(&self, code: &Code) -> Result<Vec<SymbolError>> {
        let numbers = self.errors.iter().map(|spec| spec.position);
        let positions = code.distinct_positions(numbers, self.first_position, "position")?;
        let mut errors = Vec::new();
        for (index, (spec, position)) in self.errors.iter().zip(positions).enumerate() {
            errors.push(SymbolError { position, value: spec.value_in(code).at("value").at_index(index)? });
        }
        errors.sort_by_key(|error| error.position.index());
        Ok(errors)
    }

    /// Refuses what can be refused without building anything.
    fn check_keys(&self) -> Result<()> {
        limits::ERRORS.check(self.errors.len() as u64).at("errors")?;
        let tells_truth = self.sent.is_some() || self.message.is_some() || !self.errors.is_empty();
        let (has_word, all) = (tells_truth || self.received.is_some(), self.syndromes == Syndromes::All);
        let is_sequence = matches!(self.code, CodeSpec::Sequence { .. });
        let conflicts = [
            (
                is_sequence && (has_word || all || self.given_syndromes.is_some() || !self.erasures.is_empty()),
                "sequence",
                "a sequence has no word, errors, erasures or syndromes beside it; remove them",
            ),
            (
                self.received.is_some() && tells_truth,
                "received",
                "a received word stands in place of sent, message and errors; remove it or them",
            ),
            (self.sent.is_some() && self.message.is_some(), "message", "a message stands in place of sent; remove one"),
            (
                self.given_syndromes.is_some() && has_word,
                "syndromes",
                "a list of syndromes stands in place of any word and of errors; remove it or them",
            ),
            (
                all && self.received.is_some(),
                "syndromes",
                r#""all" needs the error, which a received word does not tell; use "received", or give errors"#,
            ),
            (
                all && !self.erasures.is_empty(),
                "syndromes",
                r#""all" does not go with erasures; use "received", or remove the erasures"#,
            ),
        ];
        let conflict = conflicts.into_iter().find(|&(arises, ..)| arises);
        conflict.map_or(Ok(()), |(_, place, message)| Err(InputError::new(message).at(place)))
    }
}

impl ErrorSpec {
    /// The value, in the decoder's basis.
    pub(super) fn value_in(&self, code: &Code) -> Result<Element> {
        match self.value.value(code.field())? {
            Element::ZERO => refuse!("an error value of 0 changes nothing; give a nonzero value, or remove this error"),
            value => code.check_symbol(value).map(|()| code.basis().read(value)),
        }
    }
}
