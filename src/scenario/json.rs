//! JSON values that remember every key, so that none is dropped unseen, whatever its letter case.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use crate::error::{At, InputError, Result, quoted, refuse};
use crate::limits;

#[derive(Debug)]
pub(super) enum Json {
    Null,
    Bool(bool),
    Integer(i128),
    /// A number with a fraction, or too large for 64 bits.
    Real(f64),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    /// Reads JSON, and also JSON5, which has comments and trailing commas.
    pub fn parse(text: &str) -> Result<Self> {
        serde_json::from_str(text)
            .or_else(|strict| json5::from_str(text).map_err(|error| syntax_error(&strict, &error)))
    }

    fn mismatch<T>(&self, wanted: &str) -> Result<T> {
        let found = match self {
            Self::Null => "null".to_owned(),
            Self::Bool(value) => value.to_string(),
            Self::Integer(number) => number.to_string(),
            Self::Real(number) => format!("{number:?}"),
            Self::Text(text) => format!("the text {}", quoted(text)),
            Self::List(_) => "a list".to_owned(),
            Self::Object(_) => "an object".to_owned(),
        };
        refuse!("this should be {wanted}, not {found}")
    }

    /// A whole number, with or without quotes.
    fn whole_number(&self) -> Option<i128> {
        match self {
            Self::Integer(number) => Some(*number),
            Self::Text(text) => text.trim().replace('−', "-").parse().ok(),
            _ => None,
        }
    }

    pub fn natural(&self) -> Result<u64> {
        // What is too large is left for a limit to refuse by name.
        match (self.whole_number(), self) {
            (Some(number @ 0..), _) => Ok(u64::try_from(number).unwrap_or(u64::MAX)),
            (_, Self::Real(1e15..)) => Ok(u64::MAX),
            _ => self.mismatch("a whole number, 0 or more"),
        }
    }

    pub fn integer(&self) -> Result<i64> {
        match self.whole_number().map(i64::try_from) {
            Some(Ok(number)) => Ok(number),
            _ => self.mismatch("a whole number of at most 18 digits"),
        }
    }

    pub fn boolean(&self) -> Result<bool> {
        if let Self::Bool(value) = self { Ok(*value) } else { self.choice(&[(true, "true"), (false, "false")]) }
    }

    pub fn text(&self) -> Result<String> {
        if let Self::Text(text) = self { Ok(text.clone()) } else { self.mismatch("text in double quotes") }
    }

    /// One of these names, in any letter case.
    pub fn choice<T: Copy>(&self, choices: &[(T, &str)]) -> Result<T> {
        let chosen = |text: &str| choices.iter().find(|(_, name)| same_name(text, name));
        match self {
            Self::Text(text) => chosen(text),
            _ => None,
        }
        .map_or_else(|| self.mismatch(&one_of(choices.iter().map(|(_, name)| *name))), |(value, _)| Ok(*value))
    }

    pub fn list<T>(&self, read: impl Fn(&Self) -> Result<T>) -> Result<Vec<T>> {
        let Self::List(items) = self else { return self.mismatch("a list in [ ]") };
        items.iter().enumerate().map(|(index, item)| read(item).at_index(index)).collect()
    }

    pub fn object(&self) -> Result<Object<'_>> {
        if let Self::Object(entries) = self { Ok(Object(entries)) } else { self.mismatch("an object in { }") }
    }
}

pub(super) struct Object<'a>(&'a [(String, Json)]);

impl Object<'_> {
    /// Refuses a key that is not among these, or is there twice.
    pub fn only(&self, keys: &[&str]) -> Result<()> {
        for (index, (key, _)) in self.0.iter().enumerate() {
            if !keys.iter().any(|known| same_name(key, known)) {
                refuse!("the key {} is unknown here; use {}", quoted(key), one_of(keys.iter().copied()));
            }
            if self.0[..index].iter().any(|(earlier, _)| same_name(key, earlier)) {
                refuse!("the key {} is given twice; keep one", quoted(key));
            }
        }
        Ok(())
    }

    fn get(&self, key: &str) -> Option<&Json> {
        self.0.iter().find(|(name, value)| same_name(name, key) && !matches!(value, Json::Null)).map(|(_, value)| value)
    }

    pub fn optional<T>(&self, key: &str, read: impl Fn(&Json) -> Result<T>) -> Result<Option<T>> {
        self.get(key).map(read).transpose().at(key)
    }

    pub fn required<T>(&self, key: &str, read: impl Fn(&Json) -> Result<T>) -> Result<T> {
        self.optional(key, read)?.ok_or_else(|| missing(key))
    }
}

pub(super) const MISSING: &str = "this key is missing; add it";

pub(super) fn missing(key: &str) -> InputError {
    InputError::new(MISSING).at(key)
}

/// The complaint of the reader that came further: the strict one stops at the first comment.
fn syntax_error(strict: &serde_json::Error, lenient: &json5::Error) -> InputError {
    let strict_place = (strict.line(), strict.column());
    let ((line, column), cause) = match lenient.position().map(|at| (at.line + 1, at.column + 1)) {
        Some(place) if place <= strict_place => (strict_place, strict.to_string()),
        None if strict.is_eof() => (strict_place, strict.to_string()),
        place => (place.unwrap_or_default(), lenient.to_string()),
    };
    let cause = cause.split(" at line ").next().unwrap_or_default();
    let cure = if cause.starts_with("EOF") {
        "the text may have been cut off"
    } else {
        "check the quotes, commas and brackets"
    };
    let error = InputError::new(format!("this is not JSON ({cause}); {cure}"));
    if line == 0 { error } else { error.at(&format!("line {line} column {column}")) }
}

/// Names match in any letter case, and with a dash, an underscore or a space between words.
fn same_name(typed: &str, known: &str) -> bool {
    let plain = |c: char| if matches!(c, '_' | '–' | ' ') { '-' } else { c.to_ascii_lowercase() };
    typed.trim().chars().map(plain).eq(known.trim().chars().map(plain))
}

fn one_of<'a>(names: impl Iterator<Item = &'a str>) -> String {
    format!("one of {}", names.collect::<Vec<_>>().join(", "))
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        AnyValue { depth: 0 }.deserialize(deserializer)
    }
}

/// A value inside so many brackets. Counting them bounds the recursion, which json5 does not.
#[derive(Clone, Copy)]
struct AnyValue {
    depth: usize,
}

impl<'de> DeserializeSeed<'de> for AnyValue {
    type Value = Json;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Json, D::Error> {
        if self.depth > limits::BRACKET_DEPTH.most {
            return Err(D::Error::custom("the brackets are nested too deeply"));
        }
        deserializer.deserialize_any(Self { depth: self.depth + 1 })
    }
}

impl<'de> Visitor<'de> for AnyValue {
    type Value = Json;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("any JSON value")
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Json, E> {
        Ok(Json::Bool(value))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Json, E> {
        Ok(Json::Integer(value.into()))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Json, E> {
        Ok(Json::Integer(value.into()))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Json, E> {
        let whole = value.abs() < 1e15 && value == (value as i64) as f64;
        Ok(if whole { Json::Integer((value as i64).into()) } else { Json::Real(value) })
    }

    fn visit_str<E>(self, value: &str) -> Result<Json, E> {
        Ok(Json::Text(value.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| items.next_element_seed(self).transpose()).collect::<Result<_, _>>().map(Json::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| entries.next_entry_seed(PhantomData, self).transpose())
            .collect::<Result<_, _>>()
            .map(Json::Object)
    }
}
