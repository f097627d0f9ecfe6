//! Saying and showing what a scene holds. All of it is plain data: each part is a function from a scene to a document.

pub mod definitions;
pub mod figures;
pub mod findings;
pub mod handout;
mod narration;
pub mod panels;

pub use narration::Narration;

pub const CREDIT: &str = "Made with keyeq. The algorithm and its notation: M. E. O’Sullivan and M. Bras-Amorós, \
                          The Key Equation for One-Point Codes, 2008.";
