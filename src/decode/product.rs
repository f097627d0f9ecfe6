//! The product of the matrices U, which takes the start of a run to any later state.

use super::decoder::Iteration;
use super::iterate::Update;
use crate::algebra::{Element, Field, Polynomial};

/// A matrix over F\[x\] of side 2κ. Rows and columns stand for f_0, …, f_(κ−1) and then g_0, …, g_(κ−1).
///
/// An iteration is the matrix in which each U acts on its f_i and its partner's g_j.
pub(crate) fn product_of_updates(field: &Field, kappa: usize, iterations: &[Iteration]) -> Vec<Vec<Polynomial>> {
    let unit = |row: usize, column: usize| if row == column { Polynomial::one() } else { Polynomial::default() };
    let mut product: Vec<Vec<_>> =
        (0..2 * kappa).map(|row| (0..2 * kappa).map(|column| unit(row, column)).collect()).collect();
    for step in iterations.iter().flat_map(|iteration| &iteration.rows).filter(|step| step.update() != Update::Keep) {
        let (upper, lower) = (step.i, kappa + step.j);
        let combined = |[left, right]: [Polynomial; 2]| -> Vec<Polynomial> {
            let entry = |(above, below): (&Polynomial, &Polynomial)| {
                let mut sum = left.times(field, above);
                sum.add_multiple(field, Element::ONE, 0, &right.times(field, below));
                sum
            };
            product[upper].iter().zip(&product[lower]).map(entry).collect()
        };
        [product[upper], product[lower]] = step.matrix(field).map(combined);
    }
    product
}
