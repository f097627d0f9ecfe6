//! One-point codes: their checks, parameters, encoding and syndromes, and errors to try them with.
//!
//! The decoder sees every code as checks with multipliers. `cyclic`, `evaluation` and `goppa` bring the codes that
//! people define otherwise into that form.

mod channel;
mod checks;
mod code;
mod cyclic;
mod encoding;
mod evaluation;
mod goppa;
mod interpolation;
mod message_text;
mod noise;
mod rate;
mod reed_solomon;
mod standard;
mod validity;
mod word;

pub use channel::Placement;
pub use code::{Code, Parameters};
pub(crate) use code::{CurveSize, Definition};
pub(crate) use cyclic::{BchSize, Conventions, Cyclic};
pub(crate) use evaluation::{Evaluation, dual_multipliers};
pub(crate) use goppa::Goppa;
pub(crate) use noise::{Channel, Damage};
pub(crate) use rate::Rate;
pub(crate) use standard::{Basis, Standard};
pub use word::{Position, SymbolError};
