//! The factors y − h(x) of Q, one coefficient of h at a time, after Roth and Ruckenstein.

use super::bivariate::Bivariate;
use crate::algebra::{Element, Field, Polynomial};

/// The lowest coefficients that some h may have, and what they leave for the next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Branch {
    pub known: Vec<Element>,
    /// The polynomial in y of which the next coefficient has to be a root.
    pub equation: Polynomial,
    pub roots: Vec<Element>,
}

impl Branch {
    pub fn continued(&self) -> impl Iterator<Item = Vec<Element>> + '_ {
        self.roots.iter().map(|&root| [&self.known[..], &[root]].concat())
    }
}

/// The branches for each of the k coefficients, until none is left. Every factor's h is a continuation of the k-th.
pub(super) fn search(field: &Field, q: &Bivariate, k: usize) -> Vec<Vec<Branch>> {
    let (mut levels, mut open) = (Vec::new(), vec![(Vec::new(), q.without_x())]);
    while levels.len() < k && !open.is_empty() {
        let mut level = Vec::new();
        for (known, q) in std::mem::take(&mut open) {
            let equation = q.at_power_of_x(0);
            let branch = Branch { known, roots: equation.roots(field), equation };
            if levels.len() + 1 < k {
                open.extend(branch.continued().zip(branch.roots.iter().map(|&root| q.past(field, root).without_x())));
            }
            level.push(branch);
        }
        levels.push(level);
    }
    levels
}
