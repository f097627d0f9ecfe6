//! The syndromes that the decoder has, and the sums μ over them.

use super::iterate::pairs;
use crate::algebra::{Element, Field};
use crate::codes::{Code, SymbolError};
use crate::curves::{Curve, Function, Index, Order, Term};

/// The syndromes of the orders up to the present iteration's m.
///
/// μ_i = Σ (z_j·f_i)_(a,c)·s_(a+r,c) needs the product z_j·f_i. The factor z_j can go to the syndromes instead, one new
/// entry in each iteration. Then μ_i is a plain dot product with the coefficients of f_i.
#[derive(Clone, Debug, Default)]
pub(super) struct Syndromes {
    /// s by order, with zero at the gaps.
    plain: Vec<Element>,
    /// At `[j][n]`: the syndrome of z_j times the monomial of order n − λ_j.
    times_z: Vec<Vec<Element>>,
}

impl Syndromes {
    pub fn clear(&mut self, kappa: usize) {
        self.plain.clear();
        self.times_z.resize_with(kappa, Vec::new);
        self.times_z.iter_mut().for_each(Vec::clear);
    }

    pub fn by_order(&self) -> &[Element] {
        &self.plain
    }

    /// Appends the syndrome of the next order.
    pub fn push(&mut self, curve: &Curve, syndrome: Element) {
        let (field, m) = (curve.field(), self.plain.len());
        self.plain.push(syndrome);
        for (i, j) in pairs(m, curve.kappa()) {
            // The leading term of z_i·z_j is brought to the order m, and the others stand as far below it as before.
            let add_term = |sum, &(c, drop): &(Element, Order)| {
                field.add(sum, field.mul(c, syndrome_at(&self.plain, m as Index - drop as Index)))
            };
            self.times_z[j].push(curve.tail(i, j).iter().fold(syndrome, add_term));
        }
    }

    /// Adds to the newest syndrome. Products are monic, so it stands in each newest entry with the coefficient 1.
    pub fn add_to_newest(&mut self, field: &Field, amount: Element) {
        for newest in self.times_z.iter_mut().chain([&mut self.plain]).filter_map(|list| list.last_mut()) {
            *newest = field.add(*newest, amount);
        }
    }

    /// The syndrome of x^r·z_j·f, for the r that brings it to the newest order.
    #[inline]
    pub fn discrepancy(&self, field: &Field, f: &Function, j: usize) -> Element {
        let (f, syndromes) = (f.0.coefficients(), self.times_z[j].as_slice());
        let overlap = f.len().min(syndromes.len());
        field.dot(&f[f.len() - overlap..], &syndromes[syndromes.len() - overlap..])
    }
}

/// The syndrome of this order; zero at a gap and below zero, where the power of x is negative.
#[inline]
pub(crate) fn syndrome_at(syndromes: &[Element], order: Index) -> Element {
    syndromes.get(order as usize).copied().unwrap_or_default()
}

/// The syndrome of any order of a known error.
pub(crate) fn error_syndrome(code: &Code, multipliers: &[Element], errors: &[SymbolError], order: Order) -> Element {
    let field = code.field();
    let term = |&SymbolError { position, value }: &SymbolError| {
        field.mul(field.mul(value, multipliers[position.index()]), code.monomial_value(order, position))
    };
    if code.semigroup().contains(order) { field.sum(errors.iter().map(term)) } else { Element::ZERO }
}

/// One term c·s_(a,b) of the sum that the chapter writes for μ.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SumTerm {
    pub c: Element,
    pub a: isize,
    /// aκ + λ_b.
    pub order: Index,
}

impl SumTerm {
    /// The terms of Σ f̃_(a,c)·s_(a+r,c), by falling order.
    pub fn of<'a>(curve: &'a Curve, f_tilde: &'a Function, r: isize) -> impl Iterator<Item = Self> + 'a {
        f_tilde.terms(curve.semigroup()).map(move |Term { a, b, c }| {
            let a = a as isize + r;
            Self { c, a, order: a * curve.kappa() as Index + curve.semigroup().apery()[b] as Index }
        })
    }

    /// The value of that sum.
    pub fn total(curve: &Curve, f_tilde: &Function, r: isize, syndromes: &[Element]) -> Element {
        let shift = r * curve.kappa() as Index;
        let terms = f_tilde.0.coefficients().get(shift.min(0).unsigned_abs()..).unwrap_or_default();
        curve.field().dot(terms, syndromes.get(shift.max(0) as usize..).unwrap_or_default())
    }
}
