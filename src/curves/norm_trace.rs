//! The norm-trace curves Tr(y) = N(x), of which the Hermitian curves are the case of a quadratic extension.

use super::curve::Curve;
use crate::algebra::Field;
use crate::error::{Result, refuse};
use crate::limits;

impl Curve {
    /// The Hermitian curve y^q + y = x^(q+1) over the field of q² elements.
    pub fn hermitian(field: Field) -> Result<Self> {
        if field.degree() % 2 == 1 {
            refuse!("a Hermitian curve needs a field of square order, such as 4, 9, 16 or 25, not {}", field.order());
        }
        let q = field.order().isqrt() as u64;
        Self::norm_trace(field, q)
    }

    /// The curve Tr(y) = N(x), with the trace and the norm down to the subfield of order `subfield`.
    pub fn norm_trace(field: Field, subfield: u64) -> Result<Self> {
        let order = limits::CURVE_FIELD_ORDER.check(field.order() as u64)? as u64;
        let subfields: Vec<u64> = field.subfields().into_iter().map(|q| q as u64).filter(|&q| q < order).collect();
        if subfields.is_empty() {
            refuse!("{field:?} has no proper subfield; choose a field such as F8 or F16");
        }
        if !subfields.contains(&subfield) {
            refuse!("{field:?} has no proper subfield of order {subfield}; the choices are {subfields:?}");
        }
        let (kappa, norm) = (order / subfield, (order - 1) / (subfield - 1));
        limits::KAPPA.check(kappa)?;
        limits::GENUS.check((kappa - 1) * (norm - 1) / 2)?;
        let trace: Vec<u64> = (0..order.ilog(subfield)).rev().map(|i| subfield.pow(i)).collect();
        let higher: String = trace.iter().filter(|&&power| power > 1).map(|power| format!("y^{power} + ")).collect();
        let mut curve = Self::from_relations(field, &[("x", kappa), ("y", norm)], &[&format!("{higher}y = x^{norm}")])?;
        // The trace has the derivative 1, so here the fractions are polynomials.
        curve.dual_basis = curve.dual_fractions().map(|fractions| fractions.numerators);
        Ok(curve)
    }
}
