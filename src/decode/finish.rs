//! From locators and evaluators to a codeword, which every decoder here shares.

use super::evaluate::evaluate;
use super::iterate::State;
use super::locate::Search;
use super::outcome::{Decoded, Failure};
use super::reception::Reception;
use crate::algebra::Element;
use crate::codes::{Code, SymbolError};

/// Memory that one attempt leaves to the next.
#[derive(Clone, Debug, Default)]
pub(super) struct Finisher {
    search: Search,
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
        let positions = self.search.locate(code, reception, state);
        if positions.len() != weight {
            return Err(Failure::TooFewZeros);
        }
        self.residue.clone_from(&reception.syndromes);
        let (mut codeword, mut errors) = (reception.received.word.clone(), Vec::with_capacity(weight));
        for &position in positions {
            let scaled = evaluate(code.curve(), state, code.point(position)).ok_or(Failure::SyndromesDiffer)?;
            field.add_scaled(&mut self.residue, field.neg(scaled), code.column(position));
            let value = field.div(scaled, reception.multipliers[position.index()]);
            if let Some(symbol) = codeword.get_mut(position.index()) {
                *symbol = field.sub(*symbol, value);
            }
            if !value.is_zero() && !reception.is_erased(position) {
                errors.push(SymbolError { position, value });
            }
        }
        code.checks().forget_saved(&mut self.residue);
        if self.residue.iter().any(|syndrome| !syndrome.is_zero()) {
            return Err(Failure::SyndromesDiffer);
        }
        let erasures = &reception.received.erasures;
        if code.is_on_line() && !erasures.is_empty() {
            code.fill_erasures(&mut codeword, erasures);
        }
        let changes = reception.received.word.iter().zip(&codeword).map(|(&old, &new)| field.sub(old, new));
        if code.first_outside_subfield(changes).is_some() {
            return Err(Failure::OutsideSubfield);
        }
        Ok(Decoded { codeword, within_radius: code.corrects(errors.len(), erasures.len()), errors })
    }
}
