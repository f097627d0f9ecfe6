//! Plane equations as other systems write them, and what to do with one that is no C_ab curve.

use crate::algebra::Field;
use crate::algebra::multivariate::Expander;
use crate::algebra::reading::expression::{Equation, Expression};
use crate::algebra::reading::polynomial_text::starts_hexadecimal;
use crate::error::{Result, refuse};

/// The index of z among the variables.
const Z: usize = 2;

/// An equation in x and y. It may be written as Singular does, and may be homogeneous in x, y and z.
pub(super) fn read(field: &Field, text: &str) -> Result<Equation> {
    let plain = Equation::parse(text, &["x", "y"]);
    let other = || Equation::parse(&spelt_out(text), &["x", "y", "zz"]).ok();
    let Some(equation) = plain.is_err().then(other).flatten() else { return plain };
    let terms = Expander::new(field).expand(&equation.difference())?;
    let mut degrees = terms.keys().map(|term| term.iter().sum::<u16>());
    let first = degrees.next();
    if terms.keys().any(|term| term[Z] > 0) && degrees.any(|degree| Some(degree) != first) {
        refuse!("with z, all terms need the same degree, and these differ; make it homogeneous, or put z = 1");
    }
    Ok(Equation(at_z_one(equation.0), at_z_one(equation.1)))
}

/// Puts in the ^ that Singular leaves out. The variable z becomes zz, which cannot be taken for GAP's Z(9).
fn spelt_out(text: &str) -> String {
    let (mut spelt, mut in_hexadecimal) = (String::new(), false);
    for (at, c) in text.char_indices() {
        let rest = &text[at + c.len_utf8()..];
        in_hexadecimal = starts_hexadecimal(text, at) || (in_hexadecimal && c.is_ascii_hexdigit());
        spelt.push(c);
        if c == 'z' || (c == 'Z' && !rest.starts_with('(')) {
            spelt.push('z');
        }
        if "xyzaXYZ".contains(c) && !in_hexadecimal && rest.starts_with(|next: char| next.is_ascii_digit()) {
            spelt.push('^');
        }
    }
    spelt
}

fn at_z_one(expression: Expression) -> Expression {
    const ONE: Expression = Expression::Decimal(1);
    match expression {
        Expression::Variable(Z) => ONE,
        Expression::Negative(inner) => Expression::Negative(Box::new(at_z_one(*inner))),
        Expression::Power(base, exponent) => match at_z_one(*base) {
            ONE => ONE,
            base => Expression::Power(Box::new(base), exponent),
        },
        Expression::Product(factors) => {
            let mut factors: Vec<_> = factors.into_iter().map(at_z_one).filter(|factor| *factor != ONE).collect();
            if factors.len() > 1 { Expression::Product(factors) } else { factors.pop().unwrap_or(ONE) }
        }
        Expression::Sum(terms) => Expression::Sum(terms.into_iter().map(at_z_one).collect()),
        other => other,
    }
}

/// Where to turn with an equation whose terms, given by their exponents, do not qualify.
pub(super) fn advice(field: &Field, terms: &[[usize; 2]]) -> String {
    let degree = terms.iter().map(|[i, j]| i + j).max().unwrap_or(0);
    let has_terms = |wanted: &[[usize; 2]]| {
        let swapped = |&[i, j]: &[usize; 2]| terms.contains(&[j, i]);
        terms.len() == wanted.len() && (wanted.iter().all(|term| terms.contains(term)) || wanted.iter().all(swapped))
    };
    let q = field.order().isqrt();
    let family = if has_terms(&[[3, 1], [0, 3], [1, 0]]) {
        "the Klein quartic, which the family klein has over F8"
    } else if has_terms(&[[10, 0], [3, 0], [0, 8], [0, 1]]) {
        "the Suzuki curve, which the family suzuki has over F8"
    } else if q * q == field.order() && has_terms(&[[q + 1, 0], [0, q + 1], [0, 0]]) {
        "the Hermitian curve, which the family hermitian has"
    } else {
        let qualifies = |kept: usize| {
            let moved: Vec<[usize; 2]> = terms.iter().map(|term| [term[kept], degree - term[0] - term[1]]).collect();
            super::plane::check_terms(&moved).is_ok()
        };
        return match (0..2).find(|&kept| qualifies(kept)) {
            Some(kept) => format!("Made homogeneous, it qualifies with z and {} exchanged", ["y", "x"][kept]),
            None => "The family curve takes any other curve, by generators and relations".to_owned(),
        };
    };
    format!("These are the terms of {family} in other coordinates")
}
