//! Reading a lesson file into pages. A mistaken line is noted and passed over.

use super::findings::Findings;
use super::page::{Line, Page, Role, with_switch};
use super::{Format, Lesson};
use crate::error::{InputError, Result, quoted, refuse};
use crate::explain::panels::Panel;
use crate::limits;
use crate::names::Named;
use crate::notation::{Notation, Quantities, Style, Switch};
use crate::scenario::Scenario;
use crate::scenario::examples::{EXAMPLES, Example};
use crate::study::{Cursor, Pairs};

/// No page takes longer than a day.
const MOST_MINUTES: f32 = 1440.0;

const DIRECTIVES: &str = "@scenario, @at, @panels, @reveal, @show, @hide, @notation, @quantities, @minutes, @notes, \
                          @do, @function, @ask, @slip, @choose, @right, @wrong, @hint or @then";

impl Lesson {
    /// Refuses a text whose pages cannot all be told, and then names every mistake, in values and formulas too.
    pub fn parse(text: &str) -> Result<Self> {
        let (lesson, findings) = Self::read(text);
        if !findings.mistakes.is_empty() {
            Self::check(text).1.verdict()?;
        }
        Ok(lesson)
    }

    /// If there are mistakes, it may have no page.
    pub(super) fn read(text: &str) -> (Self, Findings) {
        let (mut reader, mut findings) = (Reader::default(), Findings::default());
        if findings.take(1, limits::SCENARIO_BYTES.check(text.len() as u64)).is_none() {
            return (reader.lesson, findings);
        }
        for (line, number) in text.trim_start_matches('\u{feff}').replace("\r\n", "\n").split(['\n', '\r']).zip(1..) {
            findings.take(number, reader.read_line(line, number));
            if reader.format.is_none() && findings.doubts.is_empty() && looks_like_markdown(line.trim()) {
                findings.doubt(
                    number,
                    "this is shown as it was typed; for Markdown, put “@format markdown” under the title",
                );
            }
        }
        if reader.lesson.title.is_empty() || reader.lesson.pages.is_empty() {
            let lack = "a lesson needs a title, as in “# Title”, and at least one page, as in “## First page”";
            findings.take::<()>(1, Err(InputError::new(lack)));
        }
        (reader.lesson, findings)
    }
}

fn looks_like_markdown(line: &str) -> bool {
    let is_numbered = line.split_once(". ").is_some_and(|(number, _)| number == "1");
    is_numbered
        || line.starts_with("| ")
        || line.starts_with("### ")
        || line.starts_with("```")
        || line.contains("](http")
}

#[derive(Default)]
struct Reader {
    lesson: Lesson,
    format: Option<Format>,
    /// These hold for later pages too.
    notation: Notation,
    quantities: Option<Quantities>,
    scenario_is_mistaken: bool,
    /// What a line of text goes on with.
    open: Option<Role>,
    /// The marks that opened the block of code in which the reader is.
    fence: Option<&'static str>,
}

impl Reader {
    fn read_line(&mut self, whole: &str, number: usize) -> Result<()> {
        let line = whole.trim();
        let (marker, rest) =
            line.split_once(char::is_whitespace).map_or((line, ""), |(marker, rest)| (marker, rest.trim()));
        let (marker, open) = (marker.to_ascii_lowercase(), self.open.take());
        let is_markdown = self.format == Some(Format::Markdown);
        let is_text = self.fence.is_some() || (marker != "##" && !marker.starts_with('@'));
        match (marker.as_str(), self.lesson.pages.last_mut()) {
            // Markdown gets its text as it was typed, since blank lines and indentation mean something there.
            (_, Some(page)) if is_markdown && is_text => {
                self.fence = match self.fence {
                    Some(fence) => Some(fence).filter(|fence| !line.starts_with(fence)),
                    None => {
                        ["```", "~~~"].into_iter().find(|fence| line.starts_with(fence) && !line[3..].contains(fence))
                    }
                };
                let ends_directive = line.is_empty() || marker == "-" && open != Some(Role::Notes);
                self.open = open.filter(|&role| role == Role::Text || !ends_directive);
                page.add_text(self.open, number, if line.is_empty() { "" } else { whole });
                self.open = self.open.or(Some(Role::Text));
            }
            ("", _) => {}
            ("#", None) => rest.clone_into(&mut self.lesson.title),
            ("##", _) => self.start_page(rest, number),
            ("@format", None) => self.format = Some(Format::named(rest)?),
            ("@notation", page) => {
                self.notation = Notation::named(rest)?;
                page.into_iter().for_each(|page| page.notation = self.notation);
            }
            ("@quantities", page) => {
                let quantities = self.quantities.insert(Quantities::list(rest)?);
                page.into_iter().for_each(|page| page.quantities = quantities.clone());
            }
            (_, None) if !is_text => {
                refuse!("{} belongs on a page; start one above it with “## Title”", quoted(&marker))
            }
            (_, None) => self.lesson.summary = format!("{} {line}", self.lesson.summary).trim().to_owned(),
            ("@scenario", Some(page)) => {
                let scenario = match rest.starts_with('{') {
                    true => Scenario::from_json(rest),
                    false => Example::named(rest).map(Example::scenario),
                };
                (self.scenario_is_mistaken, page.is_unsure) = (scenario.is_err(), scenario.is_err());
                (page.scenario, page.scenario_line) = (scenario?, number);
            }
            ("@at", Some(page)) => {
                let cursor = cursor(rest);
                page.is_unsure |= cursor.is_err();
                (page.cursor, page.cursor_line) = (cursor?, number);
            }
            ("@panels", Some(page)) => page.panels = Panel::list(rest)?,
            ("@reveal", Some(page)) => page.revealed = Panel::list(rest)?,
            ("@show" | "@hide", Some(page)) => {
                let set = |style, switch| with_switch(style, switch, marker == "@show");
                page.switches = Switch::list(rest)?.into_iter().fold(page.switches, set);
            }
            ("@function", Some(page)) => page.takes_function = true,
            ("@minutes", Some(page)) => page.minutes = Some(minutes(rest)?),
            (_, Some(page)) => {
                let role = role(&marker)?;
                match role {
                    Role::Text => page.add_text(open, number, line),
                    _ => page.lines.push(Line { role, number, text: rest.to_owned() }),
                }
                self.open = Some(role);
            }
        }
        Ok(())
    }

    fn start_page(&mut self, title: &str, number: usize) {
        let (last, format) = (self.lesson.pages.last(), self.format.unwrap_or_default());
        let usual = || if format == Format::Plain { Quantities::all() } else { Quantities::none() };
        self.lesson.pages.push(Page {
            title: title.to_owned(),
            line: number,
            scenario: last.map_or_else(|| EXAMPLES[0].scenario(), |page| page.scenario.clone()),
            cursor: Cursor::default(),
            panels: last.map(|page| page.panels.clone()).unwrap_or_default(),
            revealed: Vec::new(),
            takes_function: false,
            minutes: None,
            notation: self.notation,
            switches: Style::default(),
            lines: Vec::new(),
            format,
            quantities: self.quantities.clone().unwrap_or_else(usual),
            scenario_line: last.map_or(number, |page| page.scenario_line),
            cursor_line: number,
            is_unsure: self.scenario_is_mistaken,
        });
    }
}

impl Page {
    fn add_text(&mut self, open: Option<Role>, number: usize, text: &str) {
        match self.lines.last_mut().filter(|_| open.is_some()) {
            Some(last) => last.text.extend(["\n", text]),
            None => self.lines.push(Line { role: Role::Text, number, text: text.to_owned() }),
        }
    }
}

pub(super) fn cursor(text: &str) -> Result<Cursor> {
    let pairs = Pairs::split(text);
    match pairs.0.iter().find(|(key, _)| {
        !["stage", "m", "step", "row", "method", "error", "list"].contains(&key.to_ascii_lowercase().as_str())
    }) {
        Some((key, _)) => {
            refuse!("{} names no step; write, for one, m=6 step=shift row=0, or stage=result", quoted(key))
        }
        None => Cursor::read(&pairs),
    }
}

fn minutes(text: &str) -> Result<f32> {
    match text.replace(',', ".").parse() {
        Ok(minutes) if (0.0..=MOST_MINUTES).contains(&minutes) => Ok(minutes),
        _ => refuse!("{} is no time for a page; write a number of minutes, such as 3 or 1.5", quoted(text)),
    }
}

fn role(marker: &str) -> Result<Role> {
    Ok(match marker {
        "-" => Role::Item,
        "@notes" => Role::Notes,
        "@do" => Role::Task,
        "@ask" => Role::Ask,
        "@choose" => Role::Choose,
        "@right" => Role::Option(true),
        "@wrong" => Role::Option(false),
        "@slip" => Role::Slip,
        "@hint" => Role::Hint,
        "@then" => Role::Then,
        "@format" => refuse!("@format holds for the whole lesson; put it above the first page"),
        _ if marker.starts_with('@') => refuse!("{} is unknown; use {DIRECTIVES}", quoted(marker)),
        _ => Role::Text,
    })
}
