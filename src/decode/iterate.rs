//! One iteration of the algorithm, for any κ. Read it beside the chapter's box for one-point codes.

use super::footprint::Footprint;
use super::syndromes::Syndromes;
use crate::algebra::{Element, Field, Polynomial};
use crate::curves::{Curve, Differential, Function, Order};

/// The four polynomials with one index i.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    /// The candidate locator: monic, of order congruent to i.
    pub f: Function,
    /// Its evaluator.
    pub phi: Differential,
    /// An earlier candidate that failed, scaled so that it failed by exactly 1.
    pub g: Function,
    /// Its evaluator.
    pub psi: Differential,
}

/// All that the algorithm carries from one iteration to the next.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct State {
    /// One for each i below κ.
    pub rows: Vec<Row>,
}

/// The spare with which a run on the line starts. Both lead to the same result within the radius.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Start {
    /// g = 0, as on every curve.
    #[default]
    Chapter,
    /// g = 1, which gives the interim values of textbooks.
    Massey,
}

/// What one row found in one iteration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RowStep {
    /// The row.
    pub i: usize,
    /// Its partner: i + j ≡ m modulo κ.
    pub j: usize,
    /// d_i = ρ(f_i), before the iteration.
    pub d: Order,
    /// c_j, the first column of class j without a pivot. It is d_j, unless a curve has erasures.
    pub c: Order,
    /// r_i = (m − d_i − λ_j)/κ, so that x^r·z_j·f_i has order m.
    pub r: isize,
    /// p = (d_i + c_j − m)/κ − 1.
    pub p: isize,
    /// The discrepancy μ_i.
    pub mu: Element,
}

/// The three things that a row can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    /// μ = 0: nothing changes.
    Keep,
    /// μ ≠ 0 and p ≥ 0: f_i ← f_i − μ·x^p·g_j, which keeps its order.
    Correct,
    /// μ ≠ 0 and p < 0: f_i ← x^(−p)·f_i − μ·g_j and g_j ← f_i/μ. The footprint grows.
    Grow,
}

impl RowStep {
    /// Which update μ and p call for.
    pub fn update(&self) -> Update {
        match (self.mu.is_zero(), self.p >= 0) {
            (true, _) => Update::Keep,
            (false, true) => Update::Correct,
            (false, false) => Update::Grow,
        }
    }

    /// The matrix U, with entries in F\[x\], that takes (f_i, g_j) and (φ_i, ψ_j) to their new values.
    pub fn matrix(&self, field: &Field) -> [[Polynomial; 2]; 2] {
        let (term, power) = (Polynomial::monomial, self.p.unsigned_abs());
        let (zero, one, minus_mu) = (Polynomial::default, Polynomial::one, field.neg(self.mu));
        match self.update() {
            Update::Keep | Update::Correct => [[one(), term(minus_mu, power)], [zero(), one()]],
            Update::Grow => {
                [[term(Element::ONE, power), term(minus_mu, 0)], [term(field.div(Element::ONE, self.mu), 0), zero()]]
            }
        }
    }

    /// f̃_i = z_j·f_i, from the state before the iteration.
    pub fn f_tilde(&self, curve: &Curve, before: &State) -> Function {
        curve.times_z(self.j, &before.rows[self.i].f)
    }

    /// The orders that join the footprint in this row.
    pub(crate) fn joining(&self, kappa: usize) -> impl ExactSizeIterator<Item = Order> + use<> {
        let (d, count) = (self.d, if self.update() == Update::Grow { self.p.unsigned_abs() } else { 0 });
        (0..count).map(move |a| d + a * kappa)
    }

    /// Multiplies the column (upper, lower) by U, in place.
    #[inline(always)]
    pub(crate) fn apply(&self, curve: &Curve, upper: &mut Polynomial, lower: &mut Polynomial) {
        let field = curve.field();
        let (minus_mu, shift) = (field.neg(self.mu), self.p.unsigned_abs() * curve.kappa());
        match self.update() {
            Update::Keep => {}
            Update::Correct => upper.add_multiple(field, minus_mu, shift, lower),
            Update::Grow => {
                lower.scale(field, minus_mu);
                lower.add_multiple(field, Element::ONE, shift, upper);
                upper.scale(field, field.div(Element::ONE, self.mu));
                std::mem::swap(upper, lower);
            }
        }
    }
}

impl State {
    /// f_i = z_i, φ_i = 0, g_i = 0 or Massey's 1, and ψ_i = −z*_i·dx.
    pub(super) fn initialise(&mut self, curve: &Curve, start: Start) {
        let (semigroup, minus_one) = (curve.semigroup(), curve.field().neg(Element::ONE));
        self.rows.resize_with(curve.kappa(), Row::default);
        for (i, row) in self.rows.iter_mut().enumerate() {
            row.f.0.set_monomial(Element::ONE, semigroup.apery()[i]);
            row.phi.0.set_monomial(Element::ZERO, 0);
            row.g.0.set_monomial(if start == Start::Massey { Element::ONE } else { Element::ZERO }, 0);
            row.psi.0.set_monomial(minus_one, Differential::slot(semigroup, 0, i));
        }
    }

    /// The first half of iteration m: pairs the rows, and finds d, r, p and μ for each.
    pub(super) fn test(
        &self,
        curve: &Curve,
        syndromes: &Syndromes,
        columns: &Footprint,
        m: Order,
        steps: &mut Vec<RowStep>,
    ) {
        let (kappa, lambda) = (curve.kappa(), curve.semigroup().apery());
        // The sums are small and are multiples of κ; 32-bit division is much the quicker.
        let over_kappa = |sum: isize| (sum as i32 / kappa as i32) as isize;
        steps.clear();
        steps.extend(pairs(m, kappa).map(|(i, j)| {
            let (d, c) = (self.order(i), columns.corners()[j]);
            let r = over_kappa(m as isize - (d + lambda[j]) as isize);
            let p = over_kappa((d + c) as isize - m as isize) - 1;
            RowStep { i, j, d, c, r, p, mu: syndromes.discrepancy(curve.field(), &self.rows[i].f, j) }
        }));
    }

    /// The second half. Row i reads and changes only f_i, φ_i, g_j and ψ_j, so the rows cannot disturb each other.
    pub(super) fn update(&mut self, curve: &Curve, steps: &[RowStep]) {
        for step in steps.iter().filter(|step| step.update() != Update::Keep) {
            let (f, phi, g, psi) = match self.rows.get_disjoint_mut([step.i, step.j]) {
                Ok([Row { f, phi, .. }, Row { g, psi, .. }]) => (f, phi, g, psi),
                Err(_) => {
                    let Row { f, phi, g, psi } = &mut self.rows[step.i];
                    (f, phi, g, psi)
                }
            };
            step.apply(curve, &mut f.0, &mut g.0);
            step.apply(curve, &mut phi.0, &mut psi.0);
        }
    }

    /// ρ(f_i).
    pub(crate) fn order(&self, i: usize) -> Order {
        self.rows[i].f.order().unwrap_or(0)
    }

    /// The footprint so far.
    pub fn footprint(&self) -> Footprint {
        Footprint::new((0..self.rows.len()).map(|i| self.order(i)).collect())
    }
}

/// Each i with the j for which i + j ≡ m modulo κ.
pub(super) fn pairs(m: Order, kappa: usize) -> impl Iterator<Item = (usize, usize)> {
    let residue = m % kappa;
    (0..kappa).map(move |i| (i, if i <= residue { residue - i } else { residue + kappa - i }))
}
