//! Lessons: text files whose pages stand beside the live panels. `docs/lessons.md` describes the format.

mod markdown;
mod page;
mod reader;
mod values;

use std::rc::Rc;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::error::{InputError, Result, quoted};
pub use page::Page;

macro_rules! lessons {
    ($($name:literal),+) => { &[$(($name, include_str!(concat!("../../../static/lessons/", $name, ".md")))),+] };
}

/// The course in its order, and then the pages for reference.
const PACKAGED: &[(&str, &str)] = lessons![
    "goal",
    "fields",
    "tests",
    "key-equation",
    "berlekamp-massey",
    "euclid",
    "hermitian",
    "footprint",
    "partners",
    "majority",
    "evaluators",
    "stopping",
    "sakata",
    "voting",
    "one-point",
    "glossary",
    "differences"
];
const PAGES_FOR_REFERENCE: usize = 2;
pub const COURSE_LENGTH: usize = PACKAGED.len() - PAGES_FOR_REFERENCE;

/// For someone who has one evening: how the positions are found, with every reason. These need none of the others.
const SHORT_ROUTE: [&str; 7] = ["goal", "fields", "tests", "hermitian", "footprint", "partners", "majority"];

/// Where a lesson's text is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LessonSource {
    Packaged(&'static str),
    /// A lecturer's own text.
    Own(Rc<str>),
}

impl LessonSource {
    pub fn packaged() -> impl Iterator<Item = Self> {
        PACKAGED.iter().map(|(name, _)| Self::Packaged(name))
    }

    pub fn named(name: &str) -> Result<Self> {
        let names: Vec<&'static str> = PACKAGED.iter().map(|(name, _)| *name).collect();
        let unknown =
            || InputError::new(format!("there is no lesson {}; use one of {}", quoted(name), names.join(", ")));
        names.iter().find(|known| known.eq_ignore_ascii_case(name)).map(|name| Self::Packaged(name)).ok_or_else(unknown)
    }

    pub fn text(&self) -> &str {
        match self {
            Self::Packaged(name) => PACKAGED.iter().find(|(known, _)| known == name).map_or("", |(_, text)| text),
            Self::Own(text) => text,
        }
    }

    pub fn is_on_short_route(&self) -> bool {
        matches!(self, Self::Packaged(name) if SHORT_ROUTE.contains(name))
    }

    /// The next lesson of the short route, where that is not the next lesson anyway.
    pub fn short_cut(&self) -> Option<Self> {
        let onward = SHORT_ROUTE.into_iter().map(Self::Packaged).skip_while(|source| source != self).nth(1);
        onward.filter(|onward| Some(onward) != self.next().as_ref())
    }

    /// The packaged lesson after this one.
    pub fn next(&self) -> Option<Self> {
        Self::packaged().skip_while(|source| source != self).nth(1)
    }
}

/// How a lesson's text is marked up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
enum Format {
    /// Only `-`, `**` and `$` mean anything. Files that name no format count on that, for their `*`, `_` and `\`.
    #[default]
    Plain,
    Markdown,
}

#[derive(Debug, Default, PartialEq)]
pub struct Lesson {
    pub title: String,
    pub summary: String,
    /// At least one.
    pub pages: Vec<Page>,
    format: Format,
}
