//! The TeX mathematics of lessons' authors. pulldown-latex reads it, and it becomes a [`Math`] like any other.
//!
//! So paper gets what our own writer makes of that tree, and never a command as it was typed.

mod construct;
mod macros;
mod reader;
mod signs;

pub use construct::Construct;
pub use macros::{Insets, Quantities};
pub(super) use signs::sign_for;

use super::math::Math;
use crate::error::Result;

impl Math {
    /// Reads an author's formula. `insets` has the formulas for the stand-ins in it.
    pub fn from_tex(source: &str, quantities: &Quantities, insets: &Insets, displayed: bool) -> Result<Self> {
        let mut insets = insets.clone();
        let expanded = macros::expand(source, quantities, &mut insets)?;
        reader::read(&expanded, &insets, displayed)
    }
}
