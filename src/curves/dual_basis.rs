//! The dual basis of a plane curve, written out.

use super::curve::Curve;
use super::function::{Function, Term};
use crate::algebra::Element;

/// The z*_b as fractions with one denominator.
#[derive(Clone, Debug)]
pub(crate) struct DualFractions {
    pub numerators: Vec<Function>,
    /// F′(y), where F(T) is the monic polynomial over F\[x\] of which y is a root.
    pub denominator: Function,
}

impl Curve {
    /// If F(T)/(T − y) = Σ c_j·T^j, the dual of y^j is c_j/F′(y). It takes two generators, and F′ ≠ 0.
    pub(crate) fn dual_fractions(&self) -> Option<DualFractions> {
        let (field, kappa) = (&self.field, self.kappa());
        let y = Function::monomial(self.generators.get(1).filter(|_| self.generators.len() == 2)?.order);
        let exponent = |b: usize| usize::from(self.basis[b][1]);
        let power = |j: usize| Function::monomial(j * self.generators[1].order);
        // The coefficients of F, from y^κ as the equation reduces it.
        let mut coefficients = vec![Function::default(); kappa];
        for Term { a, b, c } in self.multiply(&y, &power(kappa - 1)).terms(&self.semigroup) {
            coefficients[exponent(b)].0.add_term(field, field.neg(c), a * kappa);
        }
        coefficients.push(Function::monomial(0));
        // Horner's rule gives the quotient on its way, and the derivative likewise.
        let (mut quotient, mut c, mut denominator) = (Vec::new(), Function::default(), Function::default());
        for (j, coefficient) in coefficients.iter().enumerate().skip(1).rev() {
            (c, denominator) = (self.multiply(&y, &c), self.multiply(&y, &denominator));
            c.0.add_multiple(field, Element::ONE, 0, &coefficient.0);
            denominator.0.add_multiple(field, field.multiple_of_one(j as u64), 0, &coefficient.0);
            quotient.push(c.clone());
        }
        let numerators = (0..kappa).map(|b| quotient[kappa - 1 - exponent(b)].clone()).collect();
        denominator.order().map(|_| DualFractions { numerators, denominator })
    }
}
