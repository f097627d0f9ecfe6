//! A code as its checks.

use std::collections::BTreeMap;

use serde::Serialize;

use super::interpolation::Interpolation;
use super::word::Position;
use crate::algebra::{Element, Field};
use crate::curves::{Curve, Function, Order, Point, Semigroup};
use crate::error::{At, InputError, Result, refuse};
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
    /// Distinct.
    points: Vec<Point>,
    /// The v_k, none of them zero. They are 1 except in generalised Reed–Solomon codes.
    multipliers: Vec<Element>,
    /// m₀ + 1: the checks are the monomials of the orders below it.
    check_bound: Order,
    /// For each position, the values there of the monomials of each order below `check_bound`.
    values: Vec<Element>,
    pub(super) check_positions: Interpolation,
    parameters: Parameters,
}

/// What `keyeq info` reports.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Parameters {
    /// The length.
    pub n: usize,
    /// The dimension: n less the rank of the checks.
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
    /// The order (Feng–Rao) bound: the least ν(m) over nongaps m > m₀.
    pub designed_distance: usize,
    /// The number of errors that are always corrected, ⌊(distance − 1)/2⌋.
    pub radius: usize,
}

impl Code {
    /// The code on all affine rational points, with the checks of order at most `max_order`.
    pub fn one_point(curve: Curve, max_order: u64) -> Result<Self> {
        let check_bound = check_bound(curve.semigroup(), max_order)?;
        let points = curve.points()?;
        let multipliers = vec![Element::ONE; points.len()];
        Self::new(curve, points, multipliers, check_bound)
    }

    /// The code on these points, each given by its coordinates, in this order.
    pub fn on_points(curve: Curve, max_order: u64, points: &[Vec<Element>]) -> Result<Self> {
        let check_bound = check_bound(curve.semigroup(), max_order)?;
        let points = distinct_points(&curve, points).at("points")?;
        let multipliers = vec![Element::ONE; points.len()];
        Self::new(curve, points, multipliers, check_bound)
    }

    pub(super) fn new(curve: Curve, points: Vec<Point>, multipliers: Vec<Element>, check_bound: Order) -> Result<Self> {
        let n = points.len();
        if n == 0 {
            refuse!("there is no point to put a symbol on; choose a curve or a field with rational points");
        }
        let mut values = vec![Element::ZERO; n * check_bound];
        for (point, column) in points.iter().zip(values.chunks_mut(check_bound.max(1))) {
            curve.monomial_values(point, column);
        }
        // From the end, so that a message stands at the front of its codeword.
        let check_positions = Interpolation::new(&curve, &points, (0..n).rev().map(Position::from_index), check_bound);
        let k = n - check_positions.positions().len();
        if k == 0 {
            let message = format!("these checks leave a code of dimension 0 on {n} points; lower their highest order");
            return Err(InputError::new(message).at("max_order"));
        }
        let semigroup = curve.semigroup();
        let designed_distance = semigroup.order_bound(check_bound);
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
        Ok(Self { curve, points, multipliers, check_bound, values, check_positions, parameters })
    }

    /// The curve.
    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    /// The field of the symbols.
    pub fn field(&self) -> &Field {
        self.curve.field()
    }

    /// The point of each position.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// Length, dimension, distance and the rest.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// The syndromes s_(a,b) = Σ u_k·v_k·x(P_k)^a·z_b(P_k) of a word, by order up to m₀, with zero at the gaps.
    pub fn syndromes(&self, word: &[Element]) -> Result<Vec<Element>> {
        self.check_symbols(word, self.length(), "a word")?;
        Ok(self.syndromes_of_valid(word))
    }

    /// The same, for a word that is known to have n symbols of the field.
    pub(super) fn syndromes_of_valid(&self, word: &[Element]) -> Vec<Element> {
        let mut syndromes = vec![Element::ZERO; self.check_bound];
        self.add_syndromes(&mut syndromes, word, &self.multipliers);
        syndromes
    }

    pub(crate) fn add_syndromes(&self, syndromes: &mut [Element], word: &[Element], multipliers: &[Element]) {
        let factors = word.iter().zip(multipliers).map(|(&symbol, &multiplier)| self.field().mul(symbol, multiplier));
        self.field().add_columns(syndromes, factors, &self.values, self.check_bound);
    }

    pub(crate) fn check_codeword(&self, word: &[Element]) -> Result<()> {
        if let Some(order) = self.syndromes(word)?.iter().position(|syndrome| !syndrome.is_zero()) {
            refuse!(
                "this is no codeword: it fails the check of order {order}; give a codeword, or give it as received"
            );
        }
        Ok(())
    }

    pub(crate) fn check_symbols(&self, symbols: &[Element], length: usize, what: &str) -> Result<()> {
        if symbols.len() != length {
            refuse!("{what} of this code has {length} symbols, and this has {}", symbols.len());
        }
        self.field().element(symbols.iter().fold(0, |largest, symbol| symbol.integer().max(largest)).into()).map(drop)
    }

    /// The positions with these numbers, which must lie in 1 … n and differ.
    pub(crate) fn distinct_positions(&self, numbers: impl Iterator<Item = u64>, key: &str) -> Result<Vec<Position>> {
        // Left empty until it is needed: most words have no erasure.
        let mut seen = Vec::new();
        let mut position = |number: u64| {
            if !(1..=self.length() as u64).contains(&number) {
                refuse!("there is no position {number}; positions run from 1 to {}", self.length());
            }
            seen.resize(self.length(), false);
            if std::mem::replace(&mut seen[number as usize - 1], true) {
                refuse!("position {number} is given twice; keep one");
            }
            Ok(Position::from_index(number as usize - 1))
        };
        numbers.enumerate().map(|(index, number)| position(number).at(key).at_index(index)).collect()
    }

    pub(crate) fn length(&self) -> usize {
        self.points.len()
    }

    pub(crate) fn positions(&self) -> impl Iterator<Item = Position> + use<> {
        (0..self.length()).map(Position::from_index)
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

    pub(crate) fn check_bound(&self) -> Order {
        self.check_bound
    }

    /// The number of rows of the check matrix.
    pub(crate) fn check_count(&self) -> usize {
        self.semigroup().nongaps_below(self.check_bound).count()
    }

    /// Goppa's bound on the distance, m₀ − 2g + 2.
    pub(crate) fn goppa_bound(&self) -> isize {
        self.check_bound as isize + 1 - 2 * self.parameters.genus as isize
    }

    /// The values at this position of the monomials of each order up to m₀.
    pub(crate) fn column(&self, position: Position) -> &[Element] {
        &self.values[position.index() * self.check_bound..][..self.check_bound]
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

    /// f(P_k).
    #[inline]
    pub(crate) fn value(&self, f: &Function, position: Position) -> Element {
        let coefficients = f.0.coefficients();
        if coefficients.len() <= self.check_bound {
            self.field().dot(coefficients, self.column(position))
        } else {
            self.curve.value(f, self.point(position))
        }
    }
}

fn check_bound(semigroup: &Semigroup, max_order: u64) -> Result<Order> {
    let gaps = semigroup.gaps().filter(|&gap| gap as u64 <= max_order).count();
    limits::CHECKS.check(max_order.saturating_add(1) - gaps as u64).at("max_order")?;
    Ok(max_order as usize + 1)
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
