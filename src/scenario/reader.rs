//! Reading a scenario from JSON.

use super::code_reader::field_and_code;
use super::document::{ErrorSpec, Scenario, Symbol, Syndromes, VERSION, Word};
use super::json::Json;
use crate::error::{InputError, Result, refuse};
use crate::limits;

const KEYS: [&str; 12] = [
    "version",
    "title",
    "field",
    "code",
    "sequence",
    "first_position",
    "syndromes",
    "sent",
    "message",
    "errors",
    "received",
    "erasures",
];

impl Scenario {
    /// Reads the document. What depends on the field and the code is checked by [`Scenario::setup`].
    pub fn from_json(text: &str) -> Result<Self> {
        limits::SCENARIO_BYTES.check(text.len() as u64)?;
        let text = without_fence(text.trim_start_matches('\u{feff}'));
        if text.trim().is_empty() {
            refuse!("the scenario is empty; it is a JSON object with the keys version, field and code");
        }
        let json = Json::parse(text)?;
        let top = json.object()?;
        // The version comes first: a later one may well have keys that are unknown here.
        let version = top.optional("version", version)?.unwrap_or(VERSION);
        top.only(&KEYS)?;
        let (field, code) = field_and_code(&top)?;
        let (syndromes, given_syndromes) = top.optional("syndromes", syndromes)?.unwrap_or_default();
        Ok(Self {
            version,
            title: top.optional("title", Json::text)?,
            field,
            code,
            first_position: top.optional("first_position", first_position)?.unwrap_or(1),
            syndromes,
            given_syndromes,
            sent: top.optional("sent", word)?,
            message: top.optional("message", word)?,
            errors: top.optional("errors", |json| json.list(error))?.unwrap_or_default(),
            received: top.optional("received", word)?,
            erasures: top.optional("erasures", |json| json.list(Json::natural))?.unwrap_or_default(),
        })
    }
}

/// What stands inside a Markdown fence, from the line break after its opening, so that lines keep their numbers.
fn without_fence(text: &str) -> &str {
    let inside = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.map_or(text, |inside| inside.trim_start_matches(char::is_alphanumeric))
}

fn version(json: &Json) -> Result<u64> {
    match json.natural()? {
        VERSION => Ok(VERSION),
        0 => refuse!("there is no version 0; write {VERSION}"),
        later => refuse!("version {later} is later than this keyeq, which reads version {VERSION}; update keyeq"),
    }
}

fn first_position(json: &Json) -> Result<u64> {
    match json.natural()? {
        first @ (0 | 1) => Ok(first),
        other => refuse!("positions are counted from 0 or from 1, not from {other}"),
    }
}

/// The kind of receiver, or the syndromes that a real one has.
fn syndromes(json: &Json) -> Result<(Syndromes, Option<Word>)> {
    let is_name = |text: &str| text.trim().chars().all(|c| c.is_ascii_alphabetic());
    match json {
        Json::Text(text) if !is_name(text) => Ok((Syndromes::Received, Some(Word::Text(text.clone())))),
        Json::List(_) => Ok((Syndromes::Received, Some(word(json)?))),
        _ => Ok((json.choice(&[(Syndromes::Received, "received"), (Syndromes::All, "all")])?, None)),
    }
}

fn error(json: &Json) -> Result<ErrorSpec> {
    let object = json.object()?;
    object.only(&["position", "value"])?;
    Ok(ErrorSpec { position: object.required("position", Json::natural)?, value: object.required("value", symbol)? })
}

pub(super) fn word(json: &Json) -> Result<Word> {
    match json {
        Json::Text(text) => Ok(Word::Text(text.clone())),
        Json::Integer(_) | Json::Real(_) => refuse!("a bare number would lose its leading zeros; put it in quotes"),
        _ => symbols(json).map(Word::List),
    }
}

pub(super) fn symbols(json: &Json) -> Result<Vec<Symbol>> {
    json.list(symbol)
}

fn symbol(json: &Json) -> Result<Symbol> {
    json.text().map(Symbol::Text).or_else(|_| json.natural().map(Symbol::Integer)).map_err(|_| {
        InputError::new(
            r#"this is outside the field; an element is an integer from 0 up, or text such as "a^2" or "-1""#,
        )
    })
}
