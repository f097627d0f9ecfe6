//! Reading a polynomial in one variable.

use super::expression::Expression;
use crate::algebra::multivariate::Expander;
use crate::algebra::{Field, Polynomial};
use crate::error::Result;

impl Field {
    /// Reads a polynomial in the variable `letter`, perhaps named first, as in `r(x) = x^4 + a x`. Unless α occurs in
    /// it, a coefficient such as 11 is the element with that integer.
    pub(crate) fn parse_polynomial(&self, text: &str, letter: &str) -> Result<Polynomial> {
        let text = text.rsplit_once('=').filter(|(name, _)| !name.contains(['+', '^'])).map_or(text, |(_, sum)| sum);
        let expression = Expression::parse(text, &[letter])?;
        let mut polynomial = Polynomial::default();
        for (exponents, &c) in &Expander::for_polynomial(self, &expression).expand(&expression)? {
            polynomial.add_term(self, c, usize::from(exponents[0]));
        }
        Ok(polynomial)
    }
}

/// Whether this lower-case letter occurs in either case, other than as the x of 0x.
pub(crate) fn has_variable(text: &str, letter: char) -> bool {
    let text = text.to_ascii_lowercase();
    text.match_indices(letter).any(|(at, _)| !starts_hexadecimal(&text, at))
}

/// Whether the character at this byte is the x of a number such as 0x1D.
pub(crate) fn starts_hexadecimal(text: &str, at: usize) -> bool {
    let (before, rest) = text.split_at(at);
    let lone_zero = before.strip_suffix('0').is_some_and(|before| !before.ends_with(|c: char| c.is_ascii_digit()));
    lone_zero && rest.strip_prefix(['x', 'X']).is_some_and(|digits| digits.starts_with(|c: char| c.is_ascii_hexdigit()))
}
