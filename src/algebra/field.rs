//! Constructing a finite field: its modulus, its primitive element α and the table of α's powers.

use std::fmt;

use serde::Serialize;

use super::arithmetic::Tables;
use super::conway::{conway, is_primitive};
use super::polynomial::Polynomial;
use super::reading::modulus::read_modulus;
use crate::error::{At, InputError, Result, refuse};
use crate::limits;

/// An element of a finite field: the integer whose base-p digits are its coefficients in the modulus's root.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct Element(u16);

impl Element {
    /// The zero of every field.
    pub const ZERO: Self = Self(0);
    /// The one of every field.
    pub const ONE: Self = Self(1);

    /// The integer that stands for this element.
    pub fn integer(self) -> u16 {
        self.0
    }

    /// Whether this is zero.
    pub fn is_zero(self) -> bool {
        self.0 == 0
    }

    pub(crate) fn from_index(index: usize) -> Self {
        Self(index as u16)
    }

    pub(crate) fn index(self) -> usize {
        usize::from(self.0)
    }
}

/// The finite field of order q = pⁿ, as F_p\[x\] modulo an irreducible polynomial.
///
/// ```
/// let field = keyeq::algebra::Field::new(9)?;
/// let alpha = field.alpha();
/// assert_eq!(field.mul(alpha, alpha), field.parse("a + 1")?);
/// # Ok::<(), keyeq::InputError>(())
/// ```
#[derive(Clone)]
pub struct Field {
    characteristic: usize,
    /// Monic and irreducible over F_p, of degree n.
    modulus: Polynomial,
    /// Whether the modulus is the Conway polynomial, on which other systems' names for elements rest.
    conway: bool,
    pub(super) tables: Tables,
}

impl Field {
    /// The field of this order, on the Conway polynomial, as in SageMath, Magma and GAP.
    pub fn new(order: u64) -> Result<Self> {
        Self::custom(order, None, None)
    }

    /// The field on a chosen `modulus`, such as `"x^4 + x + 1"` or `"0x13"`, with a chosen `primitive` element.
    pub fn custom(order: u64, modulus: Option<&str>, primitive: Option<u64>) -> Result<Self> {
        let (p, degree) = split_order(order).at("order")?;
        let prime_field = Self::prime(p);
        let standard = conway(&prime_field, degree);
        let modulus = match modulus {
            Some(text) => read_modulus(&prime_field, degree, text).at("modulus")?,
            None => standard.clone(),
        };
        let generates = |integer: usize| is_primitive(&prime_field, &digits(integer, p), &modulus);
        let order = order as usize;
        // Below p lie the constants, so the least generator is the modulus's root whenever that is primitive.
        let least = (1..order).find(|&integer| generates(integer)).unwrap_or(1);
        let alpha = match primitive {
            None => least,
            Some(chosen) if chosen < order as u64 && generates(chosen as usize) => chosen as usize,
            Some(chosen) => {
                let message = format!("the powers of {chosen} do not fill F{order}; the least that do are {least}'s");
                return Err(InputError::new(message).at("primitive"));
            }
        };
        let alpha = digits(alpha, p);
        let next = |power: &Polynomial| Some(alpha.times(&prime_field, power).divide(&prime_field, &modulus).1);
        let integer = |power: Polynomial| power.coefficients().iter().rev().fold(0, |sum, c| sum * p + c.index());
        let powers: Vec<usize> =
            std::iter::successors(Some(Polynomial::one()), next).take(order - 1).map(integer).collect();
        let conway = degree == 1 || modulus == standard;
        Ok(Self { characteristic: p, conway, modulus, tables: Tables::new(p, &powers) })
    }

    /// F_p, with its least primitive root as α.
    fn prime(p: usize) -> Self {
        let powers_of = |root: usize| -> Vec<usize> {
            std::iter::successors(Some(1), |power| Some(power * root % p).filter(|&next| next != 1)).collect()
        };
        let powers = (1..p).map(powers_of).find(|powers| powers.len() == p - 1).unwrap_or_default();
        let modulus = Polynomial::monomial(Element::ONE, 1);
        Self { characteristic: p, modulus, conway: true, tables: Tables::new(p, &powers) }
    }

    /// The number of elements, q.
    pub fn order(&self) -> usize {
        self.tables.order()
    }

    /// The characteristic, p.
    pub fn characteristic(&self) -> usize {
        self.characteristic
    }

    /// The degree over F_p.
    pub fn degree(&self) -> usize {
        self.modulus.degree().unwrap_or(1)
    }

    /// The monic irreducible polynomial over F_p that defines the field.
    pub fn modulus(&self) -> &Polynomial {
        &self.modulus
    }

    /// The primitive element α.
    pub fn alpha(&self) -> Element {
        self.exp(1)
    }

    /// The element that `integer` stands for.
    pub fn element(&self, integer: u64) -> Result<Element> {
        let order = self.order();
        if integer >= order as u64 {
            refuse!("{integer} is outside F{order}; use an integer from 0 to {}, or a power such as a^2", order - 1);
        }
        Ok(Element(integer as u16))
    }

    /// Every element, in the order 1, α, α², …, 0.
    pub fn elements(&self) -> impl Iterator<Item = Element> + '_ {
        (0..self.order() - 1).map(|exponent| self.exp(exponent)).chain([Element::ZERO])
    }

    /// The place of an element in [`Field::elements`].
    pub(crate) fn rank(&self, element: Element) -> usize {
        self.log(element).unwrap_or(self.order() - 1)
    }

    /// The sum of `count` ones.
    pub(crate) fn multiple_of_one(&self, count: u64) -> Element {
        Element((count % self.characteristic as u64) as u16)
    }

    /// The root of the modulus; in a prime field, the least primitive root, which other systems take for it.
    pub(crate) fn root(&self) -> Element {
        if self.degree() > 1 {
            return Element::from_index(self.characteristic);
        }
        let generates = |element: &Element| gcd(self.rank(*element), self.order() - 1) == 1;
        (1..self.order()).map(Element::from_index).find(generates).unwrap_or(Element::ONE)
    }

    pub(crate) fn is_conway(&self) -> bool {
        self.conway
    }

    /// The element as a polynomial over F_p in the modulus's root.
    pub(crate) fn digits(&self, element: Element) -> Polynomial {
        digits(element.index(), self.characteristic)
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "F{}", self.order())
    }
}

pub(crate) fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// The prime p and exponent n with pⁿ = `number`.
pub(super) fn prime_power(number: usize) -> Option<(usize, usize)> {
    let p = (2..=number).find(|&p| number.is_multiple_of(p))?;
    let exponent = number.ilog(p);
    (p.pow(exponent) == number).then_some((p, exponent as usize))
}

pub(super) fn digits(integer: usize, p: usize) -> Polynomial {
    let quotients = std::iter::successors(Some(integer), |rest| Some(rest / p)).take_while(|&rest| rest > 0);
    Polynomial::new(quotients.map(|rest| Element::from_index(rest % p)).collect())
}

fn split_order(order: u64) -> Result<(usize, usize)> {
    let order = limits::FIELD_ORDER.check(order)?;
    prime_power(order).ok_or_else(|| {
        let next = (order..).find(|&number| prime_power(number).is_some()).unwrap_or(2);
        InputError::new(format!("no field has {order} elements; the order is a prime power, such as {next}"))
    })
}
