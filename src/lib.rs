//! Algebraic decoding, one step at a time: Reed–Solomon, Hermitian and every other one-point code, by the
//! Berlekamp–Massey–Sakata algorithm.
//!
//! The mathematics and the notation are those of M. E. O'Sullivan and M. Bras-Amorós, *The Key Equation for One-Point
//! Codes*, chapter 3 of *Advances in Algebraic Geometry Codes*, World Scientific, 2008, here called "the chapter".
//!
//! ```
//! let scenario = keyeq::Scenario::from_json(
//!     r#"{
//!         "version": 1,
//!         "field": { "order": 9 },
//!         "code": { "family": "hermitian", "max_order": 9 },
//!         "errors": [{ "position": 4, "value": "a^2" }, { "position": 21, "value": "a^7" }]
//!     }"#,
//! )?;
//!
//! // One call decodes.
//! let outcome = scenario.decode()?;
//! let found = &outcome.decoded().expect("two errors are within the radius").errors;
//! assert_eq!(found.iter().map(|error| error.position.number()).collect::<Vec<_>>(), [4, 21]);
//!
//! // A trace keeps every iteration.
//! let trace = scenario.setup()?.trace();
//! let curve = trace.code().curve();
//! assert_eq!(trace.state(7).rows[0].f, curve.parse("x^2 + a x + a")?);
//! assert_eq!(trace.footprint(7).orders(curve.semigroup()), [0, 3]);
//! # Ok::<(), keyeq::InputError>(())
//! ```
//!
//! The layers are [`algebra`], [`curves`], [`codes`], [`decode`] and [`scenario`], each built on those before it.

// The page and the command line each use a part of the private layers. With both, nothing may be unused.
#![cfg_attr(not(all(feature = "app", feature = "cli")), allow(dead_code, unused_imports))]

mod course;
mod error;
mod explain;
mod limits;
mod names;
mod notation;
mod publish;
mod random;
mod study;
#[cfg(test)]
mod tests;

// The two programs. They are public only so that their `main` can start them.
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod app;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

pub mod algebra;
pub mod codes;
pub mod curves;
pub mod decode;
pub mod scenario;

pub use error::InputError;
pub use random::Random;
pub use scenario::Scenario;

/// The readers that only the two programs reach, for `fuzz/`.
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
