//! Expanding a typed expression into a polynomial in several variables, within bounded work.

use std::collections::BTreeMap;

use super::field::{Element, Field, prime_power};
use super::reading::expression::Expression;
use crate::error::{Result, refuse};
use crate::limits;

/// The exponent of each variable in a monomial.
pub(crate) type Exponents = [u16; limits::GENERATORS.most];

/// A polynomial as its nonzero terms.
pub(crate) type Multivariate = BTreeMap<Exponents, Element>;

pub(crate) const CONSTANT: Exponents = [0; limits::GENERATORS.most];

/// The value of a polynomial that has no variable in it.
pub(crate) fn constant_of(polynomial: &Multivariate) -> Option<Element> {
    let constant = polynomial.keys().all(|exponents| *exponents == CONSTANT);
    constant.then(|| polynomial.get(&CONSTANT).copied().unwrap_or_default())
}

/// The value of a monomial at these values of the variables.
pub(crate) fn monomial_value(field: &Field, exponents: &Exponents, values: &[Element]) -> Element {
    let powers = values.iter().zip(exponents).map(|(&value, &exponent)| field.pow(value, i64::from(exponent)));
    powers.fold(Element::ONE, |product, power| field.mul(product, power))
}

/// Expands expressions, and counts the work of all of them against one limit.
pub(crate) struct Expander<'a> {
    field: &'a Field,
    multiplications: u64,
    degree: limits::Limit,
    /// Whether a coefficient of p or more is the element with that integer, and not ambiguous.
    takes_integers: bool,
}

impl<'a> Expander<'a> {
    pub fn new(field: &'a Field) -> Self {
        Self { field, multiplications: 0, degree: limits::DEGREE, takes_integers: false }
    }

    /// For this polynomial in one variable, which may be as long as a word.
    pub fn for_polynomial(field: &'a Field, expression: &Expression) -> Self {
        Self { degree: limits::WORD_DEGREE, takes_integers: !expression.has_named_element(), ..Self::new(field) }
    }

    pub fn expand(&mut self, expression: &Expression) -> Result<Multivariate> {
        let field = self.field;
        Ok(match expression {
            Expression::Decimal(number) => constant(self.coefficient(*number)?),
            Expression::Hexadecimal(integer) => constant(field.element(*integer)?),
            Expression::Alpha => constant(field.alpha()),
            Expression::Root => constant(field.root()),
            Expression::GeneratorOfOrder(order) => constant(self.subfield_generator(*order)?),
            Expression::GeneratorOfDegree(degree) => {
                let order = (field.characteristic() as u64).saturating_pow((*degree).min(64) as u32);
                constant(self.subfield_generator(order)?)
            }
            Expression::Variable(index) => {
                let mut exponents = CONSTANT;
                exponents[*index] = 1;
                Multivariate::from([(exponents, Element::ONE)])
            }
            Expression::Negative(inner) => {
                let inner = self.expand(inner)?;
                self.multiply(&inner, &constant(field.neg(Element::ONE)))?
            }
            Expression::Power(base, exponent) => {
                let base = self.expand(base)?;
                self.power(&base, *exponent)?
            }
            Expression::Product(factors) => factors.iter().try_fold(constant(Element::ONE), |product, factor| {
                let factor = self.expand(factor)?;
                self.multiply(&product, &factor)
            })?,
            Expression::Sum(terms) => {
                let mut sum = Multivariate::new();
                for term in terms {
                    self.expand(term)?.into_iter().for_each(|(exponents, c)| self.add_term(&mut sum, exponents, c));
                    limits::TERMS.check(sum.len() as u64)?;
                }
                sum
            }
        })
    }

    fn coefficient(&self, number: u64) -> Result<Element> {
        let (field, p) = (self.field, self.field.characteristic() as u64);
        if number >= p && field.degree() > 1 {
            if self.takes_integers {
                return field.element(number);
            }
            refuse!(
                "the coefficient {number} is ambiguous in {field:?}: as a multiple of 1 it is {}, but it may mean the \
                 element with that integer; write a power of a, or 0x{number:X} for the element",
                number % p
            );
        }
        Ok(field.multiple_of_one(number))
    }

    fn subfield_generator(&self, order: u64) -> Result<Element> {
        let field = self.field;
        let split = (order <= field.order() as u64).then(|| prime_power(order as usize)).flatten();
        let Some((_, degree)) =
            split.filter(|&(p, degree)| p == field.characteristic() && field.degree().is_multiple_of(degree))
        else {
            refuse!("this names an element of F{order}, which is not within {field:?}; check the field's order");
        };
        if degree == 1 {
            return Ok(Field::new(order)?.alpha());
        }
        if !field.is_conway() {
            refuse!(
                "GAP's and SageMath's names rest on the Conway polynomial, and are ambiguous with this field's own \
                 modulus; leave the modulus out, or write powers of a"
            );
        }
        Ok(field.pow(field.root(), (field.order() as i64 - 1) / (order as i64 - 1)))
    }

    fn power(&mut self, base: &Multivariate, exponent: i64) -> Result<Multivariate> {
        match constant_of(base) {
            Some(Element::ZERO) if exponent < 0 => refuse!("this divides by zero; remove the division"),
            Some(value) => return Ok(constant(self.field.pow(value, exponent))),
            None if exponent < 0 => refuse!("this divides by a variable; multiply out, so that it is a polynomial"),
            None => self.degree.check(degree(base).saturating_mul(exponent as u64))?,
        };
        (0..i64::BITS - exponent.leading_zeros()).rev().try_fold(constant(Element::ONE), |power, bit| {
            let square = self.multiply(&power, &power)?;
            if exponent >> bit & 1 == 1 { self.multiply(&square, base) } else { Ok(square) }
        })
    }

    fn multiply(&mut self, left: &Multivariate, right: &Multivariate) -> Result<Multivariate> {
        self.degree.check(degree(left) + degree(right))?;
        self.multiplications += (left.len() * right.len()) as u64;
        limits::EXPANSION.check(self.multiplications)?;
        let mut product = Multivariate::new();
        for (a, &c) in left {
            for (b, &d) in right {
                self.add_term(&mut product, std::array::from_fn(|k| a[k] + b[k]), self.field.mul(c, d));
            }
        }
        limits::TERMS.check(product.len() as u64)?;
        Ok(product)
    }

    fn add_term(&self, polynomial: &mut Multivariate, exponents: Exponents, c: Element) {
        let entry = polynomial.entry(exponents).or_default();
        *entry = self.field.add(*entry, c);
        if entry.is_zero() {
            polynomial.remove(&exponents);
        }
    }
}

fn constant(value: Element) -> Multivariate {
    let mut polynomial = Multivariate::new();
    if !value.is_zero() {
        polynomial.insert(CONSTANT, value);
    }
    polynomial
}

fn degree(polynomial: &Multivariate) -> u64 {
    polynomial.keys().map(|exponents| exponents.iter().map(|&e| u64::from(e)).sum()).max().unwrap_or(0)
}
