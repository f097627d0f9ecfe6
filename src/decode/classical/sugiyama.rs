//! Berlekamp's form of the key equation, σ·s ≡ ω mod x^N, and Sugiyama's algorithm on it.

use super::{NotApplicable, Solution, line_syndromes};
use crate::algebra::{Element, Polynomial};
use crate::decode::{Failure, Outcome, Trace};

/// One division of Sugiyama's algorithm.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SugiyamaStep {
    /// The quotient of R_(k−2) by R_(k−1).
    pub quotient: Polynomial,
    /// R_k.
    pub remainder: Polynomial,
    /// T_k, with T_k·s ≡ R_k mod x^N.
    pub multiplier: Polynomial,
}

/// Euclid's algorithm on x^N and the N syndromes, stopped half way.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sugiyama {
    /// N.
    pub length: usize,
    /// s = s_0 + s_1·x + … + s_(N−1)·x^(N−1).
    pub syndrome: Polynomial,
    /// The divisions, until a remainder has a degree below N/2.
    pub steps: Vec<SugiyamaStep>,
    /// σ = Π (1 − x_k·x): the last multiplier, divided by its constant term if that is not zero.
    pub sigma: Polynomial,
    /// ω: the last remainder, divided by the same.
    pub omega: Polynomial,
    /// σ and ω read backwards, and the word that they give.
    pub solution: Solution,
}

impl Sugiyama {
    /// Runs the algorithm on the trace's syndromes.
    pub fn new(trace: &Trace) -> Result<Self, NotApplicable> {
        let (syndromes, field) = (line_syndromes(trace)?, trace.code().field());
        let (length, syndrome) = (syndromes.len(), Polynomial::new(syndromes.to_vec()));
        let mut older = (Polynomial::monomial(Element::ONE, length), Polynomial::default());
        let mut newer = (syndrome.clone(), Polynomial::one());
        let mut steps = Vec::new();
        while newer.0.degree().is_some_and(|degree| 2 * degree >= length) {
            let (quotient, remainder) = older.0.divide(field, &newer.0);
            let multiplier = older.1.minus_product(field, &quotient, &newer.1);
            older = std::mem::replace(&mut newer, (remainder.clone(), multiplier.clone()));
            steps.push(SugiyamaStep { quotient, remainder, multiplier });
        }
        let constant = newer.1.coefficient(0);
        let scale = if constant.is_zero() { Element::ONE } else { constant };
        let (sigma, omega) = (newer.1.over(field, scale), newer.0.over(field, scale));
        // An error at the point 0 gives σ the factor 1, so it shows only in the degree of ω.
        let weight = sigma.degree().unwrap_or(0).max(omega.coefficients().len());
        let mut solution = Solution::new(trace, sigma.reversed(weight + 1), omega.reversed(weight), length / 2);
        if constant.is_zero() {
            solution.outcome = Outcome::Failed(Failure::TooManyErrors);
        }
        Ok(Self { length, syndrome, steps, sigma, omega, solution })
    }
}
