//! What a receiver has: a word, the positions that were erased, and the syndromes that follow from them.

use crate::algebra::Element;
use crate::codes::{Code, Position, SymbolError};
use crate::error::{At, Result};

/// A word as it arrived. It holds neither the word that was sent nor the error, so no decoder can look at them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Received {
    /// The symbols.
    pub word: Vec<Element>,
    /// The positions whose symbols are to be ignored.
    pub erasures: Vec<Position>,
    /// Whether the word was only made up to have given syndromes, so that it need not lie in the code's subfield.
    pub(crate) is_stand_in: bool,
}

impl Received {
    /// A word without erasures.
    pub fn new(word: Vec<Element>) -> Self {
        Self::with_erasures(word, Vec::new())
    }

    /// A word in which the symbols at these positions are known to be lost.
    pub fn with_erasures(word: Vec<Element>, erasures: Vec<Position>) -> Self {
        Self { word, erasures, is_stand_in: false }
    }

    /// Erases these positions too, where they are not erased yet.
    pub(crate) fn erase(&mut self, positions: &[Position]) {
        self.erasures.retain(|position| !positions.contains(position));
        self.erasures.extend(positions);
    }

    pub(crate) fn check(&self, code: &Code) -> Result<()> {
        let check = if self.is_stand_in { Code::check_elements } else { Code::check_symbols };
        check(code, &self.word, code.length(), "a word")?;
        code.distinct_positions(self.erasures.iter().map(|position| position.number() as u64), 1, "")
            .at("erasures")
            .map(drop)
    }
}

/// A received word, made ready for the iterations.
///
/// On the line the erasures go into the multipliers, and the iterations see only the errors. On a curve an erased
/// symbol is read as 0, and the iterations start from candidates that vanish there.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reception {
    pub received: Received,
    /// The erased positions and those that the code leaves out, rising.
    unknown: Vec<Position>,
    /// The v_j. On the line, times the erasure locator at x_j, which is zero exactly at the erased positions.
    pub multipliers: Vec<Element>,
    /// By order, under those multipliers. On the line each erasure costs one.
    pub syndromes: Vec<Element>,
}

impl Reception {
    pub fn receive(&mut self, code: &Code, received: &Received) -> Result<()> {
        received.check(code)?;
        self.received.word.clone_from(&received.word);
        self.received.erasures.clone_from(&received.erasures);
        self.unknown.clone_from(&received.erasures);
        self.unknown.sort_unstable();
        self.unknown.extend(code.left_out());
        self.multipliers.clear();
        self.multipliers.extend(code.multipliers());
        let mut orders = code.check_bound();
        if code.is_on_line() {
            received.erasures.iter().for_each(|&erased| self.take_out(code, erased));
            orders = orders.saturating_sub(received.erasures.len());
        } else if !received.is_stand_in {
            received.erasures.iter().for_each(|erased| self.received.word[erased.index()] = Element::ZERO);
        }
        self.syndromes.clear();
        self.syndromes.resize(orders, Element::ZERO);
        code.find_syndromes(&mut self.syndromes, &self.received.word, &self.multipliers);
        Ok(())
    }

    fn take_out(&mut self, code: &Code, erased: Position) {
        let field = code.field();
        for (multiplier, point) in self.multipliers.iter_mut().zip(code.points()) {
            *multiplier = field.mul(*multiplier, field.sub(point.x, code.point(erased).x));
        }
    }

    /// The positions at which every candidate vanishes from the start, rising. The line has none.
    pub fn known_zeros(&self, code: &Code) -> &[Position] {
        if code.is_on_line() { &[] } else { &self.unknown }
    }

    /// What the iterations take for the errors at those positions, if this codeword was sent. A value may be 0.
    pub fn errors_at_known_zeros(&self, code: &Code, codeword: &[Element]) -> Vec<SymbolError> {
        let whole = [codeword, &code.symbols_left_out(codeword)].concat();
        let error = |&position: &Position| {
            let read = self.received.word.get(position.index()).copied().unwrap_or_default();
            SymbolError { position, value: code.field().sub(read, whole[position.index()]) }
        };
        self.known_zeros(code).iter().map(error).collect()
    }

    pub fn has_too_many_erasures(&self, code: &Code) -> bool {
        !self.unknown.is_empty() && self.unknown.len() > code.check_count()
    }

    /// The errors that are always corrected beside these erasures.
    pub fn radius(&self, code: &Code) -> usize {
        code.radius_beside(self.received.erasures.len())
    }

    /// Whether the position is erased or left out.
    pub fn is_erased(&self, position: Position) -> bool {
        self.unknown.binary_search(&position).is_ok()
    }
}
