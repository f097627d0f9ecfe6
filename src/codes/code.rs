//! A code as its checks.

use std::collections::BTreeMap;

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::checks::Checks;
use super::cyclic::Cyclic;
use super::evaluation::Evaluation;
use super::goppa::Goppa;
use super::interpolation::Interpolation;
use super::standard::{Basis, Standard};
use super::word::Position;
use crate::algebra::matrix::Matrix;
use crate::algebra::{Element, Field};
use crate::curves::{Curve, Function, Order, Point, Semigroup};
use crate::error::{At, Result, refuse};
use crate::limits;

/// The code C_Ω(D, m₀Q): the words u with Σ u_k·v_k·h(P_k) = 0 for every function h of order at most m₀.
///
/// ```
/// use keyeq::{algebra::Field, codes::Code, curves::Curve};
///
/// let code = Code::one_point(Curve::hermitian(Field::new(16)?)?, 16)?;
/// let parameters = code.parameters();
/// assert_eq!((parameters.n, parameters.k, parameters.designed_distance), (64, 53, 8));
/// # Ok::<(), keyeq::InputError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Code {
    curve: Curve,
    /// Distinct. Those after the first n are left out: the checks have a symbol there, and no word has.
    points: Vec<Point>,
    /// The v_k, none of them zero. On a curve they are 1, except in some evaluation codes.
    multipliers: Vec<Element>,
    checks: Checks,
    /// A column for each point, with the values there of the monomials of each order up to m₀.
    values: Matrix,
    /// The same with a column for each order, as far as a locator within the radius can need them.
    values_by_order: Matrix,
    pub(super) check_positions: Interpolation,
    parameters: Parameters,
    /// The order of the subfield in which the symbols lie; mostly the whole field.
    alphabet: usize,
    definition: Definition,
    standard: Option<Standard>,
}

/// How a code was defined, before it was written as checks.
#[derive(Clone, Debug)]
pub(crate) enum Definition {
    Checks,
    Cyclic(Cyclic),
    Evaluation(Evaluation),
    Goppa(Goppa),
}

/// What fixes the size of a code on a curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum CurveSize {
    /// The highest order of a check.
    MaxOrder(u64),
    /// The largest code with at least this designed distance.
    Distance(u64),
    /// The evaluation code of the functions up to this order.
    MessageOrder(u64),
    /// Feng and Rao's improved code of this designed distance.
    #[serde(untagged, serialize_with = "improved")]
    Improved(u64),
}

#[allow(clippy::trivially_copy_pass_by_ref, reason = "serde passes a reference")]
fn improved<S: Serializer>(distance: &u64, serializer: S) -> Result<S::Ok, S::Error> {
    let mut keys = serializer.serialize_map(Some(2))?;
    keys.serialize_entry("distance", distance)?;
    keys.serialize_entry("improved", &true)?;
    keys.end()
}

/// What `keyeq info` reports.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Parameters {
    /// The length.
    pub n: usize,
    /// The dimension: n less the rank of the checks, over the field of the symbols.
    pub k: usize,
    /// The number of gaps, which is the genus unless the curve is singular.
    pub genus: usize,
    /// Whether the curve has a singular affine point over some extension of the field. JSON has it only if so.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub singular: bool,
    /// The order of x.
    pub kappa: usize,
    /// The orders of the z_b.
    pub apery: Vec<Order>,
    /// The order (Feng–Rao) bound: the least ν(m) over the nongaps m that are no check, less 1 for each point that an
    /// evaluation code leaves out.
    pub designed_distance: usize,
    /// The number of errors that are always corrected, ⌊(distance − 1)/2⌋.
    pub radius: usize,
}

impl Code {
    /// The code on all affine rational points, with the checks of order at most `max_order`.
    pub fn one_point(curve: Curve, max_order: u64) -> Result<Self> {
        Self::on_curve(curve, CurveSize::MaxOrder(max_order), None)
    }

    /// The code on these points, each given by its coordinates, in this order.
    pub fn on_points(curve: Curve, max_order: u64, points: &[Vec<Element>]) -> Result<Self> {
        Self::on_curve(curve, CurveSize::MaxOrder(max_order), Some(points))
    }

    /// Feng and Rao's improved code on all affine rational points: it checks only the orders m with ν(m) < `distance`.
    pub fn improved(curve: Curve, distance: u64) -> Result<Self> {
        Self::on_curve(curve, CurveSize::Improved(distance), None)
    }

    pub(crate) fn on_curve(curve: Curve, size: CurveSize, listed: Option<&[Vec<Element>]>) -> Result<Self> {
        let points = |curve: &Curve| {
            let points = listed.map_or_else(|| curve.points(), |listed| distinct_points(curve, listed).at("points"))?;
            if points.is_empty() {
                refuse!("there is no point to put a symbol on; choose a curve or a field with rational points");
            }
            Ok(points)
        };
        let semigroup = curve.semigroup();
        let (key, checks) = match size {
            CurveSize::MaxOrder(max_order) => ("max_order", Checks::up_to(semigroup, max_order)),
            CurveSize::Distance(distance) => ("distance", Checks::for_distance(semigroup, distance)),
            CurveSize::Improved(distance) => ("distance", Checks::improved(semigroup, distance)),
            CurveSize::MessageOrder(order) => {
                let points = points(&curve)?;
                return Self::evaluation(curve, points, order).at("message_order");
            }
        };
        let (checks, points) = (checks.at(key)?, points(&curve)?);
        let multipliers = vec![Element::ONE; points.len()];
        Self::new(curve, points, multipliers, checks).at(key)
    }

    /// The line without any position, whose so many syndromes are the terms of a sequence.
    pub(crate) fn for_sequence(field: Field, terms: usize) -> Result<Self> {
        if limits::SEQUENCE.check(terms as u64)? == 0 {
            refuse!("the sequence is empty; give at least one term");
        }
        Self::new(Curve::line(field)?, Vec::new(), Vec::new(), Checks::below(terms))
    }

    pub(super) fn new(curve: Curve, points: Vec<Point>, multipliers: Vec<Element>, checks: Checks) -> Result<Self> {
        let n = points.len();
        Self::punctured(curve, points, multipliers, checks, n)
    }

    /// The words of that code, cut short to their first n symbols.
    pub(super) fn punctured(
        curve: Curve,
        points: Vec<Point>,
        multipliers: Vec<Element>,
        checks: Checks,
        n: usize,
    ) -> Result<Self> {
        let mut values = vec![Element::ZERO; points.len() * checks.bound()];
        for (point, column) in points.iter().zip(values.chunks_mut(checks.bound().max(1))) {
            curve.monomial_values(point, column);
        }
        let values = Matrix::new(curve.field(), checks.bound(), values);
        // From the end, so that a message stands at the front of its codeword.
        let check_positions = checks.interpolation(&curve, &points, (0..points.len()).rev().map(Position::from_index));
        let k = n - check_positions.positions().filter(|position| position.index() < n).count();
        if k == 0 && n > 0 {
            refuse!("these checks leave a code of dimension 0 on {n} points; choose a lower number here");
        }
        let (semigroup, left_out) = (curve.semigroup(), points.len() - n);
        let Some(designed_distance) = checks.distance(semigroup).checked_sub(left_out).filter(|&left| left > 0) else {
            refuse!("the {left_out} points that are left out use up the designed distance; choose a lower number here");
        };
        // Some locator of t errors has an order up to t + g.
        let highest_locator = (designed_distance - 1) / 2 + left_out + semigroup.genus();
        let values_by_order = values.transposed(curve.field(), checks.bound().min(highest_locator + 1));
        let parameters = Parameters {
            n,
            k,
            genus: semigroup.genus(),
            singular: curve.is_singular(),
            kappa: semigroup.kappa(),
            apery: semigroup.apery().to_vec(),
            designed_distance,
            radius: (designed_distance - 1) / 2,
        };
        let (alphabet, definition, standard) = (curve.field().order(), Definition::Checks, None);
        Ok(Self {
            curve,
            points,
            multipliers,
            checks,
            values,
            values_by_order,
            check_positions,
            parameters,
            alphabet,
            definition,
            standard,
        })
    }

    /// Its words over the subfield of order `alphabet`, which have the dimension k there.
    pub(super) fn in_subfield(self, alphabet: usize, k: usize) -> Self {
        Self { alphabet, parameters: Parameters { k, ..self.parameters }, ..self }
    }

    pub(super) fn defined_as(self, definition: Definition) -> Self {
        Self { definition, ..self }
    }

    pub(crate) fn of_standard(self, standard: Option<Standard>) -> Self {
        Self { standard, ..self }
    }

    /// The curve.
    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    /// The field of the points and the syndromes. The symbols of a BCH or Goppa code lie in a subfield.
    pub fn field(&self) -> &Field {
        self.curve.field()
    }

    /// The point of each position.
    pub fn points(&self) -> &[Point] {
        &self.points[..self.length()]
    }

    /// Length, dimension, distance and the rest.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// The syndromes s_(a,b) = Σ u_k·v_k·x(P_k)^a·z_b(P_k) of a word, by order up to m₀, with zero at the orders that
    /// are no check. They are all zero just for a codeword: a point that is left out gets the symbol that suits best.
    pub fn syndromes(&self, word: &[Element]) -> Result<Vec<Element>> {
        self.check_elements(word, self.length(), "a word")?;
        Ok(self.syndromes_of_valid(word))
    }

    /// The same, for a word that is known to have n symbols of the field.
    pub(super) fn syndromes_of_valid(&self, word: &[Element]) -> Vec<Element> {
        let mut syndromes = vec![Element::ZERO; self.check_bound()];
        self.find_syndromes(&mut syndromes, word, &self.multipliers);
        if self.left_out().len() > 0 {
            let left_out = self.checks.interpolation(&self.curve, &self.points, self.left_out());
            left_out.cancel(self.field(), &mut syndromes, |position| self.column(position), |_, _| {});
        }
        syndromes
    }

    pub(crate) fn find_syndromes(&self, syndromes: &mut [Element], word: &[Element], multipliers: &[Element]) {
        let factors = word.iter().zip(multipliers).map(|(&symbol, &multiplier)| self.field().mul(symbol, multiplier));
        self.values.times(self.field(), factors, syndromes);
        self.checks.forget_saved(syndromes);
    }

    pub(crate) fn definition(&self) -> &Definition {
        &self.definition
    }

    /// The order of the subfield in which the symbols lie.
    pub(crate) fn alphabet(&self) -> usize {
        self.alphabet
    }

    pub(crate) fn standard(&self) -> Option<Standard> {
        self.standard
    }

    pub(crate) fn basis(&self) -> Basis {
        Basis::of(self.standard)
    }

    pub(crate) fn is_for_sequence(&self) -> bool {
        self.points.is_empty()
    }

    pub(crate) fn length(&self) -> usize {
        self.parameters.n
    }

    pub(crate) fn positions(&self) -> impl Iterator<Item = Position> + use<> {
        (0..self.length()).map(Position::from_index)
    }

    /// The points of the curve that an evaluation code leaves out, as positions after the last. To the decoder they are
    /// erased in every word.
    pub(crate) fn left_out(&self) -> impl ExactSizeIterator<Item = Position> + use<> {
        (self.length()..self.points.len()).map(Position::from_index)
    }

    /// The positions, and then those that are left out.
    pub(crate) fn all_positions(&self) -> impl Iterator<Item = Position> + use<> {
        (0..self.points.len()).map(Position::from_index)
    }

    pub(crate) fn all_points(&self) -> &[Point] {
        &self.points
    }

    pub(crate) fn semigroup(&self) -> &Semigroup {
        self.curve.semigroup()
    }

    pub(crate) fn is_on_line(&self) -> bool {
        self.parameters.kappa == 1
    }

    pub(crate) fn point(&self, position: Position) -> &Point {
        &self.points[position.index()]
    }

    pub(crate) fn multipliers(&self) -> &[Element] {
        &self.multipliers
    }

    pub(crate) fn checks(&self) -> &Checks {
        &self.checks
    }

    /// m₀ + 1.
    pub(crate) fn check_bound(&self) -> Order {
        self.checks.bound()
    }

    /// The orders of the rows of the check matrix, rising.
    pub(crate) fn check_orders(&self) -> impl Iterator<Item = Order> + '_ {
        self.checks.orders(self.semigroup())
    }

    pub(crate) fn check_count(&self) -> usize {
        self.check_orders().count()
    }

    /// Syndromes by order as a list with one for each check.
    pub(crate) fn without_gaps(&self, syndromes: &[Element]) -> Vec<Element> {
        self.check_orders().map_while(|order| syndromes.get(order).copied()).collect()
    }

    /// Whether so many errors are always corrected beside so many erasures.
    pub(crate) fn corrects(&self, errors: usize, erasures: usize) -> bool {
        2 * errors + erasures < self.parameters.designed_distance
    }

    /// The errors that are always corrected beside so many erasures.
    pub(crate) fn radius_beside(&self, erasures: usize) -> usize {
        (self.parameters.designed_distance - 1).saturating_sub(erasures) / 2
    }

    /// Goppa's bound on the distance: m₀ − 2g + 2, from the checks that skip no order, less the points left out.
    pub(crate) fn goppa_bound(&self) -> isize {
        self.checks.unbroken() as isize + 1 - (2 * self.parameters.genus + self.left_out().len()) as isize
    }

    /// The values at this position of the monomials of each order up to m₀.
    pub(crate) fn column(&self, position: Position) -> &[Element] {
        self.values.column(position.index())
    }

    /// The entry of the check matrix at this position, in the check of this order.
    pub(crate) fn check_entry(&self, order: Order, position: Position) -> Element {
        self.field().mul(self.column(position)[order], self.multipliers[position.index()])
    }

    /// The value at this position of the monomial whose order is this nongap.
    pub(crate) fn monomial_value(&self, order: Order, position: Position) -> Element {
        let (point, (a, b)) = (self.point(position), self.semigroup().monomial(order));
        self.field().mul(self.field().pow(point.x, a as i64), point.z[b])
    }

    /// Sets `values` to those of f at all the points.
    pub(crate) fn find_values(&self, f: &Function, values: &mut Vec<Element>) {
        let coefficients = f.0.coefficients();
        values.clear();
        if coefficients.len() <= self.values_by_order.columns() {
            values.resize(self.points.len(), Element::ZERO);
            self.values_by_order.times(self.field(), coefficients.iter().copied(), values);
        } else {
            values.extend(self.all_positions().map(|position| self.value(f, position)));
        }
    }

    /// f(P_k).
    #[inline]
    pub(crate) fn value(&self, f: &Function, position: Position) -> Element {
        let coefficients = f.0.coefficients();
        if coefficients.len() <= self.check_bound() {
            self.field().dot(coefficients, self.column(position))
        } else {
            self.curve.value(f, self.point(position))
        }
    }
}

pub(super) fn distinct_points(curve: &Curve, points: &[Vec<Element>]) -> Result<Vec<Point>> {
    limits::LENGTH.check(points.len() as u64)?;
    let mut seen = BTreeMap::new();
    let mut point = |index: usize| {
        if let Some(earlier) = seen.insert(&points[index], index) {
            refuse!("this repeats the point of position {}; use each point once", earlier + 1);
        }
        curve.point(&points[index])
    };
    (0..points.len()).map(|index| point(index).at_index(index)).collect()
}
