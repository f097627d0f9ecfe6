//! Finding the error values, by Forney's formula and by Horiguchi's.

use super::iterate::State;
use super::reception::Reception;
use crate::algebra::{Element, Field};
use crate::codes::{Code, Position};
use crate::curves::{Curve, Point};

/// Forney's e·v = (φ_i/du)(P) / (df_i/du)(P), from the first locator with a simple zero at P.
pub(super) fn evaluate(curve: &Curve, state: &State, point: &Point) -> Option<Element> {
    state.rows.iter().find_map(|row| {
        let inverse = curve.field().inverse(curve.derivative(&row.f, point))?;
        Some(curve.field().mul(curve.differential_value(&row.phi, point), inverse))
    })
}

/// The numbers that go into both formulas at one error position.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Evaluation {
    /// The position.
    pub position: Position,
    /// Whether x ramifies there.
    pub ramified: bool,
    /// The check multiplier v. The formulas give e·v.
    pub multiplier: Element,
    /// One for each i.
    pub rows: Vec<RowValues>,
    /// Whether the run began from the locators of erasures, which costs it Horiguchi's formula.
    pub(crate) began_from_erasures: bool,
}

/// The values of one row at an error position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RowValues {
    /// (df_i/du)(P).
    pub derivative: Element,
    /// (∂f_i/∂x)(P): the coefficients in F\[x\] are differentiated, and the z_b held fixed.
    pub partial: Element,
    /// (φ_i/du)(P).
    pub phi: Element,
    /// g_i(P).
    pub g: Element,
}

impl Evaluation {
    pub(super) fn new(code: &Code, reception: &Reception, state: &State, position: Position) -> Self {
        let (curve, point) = (code.curve(), code.point(position));
        let rows = state.rows.iter().map(|row| RowValues {
            derivative: curve.derivative(&row.f, point),
            partial: curve.partial_derivative(&row.f, point),
            phi: curve.differential_value(&row.phi, point),
            g: curve.value(&row.g, point),
        });
        Self {
            position,
            ramified: point.is_ramified(),
            multiplier: reception.multipliers[position.index()],
            rows: rows.collect(),
            began_from_erasures: !reception.known_zeros(code).is_empty(),
        }
    }

    /// The error value by Forney's formula in row i, unless f_i has a multiple zero here.
    pub fn forney(&self, field: &Field, i: usize) -> Option<Element> {
        let row = self.rows.get(i)?;
        Some(field.mul(row.phi, field.inverse(field.mul(row.derivative, self.multiplier))?))
    }

    /// The first row whose candidate has a simple zero here, with the value that Forney's formula gives in it.
    pub(crate) fn first_forney(&self, field: &Field) -> Option<(usize, Element)> {
        (0..self.rows.len()).find_map(|i| Some((i, self.forney(field, i)?)))
    }

    /// The error value by Horiguchi's e·v = 1/Σ f_i′·g_i, unless a curve has erasures.
    pub fn horiguchi(&self, field: &Field) -> Option<Element> {
        field.inverse(field.mul(self.horiguchi_sum(field), self.multiplier)).filter(|_| !self.began_from_erasures)
    }

    /// The f_i′ in that formula. The chapter's is along the curve, which makes the sum 0 where x ramifies. The partial
    /// derivative gives the same sum elsewhere, and the right one there.
    pub(crate) fn horiguchi_slope(&self, row: &RowValues) -> Element {
        if self.ramified { row.partial } else { row.derivative }
    }

    pub(crate) fn horiguchi_sum(&self, field: &Field) -> Element {
        field.sum(self.rows.iter().map(|row| field.mul(self.horiguchi_slope(row), row.g)))
    }
}
