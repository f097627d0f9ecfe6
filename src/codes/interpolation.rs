//! A triangular form of the check matrix, by Kötter's interpolation.
//!
//! It gives the rank of the checks, and solves for symbols at chosen positions, in time quadratic in the number of
//! checks where Gaussian elimination would be cubic.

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
        let field = curve.field();
        // For each class modulo κ, the least function that vanishes at the pivots so far, while it is below the bound.
        let orders = curve.semigroup().apery().iter().filter(|&&lambda| lambda < bound);
        let mut vanishing: Vec<Polynomial> = orders.map(|&lambda| Polynomial::monomial(Element::ONE, lambda)).collect();
        let mut column = vec![Element::ZERO; bound];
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
        for order in (0..f.0.coefficients().len()).rev() {
            for h in &self.vanishing {
                let shift = h.degree().and_then(|least| order.checked_sub(least));
                if let Some(shift) = shift.filter(|shift| shift.is_multiple_of(curve.kappa())) {
                    f.0.add_multiple(field, field.neg(field.div(f.0.coefficient(order), h.leading())), shift, h);
                }
            }
        }
        f
    }
}
