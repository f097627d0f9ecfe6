//! The erased positions of a study, and the points that its code leaves out.

use super::{Scene, Study};
use crate::codes::Position;
use crate::curves::Order;

impl Study {
    /// Those of this word.
    pub fn erasures(&self) -> &[Position] {
        &self.setup.received().erasures
    }

    /// Whether the position is erased or left out.
    pub fn is_erased(&self, position: Position) -> bool {
        self.trace.reception.is_erased(position)
    }

    pub fn is_left_out(&self, position: Position) -> bool {
        position.index() >= self.code().length()
    }

    /// Whether the first candidates vanish at erased or left-out points, as they do on a curve. The table of tests then
    /// lacks a row for each.
    pub fn starts_from_erasures(&self) -> bool {
        !self.trace.known_zeros().is_empty()
    }

    /// Whether the erasures leave any of the designed distance, so that the radius promises something.
    pub fn has_radius(&self) -> bool {
        self.code().corrects(0, self.erasures().len())
    }
}

impl Scene<'_> {
    /// The number of cells that the diagonal of this order loses to the erased rows.
    pub fn erased_cells(&self, m: Order) -> usize {
        let (trace, semigroup) = (&self.study.trace, self.study.semigroup());
        semigroup.nongaps_below(m + 1).filter(|&row| trace.is_erased_order(row) && semigroup.contains(m - row)).count()
    }
}
