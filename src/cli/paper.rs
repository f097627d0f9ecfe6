//! The commands for lecturers.

use std::io::Write;

use super::commands::Done;
use super::paper_flags::{Export, LessonFile, Sheet};
use super::{Ending, input};
use crate::course::lesson::Lesson;
use crate::course::worksheet::{Order, Tasks, Worksheet};
use crate::error::{At, InputError, Result, refuse};
use crate::explain::figures::FigureKind;
use crate::limits;
use crate::names::Named;
use crate::notation::{Notation, Prose, Style, counted, latex, listed};
use crate::publish::export::{self, Format};
use crate::publish::fragment::{self, Excerpt};
use crate::publish::handout::Handout;
use crate::publish::slides;
use crate::scenario::text;
use crate::study::{Phase, Place, Scene, Stage, Study};

pub(super) fn export(flags: &Export, out: &mut dyn Write) -> Done {
    flags.check()?;
    let (study, style) = (flags.source.study()?, flags.source.style());
    let excerpt = Excerpt::new(&study, &flags.columns, flags.iterations.clone())
        .map_err(|error| InputError::new(error.message()).at(&format!("--{}", error.place())))?;
    match flags.format {
        Format::Table if flags.fragment => out.write_all(fragment::table(&study, style, &excerpt).as_bytes())?,
        Format::Table => export::table(&study, style, &excerpt, out)?,
        Format::Beamer => slides::of_run(&study, style, out)?,
        Format::Svg | Format::Tikz => {
            let (place, kind) = (flags.place(&study).at("--m")?, flags.kind(&study).at("--figure")?);
            let picture = match flags.format {
                Format::Svg => export::svg(&study, place.into(), style, kind),
                _ => fragment::figure(&Scene::at(&study, place, style), kind),
            };
            out.write_all(picture.as_bytes())?;
        }
    }
    Ok(Ending::Done)
}

impl Export {
    fn check(&self) -> Result<()> {
        if !matches!(self.format, Format::Svg | Format::Tikz) && (self.figure.is_some() || self.m.is_some()) {
            refuse!("--figure and --m choose a picture; use them with --as svg or --as tikz, or leave them out");
        }
        if self.format != Format::Table && (!self.columns.is_empty() || self.iterations.is_some()) {
            refuse!("--columns and --iterations choose from the table; use them with --as table, or leave them out");
        }
        if self.fragment && !matches!(self.format, Format::Table | Format::Tikz) {
            refuse!("only a table or a figure can be a fragment; use --as table or --as tikz");
        }
        Ok(())
    }

    fn place(&self, study: &Study) -> Result<Place> {
        let iterations = study.trace.begun().len();
        match self.m {
            None => Ok(Place::Stage(Stage::Result)),
            Some(m) if m < iterations => Ok(Place::Iteration(m, self.step.unwrap_or(Phase::Footprint))),
            Some(_) => refuse!("this decoding has {iterations} iterations, counted from 0; choose one of them"),
        }
    }

    fn kind(&self, study: &Study) -> Result<FigureKind> {
        let kind = self.figure.unwrap_or(FigureKind::Footprint);
        if !kind.suits(study) {
            let others = FigureKind::all().filter(|other| other.suits(study)).map(Named::name);
            refuse!("this scenario has no figure {}; it has {}", kind.name(), listed(others));
        }
        Ok(kind)
    }
}

/// The entry for this group, which is the last one in a list that ends before.
fn entry<T>(list: &[T], group: usize) -> &T {
    &list[group.min(list.len() - 1)]
}

pub(super) fn worksheet(flags: &Sheet, out: &mut dyn Write) -> Done {
    let (style, files) = (flags.source.style(), [&flags.source.file].into_iter().chain(&flags.more));
    let read = files.map(|file| input::setup(file)).collect::<Result<Vec<_>>>()?;
    if style.notation == Notation::Textbook && read.iter().all(|(_, setup)| !setup.code().is_on_line()) {
        return Err(super::commands::no_textbook_notation().into());
    }
    let groups = read.len().max(flags.weight.len()).max(flags.count.len()).max(flags.size.len());
    let tasks = |group: usize| Tasks {
        size: *entry(&flags.size, group),
        weight: *entry(&flags.weight, group),
        count: *entry(&flags.count, group),
    };
    let order = Order {
        tasks: tasks(0),
        more: (1..groups).map(|group| (entry(&read, group).0.clone(), tasks(group))).collect(),
        seed: flags.seed,
        ..Order::of_weight(0)
    };
    let sheet = Worksheet::new(&Study::in_notation(read[0].0.clone(), style.notation)?, &order, style)?;
    out.write_all(latex::article(&sheet.blocks(flags.part, &flags.heading.join("\n"))).as_bytes())?;
    Ok(Ending::Done)
}

pub(super) fn lesson(LessonFile { file, edition, elements, .. }: &LessonFile, out: &mut dyn Write) -> Done {
    let bytes = input::read(file, limits::SCENARIO_BYTES.most as u64 + 1)?;
    let text = text::decode(&bytes).at(&input::place(file))?;
    let (lesson, findings) = Lesson::check(&text.content);
    input::tell(file, text.notice);
    input::tell(file, findings.mistakes.iter().map(|mistake| mistake.placed().to_string()));
    input::tell(file, findings.doubts.iter().map(|doubt| format!("{} (a warning)", doubt.placed())));
    if !findings.mistakes.is_empty() {
        return Ok(Ending::BadInput);
    }
    if let Some(edition) = *edition {
        Handout::new(&text.content, Style { elements: *elements, ..Style::default() })?.write(edition, out)?;
        return Ok(Ending::Done);
    }
    let timing = lesson.minutes_before(usize::MAX).map(|minutes| format!(", {minutes} minutes")).unwrap_or_default();
    let (title, pages) = (Prose::plain(lesson.title).to_text(), counted(lesson.pages.len(), "page"));
    writeln!(out, "{title}: {pages}{timing}, no mistakes.")?;
    Ok(Ending::Done)
}
