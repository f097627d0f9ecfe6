//! The short form for a problem of one's own: what you have, which code, and a box to paste it in.

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use super::document::{CodeSpec, Family, Scenario, Word};
use super::entries::{N, SEQUENCE};
use super::form::CodeForm;
use super::setup::Setup;
use crate::error::{InputError, Result};

/// What one comes with. Its name is the scenario's key for it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Have {
    #[default]
    #[strum(message = "A received word")]
    Received,
    #[strum(message = "Syndromes")]
    Syndromes,
    #[strum(message = "A message to send")]
    Message,
    #[strum(message = "A sequence")]
    Sequence,
    #[strum(message = "Only a code")]
    Code,
}

impl Scenario {
    /// The scenario for a pasted text, on the code of the form. An error about the text has the name of `have` as
    /// its place. A sequence takes only the form's field, and a word fills in a length n that was left empty. A whole
    /// scenario may be pasted too.
    pub(crate) fn brought(have: Have, form: &CodeForm, text: &str) -> Result<(Self, Setup)> {
        let (mut form, word, place) = (form.clone(), Word::Text(text.trim().to_owned()), <&str>::from(have));
        if text.trim().is_empty() && have != Have::Code {
            return Err(InputError::new("this is empty; paste or type what you have").at(place));
        }
        if text.contains('{') && text.contains(':') && have != Have::Code {
            let scenario = Self::from_json(text).and_then(|scenario| Ok((scenario.setup()?, scenario)));
            return scenario
                .map(|(setup, scenario)| (scenario, setup))
                .map_err(|error| InputError::new(error.to_string()).at(place));
        }
        if have == Have::Sequence {
            form.family = Family::Sequence;
            form.set(SEQUENCE, word.text());
        } else if have == Have::Received && !form.has(N) {
            let field = form.field()?;
            let alphabet = if form.family == Family::Bch { field.characteristic() } else { field.order() };
            word.length(&field, alphabet).map_err(|error| error.at(place))?.into_iter().for_each(|n| form.set(N, n));
        }
        let (field, code) = form.specs()?;
        let mut scenario = Self::of_code(field, code);
        match (have, &scenario.code) {
            (Have::Sequence, _) => {}
            (_, CodeSpec::Sequence { .. }) => return Err(InputError::new("this needs a code; choose a family")),
            (Have::Code, _) => {}
            (Have::Received, _) => scenario.received = Some(word),
            (Have::Syndromes, _) => scenario.given_syndromes = Some(word),
            (Have::Message, _) => scenario.message = Some(word),
        }
        scenario.setup().map(|setup| (scenario, setup))
    }
}
