//! What a receiver has: a word, the positions that were erased, and the syndromes that follow from them.

use crate::algebra::Element;
use crate::codes::{Code, Position};
use crate::error::{At, InputError, Result};

/// A word as it arrived. It holds neither the word that was sent nor the error, so no decoder can look at them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Received {
    /// The symbols.
    pub word: Vec<Element>,
    /// The positions whose symbols are to be ignored. Only codes on the line take any.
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
        if !self.erasures.is_empty() && !code.is_on_line() {
            let message = "only Reed–Solomon codes and the others on the line decode erasures; on a curve, put any symbol \
                           there, and let it count as an error";
            return Err(InputError::new(message).at("erasures"));
        }
        code.distinct_positions(self.erasures.iter().map(|position| position.number() as u64), 1, "")
            .at("erasures")
            .map(drop)
    }
}

/// A received word, turned into a problem without erasures.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reception {
    pub received: Received,
    /// v_j times the erasure locator at x_j, which is zero exactly at the erased positions.
    pub multipliers: Vec<Element>,
    /// By order, under those multipliers. Each erasure costs one.
    pub syndromes: Vec<Element>,
}

impl Reception {
    pub fn receive(&mut self, code: &Code, received: &Received) -> Result<()> {
        received.check(code)?;
        let field = code.field();
        self.received.word.clone_from(&received.word);
        self.received.erasures.clone_from(&received.erasures);
        self.multipliers.clear();
        self.multipliers.extend(code.multipliers());
        for &erased in &received.erasures {
            for (multiplier, point) in self.multipliers.iter_mut().zip(code.points()) {
                *multiplier = field.mul(*multiplier, field.sub(point.x, code.point(erased).x));
            }
        }
        self.syndromes.clear();
        self.syndromes.resize(code.check_bound().saturating_sub(received.erasures.len()), Element::ZERO);
        code.add_syndromes(&mut self.syndromes, &received.word, &self.multipliers);
        Ok(())
    }

    pub fn has_too_many_erasures(&self, code: &Code) -> bool {
        self.received.erasures.len() > code.check_bound()
    }

    /// The errors that are always corrected beside these erasures.
    pub fn radius(&self, code: &Code) -> usize {
        code.radius_beside(self.received.erasures.len())
    }

    pub fn is_erased(&self, position: Position) -> bool {
        self.multipliers[position.index()].is_zero()
    }
}
