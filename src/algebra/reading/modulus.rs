//! Reading the modulus of a field: a polynomial in any one letter, or the number whose digits are its coefficients.

use super::polynomial_text::has_variable;
use crate::algebra::field::digits;
use crate::algebra::{Field, Polynomial};
use crate::error::{Result, quoted, refuse};

/// The monic irreducible polynomial of this degree that the text names.
pub(in crate::algebra) fn read_modulus(prime_field: &Field, degree: usize, text: &str) -> Result<Polynomial> {
    let (p, text) = (prime_field.order(), text.trim());
    let modulus = match number(text, p, degree) {
        Some(number) => from_number(number, p, degree, text)?,
        None => in_any_letter(prime_field, text)?,
    };
    if modulus.degree() != Some(degree) {
        refuse!("this field needs a modulus of degree {degree}, not {}", modulus.degree().unwrap_or(0));
    }
    let mut divisors = (p..p.pow(degree as u32 / 2 + 1)).map(|integer| digits(integer, p));
    if let Some(factor) = divisors.find(|divisor| modulus.divide(prime_field, divisor).1.is_zero()) {
        refuse!(
            "the modulus is reducible over F{p}: it has a factor of degree {}; give an irreducible one, or leave it \
             out",
            factor.degree().unwrap_or(0)
        );
    }
    Ok(modulus.monic(prime_field))
}

fn number(text: &str, p: usize, degree: usize) -> Option<u64> {
    let text = text.to_ascii_lowercase();
    let prefixed = |(prefix, radix)| u64::from_str_radix(text.strip_prefix(prefix)?, radix).ok();
    // Read as decimal, so many bits would have a far higher degree.
    let bits = u64::from_str_radix(&text, 2).ok().filter(|bits| p == 2 && bits.checked_ilog2() == Some(degree as u32));
    [("0x", 16), ("0b", 2), ("0o", 8)].into_iter().find_map(prefixed).or(bits).or_else(|| text.parse().ok())
}

fn from_number(number: u64, p: usize, degree: usize, text: &str) -> Result<Polynomial> {
    let top = (p as u64).pow(degree as u32);
    if number < top {
        refuse!(
            "{} lacks the term of degree {degree}, which this field's modulus needs; with it, the number is {}",
            quoted(text),
            number + top
        );
    }
    match usize::try_from(number) {
        Ok(number) if (number as u64) < top * p as u64 => Ok(digits(number, p)),
        _ => refuse!("this field needs a modulus of degree {degree}, and {} has a higher one", quoted(text)),
    }
}

fn in_any_letter(prime_field: &Field, text: &str) -> Result<Polynomial> {
    if has_variable(text, 'x') {
        return prime_field.parse_polynomial(text, "x");
    }
    let text = text.replace("\\alpha", "α").replace("alpha", "α");
    // The last letter, as a name such as p(D) may stand first.
    let letter = text.chars().rfind(|c| c.is_alphabetic()).unwrap_or('x');
    prime_field.parse_polynomial(&text.replace(letter, "x"), "x")
}
