//! One page of a lesson, and its text with the engine's values put in.

use super::values::{self, evaluate, fill};
use super::{Format, markdown};
use crate::course::question::{Question, Value};
use crate::error::{Result, quoted, refuse};
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::{Block, Math, Prose, Style, Switch};
use crate::scenario::Scenario;
use crate::study::{Cursor, Gesture, Scene, Study};

#[derive(Debug, PartialEq)]
pub struct Page {
    pub title: String,
    pub scenario: Scenario,
    pub cursor: Cursor,
    pub panels: Vec<Panel>,
    /// Those that would give the answer away. They stay empty until the question is settled.
    pub revealed: Vec<Panel>,
    /// Whether the page has a box for any function that the reader types.
    pub takes_function: bool,
    /// The switches as the text counts on them.
    pub(super) switches: Style,
    pub(super) lines: Vec<Line>,
    pub(super) format: Format,
}

/// A paragraph or a directive, with the number of the line on which it starts.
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
}

impl Page {
    /// Whether the reader is invited to try something. Otherwise the text counts on the errors staying as they are.
    pub fn has_task(&self) -> bool {
        self.lines.iter().any(|line| line.role == Role::Task)
    }

    /// How the question is answered in the table of tests, if it is.
    pub fn gesture(&self) -> Option<Gesture> {
        self.lines.iter().find(|line| line.role == Role::Ask).and_then(|line| values::gesture(&line.text))
    }

    /// The reader's style, with the switches set for this page.
    pub fn styled(&self, style: Style) -> Style {
        Switch::all().fold(style, |style, switch| with_switch(style, switch, self.switches.shows(switch)))
    }

    /// `study` is that of this page's scenario.
    pub fn filled(&self, study: &Study, style: Style) -> Result<FilledPage> {
        let scene = Scene::at(study, self.cursor, style);
        let mut page = FilledPage::default();
        for line in &self.lines {
            page.add(&scene, self.format, line).map_err(|error| error.at(&format!("line {}", line.number)))?;
        }
        if page.question.as_ref().is_some_and(|question| matches!(question.answer, Value::Formula(_))) {
            refuse!(
                "the question on the page {} has no answer that can be checked; give @choose a @right line, or @ask \
                 another value",
                quoted(&self.title)
            );
        }
        Ok(page)
    }
}

impl FilledPage {
    fn add(&mut self, scene: &Scene<'_>, format: Format, line: &Line) -> Result<()> {
        let prose = |text: &str| {
            let text = fill(scene, format, text.trim())?;
            let prose = if format == Format::Markdown { markdown::prose(&text) } else { Prose::parse(&text) };
            check_commands(prose.formulas()).map(|()| prose)
        };
        match (line.role, &mut self.question) {
            (Role::Text, _) if format == Format::Markdown => {
                let blocks = markdown::blocks(&fill(scene, format, &line.text)?);
                check_commands(blocks.iter().flat_map(Block::formulas))?;
                self.blocks.extend(blocks);
            }
            (Role::Text, _) => self.blocks.push(Block::Paragraph(prose(&line.text)?)),
            (Role::Item, _) => match self.blocks.last_mut() {
                Some(Block::List(items)) => items.push(prose(&line.text)?),
                _ => self.blocks.push(Block::List(vec![prose(&line.text)?])),
            },
            (Role::Task, _) => self
                .blocks
                .push(Block::Group("task", vec![Block::Paragraph(prose(&format!("**Try it.** {}", line.text))?)])),
            (Role::Ask | Role::Choose, Some(_)) => refuse!("a page has one question; start a new page for this one"),
            (Role::Ask, None) => {
                let Some((value, prompt)) = line.text.split_once('|') else {
                    refuse!("write the value, a bar and the question, as in “@ask n | How long is a word?”")
                };
                let question = Question::new(prose(prompt)?, evaluate(scene, value)?);
                self.question = Some(Question { slips: values::slips(scene, value)?, ..question });
            }
            (Role::Choose, None) => {
                self.question = Some(Question::new(prose(&line.text)?, Value::Formula(String::new())))
            }
            (_, None) => refuse!("this line belongs to a question; put @ask or @choose above it"),
            (Role::Option(right), Some(question)) => {
                let (option, remark) = line
                    .text
                    .split_once(" | ")
                    .map_or((line.text.as_str(), None), |(option, remark)| (option, Some(remark)));
                let value = Value::Option(question.options.len());
                question.options.push(prose(option)?);
                question.slips.extend(remark.map(prose).transpose()?.map(|remark| (value.clone(), remark)));
                if right {
                    question.answer = value;
                }
            }
            (Role::Slip, Some(question)) => {
                let Some((typed, remark)) = line.text.split_once('|') else {
                    refuse!("write the wrong answer, a bar and the remark, as in “@slip 2 | Count again.”")
                };
                question.slips.insert(0, (question.answer.read(scene, typed)?.0, prose(remark)?));
            }
            (Role::Hint, Some(question)) => question.hints.push(prose(&line.text)?),
            (Role::Then, Some(question)) => question.explanation = prose(&line.text)?,
        }
        Ok(())
    }
}

fn check_commands<'a>(formulas: impl IntoIterator<Item = &'a Math>) -> Result<()> {
    match formulas.into_iter().find_map(Math::unknown_command) {
        Some(command) => refuse!("formulas do not know {}; docs/lessons.md lists what they know", quoted(command)),
        None => Ok(()),
    }
}

pub(super) fn with_switch(style: Style, switch: Switch, shown: bool) -> Style {
    if style.shows(switch) == shown { style } else { style.switched(switch) }
}
