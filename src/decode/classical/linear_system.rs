//! The locator from the linear system Σ f_i·s_(i+a) = 0 (Peterson, Gorenstein and Zierler).

use super::{NotApplicable, Solution, line_syndromes};
use crate::algebra::linear::Echelon;
use crate::algebra::{Element, Field, Polynomial};
use crate::decode::Trace;

/// One guess at the number of errors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Try {
    /// The guess, which is the size of the matrix (s_(a+i)).
    pub size: usize,
    /// The rank of that matrix. If it is less than the size, it is the next guess.
    pub rank: usize,
}

/// The search for the size of the system, and its solution.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LinearSystem {
    syndromes: Vec<Element>,
    /// From the largest size that the syndromes allow, down to one whose matrix is invertible.
    pub tries: Vec<Try>,
    /// The solution of that last system, with the polynomial part of f·S as its evaluator.
    pub solution: Solution,
}

impl LinearSystem {
    /// Solves for the locator of the trace's syndromes.
    pub fn new(trace: &Trace) -> Result<Self, NotApplicable> {
        let (syndromes, field) = (line_syndromes(trace)?, trace.code().field());
        let mut tries = Vec::new();
        let mut size = syndromes.len() / 2;
        loop {
            let rank = Echelon::of(field, (0..size).map(|a| syndromes[a..a + size].to_vec())).rank();
            tries.push(Try { size, rank });
            if rank == size {
                break;
            }
            size = rank;
        }
        let locator = Echelon::of(field, equations(syndromes, size)).kernel_vector(field, size + 1).unwrap_or_default();
        let evaluator = (1..=size).map(|skipped| field.dot(&locator[skipped..], syndromes)).collect();
        let solution = Solution::new(trace, Polynomial::new(locator), Polynomial::new(evaluator), size);
        Ok(Self { syndromes: syndromes.to_vec(), tries, solution })
    }

    /// The coefficients of f_0, …, f_size in the `size` equations, after Gauss–Jordan elimination on the first `done`.
    pub fn eliminated(&self, field: &Field, size: usize, done: usize) -> Vec<Vec<Element>> {
        let size = size.min(self.syndromes.len() / 2);
        let reduced = Echelon::of(field, equations(&self.syndromes, size).take(done));
        reduced.rows().map(<[Element]>::to_vec).chain(equations(&self.syndromes, size).skip(done)).collect()
    }
}

fn equations(syndromes: &[Element], size: usize) -> impl Iterator<Item = Vec<Element>> + '_ {
    (0..size).map(move |a| syndromes[a..=a + size].to_vec())
}
