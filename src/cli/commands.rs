//! What each command does.

use std::io::Write;
use std::path::Path;

use super::arguments::{Command, Report, Source};
use super::codeword_lines::CodewordLines;
use super::{Ending, Trouble, input, paper, simulate};
use crate::course::worksheet::{Order, Worksheet};
use crate::decode::trace_json::write_trace;
use crate::decode::{Outcome, Start, list};
use crate::error::{At, InputError};
use crate::explain::figures::FigureKind;
use crate::names::Named;
use crate::notation::{Notation, listed};
use crate::publish::answer::{Answer, Info, ListAnswer, TextbookTrace};
use crate::publish::export::{self, Format};
use crate::publish::report;
use crate::scenario::word_list::{self, Line};
use crate::scenario::{Syndromes, text::Text};
use crate::study::{Place, Stage, Study};

pub(super) type Done = Result<Ending, Trouble>;

pub(super) fn run(command: Command, out: &mut dyn Write) -> Done {
    match command {
        Command::Info(report) => info(&report, out),
        Command::Decode { report, words: Some(list), .. } => decode_words(&report.source.file, &list, out),
        Command::Decode { report, list: Some(radius), .. } => decode_to_list(&report, radius, out),
        Command::Decode { report, .. } => decode(&report, out),
        Command::Trace(report) => trace(&report, out),
        Command::Export { source, format, figure, m } => export(&source, format, figure, m, out),
        Command::Worksheet { source, weight, count, seed } => {
            out.write_all(
                Worksheet::new(&source.study()?, Order { weight, count, seed })?.to_latex(source.style()).as_bytes(),
            )?;
            Ok(Ending::Done)
        }
        Command::Lesson { file, .. } => paper::lesson(&file, out),
        Command::Simulate(flags) => simulate::run(flags, out),
    }
}

impl Source {
    /// The run, from the start that goes with the notation.
    fn study(&self) -> Result<Study, InputError> {
        let (scenario, mut setup) = input::setup(&self.file)?;
        if self.style().notation == Notation::Textbook {
            if !setup.code().is_on_line() {
                return Err(
                    InputError::new("textbook notation is for the line; leave it out on a curve").at("--notation")
                );
            }
            setup = setup.starting(Start::Massey);
        }
        let trace = setup.trace();
        Ok(Study::of(scenario, setup, trace))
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

fn export(source: &Source, format: Format, figure: Option<FigureKind>, m: Option<usize>, out: &mut dyn Write) -> Done {
    if format != Format::Svg && (figure.is_some() || m.is_some()) {
        return Err(
            InputError::new("--figure and --m choose a picture; use them with --as svg, or leave them out").into()
        );
    }
    let (study, style) = (source.study()?, source.style());
    if let Some(figure) = figure.filter(|figure| !figure.suits(&study)) {
        let others = FigureKind::all().filter(|other| other.suits(&study)).map(Named::name);
        let message = format!("this scenario has no figure {}; it has {}", figure.name(), listed(others));
        return Err(InputError::new(message).at("--figure").into());
    }
    let iterations = study.trace.begun().len();
    if m.is_some_and(|m| m >= iterations) {
        return Err(InputError::new(format!(
            "this decoding has {iterations} iterations, counted from 0; choose one of them"
        ))
        .at("--m")
        .into());
    }
    match format {
        Format::Table => export::table(&study, style, out)?,
        Format::Beamer => export::beamer(&study, style, out)?,
        Format::Svg => {
            let place = m.map_or(Place::Stage(Stage::Result), Place::end_of);
            out.write_all(
                export::svg(&study, place.into(), style, figure.unwrap_or(FigureKind::Footprint)).as_bytes(),
            )?;
        }
    }
    Ok(Ending::Done)
}
