//! The tree of a formula.

use super::symbols::{Kind, Sign, Symbol};
use super::tex::Construct;

#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    /// A variable, in italics.
    Letter(char),
    Number(String),
    /// Upright words.
    Text(String),
    Sign(&'static Sign),
    /// One of the chapter's quantities, which has a colour and a definition.
    Symbol(&'static Symbol),
    Row(Vec<Self>),
    Script {
        base: Box<Self>,
        sub: Option<Box<Self>>,
        sup: Option<Box<Self>>,
    },
    Fraction(Box<Self>, Box<Self>),
    Matrix(Vec<Vec<Self>>),
    Tagged(Tag, Box<Self>),
    /// Something that only authors write.
    Construct(Box<Construct>),
    /// A command that the parser does not know. It is shown as typed.
    Unknown(String),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Tag {
    /// This is the quantity with that key: pointing at it lights it everywhere.
    Is(String),
    /// This lights up together with the quantity with that key.
    With(String),
    /// This has just changed.
    New,
    /// This contributes nothing.
    Dim,
}

impl Math {
    /// One item stands for itself.
    pub(super) fn row(items: Vec<Self>) -> Self {
        <[Self; 1]>::try_from(items).map_or_else(Self::Row, |[single]| single)
    }

    pub(super) fn is_prime(&self) -> bool {
        matches!(self, Self::Sign(Sign { source: "'", .. }))
    }

    pub(super) fn is_relation(&self) -> bool {
        matches!(self, Self::Sign(Sign { kind: Kind::Relation, .. }))
    }

    /// The items of a row, or this alone.
    pub(super) fn items(&self) -> &[Self] {
        match self {
            Self::Row(items) => items,
            single => std::slice::from_ref(single),
        }
    }

    /// The quantity that this is, with or without indices.
    pub(super) fn symbol(&self) -> Option<&'static Symbol> {
        match self {
            Self::Symbol(symbol) => Some(symbol),
            Self::Script { base, .. } => match **base {
                Self::Symbol(symbol) => Some(symbol),
                _ => None,
            },
            _ => None,
        }
    }

    /// The first command in here that the parser did not know.
    pub fn unknown_command(&self) -> Option<&str> {
        match self {
            Self::Unknown(command) => Some(command),
            Self::Row(items) => items.iter().find_map(Self::unknown_command),
            Self::Script { base, sub, sup } => {
                [base].into_iter().chain(sub).chain(sup).find_map(|part| part.unknown_command())
            }
            Self::Fraction(top, bottom) => top.unknown_command().or_else(|| bottom.unknown_command()),
            Self::Matrix(rows) => rows.iter().flatten().find_map(Self::unknown_command),
            Self::Tagged(_, inner) => inner.unknown_command(),
            _ => None,
        }
    }
}
