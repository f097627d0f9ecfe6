//! Euclid's algorithm on S̄ and x^(q−1) − 1, of which Berlekamp–Massey does one quotient term in each iteration.

use std::ops::RangeInclusive;

use super::{NotApplicable, Solution, line_syndromes};
use crate::algebra::{Element, Polynomial};
use crate::decode::{Trace, error_syndrome};

/// One division B_ℓ = q_ℓ·B_(ℓ+1) + c·B_(ℓ+2) of monic polynomials.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Division {
    /// B_ℓ.
    pub dividend: Polynomial,
    /// B_(ℓ+1).
    pub divisor: Polynomial,
    /// q_ℓ.
    pub quotient: Polynomial,
    /// c·B_(ℓ+2).
    pub remainder: Polynomial,
    /// The iterations of Berlekamp–Massey that find the quotient's terms, from the highest down.
    pub iterations: RangeInclusive<usize>,
    /// The multiplier of S̄ in the remainder, made monic: Berlekamp–Massey's f after those iterations.
    pub f: Polynomial,
}

/// Euclid's algorithm. It yields its divisions one at a time, since over a large field each is large.
#[derive(Clone, Debug)]
pub struct Euclid<'a> {
    trace: &'a Trace,
    /// The last two remainders, each with the f and φ for which it is f·S̄ − φ·(x^(q−1) − 1).
    combinations: [[Polynomial; 3]; 2],
}

impl<'a> Euclid<'a> {
    /// S̄ has all q − 1 syndromes of a period. A receiver has not got them, so they come from the error that was found.
    pub fn new(trace: &'a Trace) -> Result<Self, NotApplicable> {
        line_syndromes(trace)?;
        let (code, field) = (trace.code(), trace.code().field());
        let errors = &trace.outcome().decoded().ok_or(NotApplicable::UnknownSyndromes)?.errors;
        if errors.iter().any(|error| code.point(error.position).x.is_zero()) {
            return Err(NotApplicable::ErrorAtZero);
        }
        let (period, minus_one) = (field.order() - 1, field.neg(Element::ONE));
        let s_bar = (0..period).rev().map(|a| error_syndrome(code, &trace.reception.multipliers, errors, a));
        let mut cycle = Polynomial::monomial(Element::ONE, period);
        cycle.add_term(field, minus_one, 0);
        let zero = Polynomial::default;
        let combinations = [
            [cycle, zero(), Polynomial::monomial(minus_one, 0)],
            [Polynomial::new(s_bar.collect()), Polynomial::one(), zero()],
        ];
        Ok(Self { trace, combinations })
    }

    /// The two polynomials that the next division starts from; at first x^(q−1) − 1 and S̄.
    pub fn pair(&self) -> [&Polynomial; 2] {
        [&self.combinations[0][0], &self.combinations[1][0]]
    }

    /// Does the remaining divisions. The combination that gives the remainder zero is the locator and the evaluator.
    pub fn solution(mut self) -> Solution {
        self.by_ref().for_each(drop);
        let field = self.trace.code().field();
        let [_, [_, f, phi]] = self.combinations;
        let leading = f.leading();
        Solution::new(self.trace, f.over(field, leading), phi.over(field, leading), usize::MAX)
    }
}

impl Iterator for Euclid<'_> {
    type Item = Division;

    fn next(&mut self) -> Option<Division> {
        let field = self.trace.code().field();
        let [older, newer] = &self.combinations;
        let (degree_before, degree_after) =
            (field.order() - 1 - older[0].degree()?, field.order() - 1 - newer[0].degree()?);
        let divisor = newer.clone().map(|part| part.over(field, newer[0].leading()));
        let (quotient, remainder) = older[0].divide(field, &divisor[0]);
        let [f, phi] = [1, 2].map(|part| older[part].clone().minus_product(field, &quotient, &divisor[part]));
        let division = Division {
            dividend: older[0].clone(),
            divisor: divisor[0].clone(),
            quotient,
            remainder: remainder.clone(),
            iterations: degree_before + degree_after - 1..=2 * degree_after - 1,
            f: f.clone().monic(field),
        };
        self.combinations = [divisor, [remainder, f, phi]];
        Some(division)
    }
}
