//! The `key=value` pairs of an address, or of a lesson's `@at`.

use crate::error::{At, Result};
use crate::names::Named;
use crate::scenario::form::whole_number;

#[derive(Clone, Debug, Default)]
pub struct Pairs(pub Vec<(String, String)>);

impl Pairs {
    pub fn split(text: &str) -> Self {
        let pair = |part: &str| {
            part.split_once('=').map_or((part.to_owned(), String::new()), |(k, v)| (k.to_owned(), v.to_owned()))
        };
        Self(text.split(['&', ' ']).filter(|part| !part.is_empty()).map(pair).collect())
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.all(key).next()
    }

    /// The values of a key that may be given several times.
    pub fn all<'a>(&'a self, key: &str) -> impl Iterator<Item = &'a str> {
        self.0.iter().filter(move |(name, _)| name.eq_ignore_ascii_case(key)).map(|(_, value)| value.as_str())
    }

    pub fn choice<T: Named>(&self, key: &str) -> Result<Option<T>> {
        self.get(key).map(T::named).transpose().at(key)
    }

    pub fn number<T: std::str::FromStr>(&self, key: &str) -> Result<Option<T>> {
        self.get(key).map(whole_number).transpose().at(key)
    }

    /// Whether the key is there, with any value but 0 or false.
    pub fn flag(&self, key: &str) -> bool {
        self.get(key).is_some_and(|value| !["0", "false"].contains(&value))
    }

    pub fn push(&mut self, key: &str, value: impl ToString) {
        self.0.push((key.to_owned(), value.to_string()));
    }

    pub fn joined(&self) -> String {
        self.0.iter().map(|(key, value)| format!("{key}={value}")).collect::<Vec<_>>().join("&")
    }
}
