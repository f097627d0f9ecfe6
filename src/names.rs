//! The fixed names by which addresses, lesson files and flags refer to things.

use crate::codes::Placement;
use crate::error::{At, InputError, Result, quoted};
use crate::notation::ElementStyle;
use crate::scenario::form::whole_number;

/// A choice with a fixed name in addresses and lesson files, and a title for people.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &[(Self, &str, &str)];

    fn name(self) -> &'static str {
        Self::ALL.iter().find(|entry| entry.0 == self).map_or("", |entry| entry.1)
    }

    fn title(self) -> &'static str {
        Self::ALL.iter().find(|entry| entry.0 == self).map_or("", |entry| entry.2)
    }

    fn all() -> impl Iterator<Item = Self> {
        Self::ALL.iter().map(|entry| entry.0)
    }

    /// The choices in a list of names, between commas or spaces.
    fn list(names: &str) -> Result<Vec<Self>> {
        names.split([',', ' ']).filter(|name| !name.is_empty()).map(Self::named).collect()
    }

    fn named(name: &str) -> Result<Self> {
        Self::all().find(|choice| choice.name().eq_ignore_ascii_case(name.trim())).ok_or_else(|| {
            let names: Vec<&str> = Self::all().map(Self::name).collect();
            InputError::new(format!("{} is unknown; use one of {}", quoted(name), names.join(", ")))
        })
    }
}

impl Named for ElementStyle {
    const ALL: &[(Self, &str, &str)] = &[
        (Self::Powers, "powers", "Powers of α"),
        (Self::Polynomials, "polynomials", "Polynomials in α"),
        (Self::Integers, "integers", "Integers"),
    ];
}

impl Named for Placement {
    const ALL: &[(Self, &str, &str)] = &[
        (Self::Scattered, "scattered", "Anywhere"),
        (Self::Generic, "generic", "In general position"),
        (Self::Vertical, "vertical", "On a vertical line"),
    ];
}

/// The `key=value` pairs of an address.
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
        self.0.iter().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|(_, value)| value.as_str())
    }

    pub fn choice<T: Named>(&self, key: &str) -> Result<Option<T>> {
        self.get(key).map(T::named).transpose().at(key)
    }

    pub fn number<T: std::str::FromStr>(&self, key: &str) -> Result<Option<T>> {
        self.get(key).map(whole_number).transpose().at(key)
    }

    pub fn push(&mut self, key: &str, value: impl ToString) {
        self.0.push((key.to_owned(), value.to_string()));
    }

    pub fn joined(&self) -> String {
        self.0.iter().map(|(key, value)| format!("{key}={value}")).collect::<Vec<_>>().join("&")
    }
}
