//! One-point codes: their checks, parameters, encoding and syndromes, and errors to try them with.

mod channel;
mod code;
mod encoding;
mod interpolation;
mod reed_solomon;
mod word;

pub use channel::Placement;
pub use code::{Code, Parameters};
pub use word::{Position, SymbolError};
