//! The commands for lecturers.

use std::io::Write;
use std::path::Path;

use super::commands::Done;
use super::{Ending, input};
use crate::course::lesson::Lesson;
use crate::error::At;
use crate::limits;
use crate::notation::{Prose, counted};
use crate::scenario::text;

pub(super) fn lesson(file: &Path, out: &mut dyn Write) -> Done {
    let bytes = input::read(file, limits::SCENARIO_BYTES.most as u64 + 1)?;
    let text = text::decode(&bytes).at(&input::place(file))?;
    let (lesson, findings) = Lesson::check(&text.content);
    input::tell(file, text.notice);
    input::tell(file, findings.mistakes.iter().map(|mistake| mistake.placed().to_string()));
    input::tell(file, findings.doubts.iter().map(|doubt| format!("{} (a warning)", doubt.placed())));
    if !findings.mistakes.is_empty() {
        return Ok(Ending::BadInput);
    }
    let timing = lesson.minutes_before(usize::MAX).map(|minutes| format!(", {minutes} minutes")).unwrap_or_default();
    let (title, pages) = (Prose::plain(lesson.title).to_text(), counted(lesson.pages.len(), "page"));
    writeln!(out, "{title}: {pages}{timing}, no mistakes.")?;
    Ok(Ending::Done)
}
