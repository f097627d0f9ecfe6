//! Goppa codes: the words over a subfield with Σ u_j/(x − x_j) ≡ 0 modulo a polynomial G.

use super::code::{Code, Definition};
use super::word::Position;
use crate::algebra::linear::Echelon;
use crate::algebra::{Element, Field, Polynomial};
use crate::error::{At, InputError, Result, refuse};
use crate::limits;

#[derive(Clone, Debug)]
pub(crate) struct Goppa {
    pub polynomial: Polynomial,
    /// Whether the checks are those of G², which gives the same code if that is binary and G has no repeated factor.
    pub squared: bool,
    /// The checks over the subfield, on a word read backwards, so that a message stands at the front.
    checks: Echelon,
}

impl Goppa {
    pub(super) fn check_positions(&self, n: usize) -> Vec<Position> {
        self.checks.pivots().map(|column| Position::from_index(n - 1 - column)).collect()
    }

    /// Makes a word a codeword, by changing those positions.
    pub(super) fn complete(&self, field: &Field, word: &mut [Element]) {
        word.reverse();
        for (pivot, row) in self.checks.pivots().zip(self.checks.rows()) {
            word[pivot] = field.sub(word[pivot], field.dot(row, word));
        }
        word.reverse();
    }
}

impl Code {
    /// The Goppa code on these points, or on all that are no roots of the polynomial.
    pub(crate) fn goppa(
        field: Field,
        subfield: u64,
        polynomial: Polynomial,
        points: Option<Vec<Element>>,
    ) -> Result<Self> {
        let alphabet = field.subfield(subfield).at("subfield")?;
        let degree = checked_degree(&field, alphabet, &polynomial).at("polynomial")?;
        let value = |x: Element| polynomial.value(&field, x);
        let points = points.unwrap_or_else(|| field.elements().filter(|&x| !value(x).is_zero()).collect());
        let n = limits::LENGTH.check(points.len() as u64).at("points")?;
        if let Some(index) = points.iter().position(|&x| value(x).is_zero()) {
            return Err(InputError::new("this is a root of the polynomial; leave it out")).at_index(index).at("points");
        }
        let checks = subfield_checks(&field, alphabet, &polynomial, &points);
        let squared = alphabet == 2 && polynomial.is_square_free(&field);
        let (k, power) = (n - checks.rank(), if squared { 2 } else { 1 });
        if k == 0 || power * degree >= n {
            let message = format!("this leaves a code of dimension 0 on {n} points; lower its degree, or add points");
            return Err(InputError::new(message).at("polynomial"));
        }
        let multipliers: Vec<Element> = points.iter().map(|&x| field.pow(value(x), -(power as i64))).collect();
        let code = Self::generalised_reed_solomon(field, (n - power * degree) as u64, &points, &multipliers)?;
        Ok(code.in_subfield(alphabet, k).defined_as(Definition::Goppa(Goppa { polynomial, squared, checks })))
    }
}

fn checked_degree(field: &Field, alphabet: usize, polynomial: &Polynomial) -> Result<usize> {
    let Some(degree @ 1..) = polynomial.degree() else { refuse!("this is a constant; give one such as x^2 + x + 1") };
    let limit = if alphabet == 2 { limits::BINARY_GOPPA_CHECKS } else { limits::GOPPA_CHECKS };
    limit.check(degree as u64 * u64::from(field.order().ilog(alphabet)))?;
    Ok(degree)
}

/// A word over the subfield passes the check h exactly if it passes the traces of h, αh, α²h, ….
fn subfield_checks(field: &Field, alphabet: usize, polynomial: &Polynomial, points: &[Element]) -> Echelon {
    let traces: Vec<Element> = (0..field.order()).map(|u| field.trace(Element::from_index(u), alphabet)).collect();
    let mut check: Vec<Element> = points.iter().rev().map(|&x| field.pow(polynomial.value(field, x), -1)).collect();
    let mut echelon = Echelon::default();
    for _ in 0..polynomial.degree().unwrap_or(0) {
        for factor in field.elements().take(field.order().ilog(alphabet) as usize) {
            echelon.insert(field, check.iter().map(|&entry| traces[field.mul(factor, entry).index()]).collect());
        }
        check.iter_mut().zip(points.iter().rev()).for_each(|(entry, &x)| *entry = field.mul(*entry, x));
    }
    echelon
}
