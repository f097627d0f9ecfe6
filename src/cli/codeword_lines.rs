//! Codewords as lines of integers. Ordinary formatting would take longer than the decoding.

use crate::algebra::Element;
use crate::codes::Basis;

/// Room for any integer of a field and the space after it.
const SLOT: usize = 8;

pub(super) struct CodewordLines {
    /// Each element's symbol padded with spaces, and its length with one of them.
    spellings: Vec<([u8; SLOT], usize)>,
    line: Vec<u8>,
}

impl CodewordLines {
    pub fn new(field_order: usize, basis: Basis) -> Self {
        let spelling = |integer: usize| {
            let (digits, mut slot) = (basis.write(Element::from_index(integer)).integer().to_string(), [b' '; SLOT]);
            slot[..digits.len()].copy_from_slice(digits.as_bytes());
            (slot, digits.len() + 1)
        };
        Self { spellings: (0..field_order).map(spelling).collect(), line: Vec::new() }
    }

    /// The line of a word, which is never empty.
    pub fn of(&mut self, word: &[Element]) -> &[u8] {
        self.line.resize(SLOT * word.len(), 0);
        let (line, mut end) = (self.line.as_mut_slice(), 0);
        for symbol in word {
            let (slot, length) = &self.spellings[symbol.index()];
            line[end..end + SLOT].copy_from_slice(slot);
            end += length;
        }
        line[end - 1] = b'\n';
        &line[..end]
    }
}
