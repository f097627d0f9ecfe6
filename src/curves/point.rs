//! A rational point, and the values and derivatives of functions there.

use super::curve::Curve;
use super::function::{Differential, Function, Term};
use crate::algebra::linear::{Echelon, minus_identity, transposed};
use crate::algebra::multivariate::monomial_value;
use crate::algebra::{Element, Field};
use crate::error::{InputError, Result, refuse};

/// A nonsingular affine point of a curve. Derivatives are by a uniformiser u, which is x − x(P) unless x ramifies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Point {
    coordinates: Vec<Element>,
    pub(crate) x: Element,
    /// z_b(P).
    pub(crate) z: Vec<Element>,
    /// τ_x = dx/du: 1, or 0 where x ramifies.
    pub(crate) dx: Element,
    /// τ_b = dz_b/du. Where x ramifies, the first that is not zero is 1.
    pub(crate) dz: Vec<Element>,
    /// w_b = z*_b·dx/du.
    pub(crate) w: Vec<Element>,
}

impl Point {
    /// The coordinates in which the curve was written.
    pub fn coordinates(&self) -> &[Element] {
        &self.coordinates
    }

    /// Whether x ramifies here, so that x − x(P) has a multiple zero.
    pub fn is_ramified(&self) -> bool {
        self.dx.is_zero()
    }
}

/// What the points above one value of x share: for each generator beside x, the columns and the rows of its action.
#[derive(Default)]
pub(super) struct Fibre {
    x: Option<Element>,
    actions: Vec<[Vec<Vec<Element>>; 2]>,
}

impl Curve {
    /// The point with these coordinates, if it lies on the curve and is not singular.
    pub fn point(&self, coordinates: &[Element]) -> Result<Point> {
        self.point_after(&mut Fibre::default(), coordinates)
    }

    /// The same, reusing the fibre of the point before if x is the same.
    pub(super) fn point_after(&self, fibre: &mut Fibre, coordinates: &[Element]) -> Result<Point> {
        let field = &self.field;
        if coordinates.len() != self.coordinates.len() {
            refuse!("a point of this curve has {} coordinates, not {}", self.coordinates.len(), coordinates.len());
        }
        let mut values = vec![Element::ZERO; coordinates.len()];
        for (coordinate, &value) in self.coordinates.iter().zip(coordinates) {
            values[coordinate.generator] = field.mul(coordinate.scale, field.element(value.integer().into())?);
        }
        let x = values[0];
        let z: Vec<Element> = self.basis.iter().map(|monomial| monomial_value(field, monomial, &values)).collect();
        let mut equations = Echelon::default();
        if fibre.x.replace(x) != Some(x) {
            let actions = (1..values.len()).map(|k| self.action(k, x));
            fibre.actions = actions.map(|matrix| [transposed(&matrix), matrix]).collect();
        }
        for ([columns, rows], &value) in fibre.actions.iter().zip(&values[1..]) {
            if rows.iter().zip(&z).any(|(row, &z_b)| field.dot(row, &z) != field.mul(value, z_b)) {
                refuse!("{} is not on the curve; check its coordinates", point_text(field, coordinates));
            }
            minus_identity(field, columns, value).for_each(|row| equations.insert(field, row));
        }
        let unique = equations.kernel_vector(field, self.kappa()).filter(|_| equations.rank() + 1 == self.kappa());
        unique.and_then(|w| self.with_tangent(coordinates, x, z, w)).ok_or_else(|| {
            InputError::new(format!(
                "the curve has a singular point at {}; change the curve, or list the points to use without this one",
                point_text(field, coordinates)
            ))
        })
    }

    /// Completes the point by τ_x = Σ z_b·w_b and τ_i = Σ T′_icb·z_b·w_c, unless they all vanish.
    fn with_tangent(&self, coordinates: &[Element], x: Element, z: Vec<Element>, mut w: Vec<Element>) -> Option<Point> {
        let field = &self.field;
        let slope = |&Term { a, b, c }: &Term| {
            let power = field.mul(field.multiple_of_one(a as u64), field.pow(x, a as i64 - 1));
            field.mul(field.mul(c, power), z[b])
        };
        let tau = |i: usize| {
            let entry = |c: usize| field.sum(self.product(i, c).iter().filter(|term| term.a > 0).map(slope));
            field.sum((0..self.kappa()).map(|c| field.mul(entry(c), w[c])))
        };
        let (dx, mut dz): (Element, Vec<Element>) = (field.dot(&z, &w), (0..self.kappa()).map(tau).collect());
        let unit = std::iter::once(&dx).chain(&dz).find_map(|&tau| field.inverse(tau))?;
        field.scale(&mut dz, unit);
        field.scale(&mut w, unit);
        Some(Point { coordinates: coordinates.to_vec(), x, z, dx: field.mul(dx, unit), dz, w })
    }

    /// The matrix whose row b holds generator k times z_b, at this value of x.
    pub(super) fn action(&self, k: usize, x: Element) -> Vec<Vec<Element>> {
        let row = |b: usize| (0..self.kappa()).map(|c| self.part(self.rewriter.image(k, b), c, x).0).collect();
        (0..self.kappa()).map(row).collect()
    }

    /// f(P).
    pub fn value(&self, f: &Function, point: &Point) -> Element {
        self.field.sum((0..self.kappa()).map(|b| self.field.mul(self.part(f, b, point.x).0, point.z[b])))
    }

    /// (df/du)(P), by the product rule.
    pub fn derivative(&self, f: &Function, point: &Point) -> Element {
        let field = &self.field;
        field.sum((0..self.kappa()).map(|b| {
            let (value, slope) = self.part(f, b, point.x);
            field.add(field.mul(field.mul(slope, point.dx), point.z[b]), field.mul(value, point.dz[b]))
        }))
    }

    /// (∂f/∂x)(P), with the z_b held fixed.
    pub(crate) fn partial_derivative(&self, f: &Function, point: &Point) -> Element {
        self.field.sum((0..self.kappa()).map(|b| self.field.mul(self.part(f, b, point.x).1, point.z[b])))
    }

    /// (ω/du)(P).
    pub fn differential_value(&self, omega: &Differential, point: &Point) -> Element {
        let part = |b: usize| self.horner(omega.0.coefficients(), Differential::slot(&self.semigroup, 0, b), point.x);
        self.field.sum((0..self.kappa()).map(|b| self.field.mul(part(b).0, point.w[b])))
    }

    /// The polynomial in x that multiplies z_b in f: its value and its derivative.
    #[inline(always)]
    fn part(&self, f: &Function, b: usize, x: Element) -> (Element, Element) {
        self.horner(f.0.coefficients(), self.semigroup.apery()[b], x)
    }

    /// Value and derivative of the polynomial whose coefficients are every κ-th from `start`.
    #[inline(always)]
    fn horner(&self, coefficients: &[Element], start: usize, x: Element) -> (Element, Element) {
        self.field.horner(coefficients.get(start..).unwrap_or_default(), self.kappa(), x)
    }

    /// Fills `values` with the value at P of the monomial of each order, and zero at the gaps.
    pub(crate) fn monomial_values(&self, point: &Point, values: &mut [Element]) {
        for (&lambda, &z) in self.semigroup.apery().iter().zip(&point.z) {
            let mut value = z;
            for entry in values.iter_mut().skip(lambda).step_by(self.kappa()) {
                *entry = value;
                value = self.field.mul(point.x, value);
            }
        }
    }
}

/// A point as it can be typed, for messages.
fn point_text(field: &Field, coordinates: &[Element]) -> String {
    let text = |&value: &Element| match field.log(value) {
        Some(exponent) if value.index() >= field.characteristic() => format!("a^{exponent}"),
        _ => value.integer().to_string(),
    };
    format!("({})", coordinates.iter().map(text).collect::<Vec<_>>().join(", "))
}
