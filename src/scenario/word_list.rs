//! Reading a list of received words, one on each line.

use crate::algebra::Element;
use crate::codes::Code;
use crate::error::{Result, refuse};

/// One word of this code.
pub(crate) fn word(code: &Code, text: &str) -> Result<Vec<Element>> {
    let word = code.field().parse_word(text)?;
    if word.len() != code.length() {
        refuse!("a word of this code has {} symbols, and this has {}; add or remove some", code.length(), word.len());
    }
    Ok(word)
}

/// A spreadsheet writes an empty row as its separators.
fn is_blank(line: &str) -> bool {
    line.trim_start_matches([',', ';', '\t', ' ']).is_empty()
}

/// The word on each line that is not blank; a bad line gives an error with its number.
///
/// A text that is a single word over several lines (a column, a hex dump, a wrapped list) is that one word.
pub(crate) fn words<'a>(code: &'a Code, text: &'a str) -> impl Iterator<Item = Result<Vec<Element>>> + 'a {
    let ending = if text.contains('\n') { '\n' } else { '\r' };
    let lines = move || text.split(ending).map(str::trim_end).zip(1..).filter(|(line, _)| !is_blank(line));
    let first_is_bad = lines().next().is_some_and(|(line, _)| word(code, line).is_err());
    let whole = first_is_bad.then(|| word(code, text).ok()).flatten();
    let each = lines().take(if whole.is_some() { 0 } else { usize::MAX });
    let numbered = |(line, number): (&str, u64)| word(code, line).map_err(|error| error.at(&format!("line {number}")));
    whole.map(Ok).into_iter().chain(each.map(numbered))
}
