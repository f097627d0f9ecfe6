//! Finding the error positions.

use super::iterate::State;
use super::reception::Reception;
use crate::algebra::Element;
use crate::codes::{Code, Position};
use crate::curves::Function;

/// The positions at which f vanishes.
pub(crate) fn zeros(code: &Code, f: &Function) -> impl Iterator<Item = Position> + use<> {
    let mut values = Vec::new();
    code.find_values(f, &mut values);
    code.all_positions().filter(move |position| values[position.index()].is_zero())
}

/// Memory that one search leaves to the next.
#[derive(Clone, Debug, Default)]
pub(super) struct Search {
    values: Vec<Element>,
    positions: Vec<Position>,
}

impl Search {
    /// The positions at which every f_i vanishes, apart from those that the multipliers have taken out.
    pub fn locate(&mut self, code: &Code, reception: &Reception, state: &State) -> &[Position] {
        // The shortest locator is the cheapest to evaluate and has the fewest zeros, so it alone visits every position.
        let shortest = (0..state.rows.len()).min_by_key(|&i| state.order(i)).unwrap_or(0);
        code.find_values(&state.rows[shortest].f, &mut self.values);
        let zeros = code.all_positions().zip(&self.values).filter(|(_, value)| value.is_zero());
        let others = || state.rows.iter().enumerate().filter(|&(i, _)| i != shortest);
        self.positions.clear();
        self.positions.extend(zeros.map(|(position, _)| position));
        self.positions.retain(|&position| {
            !reception.multipliers[position.index()].is_zero()
                && others().all(|(_, row)| code.value(&row.f, position).is_zero())
        });
        &self.positions
    }
}
