//! Places in a word.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::algebra::{Element, Field};

/// A position in a word. People and JSON count positions from 1, as P1 … Pn do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position(usize);

impl Position {
    /// The position of `word[index]`.
    pub fn from_index(index: usize) -> Self {
        Self(index)
    }

    /// Its index into a word, from 0.
    pub fn index(self) -> usize {
        self.0
    }

    /// Its number, from 1.
    pub fn number(self) -> usize {
        self.0.saturating_add(1)
    }
}

impl fmt::Display for Position {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.number().fmt(formatter)
    }
}

impl Serialize for Position {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.number().serialize(serializer)
    }
}

/// One nonzero entry of an error vector.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct SymbolError {
    /// Where the error is.
    pub position: Position,
    /// What was added there.
    pub value: Element,
}

impl SymbolError {
    /// The word with these errors added.
    pub(crate) fn added_to(field: &Field, word: &[Element], errors: &[Self]) -> Vec<Element> {
        let mut word = word.to_vec();
        for &Self { position, value } in errors {
            word[position.0] = field.add(word[position.0], value);
        }
        word
    }
}
