//! Lessons: text files whose pages stand beside the live panels. `docs/lessons.md` describes the format.

mod findings;
mod list_values;
mod markdown;
mod page;
mod plain;
mod reader;
mod rivalry;
mod text;
mod values;
mod writing;

use std::rc::Rc;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::error::{InputError, Result, quoted};
use crate::notation::Notation;
use crate::study::Study;
pub use findings::{Finding, Findings};
pub use page::{FilledPage, Page};
pub use writing::{FIRST_DRAFT, reference, set_to_scene};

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
    "shift-registers",
    "bch",
    "hermitian",
    "footprint",
    "partners",
    "majority",
    "evaluators",
    "stopping",
    "sakata",
    "voting",
    "one-point",
    "algebra",
    "erasures",
    "improved",
    "lists",
    "why-curves",
    "glossary",
    "chapter",
    "history",
    "differences"
];
const PAGES_FOR_REFERENCE: usize = 4;
pub const COURSE_LENGTH: usize = PACKAGED.len() - PAGES_FOR_REFERENCE;

/// For a lecturer to give. They are no part of the course.
const LECTURES: &[(&str, &str)] = lessons!["lecture-massey", "lecture-sakata"];
/// The address of each lecture's worksheet.
const SHEETS: [&str; LECTURES.len()] = [
    "example=textbook&view=worksheet&notation=textbook&heading=Berlekamp%E2%80%93Massey&weight=2&count=2&seed=1\
     &size=iteration&also=word,2,1,textbook&also=values,3,1,reed-solomon-16&also=positions,3,1,bch",
    "example=hermitian-4&view=worksheet&heading=Berlekamp%E2%80%93Massey%E2%80%93Sakata&weight=2&count=1&seed=1\
     &also=iteration,3,1,voting&also=vote,3,1,voting&also=values,3,1,voting",
];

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

    pub fn lectures() -> impl Iterator<Item = Self> {
        LECTURES.iter().map(|(name, _)| Self::Packaged(name))
    }

    pub fn sheet(&self) -> Option<&'static str> {
        Self::lectures().zip(SHEETS).find(|(lecture, _)| lecture == self).map(|(_, sheet)| sheet)
    }

    pub fn named(name: &str) -> Result<Self> {
        let names: Vec<&'static str> = PACKAGED.iter().chain(LECTURES).map(|(name, _)| *name).collect();
        let unknown =
            || InputError::new(format!("there is no lesson {}; use one of {}", quoted(name), names.join(", ")));
        names.iter().find(|known| known.eq_ignore_ascii_case(name)).map(|name| Self::Packaged(name)).ok_or_else(unknown)
    }

    pub fn text(&self) -> &str {
        match self {
            Self::Packaged(name) => {
                PACKAGED.iter().chain(LECTURES).find(|(known, _)| known == name).map_or("", |(_, text)| text)
            }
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
}

impl Lesson {
    /// The minutes that the pages before this one take, if the lesson has a timing.
    pub fn minutes_before(&self, page: usize) -> Option<f32> {
        let is_timed = self.pages.iter().any(|page| page.minutes.is_some());
        is_timed.then(|| self.pages.iter().take(page).filter_map(|page| page.minutes).fold(0.0, |sum, more| sum + more))
    }
}

/// The runs of a lesson's pages. Pages in a row mostly have the same, which is then decoded once.
#[derive(Default)]
pub struct Studies(Option<(Notation, Rc<Study>)>);

impl Studies {
    pub fn of(&mut self, page: &Page) -> Result<Rc<Study>> {
        let kept =
            self.0.take().filter(|(notation, study)| *notation == page.notation && study.scenario == page.scenario);
        let study = match kept {
            Some((_, study)) => study,
            None => Rc::new(Study::in_notation(page.scenario.clone(), page.notation)?),
        };
        self.0 = Some((page.notation, study.clone()));
        Ok(study)
    }
}
