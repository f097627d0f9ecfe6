//! Polynomials in one variable.

use super::field::{Element, Field};

/// A polynomial over a finite field. As JSON it is the list of its coefficients.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[serde(transparent)]
pub struct Polynomial {
    /// By rising degree; the last is nonzero.
    coefficients: Vec<Element>,
}

impl Polynomial {
    /// From its coefficients, by rising degree.
    pub fn new(coefficients: Vec<Element>) -> Self {
        let mut polynomial = Self { coefficients };
        polynomial.trim();
        polynomial
    }

    /// The coefficients by rising degree, up to the leading one.
    pub fn coefficients(&self) -> &[Element] {
        &self.coefficients
    }

    /// The degree; zero has none.
    pub fn degree(&self) -> Option<usize> {
        self.coefficients.len().checked_sub(1)
    }

    /// The value at `x`, by Horner's rule.
    pub fn value(&self, field: &Field, x: Element) -> Element {
        field.horner(&self.coefficients, 1, x).0
    }

    pub(crate) fn one() -> Self {
        Self::monomial(Element::ONE, 0)
    }

    pub(crate) fn monomial(c: Element, degree: usize) -> Self {
        let mut polynomial = Self::default();
        polynomial.set_monomial(c, degree);
        polynomial
    }

    /// The product of x − root over these roots.
    pub(crate) fn with_roots(field: &Field, roots: impl Iterator<Item = Element>) -> Self {
        roots.fold(Self::one(), |product, root| Self::new(vec![field.neg(root), Element::ONE]).times(field, &product))
    }

    /// Becomes c·x^degree, and keeps its memory for the next decoding.
    pub(crate) fn set_monomial(&mut self, c: Element, degree: usize) {
        self.coefficients.clear();
        if !c.is_zero() {
            self.coefficients.resize(degree, Element::ZERO);
            self.coefficients.push(c);
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub(crate) fn coefficient(&self, degree: usize) -> Element {
        self.coefficients.get(degree).copied().unwrap_or_default()
    }

    pub(crate) fn leading(&self) -> Element {
        self.coefficients.last().copied().unwrap_or_default()
    }

    /// The nonzero terms as (degree, coefficient), by rising degree.
    pub(crate) fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, Element)> + '_ {
        self.coefficients.iter().copied().enumerate().filter(|(_, c)| !c.is_zero())
    }

    /// self += c·x^degree.
    pub(crate) fn add_term(&mut self, field: &Field, c: Element, degree: usize) {
        self.add_slice(field, c, degree, &[Element::ONE]);
    }

    /// self += c·x^shift·other.
    #[inline]
    pub(crate) fn add_multiple(&mut self, field: &Field, c: Element, shift: usize, other: &Self) {
        self.add_slice(field, c, shift, &other.coefficients);
    }

    #[inline]
    fn add_slice(&mut self, field: &Field, c: Element, shift: usize, other: &[Element]) {
        if other.is_empty() {
            return;
        }
        if self.coefficients.len() < shift + other.len() {
            self.coefficients.resize(shift + other.len(), Element::ZERO);
        }
        field.add_scaled(&mut self.coefficients[shift..], c, other);
        self.trim();
    }

    /// self *= c.
    pub(crate) fn scale(&mut self, field: &Field, c: Element) {
        field.scale(&mut self.coefficients, c);
        self.trim();
    }

    /// self / c.
    pub(crate) fn over(mut self, field: &Field, c: Element) -> Self {
        self.scale(field, field.div(Element::ONE, c));
        self
    }

    pub(crate) fn monic(self, field: &Field) -> Self {
        let leading = self.leading();
        self.over(field, leading)
    }

    pub(crate) fn times(&self, field: &Field, other: &Self) -> Self {
        let mut product = Self::default();
        for (degree, c) in self.terms().rev() {
            product.add_multiple(field, c, degree, other);
        }
        product
    }

    /// self − a·b.
    pub(crate) fn minus_product(mut self, field: &Field, a: &Self, b: &Self) -> Self {
        for (degree, c) in a.terms() {
            self.add_multiple(field, field.neg(c), degree, b);
        }
        self
    }

    /// The quotient and the remainder. Dividing by zero leaves everything as remainder.
    pub(crate) fn divide(&self, field: &Field, divisor: &Self) -> (Self, Self) {
        let (mut quotient, mut remainder) = (Self::default(), self.clone());
        while !divisor.is_zero() && remainder.coefficients.len() >= divisor.coefficients.len() {
            let shift = remainder.coefficients.len() - divisor.coefficients.len();
            let c = field.div(remainder.leading(), divisor.leading());
            quotient.add_term(field, c, shift);
            remainder.add_multiple(field, field.neg(c), shift, divisor);
        }
        (quotient, remainder)
    }

    /// The roots of a nonzero polynomial. Past the degree 1 they are sought through the whole field.
    pub(crate) fn roots(&self, field: &Field) -> Vec<Element> {
        match *self.coefficients {
            [] | [_] => Vec::new(),
            [constant, slope] => vec![field.neg(field.div(constant, slope))],
            _ => field.elements().filter(|&x| self.value(field, x).is_zero()).collect(),
        }
    }

    pub(crate) fn derivative(&self, field: &Field) -> Self {
        let term = |(degree, &c): (usize, &Element)| field.mul(field.multiple_of_one(degree as u64), c);
        Self::new(self.coefficients.iter().enumerate().skip(1).map(term).collect())
    }

    /// Whether it has no factor in common with its derivative.
    pub(crate) fn is_square_free(&self, field: &Field) -> bool {
        let (mut a, mut b) = (self.clone(), self.derivative(field));
        while !b.is_zero() {
            (b, a) = (a.divide(field, &b).1, b);
        }
        a.degree() == Some(0)
    }

    /// x^(length − 1)·self(1/x): the first `length` coefficients, backwards.
    pub(crate) fn reversed(&self, length: usize) -> Self {
        Self::new((0..length).rev().map(|degree| self.coefficient(degree)).collect())
    }

    #[inline]
    fn trim(&mut self) {
        while self.coefficients.last().is_some_and(|c| c.is_zero()) {
            self.coefficients.pop();
        }
    }
}
