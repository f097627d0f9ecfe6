//! A triangular form of the check matrix, by Kötter's interpolation.
//!
//! It gives the rank of the checks, and solves for symbols at chosen positions, in time quadratic in the number of
//! checks where Gaussian elimination would be cubic.

use super::code::Code;
use super::word::Position;
use crate::algebra::{Element, Field, Polynomial};
use crate::curves::{Curve, Function, Order, Point};

/// Positions at which the checks are independent, each with a check that is 1 there and vanishes at the earlier ones.
#[derive(Clone, Debug)]
pub(super) struct Interpolation {
    pivots: Vec<(Position, Polynomial)>,
    /// The least function in each class modulo κ that vanishes at all of them, where that is below the bound.
    vanishing: Vec<Polynomial>,
}

impl Interpolation {
    /// Takes each candidate that is independent of those before it, under the monomials of order below `bound`.
    pub fn new(curve: &Curve, points: &[Point], candidates: impl Iterator<Item = Position>, bound: Order) -> Self {
        Self::with_further(curve, points, candidates, bound, &[])
    }

    /// The same with the monomials of some `further` orders, which lie above the bound and rise.
    pub fn with_further(
        curve: &Curve,
        points: &[Point],
        candidates: impl Iterator<Item = Position>,
        bound: Order,
        further: &[Order],
    ) -> Self {
        let field = curve.field();
        // For each class modulo κ, the least function that vanishes at the pivots so far, while it is below the bound.
        // A further monomial is mended like these, but stands for no multiples: once it is a pivot, it is gone.
        let orders = curve.semigroup().apery().iter().filter(|&&lambda| lambda < bound).chain(further);
        let mut vanishing: Vec<Polynomial> = orders.map(|&order| Polynomial::monomial(Element::ONE, order)).collect();
        let mut column = vec![Element::ZERO; further.last().map_or(bound, |last| last + 1)];
        let mut pivots = Vec::new();
        for position in candidates {
            if vanishing.is_empty() {
                break;
            }
            let point = &points[position.index()];
            curve.monomial_values(point, &mut column);
            let value = |h: &Polynomial| field.dot(h.coefficients(), &column);
            vanishing.sort_by_key(|h| h.coefficients().len());
            let Some(least) = vanishing.iter().position(|h| !value(h).is_zero()) else { continue };
            let pivot = vanishing.remove(least);
            let scale = value(&pivot);
            let pivot = pivot.over(field, scale);
            for h in &mut vanishing[least..] {
                h.add_multiple(field, field.neg(value(h)), 0, &pivot);
            }
            let mut raised = Polynomial::default();
            raised.add_multiple(field, Element::ONE, curve.kappa(), &pivot);
            raised.add_multiple(field, field.neg(point.x), 0, &pivot);
            vanishing.extend((raised.coefficients().len() <= bound).then_some(raised));
            pivots.push((position, pivot));
        }
        Self { pivots, vanishing }
    }

    pub fn positions(&self) -> impl ExactSizeIterator<Item = Position> + '_ {
        self.pivots.iter().map(|(position, _)| *position)
    }

    /// The orders of the monomials whose values are independent of the lower ones, rising.
    pub fn orders(&self) -> Vec<Order> {
        let mut orders: Vec<Order> = self.pivots.iter().filter_map(|(_, check)| check.degree()).collect();
        orders.sort_unstable();
        orders
    }

    /// Cancels syndromes as far as these positions can, by back substitution. It reports the multiple of each
    /// position's `column` that it adds.
    pub fn cancel<C: AsRef<[Element]>>(
        &self,
        field: &Field,
        syndromes: &mut [Element],
        column: impl Fn(Position) -> C,
        mut report: impl FnMut(Position, Element),
    ) {
        for (position, check) in self.pivots.iter().rev() {
            let change = field.neg(field.dot(check.coefficients(), syndromes));
            field.add_scaled(syndromes, change, column(*position).as_ref());
            report(*position, change);
        }
    }

    /// The function that has the word's symbols as its values at these positions, and terms of [`Self::orders`] only.
    pub fn through(&self, curve: &Curve, points: &[Point], word: &[Element]) -> Function {
        let (field, mut f) = (curve.field(), Function::default());
        for (position, check) in &self.pivots {
            let missing = field.sub(word[position.index()], curve.value(&f, &points[position.index()]));
            f.0.add_multiple(field, missing, 0, check);
        }
        let length = f.0.coefficients().len();
        self.reduced(curve, f, length)
    }

    /// The monic function of this order that vanishes at these positions, and has its other terms among
    /// [`Self::orders`]. The order is below the bound, and not among those.
    pub fn locator(&self, curve: &Curve, order: Order) -> Function {
        let remainder = self.reduced(curve, Function::monomial(order), order + 1);
        let mut f = Function::monomial(order);
        f.0.add_multiple(curve.field(), curve.field().neg(Element::ONE), 0, &remainder.0);
        f
    }

    /// The orders of the least vanishing functions.
    pub fn corners(&self) -> impl Iterator<Item = Order> + '_ {
        self.vanishing.iter().filter_map(Polynomial::degree)
    }

    /// The function with the same values whose terms of order below `bound` are all among [`Self::orders`].
    fn reduced(&self, curve: &Curve, f: Function, bound: Order) -> Function {
        curve.remainder(f, bound, self.vanishing.iter())
    }
}

impl Code {
    /// For each class modulo κ, the least monic function that vanishes at these positions, with its other terms in
    /// their footprint.
    pub(crate) fn locators_of(&self, positions: &[Position]) -> Vec<Function> {
        let curve = self.curve();
        // From the largest gap on, any s + 1 orders in a row have more functions than s positions can bind.
        let bound = positions.len() + 2 * curve.semigroup().genus() + curve.kappa();
        let interpolation = Interpolation::new(curve, self.all_points(), positions.iter().copied(), bound);
        let mut corners: Vec<Order> = interpolation.corners().collect();
        corners.sort_by_key(|corner| corner % curve.kappa());
        corners.into_iter().map(|corner| interpolation.locator(curve, corner)).collect()
    }
}
