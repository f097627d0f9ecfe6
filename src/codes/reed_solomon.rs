//! Generalised Reed–Solomon codes: the one-point codes of the line, with m₀ = n − k − 1.

use super::checks::Checks;
use super::code::{Code, distinct_points};
use crate::algebra::{Element, Field};
use crate::curves::Curve;
use crate::error::{At, InputError, Result, refuse};
use crate::limits;

impl Code {
    /// The code of dimension `k` with the checks Σ u_j·v_j·x_j^a = 0 for a < n − k. Zero is a legal point.
    pub fn generalised_reed_solomon(field: Field, k: u64, points: &[Element], multipliers: &[Element]) -> Result<Self> {
        let curve = Curve::line(field)?;
        let points = distinct_points(&curve, &points.iter().map(|&x| vec![x]).collect::<Vec<_>>()).at("points")?;
        let checks = check_count(points.len() as u64, k).at("k")?;
        check_multipliers(curve.field(), multipliers, points.len()).at("multipliers")?;
        Self::new(curve, points, multipliers.to_vec(), Checks::below(checks))
    }
}

pub(super) fn check_count(n: u64, k: u64) -> Result<usize> {
    if k == 0 || k > n {
        refuse!("a code of length {n} cannot have dimension {k}; choose k from 1 to {n}");
    }
    limits::CHECKS.check(n - k)
}

fn check_multipliers(field: &Field, multipliers: &[Element], n: usize) -> Result<()> {
    if multipliers.len() != n {
        refuse!("there are {n} points and {} multipliers; give one for each point, or none", multipliers.len());
    }
    for (index, multiplier) in multipliers.iter().enumerate() {
        if field.element(multiplier.integer().into()).at_index(index)?.is_zero() {
            return Err(InputError::new("a multiplier cannot be 0; use a nonzero element")).at_index(index);
        }
    }
    Ok(())
}
