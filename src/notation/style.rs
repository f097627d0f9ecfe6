//! The reader's choices of how things are written.

use strum::{EnumMessage, IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum ElementStyle {
    /// α⁵, except that the prime field's elements are numbers, as in the chapter.
    #[default]
    #[strum(message = "Powers of α")]
    Powers,
    #[strum(message = "Polynomials in α")]
    Polynomials,
    #[strum(message = "Integers")]
    Integers,
}

/// Whose letters the line is written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Notation {
    #[default]
    #[strum(message = "The chapter’s: f, φ, μ")]
    Chapter,
    #[strum(message = "Textbooks’: Λ, Ω, L")]
    Textbook,
}

/// The reader's choices of notation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub notation: Notation,
    pub elements: ElementStyle,
    /// φ and ψ in the *-basis, even where they could be polynomials.
    pub dual_basis: bool,
    /// No long sum is cut short.
    pub every_term: bool,
    /// The table of tests has the columns of the gaps and the negative numbers too.
    pub all_columns: bool,
    pub hides_evaluators: bool,
    /// The updates are also written as the matrices U.
    pub matrices: bool,
}

/// A part of the page that the reader can turn on and off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Switch {
    #[strum(message = r"evaluators $\phi, \psi$")]
    Evaluators,
    #[strum(message = r"columns of $\phi$")]
    Columns,
    #[strum(message = r"matrices $\U$")]
    Matrices,
}

impl Style {
    pub fn shows(self, switch: Switch) -> bool {
        match switch {
            Switch::Evaluators => !self.hides_evaluators,
            Switch::Columns => self.all_columns,
            Switch::Matrices => self.matrices,
        }
    }

    pub fn switched(self, switch: Switch) -> Self {
        match switch {
            Switch::Evaluators => Self { hides_evaluators: !self.hides_evaluators, ..self },
            Switch::Columns => Self { all_columns: !self.all_columns, ..self },
            Switch::Matrices => Self { matrices: !self.matrices, ..self },
        }
    }

    pub fn in_full(self) -> Self {
        Self { every_term: true, ..self }
    }
}
