//! Conway polynomials, found from their definition.

use super::field::{Element, Field, digits};
use super::polynomial::Polynomial;

/// The first primitive polynomial of this degree whose root has the roots of the smaller Conway polynomials as its
/// norms. "First" compares the words (c_{n−1}, …, c_0) of xⁿ − c_{n−1}xⁿ⁻¹ + c_{n−2}xⁿ⁻² − ….
pub(super) fn conway(prime_field: &Field, degree: usize) -> Polynomial {
    let p = prime_field.order();
    let size = |degree: usize| p.pow(degree as u32);
    let x = Polynomial::monomial(Element::ONE, 1);
    let subfields: Vec<(usize, Polynomial)> = (2..degree)
        .filter(|&divisor| degree.is_multiple_of(divisor))
        .map(|divisor| ((size(degree) - 1) / (size(divisor) - 1), conway(prime_field, divisor)))
        .collect();
    let candidate = |word: usize| {
        let mut polynomial = Polynomial::monomial(Element::ONE, degree);
        for (power, c) in digits(word, p).terms() {
            let signed = if (degree - power) % 2 == 1 { prime_field.neg(c) } else { c };
            polynomial.add_term(prime_field, signed, power);
        }
        polynomial
    };
    let fits = |modulus: &Polynomial| {
        subfields.iter().all(|(exponent, smaller)| {
            let norm = power_modulo(prime_field, &x, *exponent, modulus);
            value_modulo(prime_field, smaller, &norm, modulus).is_zero()
        }) && is_primitive(prime_field, &x, modulus)
    };
    // c_0 is the norm down to F_p, so it must be the least primitive root.
    (prime_field.alpha().index()..size(degree)).step_by(p).map(candidate).find(fits).unwrap_or_default()
}

/// Whether `element` has multiplicative order pⁿ − 1 modulo `modulus`.
pub(super) fn is_primitive(prime_field: &Field, element: &Polynomial, modulus: &Polynomial) -> bool {
    let units = prime_field.order().pow(modulus.degree().unwrap_or(0) as u32) - 1;
    let gives_one = |exponent: usize| power_modulo(prime_field, element, exponent, modulus) == Polynomial::one();
    gives_one(units) && prime_factors(units).into_iter().all(|prime| !gives_one(units / prime))
}

fn prime_factors(mut number: usize) -> Vec<usize> {
    let mut primes = Vec::new();
    let mut divisor = 2;
    while number > 1 {
        if divisor * divisor > number {
            divisor = number;
        }
        if number.is_multiple_of(divisor) {
            primes.push(divisor);
        }
        while number.is_multiple_of(divisor) {
            number /= divisor;
        }
        divisor += 1;
    }
    primes
}

fn power_modulo(field: &Field, base: &Polynomial, exponent: usize, modulus: &Polynomial) -> Polynomial {
    (0..usize::BITS - exponent.leading_zeros()).rev().fold(Polynomial::one(), |power, bit| {
        let square = power.times(field, &power);
        let next = if exponent >> bit & 1 == 1 { square.times(field, base) } else { square };
        next.divide(field, modulus).1
    })
}

fn value_modulo(field: &Field, outer: &Polynomial, inner: &Polynomial, modulus: &Polynomial) -> Polynomial {
    outer.coefficients().iter().rev().fold(Polynomial::default(), |value, &c| {
        let mut next = value.times(field, inner).divide(field, modulus).1;
        next.add_term(field, c, 0);
        next
    })
}
