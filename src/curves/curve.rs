//! The multiplication table, and the products that follow from it.

use super::function::{Differential, Function, Term};
use super::rewriting::Rewriter;
use super::semigroup::{Order, Semigroup};
use crate::algebra::multivariate::{Expander, Exponents};
use crate::algebra::reading::expression::{Equation, Expression};
use crate::algebra::{Element, Field, Polynomial};
use crate::error::Result;

/// A curve over a finite field, as the table z_i·z_j = Σ_b T_ijb(x)·z_b.
///
/// ```
/// use keyeq::{algebra::Field, curves::Curve};
///
/// let curve = Curve::hermitian(Field::new(9)?)?;
/// assert_eq!(curve.semigroup().apery(), [0, 4, 8]);
/// assert_eq!(curve.parse("y^3")?, curve.parse("x^4 - y")?);
/// # Ok::<(), keyeq::InputError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Curve {
    pub(super) field: Field,
    pub(super) semigroup: Semigroup,
    /// x first.
    pub(crate) generators: Vec<Generator>,
    /// The coordinates in which the user wrote the curve, in the user's order.
    pub(crate) coordinates: Vec<Coordinate>,
    /// The relations as they were written, in those coordinates.
    pub(crate) equations: Vec<Equation>,
    /// Each z_b as a monomial in the generators.
    pub(crate) basis: Vec<Exponents>,
    /// Each z*_b, on the curves where it is a polynomial.
    pub(crate) dual_basis: Option<Vec<Function>>,
    pub(super) rewriter: Rewriter,
    /// The terms of z_i·z_j at iκ + j, by falling order. The first is monic, of order λ_i + λ_j.
    pub(super) table: Vec<Vec<Term>>,
    /// The same without the first terms, and each other as its coefficient and how far its order lies below.
    pub(super) tails: Vec<Vec<(Element, Order)>>,
}

#[derive(Clone, Debug)]
pub(crate) struct Generator {
    pub name: String,
    pub order: Order,
}

/// One of the user's coordinates: `scale` times it is the generator with this index.
#[derive(Clone, Debug)]
pub(crate) struct Coordinate {
    pub name: String,
    pub generator: usize,
    pub scale: Element,
}

impl Curve {
    /// The field over which the curve is defined.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The orders of its functions.
    pub fn semigroup(&self) -> &Semigroup {
        &self.semigroup
    }

    /// Reads a function, typed in the generators.
    pub fn parse(&self, text: &str) -> Result<Function> {
        self.function(&self.expression(text)?)
    }

    /// The product f·g.
    pub fn multiply(&self, f: &Function, g: &Function) -> Function {
        Function(self.combine(f, |b| self.times_z(b, g).0))
    }

    /// The product f·ω.
    pub fn multiply_differential(&self, f: &Function, omega: &Differential) -> Differential {
        Differential(self.combine(f, |i| self.differential_times_z(i, omega).0))
    }

    pub(crate) fn kappa(&self) -> usize {
        self.semigroup.kappa()
    }

    /// Whether each z_b is y^b.
    pub(crate) fn has_powers_of_y(&self) -> bool {
        self.generators.len() == 2 && self.basis.iter().enumerate().all(|(b, z)| usize::from(z[1]) == b)
    }

    pub(crate) fn expression(&self, text: &str) -> Result<Expression> {
        Expression::parse(text, &self.generators.iter().map(|generator| generator.name.as_str()).collect::<Vec<_>>())
    }

    pub(crate) fn function(&self, expression: &Expression) -> Result<Function> {
        self.rewriter.reduce(&self.field, &Expander::new(&self.field).expand(expression)?)
    }

    /// The terms of z_i·z_j.
    pub(crate) fn product(&self, i: usize, j: usize) -> &[Term] {
        &self.table[i * self.kappa() + j]
    }

    /// The terms of z_i·z_j after the leading one, each as its coefficient and how far its order lies below that.
    pub(crate) fn tail(&self, i: usize, j: usize) -> &[(Element, Order)] {
        &self.tails[i * self.kappa() + j]
    }

    /// z_j·f.
    pub(crate) fn times_z(&self, j: usize, f: &Function) -> Function {
        let mut product = Polynomial::default();
        for term in f.terms(&self.semigroup) {
            for entry in self.product(j, term.b) {
                let order = self.semigroup.order_of(term.a + entry.a, entry.b);
                product.add_term(&self.field, self.field.mul(term.c, entry.c), order);
            }
        }
        Function(product)
    }

    /// z_i·ω, by the transposed table: z_i·z*_b = Σ_c T_icb(x)·z*_c.
    pub(super) fn differential_times_z(&self, i: usize, omega: &Differential) -> Differential {
        let slot = |a: usize, b: usize| Differential::slot(&self.semigroup, a, b);
        let slots = omega.0.coefficients();
        let mut product = Polynomial::default();
        for c in 0..self.kappa() {
            for entry in self.product(i, c) {
                for (a, &coefficient) in slots.iter().skip(slot(0, entry.b)).step_by(self.kappa()).enumerate() {
                    product.add_term(&self.field, self.field.mul(coefficient, entry.c), slot(a + entry.a, c));
                }
            }
        }
        Differential(product)
    }

    /// Σ c·x^a·image(b) over the terms c·x^a·z_b of f.
    fn combine(&self, f: &Function, image: impl Fn(usize) -> Polynomial) -> Polynomial {
        let mut images: Vec<Option<Polynomial>> = vec![None; self.kappa()];
        let mut sum = Polynomial::default();
        for Term { a, b, c } in f.terms(&self.semigroup) {
            sum.add_multiple(&self.field, c, a * self.kappa(), images[b].get_or_insert_with(|| image(b)));
        }
        sum
    }

    /// ω/dx as a function, on the curves where the z*_b are polynomials.
    pub(crate) fn over_dx(&self, omega: &Differential) -> Option<Function> {
        let dual_basis = self.dual_basis.as_ref()?;
        let mut sum = Polynomial::default();
        for Term { a, b, c } in omega.terms(&self.semigroup) {
            sum.add_multiple(&self.field, c, a * self.kappa(), &dual_basis[b].0);
        }
        Some(Function(sum))
    }

    /// dx = Σ z_b·z*_b·dx.
    pub(crate) fn dx(&self) -> Differential {
        let mut dx = Polynomial::default();
        for b in 0..self.kappa() {
            let dual = Differential(Polynomial::monomial(Element::ONE, Differential::slot(&self.semigroup, 0, b)));
            dx.add_multiple(&self.field, Element::ONE, 0, &self.differential_times_z(b, &dual).0);
        }
        Differential(dx)
    }
}
