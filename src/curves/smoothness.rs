//! Whether a curve is singular, at any affine point over any extension of its field.
//!
//! At a smooth point some coordinate is a uniformiser, so its differential is not zero there. The curve is therefore
//! smooth exactly when the multiples of dx and the dz_i are all the differentials with poles only at Q. They form a
//! module over F\[x\], which Euclid's algorithm on the leading terms brings to one generator in each class modulo κ.

use super::curve::Curve;
use super::function::Differential;
use crate::algebra::{Element, Polynomial};

impl Curve {
    /// Whether the affine curve has a singular point, rational or not. Its genus is then below the number of gaps.
    pub(crate) fn is_singular(&self) -> bool {
        let kappa = self.kappa();
        let generators = (0..kappa).filter(|&i| self.basis[i].iter().sum::<u16>() == 1).map(|i| self.dz(i));
        let mut least = vec![Polynomial::default(); kappa];
        for exact in std::iter::once(self.dx()).chain(generators) {
            (0..kappa).for_each(|b| self.take_in(&mut least, self.differential_times_z(b, &exact).0));
            let mut duals = (0..kappa).map(|b| Differential::slot(&self.semigroup, 0, b));
            if duals.all(|slot| least[slot % kappa].degree() == Some(slot)) {
                return false;
            }
        }
        true
    }

    /// Whether the z_b have a dual basis under the trace. If not, x is inseparable and dx = 0: the z*_b·dx are then
    /// only names for the linear forms dual to the z_b, which is all that the decoder needs.
    pub(crate) fn has_dual_basis(&self) -> bool {
        !self.dx().0.is_zero()
    }

    /// dz_i = Σ T′_icb(x)·z_b·z*_c·dx.
    fn dz(&self, i: usize) -> Differential {
        let field = &self.field;
        let mut factors = vec![Differential::default(); self.kappa()];
        for c in 0..self.kappa() {
            for term in self.product(i, c).iter().filter(|term| term.a > 0) {
                let slope = field.mul(term.c, field.multiple_of_one(term.a as u64));
                factors[term.b].0.add_term(field, slope, Differential::slot(&self.semigroup, term.a - 1, c));
            }
        }
        let mut sum = Differential::default();
        for (b, factor) in factors.iter().enumerate() {
            sum.0.add_multiple(field, Element::ONE, 0, &self.differential_times_z(b, factor).0);
        }
        sum
    }

    /// Adds a differential to the module whose least member in each class is in `least`.
    fn take_in(&self, least: &mut [Polynomial], mut new: Polynomial) {
        while let Some(slot) = new.degree() {
            let held = &mut least[slot % self.kappa()];
            match held.degree().filter(|&lower| lower <= slot) {
                Some(lower) => {
                    let c = self.field.neg(self.field.div(new.leading(), held.leading()));
                    new.add_multiple(&self.field, c, slot - lower, held);
                }
                None => std::mem::swap(held, &mut new),
            }
        }
    }
}
