//! Which monomials are the checks of a code.

use super::interpolation::Interpolation;
use super::word::Position;
use crate::algebra::Element;
use crate::curves::{Curve, Order, Point, Semigroup};
use crate::error::{Result, refuse};
use crate::limits;

/// The monomials of the orders up to m₀, less those that an improved code saves.
#[derive(Clone, Debug)]
pub(crate) struct Checks {
    /// m₀ + 1.
    bound: Order,
    /// Nongaps below m₀, rising.
    saved: Vec<Order>,
}

impl Checks {
    pub(super) fn below(bound: Order) -> Self {
        Self { bound, saved: Vec::new() }
    }

    pub(super) fn up_to(semigroup: &Semigroup, max_order: u64) -> Result<Self> {
        let gaps = semigroup.gaps().filter(|&gap| gap as u64 <= max_order).count();
        limits::CHECKS.check(max_order.saturating_add(1) - gaps as u64)?;
        Ok(Self::below(max_order as usize + 1))
    }

    /// All up to the last order whose vote could not be trusted.
    pub(super) fn for_distance(semigroup: &Semigroup, distance: u64) -> Result<Self> {
        if distance < 2 {
            refuse!("a distance of {distance} needs no check; choose 2 or more");
        }
        // By Singleton's bound, each check adds at most 1 to the distance.
        Self::up_to(semigroup, semigroup.max_order_for(limits::CHECKS.check(distance - 1)? + 1) as u64)
    }

    /// After Feng and Rao: only the orders whose vote could not be trusted.
    pub(super) fn improved(semigroup: &Semigroup, distance: u64) -> Result<Self> {
        let usual = Self::for_distance(semigroup, distance)?;
        Ok(Self { saved: usual.needless(semigroup, distance as usize), ..usual })
    }

    /// The orders up to m₀ that need no check for this designed distance.
    pub fn needless(&self, semigroup: &Semigroup, distance: usize) -> Vec<Order> {
        semigroup.nongaps_below(self.bound).filter(|&m| semigroup.nu(m) >= distance).collect()
    }

    pub fn bound(&self) -> Order {
        self.bound
    }

    pub fn saved(&self) -> &[Order] {
        &self.saved
    }

    #[inline]
    pub fn saves(&self, order: Order) -> bool {
        self.saved.binary_search(&order).is_ok()
    }

    /// Every nongap below this is a check.
    pub fn unbroken(&self) -> Order {
        self.saved.first().copied().unwrap_or(self.bound)
    }

    pub fn orders<'a>(&'a self, semigroup: &'a Semigroup) -> impl Iterator<Item = Order> + 'a {
        semigroup.nongaps_below(self.bound).filter(|&order| !self.saves(order))
    }

    /// The order bound: the least ν(m) over the nongaps m that are no check.
    pub fn distance(&self, semigroup: &Semigroup) -> usize {
        self.saved.iter().map(|&m| semigroup.nu(m)).fold(semigroup.order_bound(self.bound), usize::min)
    }

    /// A word's sums at the saved orders tell nothing of its error.
    pub fn forget_saved(&self, syndromes: &mut [Element]) {
        self.saved.iter().for_each(|&order| syndromes[order] = Element::ZERO);
    }

    /// The triangular form of these checks, on the candidates at which they are independent.
    pub(super) fn interpolation(
        &self,
        curve: &Curve,
        points: &[Point],
        candidates: impl Iterator<Item = Position>,
    ) -> Interpolation {
        let further: Vec<Order> = self.orders(curve.semigroup()).filter(|&order| order > self.unbroken()).collect();
        Interpolation::with_further(curve, points, candidates, self.unbroken(), &further)
    }
}
