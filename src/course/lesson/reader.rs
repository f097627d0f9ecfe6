//! Reading a lesson file.

use super::page::{Line, Page, Role, with_switch};
use super::{Format, Lesson};
use crate::error::{InputError, Result, quoted, refuse};
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::{Style, Switch};
use crate::scenario::Scenario;
use crate::scenario::examples::{EXAMPLES, Example};
use crate::study::Cursor;
use crate::study::Pairs;

impl Lesson {
    pub fn parse(text: &str) -> Result<Self> {
        crate::limits::SCENARIO_BYTES.check(text.len() as u64)?;
        let mut lesson = Self::default();
        let mut continues = false;
        for (line, number) in
            text.trim_start_matches('\u{feff}').replace("\r\n", "\n").split(['\n', '\r']).map(str::trim).zip(1..)
        {
            continues =
                lesson.read_line(line, number, continues).map_err(|error| error.at(&format!("line {number}")))?;
        }
        if lesson.title.is_empty() || lesson.pages.is_empty() {
            refuse!("a lesson needs a title, as in “# Title”, and at least one page, as in “## First page”");
        }
        Ok(lesson)
    }

    /// Returns whether the next line, if it is plain text, goes on with this one.
    fn read_line(&mut self, line: &str, number: usize, continues: bool) -> Result<bool> {
        let (marker, rest) = line.split_once([' ', '\t']).map_or((line, ""), |(marker, rest)| (marker, rest.trim()));
        let marker = marker.to_ascii_lowercase();
        match (marker.as_str(), self.pages.last_mut()) {
            ("", _) => {}
            ("#", None) => rest.clone_into(&mut self.title),
            ("##", last) => {
                let (scenario, panels) = last.map_or_else(
                    || (EXAMPLES[0].scenario(), Vec::new()),
                    |page| (page.scenario.clone(), page.panels.clone()),
                );
                self.pages.push(Page {
                    title: rest.to_owned(),
                    scenario,
                    cursor: Cursor::default(),
                    panels,
                    revealed: Vec::new(),
                    takes_function: false,
                    switches: Style::default(),
                    lines: Vec::new(),
                    format: self.format,
                });
            }
            ("@format", None) => self.format = Format::named(rest)?,
            (_, None) if marker.starts_with('@') => {
                refuse!("{} belongs on a page; start one above it with “## Title”", quoted(&marker))
            }
            (_, None) => self.summary = format!("{} {line}", self.summary).trim().to_owned(),
            ("@scenario", Some(page)) if rest.starts_with('{') => page.scenario = Scenario::from_json(rest)?,
            ("@scenario", Some(page)) => page.scenario = Example::named(rest)?.scenario(),
            ("@at", Some(page)) => page.cursor = cursor(rest)?,
            ("@panels", Some(page)) => page.panels = Panel::list(rest)?,
            ("@reveal", Some(page)) => page.revealed = Panel::list(rest)?,
            ("@show" | "@hide", Some(page)) => {
                let set = |style, switch| with_switch(style, switch, marker == "@show");
                page.switches = Switch::list(rest)?.into_iter().fold(page.switches, set);
            }
            ("@function", Some(page)) => page.takes_function = true,
            (_, Some(page)) => {
                match (role(&marker)?, page.lines.last_mut()) {
                    (Role::Text, Some(last)) if continues => {
                        let keeps_lines = self.format == Format::Markdown && last.role == Role::Text;
                        last.text.extend([if keeps_lines { "\n" } else { " " }, line]);
                    }
                    (Role::Text, _) => page.lines.push(Line { role: Role::Text, number, text: line.to_owned() }),
                    (role, _) => page.lines.push(Line { role, number, text: rest.to_owned() }),
                }
                return Ok(true);
            }
        }
        Ok(false)
    }
}

pub(super) fn cursor(text: &str) -> Result<Cursor> {
    let pairs = Pairs::split(text);
    match pairs
        .0
        .iter()
        .find(|(key, _)| !["stage", "m", "step", "row", "method"].contains(&key.to_ascii_lowercase().as_str()))
    {
        Some((key, _)) => {
            refuse!("{} names no step; write, for one, m=6 step=shift row=0, or stage=result", quoted(key))
        }
        None => Cursor::read(&pairs),
    }
}

fn role(marker: &str) -> Result<Role> {
    Ok(match marker {
        "-" => Role::Item,
        "@do" => Role::Task,
        "@ask" => Role::Ask,
        "@choose" => Role::Choose,
        "@right" => Role::Option(true),
        "@wrong" => Role::Option(false),
        "@slip" => Role::Slip,
        "@hint" => Role::Hint,
        "@then" => Role::Then,
        "@format" => refuse!("@format holds for the whole lesson; put it above the first page"),
        _ if marker.starts_with('@') => {
            let known = "@scenario, @at, @panels, @reveal, @show, @hide, @do, @function, @ask, @slip, @choose, @right, \
                         @wrong, @hint or @then";
            return Err(InputError::new(format!("{} is unknown; use {known}", quoted(marker))));
        }
        _ => Role::Text,
    })
}
