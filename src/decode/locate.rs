//! Finding the error positions.

use super::iterate::State;
use super::reception::Reception;
use crate::codes::{Code, Position};
use crate::curves::Function;

/// The positions at which f vanishes. They are at most as many as its order, so the search can end there.
pub(crate) fn zeros<'a>(code: &'a Code, f: &'a Function) -> impl Iterator<Item = Position> + 'a {
    let vanishes = move |&position: &Position| code.value(f, position).is_zero();
    code.all_positions().filter(vanishes).take(f.order().unwrap_or(usize::MAX))
}

/// The positions at which every f_i vanishes, apart from those that the multipliers have taken out.
pub(super) fn locate(code: &Code, reception: &Reception, state: &State, positions: &mut Vec<Position>) {
    positions.clear();
    // The shortest locator is the cheapest to evaluate and has the fewest zeros, so it alone visits every position.
    let shortest = (0..state.rows.len()).min_by_key(|&i| state.order(i)).unwrap_or(0);
    let others = || state.rows.iter().enumerate().filter(|&(i, _)| i != shortest);
    positions.extend(zeros(code, &state.rows[shortest].f).filter(|&position| {
        !reception.multipliers[position.index()].is_zero()
            && others().all(|(_, row)| code.value(&row.f, position).is_zero())
    }));
}
