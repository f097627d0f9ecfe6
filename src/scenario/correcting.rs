//! Choosing a code of a family by the number of errors that it is to correct.

use super::document::Family;
use super::entries::{CORRECTS, DISTANCE, Entry, GOPPA_POINTS, K, LINE_POINTS, N, POLYNOMIAL, SUBFIELD};
use super::form::{CodeForm, whole_number};
use crate::algebra::{Element, Field, Polynomial};
use crate::error::{At, InputError, Result};
use crate::limits;
use crate::random::Random;

/// About one polynomial in three has no root, so this many draws all but never miss.
const DRAWS: usize = 200;

impl CodeForm {
    /// The entry, and its text, that give the largest code which corrects so many errors.
    pub(super) fn size_to_correct(&self, errors: u64) -> Result<(Entry, String)> {
        let refusal = |message: String| InputError::new(message).at(CORRECTS.key);
        let checks = limits::CHECKS.check(errors.saturating_mul(2)).at(CORRECTS.key)?;
        if errors == 0 {
            return Err(refusal("correcting no error needs no code; choose 1 or more".to_owned()));
        }
        let dimension = |n: usize| match n > checks {
            true => Ok((K, (n - checks).to_string())),
            false => Err(refusal(format!("a code of length {n} corrects at most {}", n.saturating_sub(1) / 2))),
        };
        match self.family {
            Family::ReedSolomon => dimension(self.read(N, whole_number)?),
            Family::Grs | Family::Evaluation => dimension(self.list(LINE_POINTS, Field::parse_word)?.len()),
            Family::Goppa => {
                let field = self.field()?;
                let is_binary = self.optional(SUBFIELD, whole_number)?.unwrap_or(field.characteristic()) == 2;
                let degree = if is_binary { checks / 2 } else { checks };
                let text = goppa_polynomial(&field, degree, self.list(GOPPA_POINTS, Field::parse_word)?);
                let lacking =
                    || refusal(format!("no polynomial of degree {degree} avoids these points; choose more errors"));
                Ok((POLYNOMIAL, text.ok_or_else(lacking)?))
            }
            _ => Ok((DISTANCE, (checks + 1).to_string())),
        }
    }
}

/// A short polynomial of this degree without a repeated factor or a root among the points. If none are listed, only a
/// linear one may cost the code a point.
fn goppa_polynomial(field: &Field, degree: usize, mut points: Vec<Element>) -> Option<String> {
    if points.is_empty() && degree > 1 {
        points.extend(field.elements());
    }
    let mut random = Random::new(0);
    let draw = || {
        let mut polynomial = Polynomial::monomial(Element::ONE, degree);
        (0..degree.min(4)).for_each(|power| polynomial.add_term(field, random.element(field, field.order()), power));
        polynomial
    };
    let suits = |g: &Polynomial| g.is_square_free(field) && points.iter().all(|&x| !g.value(field, x).is_zero());
    let polynomial = std::iter::repeat_with(draw).take(DRAWS).find(suits)?;
    let power = |letter: &str, exponent: usize| match exponent {
        0 => None,
        1 => Some(letter.to_owned()),
        _ => Some(format!("{letter}^{exponent}")),
    };
    let term = |(degree, c): (usize, Element)| {
        let factors: Vec<String> = [power("a", field.rank(c)), power("x", degree)].into_iter().flatten().collect();
        if factors.is_empty() { "1".to_owned() } else { factors.join(" ") }
    };
    Some(polynomial.terms().rev().map(term).collect::<Vec<_>>().join(" + "))
}
