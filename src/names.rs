//! The fixed names by which addresses, lesson files and flags refer to things.

use strum::{EnumMessage, VariantArray};

use crate::error::{InputError, Result, quoted};

/// A choice with a fixed name in scenarios, addresses and lesson files, and a title for people.
pub trait Named: Copy + PartialEq + VariantArray + EnumMessage + Into<&'static str> {
    fn name(self) -> &'static str {
        self.into()
    }

    fn title(self) -> &'static str {
        self.get_message().unwrap_or(self.name())
    }

    fn all() -> impl Iterator<Item = Self> {
        Self::VARIANTS.iter().copied()
    }

    /// The choices in a list of names, between commas or spaces.
    fn list(names: &str) -> Result<Vec<Self>> {
        names.split([',', ' ']).filter(|name| !name.is_empty()).map(Self::named).collect()
    }

    fn named(name: &str) -> Result<Self> {
        Self::all().find(|choice| choice.name().eq_ignore_ascii_case(name.trim())).ok_or_else(|| {
            let names: Vec<&str> = Self::all().map(Self::name).collect();
            InputError::new(format!("{} is unknown; use one of {}", quoted(name), names.join(", ")))
        })
    }
}

impl<T: Copy + PartialEq + VariantArray + EnumMessage + Into<&'static str>> Named for T {}
