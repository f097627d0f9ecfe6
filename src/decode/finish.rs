//! From locators and evaluators to a codeword, which every decoder here shares.

use super::evaluate::evaluate;
use super::iterate::State;
use super::locate::locate;
use super::outcome::{Decoded, Failure};
use super::reception::Reception;
use crate::algebra::Element;
use crate::codes::{Code, Position, SymbolError};

/// Memory that one attempt leaves to the next.
#[derive(Clone, Debug, Default)]
pub(super) struct Finisher {
    positions: Vec<Position>,
    residue: Vec<Element>,
}

impl Finisher {
    /// Succeeds if the f_i have `weight` common zeros, and the values there give every received syndrome.
    pub fn finish(
        &mut self,
        code: &Code,
        reception: &Reception,
        state: &State,
        weight: usize,
    ) -> Result<Decoded, Failure> {
        let field = code.field();
        locate(code, reception, state, &mut self.positions);
        if self.positions.len() != weight {
            return Err(Failure::TooFewZeros);
        }
        self.residue.clone_from(&reception.syndromes);
        let mut errors = Vec::with_capacity(weight);
        for &position in &self.positions {
            let scaled = evaluate(code.curve(), state, code.point(position)).ok_or(Failure::SyndromesDiffer)?;
            field.add_scaled(&mut self.residue, field.neg(scaled), code.column(position));
            let value = field.div(scaled, reception.multipliers[position.index()]);
            errors.extend((!value.is_zero()).then_some(SymbolError { position, value }));
        }
        if self.residue.iter().any(|syndrome| !syndrome.is_zero()) {
            return Err(Failure::SyndromesDiffer);
        }
        let mut codeword = reception.received.word.clone();
        for &SymbolError { position, value } in &errors {
            codeword[position.index()] = field.sub(codeword[position.index()], value);
        }
        if !reception.received.erasures.is_empty() {
            code.fill_erasures(&mut codeword, &reception.received.erasures);
        }
        let changes = reception.received.word.iter().zip(&codeword).map(|(&old, &new)| field.sub(old, new));
        if code.first_outside_subfield(changes).is_some() {
            return Err(Failure::OutsideSubfield);
        }
        Ok(Decoded { codeword, within_radius: errors.len() <= reception.radius(code), errors })
    }
}
