//! Reading a list of received words, one on each line.

use super::words::pasted;
use crate::codes::Code;
use crate::decode::Received;
use crate::error::{At, Result};

/// What a line that is not blank turns out to be.
#[derive(Debug)]
pub(crate) enum Line {
    Word(Received),
    /// The line with this number is a comment, or a title or header above the first word.
    Skipped(usize),
}

/// Each line that is not blank; a bad word gives an error with its number.
///
/// A text that is a single word over several lines (a column, a hex dump, a wrapped list) is that one word.
pub(crate) fn lines<'a>(code: &'a Code, text: &'a str) -> impl Iterator<Item = Result<Line>> + 'a {
    let ending = if text.contains('\n') { '\n' } else { '\r' };
    let all = move || text.split(ending).map(str::trim_end).zip(1..).filter(|(line, _)| !is_blank(line));
    let first =
        all().find(|(line, _)| !is_comment(line) && (word(code, line).is_ok() || is_mostly_symbols(code, line)));
    let start = first.map_or(usize::MAX, |(_, number)| number);
    let is_skipped = move |&(line, number): &(&str, usize)| number < start || is_comment(line);
    let whole = first.filter(|(line, _)| word(code, line).is_err()).and_then(|_| {
        let kept: Vec<&str> = all().filter(|line| !is_skipped(line)).map(|(line, _)| line).collect();
        pasted(code, &kept.join("\n")).ok()
    });
    let by_line = whole.is_none();
    let each = all().filter_map(move |(line, number)| match is_skipped(&(line, number)) {
        true => Some(Ok(Line::Skipped(number))),
        false => by_line.then(|| word(code, line).map(Line::Word).or_else(|e| Err(e).at(&format!("line {number}")))),
    });
    each.chain(whole.map(|word| Ok(Line::Word(word))))
}

/// What to tell the user of the lines that were skipped.
pub(crate) fn notice(skipped: &[usize]) -> Option<String> {
    let numbers: Vec<String> = skipped.iter().take(8).map(usize::to_string).collect();
    match skipped.len() {
        0 => None,
        1 => Some(format!("line {} was skipped, as a title, a header or a comment", numbers[0])),
        2..=8 => Some(format!("lines {} were skipped, as titles, headers or comments", numbers.join(", "))),
        count => {
            Some(format!("{count} lines from line {} on were skipped, as titles, headers or comments", numbers[0]))
        }
    }
}

/// The word on a line, which may end in a comment.
fn word(code: &Code, line: &str) -> Result<Received> {
    pasted(code, line).or_else(|error| match line.find(" #").or_else(|| line.find("//")) {
        Some(comment) => pasted(code, &line[..comment]),
        None => Err(error),
    })
}

/// A spreadsheet writes an empty row as its separators.
fn is_blank(line: &str) -> bool {
    line.trim_start_matches([',', ';', '\t', ' ']).is_empty()
}

fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches([' ', '\t', '"']);
    // A spreadsheet writes #DIV/0! or #N/A in place of a symbol that it could not compute.
    let is_failed_cell = || {
        let cell = line.split([',', ';', '\t', '"']).next().unwrap_or(line);
        !cell.contains(' ') && (cell.ends_with(['!', '?']) || cell == "#N/A")
    };
    ["#", "%", "//", "```"].iter().any(|mark| line.starts_with(mark)) && !is_failed_cell()
}

/// Whether a line that is no word was still meant as one. What merely starts like a symbol counts as one.
fn is_mostly_symbols(code: &Code, line: &str) -> bool {
    let pieces =
        || line.split(|c: char| c.is_whitespace() || ",;\"'()[]+*".contains(c)).filter(|piece| !piece.is_empty());
    let is_symbol = |piece: &&str| {
        piece.starts_with(|c: char| c.is_ascii_digit() || c == '?')
            || piece.contains(['^', '\\'])
            || (piece.len().is_multiple_of(2) && piece.bytes().all(|c| c.is_ascii_hexdigit()) && code.alphabet() > 16)
            || code.field().parse(piece).is_ok()
    };
    let starts_as_word =
        line.starts_with('#') || line.starts_with("b'") || line.starts_with("b\"") || line.ends_with(['[', '(']);
    starts_as_word || 2 * pieces().filter(is_symbol).count() > pieces().count()
}
