//! One page of a lesson, and its text with the engine's values put in.

use super::findings::Findings;
use super::text::Reading;
use super::values::{self, evaluate};
use super::{Format, markdown, plain};
use crate::course::question::{Question, Value};
use crate::error::{InputError, Result, refuse};
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::{Block, Notation, Prose, Quantities, Style, Switch};
use crate::scenario::Scenario;
use crate::study::{Cursor, Gesture, Scene, Study};

#[derive(Debug, PartialEq)]
pub struct Page {
    pub title: String,
    /// The number of the line with the title.
    pub line: usize,
    pub scenario: Scenario,
    pub cursor: Cursor,
    pub panels: Vec<Panel>,
    /// Those that would give the answer away. They stay empty until the question is settled.
    pub revealed: Vec<Panel>,
    /// Whether the page has a box for any function that the reader types.
    pub takes_function: bool,
    /// How long it takes in a lecture.
    pub minutes: Option<f32>,
    pub notation: Notation,
    /// The switches as the text counts on them.
    pub(super) switches: Style,
    pub(super) lines: Vec<Line>,
    pub(super) format: Format,
    pub(super) quantities: Quantities,
    pub(super) scenario_line: usize,
    pub(super) cursor_line: usize,
    /// Whether its scenario or its step could not be read, so that its values would be others than were meant.
    pub(super) is_unsure: bool,
}

/// Some text or a directive, with the number of the line on which it starts.
#[derive(Debug, PartialEq)]
pub(super) struct Line {
    pub role: Role,
    pub number: usize,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    Text,
    Item,
    Notes,
    Task,
    Ask,
    Choose,
    /// Whether it is the right one.
    Option(bool),
    Slip,
    Hint,
    Then,
}

#[derive(Debug, Default, PartialEq)]
pub struct FilledPage {
    pub blocks: Vec<Block>,
    pub question: Option<Question>,
    /// For the speaker.
    pub notes: Vec<Block>,
}

impl Page {
    /// Whether the reader is invited to try something. Otherwise the text counts on the errors staying as they are.
    pub fn has_task(&self) -> bool {
        self.lines.iter().any(|line| line.role == Role::Task)
    }

    pub fn has_question(&self) -> bool {
        self.lines.iter().any(|line| matches!(line.role, Role::Ask | Role::Choose))
    }

    /// How the question is answered in the table of tests, if it is.
    pub fn gesture(&self) -> Option<Gesture> {
        self.lines.iter().find(|line| line.role == Role::Ask).and_then(|line| values::gesture(&line.text))
    }

    /// The reader's style, with the notation and the switches of this page.
    pub fn styled(&self, style: Style) -> Style {
        let style = Style { notation: self.notation, ..style };
        Switch::all().fold(style, |style, switch| with_switch(style, switch, self.switches.shows(switch)))
    }

    /// `study` is that of this page's scenario.
    pub fn filled(&self, study: &Study, style: Style) -> Result<FilledPage> {
        let mut findings = Findings::default();
        let page = self.fill(Some(study), style, &mut findings);
        findings.verdict().map(|()| page)
    }

    /// As far as it can be filled. Without a study, each value is a question mark.
    pub fn fill(&self, study: Option<&Study>, style: Style, findings: &mut Findings) -> FilledPage {
        let scene = study.map(|study| Scene::at(study, self.cursor, style));
        let mut reading =
            Reading { scene: scene.as_ref(), format: self.format, quantities: &self.quantities, findings };
        let mut page = FilledPage::default();
        for line in &self.lines {
            let added = page.add(&mut reading, line);
            reading.findings.take(line.number, added);
        }
        if let Some(choice) = self.lines.iter().find(|line| line.role == Role::Choose)
            && self.lines.iter().all(|line| line.role != Role::Option(true))
        {
            findings.take::<()>(choice.number, Err(InputError::new("this question has no answer; add a @right line")));
        }
        page
    }
}

impl Reading<'_> {
    fn prose(&mut self, text: &str, line: usize) -> Prose {
        let stretch = self.stretch(text.trim(), line);
        if self.format == Format::Markdown { markdown::prose(self, &stretch) } else { plain::prose(self, &stretch) }
    }

    fn blocks(&mut self, line: &Line) -> Vec<Block> {
        let stretch = self.stretch(&line.text, line.number);
        if self.format == Format::Markdown { markdown::blocks(self, &stretch) } else { plain::blocks(self, &stretch) }
    }
}

impl FilledPage {
    fn add(&mut self, reading: &mut Reading<'_>, line: &Line) -> Result<()> {
        let (text, scene) = (line.text.as_str(), reading.scene);
        let mut prose = |text: &str| reading.prose(text, line.number);
        let unanswered = |prompt: Prose| Some(Question::new(prompt, Value::Formula(String::new())));
        match (line.role, &mut self.question) {
            (Role::Text, _) => self.blocks.extend(reading.blocks(line)),
            (Role::Notes, _) => self.notes.extend(reading.blocks(line)),
            (Role::Item, _) => match self.blocks.last_mut() {
                Some(Block::List(items)) => items.push(prose(text)),
                _ => self.blocks.push(Block::List(vec![prose(text)])),
            },
            (Role::Task, _) => {
                self.blocks.push(Block::Group("task", vec![Block::Paragraph(prose(&format!("**Try it.** {text}")))]));
            }
            (Role::Ask | Role::Choose, Some(_)) => refuse!("a page has one question; start a new page for this one"),
            (Role::Ask, None) => {
                // Even a mistaken question is one, so that its hints are no further mistakes.
                let parts = text.split_once('|');
                self.question = unanswered(prose(parts.map_or("", |(_, prompt)| prompt)));
                let Some((value, _)) = parts else {
                    refuse!("write the value, a bar and the question, as in “@ask n | How long is a word?”")
                };
                if let (Some(scene), Some(question)) = (scene, &mut self.question) {
                    let value = value.replace('\n', " ");
                    (question.answer, question.slips) = (evaluate(scene, &value)?, values::slips(scene, &value)?);
                    if matches!(question.answer, Value::Formula(_)) {
                        refuse!(
                            "this value cannot be typed, so no answer can be checked; ask for another, or use @choose"
                        );
                    }
                }
            }
            (Role::Choose, None) => self.question = unanswered(prose(text)),
            (_, None) => refuse!("this line belongs to a question; put @ask or @choose above it"),
            (Role::Option(right), Some(question)) => {
                let text = text.replace('\n', " ");
                let (option, remark) = split_outside_formulas(&text, " | ");
                let value = Value::Option(question.options.len());
                question.options.push(prose(option));
                question.slips.extend(remark.map(|remark| (value.clone(), prose(remark))));
                if right {
                    question.answer = value;
                }
            }
            (Role::Slip, Some(question)) => {
                let Some((typed, remark)) = text.split_once('|') else {
                    refuse!("write the wrong answer, a bar and the remark, as in “@slip 2 | Count again.”")
                };
                let remark = prose(remark);
                if let Some(scene) = scene.filter(|_| !matches!(question.answer, Value::Formula(_))) {
                    question.slips.insert(0, (question.answer.read(scene, typed)?.0, remark));
                }
            }
            (Role::Hint, Some(question)) => question.hints.push(prose(text)),
            (Role::Then, Some(question)) => question.explanation = prose(text),
        }
        Ok(())
    }
}

/// The text before the first such mark that is in no formula, and that after it.
fn split_outside_formulas<'a>(text: &'a str, mark: &str) -> (&'a str, Option<&'a str>) {
    let is_outside = |&(at, _): &(usize, &str)| text[..at].replace(r"\$", "").matches('$').count().is_multiple_of(2);
    text.match_indices(mark)
        .find(is_outside)
        .map_or((text, None), |(at, _)| (&text[..at], Some(&text[at + mark.len()..])))
}

pub(super) fn with_switch(style: Style, switch: Switch, shown: bool) -> Style {
    if style.shows(switch) == shown { style } else { style.switched(switch) }
}
