//! A row's step, as places in the table of tests.

use super::Scene;
use crate::curves::{Index, Order};
use crate::decode::table_of_tests::Pivot;

/// A place in the table of tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TestCell {
    pub row: Order,
    pub column: Index,
}

impl TestCell {
    /// Where this row meets the tests of order m.
    pub fn on_diagonal(row: Order, m: Order) -> Self {
        Self { row, column: m as Index - row as Index }
    }

    /// The key under which it is defined. Keys have the minus sign of formulas.
    pub fn key(self) -> String {
        format!("cell:{},{}", self.row, self.column).replace('-', "−")
    }
}

impl From<Pivot> for TestCell {
    fn from(Pivot { row, column }: Pivot) -> Self {
        Self { row, column: column as Index }
    }
}

/// How the followed row is repaired, if it fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Repair {
    /// The cell that is μ.
    pub tested: TestCell,
    /// The column in which g_j fails, and its pivot there, unless it is still the starting spare.
    pub spare_column: Index,
    pub spare: Option<Pivot>,
    /// The cell from which the spare is subtracted: the tested one or, if p < 0, one further down the diagonal.
    pub repaired: TestCell,
}

impl Repair {
    /// The columns of the partner's class from the tested one to the spare's, rising. They are |p| steps apart.
    pub fn columns(self, kappa: usize) -> impl Iterator<Item = Index> {
        let (tested, spare) = (self.tested.column, self.spare_column);
        (tested.min(spare)..=tested.max(spare)).step_by(kappa)
    }
}

impl Scene<'_> {
    pub fn repair(&self) -> Option<Repair> {
        let (m, step, table) = (self.step?.0.m, self.row_step()?, self.tests_before());
        let slid = step.d + step.p.min(0).unsigned_abs() * self.study.kappa();
        Some(Repair {
            tested: TestCell::on_diagonal(step.d, m),
            spare_column: table.spare_column(step.j),
            spare: table.spare(step.j),
            repaired: TestCell::on_diagonal(slid, m),
        })
    }

    /// Whether some function has this order, so that the column holds tests.
    pub fn is_test(&self, column: Index) -> bool {
        column >= 0 && self.study.semigroup().contains(column as Order)
    }
}
