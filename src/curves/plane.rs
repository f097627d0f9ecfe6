//! Plane C_ab curves, y^a = c·x^b + terms of lower order, from a typed equation.

use super::curve::{Coordinate, Curve, Generator};
use super::plane_equation;
use crate::algebra::multivariate::{CONSTANT, Expander, Exponents, Multivariate, monomial_value};
use crate::algebra::{Element, Field, gcd};
use crate::error::{InputError, Result, refuse};
use crate::limits;

impl Curve {
    /// The plane curve with this equation in x and y, such as `"y^2 = x^3 + x"` or Singular's `"x3+y2+y"`. A
    /// homogeneous equation in x, y and z is read at z = 1.
    ///
    /// The variable of the higher degree has the smaller order, and plays the part of x. Products of monic functions
    /// must be monic, so the generators are X = c^u·x and Y = c^v·y, with bu − av = 1. Points keep their x and y.
    pub fn plane(field: Field, equation: &str) -> Result<Self> {
        let equation = plane_equation::read(&field, equation)?;
        let typed = Expander::new(&field).expand(&equation.difference())?;
        let degree_in = |k: usize| typed.keys().map(|monomial| usize::from(monomial[k])).max().unwrap_or(0);
        let swapped = degree_in(1) > degree_in(0);
        let (a, b) = (degree_in(0).min(degree_in(1)), degree_in(0).max(degree_in(1)));
        let terms: Vec<[usize; 2]> = typed.keys().map(|term| [term[0].into(), term[1].into()]).collect();
        let advised = |error| InputError::new(format!("{error}. {}", plane_equation::advice(&field, &terms)));
        check_terms(&terms).map_err(advised)?;
        limits::KAPPA.check(a as u64)?;
        limits::GENUS.check(((a - 1) * (b - 1) / 2) as u64)?;

        let oriented = |monomial: Exponents| if swapped { plane_monomial(monomial[1], monomial[0]) } else { monomial };
        let coefficient = |x: usize, y: usize| typed[&oriented(plane_monomial(x as u16, y as u16))];
        let c = field.neg(field.div(coefficient(b, 0), coefficient(0, a)));
        let u = (1..=a).find(|u| (b * u - 1).is_multiple_of(a)).unwrap_or(1);
        let scales = [field.pow(c, u as i64), field.pow(c, ((b * u - 1) / a) as i64)];
        let mut relation = Multivariate::new();
        for (&monomial, &coefficient) in &typed {
            let monomial = oriented(monomial);
            relation.insert(monomial, field.div(coefficient, monomial_value(&field, &monomial, &scales)));
        }

        let names = if swapped || c != Element::ONE { ["X", "Y"] } else { ["x", "y"] };
        let generators = names.into_iter().zip([a, b]).map(|(name, order)| Generator { name: name.into(), order });
        let mut curve = Self::from_polynomials(field, generators.collect(), &[relation], vec![equation])?;
        let coordinate = |name: &str, generator| Coordinate { name: name.into(), generator, scale: scales[generator] };
        curve.coordinates = vec![coordinate("x", usize::from(swapped)), coordinate("y", usize::from(!swapped))];
        Ok(curve)
    }
}

fn plane_monomial(x: u16, y: u16) -> Exponents {
    let mut monomial = CONSTANT;
    (monomial[0], monomial[1]) = (x, y);
    monomial
}

/// Makes sure that x^b and y^a are there, and that every other term has a lower order.
pub(super) fn check_terms(terms: &[[usize; 2]]) -> Result<()> {
    let [b, a] = [0, 1].map(|k| terms.iter().map(|term| term[k]).max().unwrap_or(0));
    if a == 0 || b == 0 {
        refuse!("the equation needs both x and y, as in y^2 = x^3 + x");
    }
    if gcd(a, b) != 1 {
        refuse!("the degrees {b} in x and {a} in y are not coprime; choose coprime ones, as in y^2 = x^3 + x");
    }
    let too_high = |&&[i, j]: &&[usize; 2]| i > 0 && j > 0 && i * a + j * b >= a * b;
    if let Some([i, j]) = terms.iter().find(too_high) {
        refuse!(
            "the term x^{i}*y^{j} is too high for a curve with one point at infinity: with x of order {a} and y of \
             order {b}, every term but x^{b} and y^{a} needs an order below {}",
            a * b
        );
    }
    Ok(())
}
