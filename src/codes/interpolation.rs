//! A triangular form of the check matrix, by Kötter's interpolation.
//!
//! It gives the rank of the checks, and solves for symbols at chosen positions, in time quadratic in the number of
//! checks where Gaussian elimination would be cubic.

use super::word::Position;
use crate::algebra::{Element, Polynomial};
use crate::curves::{Curve, Order, Point};

/// Positions at which the checks are independent, each with a check that is 1 there and vanishes at the earlier ones.
#[derive(Clone, Debug)]
pub(super) struct Interpolation {
    pivots: Vec<(Position, Polynomial)>,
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
        Self { pivots }
    }

    pub fn positions(&self) -> impl ExactSizeIterator<Item = Position> + '_ {
        self.pivots.iter().map(|(position, _)| *position)
    }

    /// In the order of back substitution.
    pub fn last_to_first(&self) -> impl Iterator<Item = &(Position, Polynomial)> {
        self.pivots.iter().rev()
    }
}
