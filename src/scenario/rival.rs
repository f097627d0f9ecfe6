//! The Reed–Solomon code that does the job of a longer code.

use super::document::{CodeSpec, Scenario, Symbol};
use crate::codes::Code;
use crate::error::{Result, refuse};

impl Scenario {
    /// The code alone, without a word or a title.
    pub(crate) fn code_alone(&self) -> Self {
        Self::of_code(self.field.clone(), self.code.clone())
    }

    /// The fewest Reed–Solomon words over the same field that carry a message of `code`, at its rate as nearly as whole
    /// numbers allow.
    pub(crate) fn rival(&self, code: &Code) -> Result<Self> {
        if code.is_on_line() {
            refuse!("a code on the line has no Reed–Solomon rival; put a code on a curve first");
        }
        let (field, parameters) = (code.field(), code.parameters());
        let k = parameters.k.div_ceil(parameters.n.div_ceil(field.order()));
        let n = parameters.n.div_ceil(parameters.k.div_ceil(k)).min(field.order());
        let spec = match (n as u64, k as u64) {
            // Only the generalised code has a symbol at 0.
            (_, k) if n == field.order() => {
                CodeSpec::Grs { k, points: field.elements().map(Symbol::from).collect(), multipliers: None }
            }
            (n, k) => CodeSpec::ReedSolomon { n, k, first_root: 0, descending: false, root_step: None, standard: None },
        };
        Ok(Self::of_code(self.field.clone(), spec))
    }
}
