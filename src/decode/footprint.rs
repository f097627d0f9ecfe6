//! The footprint: the orders that no locator can have.

use crate::curves::{Order, Semigroup};

/// The set Δ = {λ_i + aκ < ρ(f_i)}, held as its corners ρ(f_i).
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Footprint {
    corners: Vec<Order>,
}

impl Footprint {
    pub(crate) fn new(corners: Vec<Order>) -> Self {
        Self { corners }
    }

    /// The members, rising.
    pub fn orders(&self, semigroup: &Semigroup) -> Vec<Order> {
        semigroup.nongaps_below(self.sigma_max()).filter(|&order| self.holds(order)).collect()
    }

    /// Whether the members skip no nongap.
    pub fn is_generic(&self, semigroup: &Semigroup) -> bool {
        self.orders(semigroup).into_iter().zip(semigroup.nongaps()).all(|(member, nongap)| member == nongap)
    }

    pub(crate) fn corners(&self) -> &[Order] {
        &self.corners
    }

    /// Whether this nongap is a member.
    pub(crate) fn holds(&self, nongap: Order) -> bool {
        nongap < self.corners[nongap % self.corners.len()]
    }

    pub(crate) fn size(&self, semigroup: &Semigroup) -> usize {
        self.corners.iter().zip(semigroup.apery()).map(|(corner, lambda)| corner - lambda).sum::<usize>()
            / self.corners.len()
    }

    pub(crate) fn sigma_max(&self) -> Order {
        self.corners.iter().copied().max().unwrap_or(0)
    }

    /// The largest member.
    pub(crate) fn delta_max(&self, semigroup: &Semigroup) -> Option<Order> {
        let grown = self.corners.iter().zip(semigroup.apery()).filter(|(corner, lambda)| corner > lambda);
        grown.map(|(corner, _)| corner - self.corners.len()).max()
    }

    /// M + 1, for M = σ_max + max(δ_max, 2g − 1): the iterations that solve the key equation for this footprint.
    pub(crate) fn iterations_needed(&self, semigroup: &Semigroup) -> usize {
        self.sigma_max() + self.delta_max(semigroup).map_or(0, |delta| delta + 1).max(2 * semigroup.genus())
    }

    pub(super) fn reset(&mut self, semigroup: &Semigroup) {
        self.corners.clear();
        self.corners.extend(semigroup.apery());
    }

    /// The same set for the columns of the table of tests, where a row's new pivots lie in its partner's class.
    pub(super) fn grow_columns(&mut self, steps: &[super::RowStep]) {
        let kappa = self.corners.len();
        steps.iter().for_each(|step| self.corners[step.j] = step.c + kappa * step.joining(kappa).len());
    }

    /// Takes in what joined in one iteration.
    pub(super) fn grow(&mut self, steps: &[super::RowStep]) {
        let kappa = self.corners.len();
        steps.iter().for_each(|step| self.corners[step.i] = step.d + kappa * step.joining(kappa).len());
    }
}
