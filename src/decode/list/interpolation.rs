//! Kötter's interpolation, which has the shape of the main iteration: rows, a discrepancy for each, and a repair.

use super::bivariate::Bivariate;
use super::reach::Reach;
use crate::algebra::{Element, Field};
use crate::codes::Position;

/// Q(x + x_k, y + y_k) is to have no term x^a·y^b. That coefficient is a Hasse derivative at the point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Condition {
    pub position: Position,
    pub x: Element,
    pub y: Element,
    pub a: usize,
    pub b: usize,
}

/// What one condition finds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Repair {
    pub condition: Condition,
    /// One for each row.
    pub discrepancies: Vec<Element>,
    /// The lightest of the rows that fail, if any does.
    pub pivot: Option<usize>,
}

/// Row j is the lightest polynomial that meets the conditions so far and has y^j in its heaviest term.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rows {
    pub polynomials: Vec<Bivariate>,
    pub weights: Vec<usize>,
}

impl Condition {
    /// Those for a zero of this multiplicity. (a − 1, b) comes before (a, b), which the repair counts on.
    pub(super) fn at(position: Position, x: Element, y: Element, multiplicity: usize) -> impl Iterator<Item = Self> {
        (0..multiplicity).flat_map(move |sum| (0..=sum).map(move |b| Self { position, x, y, a: sum - b, b }))
    }
}

impl Rows {
    /// 1, y, …, y^ℓ.
    pub(super) fn new(reach: Reach) -> Self {
        let rows = || 0..=reach.y_degree;
        Self {
            polynomials: rows().map(|j| Bivariate::power_of_y(j, reach.y_degree)).collect(),
            weights: rows().map(|j| j * reach.y_weight()).collect(),
        }
    }

    pub(super) fn test(&self, field: &Field, condition: Condition) -> Repair {
        let width = self.polynomials.iter().map(Bivariate::width).max().unwrap_or(0);
        let of_x = binomial_terms(field, condition.x, condition.a, width);
        let of_y = binomial_terms(field, condition.y, condition.b, self.polynomials.len());
        let discrepancies: Vec<Element> = self.polynomials.iter().map(|row| row.weighed(field, &of_x, &of_y)).collect();
        let pivot = (0..self.weights.len()).filter(|&j| !discrepancies[j].is_zero()).min_by_key(|&j| self.weights[j]);
        Repair { condition, discrepancies, pivot }
    }

    /// The pivot cancels the others' failures, and is then multiplied by x − x_k.
    pub(super) fn update(&mut self, field: &Field, repair: &Repair) {
        let Some(pivot) = repair.pivot else { return };
        let raised = self.polynomials[pivot].times_linear(field, repair.condition.x);
        let spare = std::mem::replace(&mut self.polynomials[pivot], raised);
        self.weights[pivot] += 1;
        for (j, factor) in repair.factors(field) {
            self.polynomials[j].add_multiple(field, field.neg(factor), &spare);
        }
    }

    /// The first of the rows of least weight.
    pub fn lightest(&self) -> usize {
        (0..self.weights.len()).min_by_key(|&j| self.weights[j]).unwrap_or(0)
    }
}

impl Repair {
    /// Each other row that fails, with the multiple of the pivot that is subtracted from it.
    pub fn factors<'a>(&'a self, field: &'a Field) -> impl Iterator<Item = (usize, Element)> + 'a {
        let of_pivot = self.pivot.map_or(Element::ONE, |pivot| self.discrepancies[pivot]);
        let failing = self.discrepancies.iter().enumerate().filter(|&(j, mu)| !mu.is_zero() && Some(j) != self.pivot);
        failing.map(move |(j, &mu)| (j, field.div(mu, of_pivot)))
    }
}

/// For each i below `count`, the coefficient of t^power in (c + t)^i, by Pascal's rule.
fn binomial_terms(field: &Field, c: Element, power: usize, count: usize) -> Vec<Element> {
    let mut terms = vec![Element::ZERO; count];
    for pass in 0..=power {
        let mut running = if pass == 0 { Element::ONE } else { Element::ZERO };
        for term in &mut terms {
            let lower = std::mem::replace(term, running);
            running = field.add(field.mul(c, running), lower);
        }
    }
    terms
}
