//! Polynomials in x and y.

use crate::algebra::{Element, Field, Polynomial};

/// Σ Q_j(x)·y^j, with one entry for each j up to ℓ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bivariate(pub Vec<Polynomial>);

impl Bivariate {
    pub(super) fn power_of_y(power: usize, y_degree: usize) -> Self {
        Self((0..=y_degree).map(|j| if j == power { Polynomial::one() } else { Polynomial::default() }).collect())
    }

    /// Each c·x^i·y^j as (i, j, c).
    pub fn terms(&self) -> impl Iterator<Item = (usize, usize, Element)> + '_ {
        self.0.iter().enumerate().flat_map(|(j, part)| part.terms().map(move |(i, c)| (i, j, c)))
    }

    /// The number of powers of x up to the highest.
    pub fn width(&self) -> usize {
        self.0.iter().map(|part| part.coefficients().len()).max().unwrap_or(0)
    }

    /// Σ c·of_x\[i\]·of_y\[j\] over the terms c·x^i·y^j.
    pub(super) fn weighed(&self, field: &Field, of_x: &[Element], of_y: &[Element]) -> Element {
        field.sum(self.0.iter().zip(of_y).map(|(part, &c)| field.mul(c, field.dot(part.coefficients(), of_x))))
    }

    /// self += c·other.
    pub(super) fn add_multiple(&mut self, field: &Field, c: Element, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(part, other)| part.add_multiple(field, c, 0, other));
    }

    /// (x − root)·self.
    pub(super) fn times_linear(&self, field: &Field, root: Element) -> Self {
        let factor = Polynomial::new(vec![field.neg(root), Element::ONE]);
        Self(self.0.iter().map(|part| factor.times(field, part)).collect())
    }

    /// The polynomial in y that is left at this x.
    pub fn above(&self, field: &Field, x: Element) -> Polynomial {
        Polynomial::new(self.0.iter().map(|part| part.value(field, x)).collect())
    }

    /// The polynomial in y that multiplies this power.
    pub fn at_power_of_x(&self, power: usize) -> Polynomial {
        Polynomial::new(self.0.iter().map(|part| part.coefficient(power)).collect())
    }

    /// Q(x, c + xy).
    pub(super) fn past(&self, field: &Field, c: Element) -> Self {
        let mut parts = self.0.clone();
        // Horner's rule, once for each coefficient of Q(x, c + y).
        for done in 1..parts.len() {
            for j in (done..parts.len()).rev() {
                let (lower, upper) = parts.split_at_mut(j);
                lower[j - 1].add_multiple(field, c, 0, &upper[0]);
            }
        }
        let raised = |(j, part)| Polynomial::monomial(Element::ONE, j).times(field, part);
        Self(parts.iter().enumerate().map(raised).collect())
    }

    /// Divided by the highest power of x that divides it.
    pub(super) fn without_x(&self) -> Self {
        let power = self.0.iter().filter_map(|part| Some(part.terms().next()?.0)).min().unwrap_or(0);
        let lowered = |part: &Polynomial| Polynomial::new(part.coefficients().get(power..).unwrap_or_default().into());
        Self(self.0.iter().map(lowered).collect())
    }
}
