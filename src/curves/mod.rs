//! Curves with one point Q at infinity, as multiplication tables.
//!
//! The functions with poles only at Q are the combinations of κ functions z_b with coefficients in F\[x\]. A [`Curve`]
//! knows the products z_i·z_j, and that is all the decoder asks of it. Each family below only writes down generators
//! and relations; `presentation` turns them into the table.

mod curve;
mod dual_basis;
mod function;
mod ideal;
mod norm_trace;
mod plane;
mod plane_equation;
mod point;
mod point_search;
mod presentation;
mod presets;
mod rewriting;
mod semigroup;
mod smoothness;

pub use curve::Curve;
pub(crate) use curve::{Coordinate, Generator};
pub use function::{Differential, Function, Term};
pub use point::Point;
pub use semigroup::{Index, Order, Semigroup};
