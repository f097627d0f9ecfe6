//! Refusing words and positions that do not fit a code.

use super::code::Code;
use super::word::Position;
use crate::algebra::Element;
use crate::error::{At, Result, refuse};

impl Code {
    pub(crate) fn check_codeword(&self, word: &[Element]) -> Result<()> {
        self.check_symbols(word, self.length(), "a word")?;
        if let Some(order) = self.syndromes_of_valid(word).iter().position(|syndrome| !syndrome.is_zero()) {
            refuse!(
                "this is no codeword: it fails the check of order {order}; give a codeword, or give it as received"
            );
        }
        Ok(())
    }

    pub(crate) fn check_has_words(&self) -> Result<()> {
        if self.is_for_sequence() {
            refuse!("a sequence has no words and no errors; choose a code for this");
        }
        Ok(())
    }

    pub(crate) fn check_symbols(&self, symbols: &[Element], length: usize, what: &str) -> Result<()> {
        self.check_elements(symbols, length, what)?;
        match self.first_outside_subfield(symbols.iter().copied()) {
            Some(index) => self.check_symbol(symbols[index]).at(&format!("symbol {}", index + 1)),
            None => Ok(()),
        }
    }

    /// Refuses an element of the field that is outside the subfield.
    pub(crate) fn check_symbol(&self, symbol: Element) -> Result<()> {
        if self.first_outside_subfield([symbol]).is_some() {
            let (field, alphabet) = (self.field(), self.alphabet());
            let others = match alphabet == field.characteristic() {
                true => format!("an integer below {alphabet}"),
                false => format!("0 or a power of a^{}", (field.order() - 1) / (alphabet - 1)),
            };
            refuse!("{} is outside F{alphabet}, where this code's symbols lie; use {others}", symbol.integer());
        }
        Ok(())
    }

    pub(crate) fn first_outside_subfield(&self, symbols: impl IntoIterator<Item = Element>) -> Option<usize> {
        let outside = |symbol| !self.field().is_in_subfield(symbol, self.alphabet());
        if self.alphabet() == self.field().order() { None } else { symbols.into_iter().position(outside) }
    }

    pub(crate) fn check_elements(&self, symbols: &[Element], length: usize, what: &str) -> Result<()> {
        if symbols.len() != length {
            refuse!("{what} of this code has {length} symbols, and this has {}", symbols.len());
        }
        self.field().element(symbols.iter().fold(0, |largest, symbol| symbol.integer().max(largest)).into()).map(drop)
    }

    /// The positions with these numbers, which count from `first` and must differ.
    pub(crate) fn distinct_positions(
        &self,
        numbers: impl Iterator<Item = u64>,
        first: u64,
        key: &str,
    ) -> Result<Vec<Position>> {
        // Left empty until it is needed: most words have no erasure.
        let mut seen = Vec::new();
        let mut position = |number: u64| {
            let end = first + self.length() as u64;
            if !(first..end).contains(&number) {
                let cure = if number < first { ", or from 0 with \"first_position\": 0" } else { "" };
                refuse!("there is no position {number}; positions run from {first} to {}{cure}", end.saturating_sub(1));
            }
            let index = (number - first) as usize;
            seen.resize(self.length(), false);
            if std::mem::replace(&mut seen[index], true) {
                refuse!("position {number} is given twice; keep one");
            }
            Ok(Position::from_index(index))
        };
        numbers.enumerate().map(|(index, number)| position(number).at(key).at_index(index)).collect()
    }
}
