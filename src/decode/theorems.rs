//! The chapter's theorems as checks. Each computes its two sides from a state, and neither from the other.
//!
//! They need only the decoder's own syndromes, of the orders below m, and they hold even after a wrong vote. With
//! erasures on a curve only the main theorem is left, with the corner c_i of the columns for ρ(f_i) in items 3 and 4.

use std::ops::Range;

use super::iterate::State;
use super::syndromes::SumTerm;
use crate::algebra::Element;
use crate::curves::{Curve, Differential, Function, Index, Order};

/// A term of a series in the *-basis: the coefficient of x^(−a−1)·z*_b·dx, whose index is aκ + λ_b.
pub type SeriesTerm = (Index, Element);

/// One claim about the state after m iterations, with its two computed sides.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's doc names its fields")]
pub enum Check {
    /// Item 1: f_i is monic (`leading` is 1), and its `order` is congruent to i (`residue` is i).
    Monic { i: usize, leading: Element, order: Order, residue: usize },
    /// Item 2: φ_i (`evaluator`) is exactly the part of f_i·S·dx (`product`) of index below `bound` = m − ρ(f_i).
    KeyEquation { i: usize, bound: Index, product: Vec<SeriesTerm>, evaluator: Vec<SeriesTerm> },
    /// Item 3: the `first` term of g_i·S·dx − ψ_i has the index `expected` = ρ(f_i) − κ and the coefficient 1.
    /// Unless g_i is still that of the start, the `last` index in ψ_i is below that.
    Auxiliary { i: usize, expected: Index, first: Option<SeriesTerm>, last: Option<Index> },
    /// Item 4: ρ(g_i) (`order`, which g_i = 0 has not) is below `bound` = m − ρ(f_i) + κ.
    OrderBound { i: usize, order: Option<Order>, bound: Index },
    /// In iteration m, μ_i = μ_j.
    EqualDiscrepancies { i: usize, j: usize, mu_i: Element, mu_j: Element },
    /// Σ (f_i·ψ_i − g_i·φ_i) (`sum`) is −Σ z_i·z*_i·dx = −dx (`minus_dx`).
    Determinants { sum: Differential, minus_dx: Differential },
}

impl Check {
    /// Whether the two sides agree.
    pub fn holds(&self) -> bool {
        match self {
            Self::Monic { i, leading, residue, .. } => *leading == Element::ONE && residue == i,
            Self::KeyEquation { product, evaluator, .. } => product == evaluator,
            Self::Auxiliary { expected, first, last, .. } => {
                *first == Some((*expected, Element::ONE)) && last.is_none_or(|last| last < *expected)
            }
            Self::OrderBound { order, bound, .. } => order.is_none_or(|order| (order as Index) < *bound),
            Self::EqualDiscrepancies { mu_i, mu_j, .. } => mu_i == mu_j,
            Self::Determinants { sum, minus_dx } => sum == minus_dx,
        }
    }
}

/// The coefficients of f·S·dx − φ at these indices. That of index K needs the syndromes up to the order K + ρ(f);
/// the list ends early where they run out.
pub fn expansion(
    curve: &Curve,
    syndromes: &[Element],
    f: &Function,
    phi: &Differential,
    indices: Range<Index>,
) -> Vec<SeriesTerm> {
    let (field, semigroup) = (curve.field(), curve.semigroup());
    let known = f.order().map_or(Index::MAX, |order| syndromes.len() as Index - order as Index);
    let mut shifted: Vec<Option<Function>> = vec![None; curve.kappa()];
    let term = |index: Index| {
        let (a, b) = semigroup.split(index);
        let f_tilde = shifted[b].get_or_insert_with(|| curve.times_z(b, f));
        (index, field.sub(SumTerm::total(curve, f_tilde, a, syndromes), phi.coefficient(semigroup, index)))
    };
    (indices.start..indices.end.min(known)).map(term).collect()
}

/// The four items of the main theorem for row i, in the state after m iterations.
pub fn main_theorem(curve: &Curve, syndromes: &[Element], state: &State, m: usize, i: usize) -> [Check; 4] {
    main_theorem_with_corner(curve, syndromes, state, m, i, state.order(i))
}

/// The same, where `corner` is the first column of class i without a pivot.
pub(crate) fn main_theorem_with_corner(
    curve: &Curve,
    syndromes: &[Element],
    state: &State,
    m: usize,
    i: usize,
    corner: Order,
) -> [Check; 4] {
    let (row, semigroup, kappa) = (&state.rows[i], curve.semigroup(), curve.kappa());
    let (order, d) = (state.order(i), state.order(i) as Index);
    let nonzero = |terms: Vec<SeriesTerm>| terms.into_iter().filter(|(_, c)| !c.is_zero());
    let bound = m as Index - d;
    let product = nonzero(expansion(curve, syndromes, &row.f, &Differential::default(), -d..bound)).collect();
    let expected = corner as Index - kappa as Index;
    let starts =
        [row.g.order().map(|order| -(order as Index)), row.psi.indexed(semigroup).next().map(|(index, _)| index)];
    let start = starts.into_iter().flatten().min().unwrap_or(expected);
    let first = nonzero(expansion(curve, syndromes, &row.g, &row.psi, start..expected + 1)).next();
    let last = row.psi.indexed(semigroup).last().map(|(index, _)| index).filter(|_| corner > semigroup.apery()[i]);
    [
        Check::Monic { i, leading: row.f.0.leading(), order, residue: order % kappa },
        Check::KeyEquation { i, bound, product, evaluator: row.phi.indexed(semigroup).collect() },
        Check::Auxiliary { i, expected, first, last },
        Check::OrderBound { i, order: row.g.order(), bound: m as Index - expected },
    ]
}

/// μ_i = μ_j for each pair i < j of iteration m, summed afresh as the chapter writes them from the state before it.
pub fn equal_discrepancies(curve: &Curve, syndromes: &[Element], before: &State, m: usize) -> Vec<Check> {
    let mu = |i: usize, j: usize| {
        let r = (m as isize - (before.order(i) + curve.semigroup().apery()[j]) as isize) / curve.kappa() as isize;
        SumTerm::total(curve, &curve.times_z(j, &before.rows[i].f), r, syndromes)
    };
    let pairs = super::iterate::pairs(m, curve.kappa()).filter(|(i, j)| i < j);
    pairs.map(|(i, j)| Check::EqualDiscrepancies { i, j, mu_i: mu(i, j), mu_j: mu(j, i) }).collect()
}

/// The sum of the determinants.
pub fn determinants(curve: &Curve, state: &State) -> Check {
    let field = curve.field();
    let mut sum = Differential::default();
    for i in 0..state.rows.len() {
        sum.0.add_multiple(field, Element::ONE, 0, &determinant(curve, state, i).0);
    }
    Check::Determinants { sum, minus_dx: Differential(curve.dx().0.over(field, field.neg(Element::ONE))) }
}

/// f_i·ψ_i − g_i·φ_i.
pub(crate) fn determinant(curve: &Curve, state: &State, i: usize) -> Differential {
    let (field, row) = (curve.field(), &state.rows[i]);
    let mut difference = curve.multiply_differential(&row.f, &row.psi);
    difference.0.add_multiple(field, field.neg(Element::ONE), 0, &curve.multiply_differential(&row.g, &row.phi).0);
    difference
}
