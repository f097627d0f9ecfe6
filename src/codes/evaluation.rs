//! Evaluation codes C_L(D, mQ): the values of the functions of order up to m.
//!
//! If v is orthogonal to the functions of order up to n + 2g − 2, then so it is to each product of a message with a
//! function of order up to n + 2g − 2 − m. Those functions, with the multipliers v, are all the checks.
//!
//! Some of a curve's points may have no such v where all of them have one. The code is then that on all points, with
//! the others erased.

use std::collections::BTreeSet;
use std::sync::OnceLock;

use super::checks::Checks;
use super::code::{Code, Definition};
use super::interpolation::Interpolation;
use super::word::Position;
use crate::algebra::{Element, Field, Polynomial};
use crate::curves::{Curve, Function, Order, Point};
use crate::error::{At, InputError, Result, refuse};
use crate::limits;

#[derive(Clone, Debug)]
pub(crate) struct Evaluation {
    /// m; on the line, k − 1.
    pub message_order: Order,
    /// The orders of the k monomials whose coefficients are a message, rising. From m = n on, some nongaps are missing.
    pub orders: Vec<Order>,
    /// For finding the function behind a codeword, which few callers ask for.
    interpolation: OnceLock<Interpolation>,
}

impl Evaluation {
    fn new(curve: &Curve, points: &[Point], message_order: Order) -> Self {
        let orders = curve.semigroup().nongaps_below(message_order + 1).collect();
        let mut evaluation = Self { message_order, orders, interpolation: OnceLock::new() };
        if message_order >= points.len() {
            evaluation.orders = evaluation.interpolation(curve, points).orders();
        }
        evaluation
    }

    fn interpolation(&self, curve: &Curve, points: &[Point]) -> &Interpolation {
        let positions = (0..points.len()).map(Position::from_index);
        self.interpolation.get_or_init(|| Interpolation::new(curve, points, positions, self.message_order + 1))
    }

    /// The function that has a message as its coefficients.
    pub fn function(&self, message: &[Element]) -> Function {
        let mut coefficients = vec![Element::ZERO; self.message_order + 1];
        self.orders.iter().zip(message).for_each(|(&order, &c)| coefficients[order] = c);
        Function(Polynomial::new(coefficients))
    }

    pub(super) fn message(&self, code: &Code, codeword: &[Element]) -> Vec<Element> {
        let (curve, points) = (code.curve(), code.points());
        let function = self.interpolation(curve, points).through(curve, points, codeword);
        self.orders.iter().map(|&order| function.0.coefficient(order)).collect()
    }
}

impl Code {
    /// The values at these points of the polynomials of degree below k.
    pub(crate) fn evaluation_on_line(field: Field, k: u64, points: &[Element]) -> Result<Self> {
        limits::LENGTH.check(points.len() as u64).at("points")?;
        super::reed_solomon::check_count(points.len() as u64, k).at("k")?;
        let multipliers = dual_multipliers(&field, points);
        let code = Self::generalised_reed_solomon(field, k, points, &multipliers)?;
        let evaluation = Evaluation::new(code.curve(), code.points(), k as usize - 1);
        Ok(code.defined_as(Definition::Evaluation(evaluation)))
    }

    /// The values at these points of the functions of order up to `message_order`.
    pub(super) fn evaluation(curve: Curve, points: Vec<Point>, message_order: u64) -> Result<Self> {
        let (n, genus) = (points.len(), curve.semigroup().genus());
        let top = |points: usize| (points + 2 * genus).saturating_sub(2);
        let Some(max_order) = (top(n) as u64).checked_sub(message_order) else {
            refuse!("above n + 2g − 2 = {} every word is a codeword; choose a lower order", top(n));
        };
        let no_checks = || {
            InputError::new(format!(
                "keyeq cannot write this evaluation code by one-point checks, as no vector without zeros is orthogonal \
                 to the functions of order up to n + 2g − 2, on these points or on all of the curve's; take the check \
                 form, with max_order {max_order} in place of this"
            ))
        };
        // The limit comes before the large work.
        Checks::up_to(curve.semigroup(), max_order)?;
        let with_multipliers =
            |points: Vec<Point>| Some((orthogonal_vector(&curve, &points, top(points.len()) + 1)?, points));
        let (multipliers, all) = with_multipliers(points.clone())
            .or_else(|| with_multipliers(and_the_others(&curve, &points)?))
            .ok_or_else(no_checks)?;
        let checks = Checks::up_to(curve.semigroup(), top(all.len()) as u64 - message_order)?;
        let evaluation = Evaluation::new(&curve, &points, message_order as usize);
        let code = Self::punctured(curve, all, multipliers, checks, n)?;
        if code.parameters().k != evaluation.orders.len() {
            return Err(no_checks());
        }
        Ok(code.defined_as(Definition::Evaluation(evaluation)))
    }
}

/// These points, and after them the curve's other ones, if it has any and they could all carry a symbol.
fn and_the_others(curve: &Curve, chosen: &[Point]) -> Option<Vec<Point>> {
    let taken: BTreeSet<&[Element]> = chosen.iter().map(Point::coordinates).collect();
    let others = curve.points().ok()?.into_iter().filter(|point| !taken.contains(point.coordinates()));
    Some(chosen.iter().cloned().chain(others).collect::<Vec<_>>()).filter(|all| all.len() > chosen.len())
}

/// v_j = 1/Π (x_j − x_i), over the other points.
pub(crate) fn dual_multipliers(field: &Field, points: &[Element]) -> Vec<Element> {
    let product = |x: Element| field.exp(points.iter().filter_map(|&other| field.log(field.sub(x, other))).sum());
    points.iter().map(|&x| field.div(Element::ONE, product(x))).collect()
}

/// The vector without zeros, and with v_1 = 1, that is orthogonal to the monomials of order below `bound`.
fn orthogonal_vector(curve: &Curve, points: &[Point], bound: Order) -> Option<Vec<Element>> {
    let field = curve.field();
    let column = |position: Position| {
        let mut column = vec![Element::ZERO; bound];
        curve.monomial_values(&points[position.index()], &mut column);
        column
    };
    let positions = (0..points.len()).map(Position::from_index);
    let mut vector = vec![Element::ONE; points.len()];
    // All ones will do on the usual curves, and is quick to try.
    let mut sums = vec![Element::ZERO; bound];
    positions.clone().for_each(|position| field.add_scaled(&mut sums, Element::ONE, &column(position)));
    if sums.iter().any(|sum| !sum.is_zero()) {
        let others = Interpolation::new(curve, points, positions.skip(1), bound);
        others.cancel(field, &mut sums, column, |position, change| {
            vector[position.index()] = field.add(Element::ONE, change);
        });
    }
    (sums.iter().all(|sum| sum.is_zero()) && !vector.contains(&Element::ZERO)).then_some(vector)
}
