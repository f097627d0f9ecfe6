//! What each command does.

use std::io::Write;
use std::path::Path;

use super::arguments::{Command, Report, Source};
use super::codeword_lines::CodewordLines;
use super::{Ending, Trouble, input, paper, simulate};
use crate::decode::trace_json::write_trace;
use crate::decode::{Outcome, Start, list};
use crate::error::{At, InputError};
use crate::notation::Notation;
use crate::publish::answer::{Answer, Info, ListAnswer, TextbookTrace};
use crate::publish::report;
use crate::scenario::word_list::{self, Line};
use crate::scenario::{Syndromes, text::Text};
use crate::study::Study;

pub(super) type Done = Result<Ending, Trouble>;

pub(super) fn run(command: Command, out: &mut dyn Write) -> Done {
    match command {
        Command::Info(report) => info(&report, out),
        Command::Decode { report, words: Some(list), .. } => decode_words(&report.source.file, &list, out),
        Command::Decode { report, list: Some(radius), .. } => decode_to_list(&report, radius, out),
        Command::Decode { report, .. } => decode(&report, out),
        Command::Trace(report) => trace(&report, out),
        Command::Export(flags) => paper::export(&flags, out),
        Command::Worksheet(flags) => paper::worksheet(&flags, out),
        Command::Lesson(flags) => paper::lesson(&flags, out),
        Command::Simulate(flags) => simulate::run(flags, out),
    }
}

pub(super) fn no_textbook_notation() -> InputError {
    InputError::new("textbook notation is for the line; leave it out on a curve").at("--notation")
}

impl Source {
    /// The run, from the start that goes with the notation.
    pub(super) fn study(&self) -> Result<Study, InputError> {
        let (scenario, mut setup) = input::setup(&self.file)?;
        if self.style().notation == Notation::Textbook {
            if !setup.code().is_on_line() {
                return Err(no_textbook_notation());
            }
            setup = setup.starting(Start::Massey);
        }
        Ok(Study::of(scenario, setup))
    }
}

fn ending(outcome: Option<&Outcome>) -> Done {
    Ok(if outcome.and_then(Outcome::decoded).is_some() { Ending::Done } else { Ending::DecodingFailed })
}

fn write_json(value: &impl serde::Serialize, out: &mut dyn Write) -> std::io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

fn info(Report { source, json }: &Report, out: &mut dyn Write) -> Done {
    match json {
        true => write_json(&Info::of(&input::setup(&source.file)?.1), out)?,
        false => out.write_all(report::info(&source.study()?, source.style()).as_bytes())?,
    }
    Ok(Ending::Done)
}

fn decode(Report { source, json }: &Report, out: &mut dyn Write) -> Done {
    if *json {
        let (scenario, setup) = input::setup(&source.file)?;
        let answer = Answer::of(&scenario, setup);
        write_json(&answer, out)?;
        return Ok(if answer.is_failure() { Ending::DecodingFailed } else { Ending::Done });
    }
    let study = source.study()?;
    out.write_all(report::outcome(&study, source.style()).as_bytes())?;
    ending(Some(study.trace.outcome()))
}

fn decode_to_list(Report { source, json }: &Report, radius: usize, out: &mut dyn Write) -> Done {
    let study = source.study()?;
    let found = list::decode(study.code(), study.setup.received(), radius).at("--list")?;
    match json {
        true => write_json(&ListAnswer::of(&study.scenario, &study.setup, &found), out)?,
        false => out.write_all(report::list(&study, source.style(), radius, &found).as_bytes())?,
    }
    Ok(if found.is_empty() { Ending::DecodingFailed } else { Ending::Done })
}

fn trace(Report { source, json }: &Report, out: &mut dyn Write) -> Done {
    let (style, textbook) = (source.style(), source.style().notation == Notation::Textbook);
    if *json && !textbook {
        let mut decoder = input::setup(&source.file)?.1.decoder();
        write_trace(&mut decoder, out)?;
        return ending(decoder.outcome());
    }
    let study = source.study()?;
    match (json, study.is_textbook()) {
        (true, _) => write_json(&TextbookTrace::of(&study.trace), out)?,
        (_, true) => report::textbook_trace(&study, style, out)?,
        _ => report::trace(&study, style, out)?,
    }
    ending(Some(study.trace.outcome()))
}

fn decode_words(file: &Path, list: &Path, out: &mut dyn Write) -> Done {
    if input::is_standard_input(file) && input::is_standard_input(list) {
        return Err(InputError::new("the scenario and the words cannot both be standard input; put one in a file")
            .at("--words")
            .into());
    }
    let (scenario, setup) = input::setup(file)?;
    if scenario.syndromes == Syndromes::All {
        return Err(InputError::new(
            r#""all" needs the error, which the words of --words do not tell; use "received""#,
        )
        .at("syndromes")
        .into());
    }
    let (code, mut decoder) = (setup.code(), setup.decoder());
    code.check_has_words().at("--words")?;
    let bytes = input::read(list, u64::MAX)?;
    let Text { content, notice } = crate::scenario::text::decode(&bytes).at(&input::place(list))?;
    input::tell(list, notice);
    let (mut lines, place) = (CodewordLines::new(code.field().order(), code.basis()), input::place(list));
    let (erased, mut skipped, mut any_word) = (scenario.erased(code)?, Vec::new(), false);
    for line in word_list::lines(code, &content) {
        match line.at(&place)? {
            Line::Skipped(number) => skipped.push(number),
            Line::Word(mut received) => {
                received.erase(&erased);
                let decoded = decoder.decode(&received)?.decoded();
                out.write_all(decoded.map_or(b"failed\n", |decoded| lines.of(&decoded.codeword)))?;
                any_word = true;
            }
        }
    }
    input::tell(list, word_list::notice(&skipped));
    if !any_word && !skipped.is_empty() {
        return Err(InputError::new("no line is a word; put one word on each line").at(&place).into());
    }
    input::tell(list, (!any_word).then(|| "this is empty, so no word was decoded".to_owned()));
    Ok(Ending::Done)
}
