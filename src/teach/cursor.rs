//! Where the reader is: stage, iteration, sub-step and followed row, as one value.

use crate::curves::Order;
use crate::error::{At, InputError, Result, quoted};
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

    fn named(name: &str) -> Result<Self> {
        Self::all().find(|choice| choice.name().eq_ignore_ascii_case(name.trim())).ok_or_else(|| {
            let names: Vec<&str> = Self::all().map(Self::name).collect();
            InputError::new(format!("{} is unknown; use one of {}", quoted(name), names.join(", ")))
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Code,
    Errors,
    Syndromes,
    Iterations,
    Locate,
    Evaluate,
    Result,
}

impl Named for Stage {
    const ALL: &[(Self, &str, &str)] = &[
        (Self::Code, "code", "Code"),
        (Self::Errors, "errors", "Errors"),
        (Self::Syndromes, "syndromes", "Syndromes"),
        (Self::Iterations, "iterations", "Iterations"),
        (Self::Locate, "locate", "Locate"),
        (Self::Evaluate, "evaluate", "Evaluate"),
        (Self::Result, "result", "Result"),
    ];
}

/// The sub-steps of an iteration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Pair,
    Shift,
    Vote,
    Discrepancy,
    Update,
    Footprint,
}

impl Named for Phase {
    const ALL: &[(Self, &str, &str)] = &[
        (Self::Pair, "pair", "Pair"),
        (Self::Shift, "shift", "Shift"),
        (Self::Vote, "vote", "Vote"),
        (Self::Discrepancy, "discrepancy", "Discrepancy"),
        (Self::Update, "update", "Update"),
        (Self::Footprint, "footprint", "Footprint"),
    ];
}

/// The other Reed–Solomon decoders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Euclid,
    Sugiyama,
    LinearSystem,
}

impl Named for Method {
    const ALL: &[(Self, &str, &str)] = &[
        (Self::Euclid, "euclid", "Euclid"),
        (Self::Sugiyama, "sugiyama", "Sugiyama"),
        (Self::LinearSystem, "linear-system", "Linear system"),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// A stage as a whole. For the iterations, that is the place only when there are none.
    Stage(Stage),
    Iteration(Order, Phase),
    /// A step of another decoder, in place of the iterations.
    Classical(Method, usize),
}

impl Place {
    pub fn stage(self) -> Stage {
        if let Self::Stage(stage) = self { stage } else { Stage::Iterations }
    }

    pub fn end_of(m: Order) -> Self {
        Self::Iteration(m, Phase::Footprint)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    pub place: Place,
    /// The row that the reader follows. Without one, each iteration picks its most eventful row.
    pub row: Option<usize>,
}

impl Default for Cursor {
    fn default() -> Self {
        Place::Stage(Stage::Code).into()
    }
}

impl From<Place> for Cursor {
    fn from(place: Place) -> Self {
        Self { place, row: None }
    }
}

/// The `key=value` pairs of an address.
#[derive(Clone, Debug, Default)]
pub struct Pairs(pub Vec<(String, String)>);

impl Pairs {
    pub fn split(text: &str) -> Self {
        let pair = |part: &str| part.split_once('=').map_or((part.to_owned(), String::new()), |(k, v)| (k.to_owned(), v.to_owned()));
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

impl Cursor {
    pub fn read(pairs: &Pairs) -> Result<Self> {
        let place = match (pairs.choice("method")?, pairs.number("m")?) {
            (Some(method), _) => Place::Classical(method, pairs.number("step")?.unwrap_or(0)),
            (None, Some(m)) => Place::Iteration(m, pairs.choice("step")?.unwrap_or(Phase::Footprint)),
            (None, None) => Place::Stage(pairs.choice("stage")?.unwrap_or(Stage::Code)),
        };
        Ok(Self { place, row: pairs.number("row")? })
    }

    pub fn write(self, pairs: &mut Pairs) {
        match self.place {
            Place::Stage(Stage::Code) => {}
            Place::Stage(stage) => pairs.push("stage", stage.name()),
            Place::Iteration(m, Phase::Footprint) => pairs.push("m", m),
            Place::Iteration(m, phase) => {
                pairs.push("m", m);
                pairs.push("step", phase.name());
            }
            Place::Classical(method, step) => {
                pairs.push("method", method.name());
                pairs.push("step", step);
            }
        }
        self.row.into_iter().for_each(|row| pairs.push("row", row));
    }
}
