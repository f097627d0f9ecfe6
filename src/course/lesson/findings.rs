//! What is wrong with a lesson's text, all of it at once.

use super::{Lesson, Studies};
use crate::error::{InputError, Result};
use crate::notation::Style;

/// More than anyone would read.
const MOST_LISTED: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    /// Counted from 1.
    pub line: usize,
    pub cause: InputError,
}

impl Finding {
    pub fn placed(&self) -> InputError {
        self.cause.clone().at(&format!("line {}", self.line))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Findings {
    /// They keep a page from being shown.
    pub mistakes: Vec<Finding>,
    /// The page can be shown, but hardly as its author means it.
    pub doubts: Vec<Finding>,
}

fn add(list: &mut Vec<Finding>, finding: Finding) {
    if list.len() < MOST_LISTED && !list.contains(&finding) {
        list.insert(list.partition_point(|other| other.line <= finding.line), finding);
    }
}

impl Findings {
    /// The value, or else a note of the mistake.
    pub(super) fn take<T>(&mut self, line: usize, result: Result<T>) -> Option<T> {
        result.map_err(|cause| add(&mut self.mistakes, Finding { line, cause })).ok()
    }

    pub(super) fn doubt(&mut self, line: usize, message: impl Into<String>) {
        add(&mut self.doubts, Finding { line, cause: InputError::new(message) });
    }

    /// Every mistake in one error, at the place of the first.
    pub fn verdict(&self) -> Result<()> {
        let Some((first, others)) = self.mistakes.split_first() else { return Ok(()) };
        let others: String = others.iter().map(|other| format!("\n{}", other.placed())).collect();
        let first = first.placed();
        Err(InputError::new(format!("{}{others}", first.message())).at(first.place()))
    }
}

impl Lesson {
    /// Reads as much as can be read, decodes each scenario, and fills each page.
    pub fn check(text: &str) -> (Self, Findings) {
        let (lesson, mut findings) = Self::read(text);
        let mut studies = Studies::default();
        for page in &lesson.pages {
            match findings.take(page.scenario_line, studies.of(page)) {
                Some(study) if !page.is_unsure => {
                    if study.nearest(page.cursor) != page.cursor {
                        findings.doubt(page.cursor_line, "this run has no such step, so the nearest one is shown");
                    }
                    page.fill(Some(&study), page.styled(Style::default()), &mut findings)
                }
                _ => page.fill(None, Style::default(), &mut findings),
            };
        }
        (lesson, findings)
    }
}
