//! Finding the rational points, one coordinate at a time.
//!
//! Above a value of x, multiplying by a generator is a κ × κ matrix. A point there is a common eigenvector of these
//! matrices, and its coordinates are the eigenvalues.

use super::curve::Curve;
use super::point::{Fibre, Point};
use crate::algebra::linear::{Echelon, minus_identity, transposed};
use crate::algebra::{Element, Polynomial};
use crate::error::{Result, refuse};
use crate::limits;

impl Curve {
    /// Every affine rational point, in lexicographic order with each coordinate ordered 1, α, α², …, 0.
    pub fn points(&self) -> Result<Vec<Point>> {
        let field = &self.field;
        let mut found: Vec<Vec<Element>> = Vec::new();
        for x in field.elements() {
            for values in self.points_above(x) {
                found.push(self.coordinates.iter().map(|c| field.div(values[c.generator], c.scale)).collect());
            }
            if found.len() > limits::LENGTH.most {
                refuse!(
                    "the limit on the length is {}, and this curve has more points; list the points to use",
                    limits::LENGTH.most
                );
            }
        }
        found.sort_by_cached_key(|point| point.iter().map(|&value| field.rank(value)).collect::<Vec<_>>());
        let mut fibre = Fibre::default();
        found.iter().map(|coordinates| self.point_after(&mut fibre, coordinates)).collect()
    }

    /// The values of the generators at each point with this x.
    fn points_above(&self, x: Element) -> Vec<Vec<Element>> {
        let mut partial = vec![(vec![x], Echelon::default())];
        for k in 1..self.generators.len() {
            if partial.is_empty() {
                break;
            }
            let matrix = self.action(k, x);
            let roots = self.eigenvalues(&matrix);
            let mut longer = Vec::new();
            for ((values, equations), &root) in partial.iter().flat_map(|p| roots.iter().map(move |root| (p, root))) {
                let mut equations = equations.clone();
                // With one generator beside x, each eigenvalue is a point already.
                if self.generators.len() > 2 {
                    minus_identity(&self.field, &matrix, root).for_each(|row| equations.insert(&self.field, row));
                }
                if equations.rank() < self.kappa() {
                    longer.push(([values.as_slice(), &[root]].concat(), equations));
                }
            }
            partial = longer;
        }
        partial.into_iter().map(|(values, _)| values).collect()
    }

    /// The roots of the first linear dependence among a generator's powers.
    fn eigenvalues(&self, matrix: &[Vec<Element>]) -> Vec<Element> {
        let (field, kappa) = (&self.field, self.kappa());
        let columns = transposed(matrix);
        let one: Vec<Element> = (0..kappa).map(|b| if b == 0 { Element::ONE } else { Element::ZERO }).collect();
        let next = |power: &Vec<Element>| Some(columns.iter().map(|column| field.dot(power, column)).collect());
        let powers: Vec<Vec<Element>> = std::iter::successors(Some(one), next).take(kappa + 1).collect();
        let dependence = Echelon::of(field, transposed(&powers)).kernel_vector(field, kappa + 1);
        let minimal = Polynomial::new(dependence.unwrap_or_default());
        field.elements().filter(|&value| minimal.value(field, value).is_zero()).collect()
    }
}
