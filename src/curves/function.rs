//! Functions and differentials on a curve.
//!
//! No two monomials share an order, so each is kept as one list of coefficients by order. Multiplying by x then moves
//! the list by κ places, and the decoder's updates are those of ordinary polynomials.

use super::semigroup::{Index, Order, Semigroup};
use crate::algebra::{Element, Polynomial};

/// A term c·x^a·z_b of a function, or c·x^a·z*_b·dx of a differential.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Term {
    /// The power of x.
    pub a: usize,
    /// Which z_b or z*_b.
    pub b: usize,
    /// The coefficient, never zero.
    pub c: Element,
}

/// A function with poles only at Q.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Function(
    /// The coefficient of x^a·z_b stands at aκ + λ_b; at a gap stands zero.
    pub(crate) Polynomial,
);

impl Function {
    /// ρ(f); zero has no order.
    pub fn order(&self) -> Option<Order> {
        self.0.degree()
    }

    /// The terms, by falling order.
    pub fn terms<'a>(&'a self, semigroup: &'a Semigroup) -> impl Iterator<Item = Term> + 'a {
        self.0.terms().rev().map(|(order, c)| {
            let (a, b) = semigroup.monomial(order);
            Term { a, b, c }
        })
    }

    pub(crate) fn monomial(order: Order) -> Self {
        Self(Polynomial::monomial(Element::ONE, order))
    }
}

/// A differential with poles only at Q, in the *-basis.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Differential(
    /// The coefficient of x^a·z*_b·dx stands at [`Differential::slot`], which rises with the term's order.
    pub(crate) Polynomial,
);

impl Differential {
    /// The terms, by falling order.
    pub fn terms<'a>(&'a self, semigroup: &'a Semigroup) -> impl Iterator<Item = Term> + 'a {
        self.indexed(semigroup).map(|(index, c)| {
            let (a, b) = semigroup.split(index);
            Term { a: (-a - 1) as usize, b, c }
        })
    }

    /// Each term's index and coefficient, by rising index.
    pub(crate) fn indexed<'a>(&'a self, semigroup: &Semigroup) -> impl Iterator<Item = (Index, Element)> + 'a {
        let top = Self::top_index(semigroup);
        self.0.terms().rev().map(move |(slot, c)| (top - slot as Index, c))
    }

    pub(crate) fn coefficient(&self, semigroup: &Semigroup, index: Index) -> Element {
        usize::try_from(Self::top_index(semigroup) - index).map_or(Element::ZERO, |slot| self.0.coefficient(slot))
    }

    pub(crate) fn slot(semigroup: &Semigroup, a: usize, b: usize) -> usize {
        a * semigroup.kappa() + semigroup.largest_apery() - semigroup.apery()[b]
    }

    /// The index of slot 0, which is the largest gap.
    fn top_index(semigroup: &Semigroup) -> Index {
        semigroup.largest_apery() as Index - semigroup.kappa() as Index
    }
}
