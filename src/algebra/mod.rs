//! Finite fields, polynomials over them, linear algebra, and reading typed expressions.
//!
//! A [`Field`] is chosen at run time and does all arithmetic on its [`Element`]s, which are plain integers.

mod arithmetic;
mod byte_matrix;
mod conway;
mod field;
pub(crate) mod linear;
pub(crate) mod matrix;
pub(crate) mod multivariate;
mod polynomial;
pub(crate) mod reading;
mod subfield;

pub(crate) use field::gcd;
pub use field::{Element, Field};
pub use polynomial::Polynomial;
