//! What the command line tells people.

use std::io::{self, Write};

use crate::algebra::{Element, Polynomial};
use crate::codes::Definition;
use crate::decode::textbook::{self, Recurrence};
use crate::decode::{Decoded, Row, Source, Update};
use crate::explain::Narration;
use crate::explain::panels::{Panel, RunTable, row_polynomials};
use crate::notation::{Block, Prose, Style, counted, text};
use crate::scenario::Problem;
use crate::study::{Phase, Place, Scene, Stage, Study};

/// So many further terms of a sequence are printed.
const NEXT_TERMS: usize = 8;

fn narrated(scene: &Scene<'_>) -> String {
    Narration::of(scene).spoken() + "\n"
}

fn listed(scene: &Scene<'_>, elements: &[Element]) -> String {
    elements.iter().map(|&element| scene.value(element).to_text()).collect::<Vec<_>>().join(", ")
}

/// By rising degree, as textbooks write Λ and Ω.
fn rising(scene: &Scene<'_>, polynomial: &Polynomial) -> String {
    Prose::math(&scene.typist.rising(polynomial)).to_text()
}

/// Lines of a name and a value.
fn facts(scene: &Scene<'_>, lines: Vec<(&str, String)>) -> String {
    let mut table = scene.table("", &[]);
    for (name, value) in lines {
        table.push([Prose::plain(name), Prose::plain(value)]);
    }
    text::write(&[Block::Table(table)])
}

pub fn info(study: &Study, style: Style) -> String {
    if study.setup.problem() == Problem::Sequence {
        return outcome(study, style);
    }
    let (scene, parameters) = (Scene::at(study, Place::Stage(Stage::Code), style.in_full()), study.code().parameters());
    let mut table = scene.table("", &[]);
    let numbers = [
        (r"length $\n$", parameters.n),
        (r"dimension $\k$", parameters.k),
        ("designed distance (a lower bound)", parameters.designed_distance),
        (r"radius $\t$", parameters.radius),
        (if parameters.singular { "gaps" } else { "genus" }, parameters.genus),
        (r"$\kappa$", parameters.kappa),
    ];
    for (name, value) in numbers {
        table.push([scene.prose(name), Prose::plain(value.to_string())]);
    }
    table.push([Prose::plain("Apéry set"), Prose::math(&scene.typist.set(&parameters.apery))]);
    if let saved @ [_, ..] = study.code().checks().saved() {
        table.push([Prose::plain("saved checks"), Prose::math(&scene.typist.set(saved))]);
    }
    if let Definition::Cyclic(cyclic) = study.code().definition() {
        table.push([Prose::plain("generator polynomial"), Prose::math(&scene.typist.polynomial(&cyclic.generator))]);
        if cyclic.is_bch {
            let cosets: Vec<String> = cyclic.cosets.iter().map(|coset| scene.typist.set(coset)).collect();
            table.push([Prose::plain("cyclotomic cosets"), Prose::math(&cosets.join(", "))]);
        }
    }
    let curve =
        Panel::Parameters.content(&scene).blocks.into_iter().filter(|block| matches!(block, Block::Paragraph(_)));
    let blocks =
        [scene.paragraph(&study.code_name()), Block::Table(table), crate::explain::panels::field_relation(&scene)];
    let inseparable =
        (!study.curve().has_dual_basis()).then(|| scene.paragraph(r"It has no dual basis, as $\x$ is inseparable."));
    text::write(&blocks.into_iter().chain(curve).chain(inseparable).collect::<Vec<_>>())
}

pub fn outcome(study: &Study, style: Style) -> String {
    let scene = Scene::at(study, Place::Stage(Stage::Result), style.in_full());
    if study.setup.problem() == Problem::Sequence {
        return recurrence(&scene);
    }
    match study.trace.outcome().decoded() {
        Some(decoded) => narrated(&scene) + &found(&scene, decoded),
        None => narrated(&scene) + &hints(study),
    }
}

/// All that list decoding finds within this radius.
pub fn list(study: &Study, style: Style, radius: usize, list: &[Decoded]) -> String {
    let scene = Scene::at(study, Place::Stage(Stage::Code), style.in_full());
    let entry = |(decoded, number): (&Decoded, usize)| {
        format!("\n{number}. With {}\n{}", counted(decoded.errors.len(), "error"), found(&scene, decoded))
    };
    let entries: String = list.iter().zip(1..).map(entry).collect();
    format!("Within the radius {radius}: {}.\n{entries}", counted(list.len(), "codeword"))
}

fn found(scene: &Scene<'_>, decoded: &Decoded) -> String {
    let (setup, written) = (&scene.study.setup, scene.study.setup.as_written(decoded));
    let words = setup.message_as_written(decoded).map(|message| words(scene, &written.codeword, &message));
    errors(scene, &written) + &words.unwrap_or_default()
}

fn errors(scene: &Scene<'_>, decoded: &Decoded) -> String {
    let mut table = scene.table("", &["position", "point", "error"]);
    for error in &decoded.errors {
        table.push([
            Prose::plain(scene.study.scenario.number_of(error.position).to_string()),
            Prose::math(&scene.typist.point(scene.study.code().point(error.position))),
            Prose::plain(symbols(scene, &[error.value])),
        ]);
    }
    if decoded.errors.is_empty() { String::new() } else { text::write(&[Block::Table(table)]) }
}

/// Symbols as they are sent: the bytes of a standard in hexadecimal, and any other in the chosen style.
fn symbols(scene: &Scene<'_>, word: &[Element]) -> String {
    match scene.study.code().standard() {
        Some(_) if scene.study.field().order() == 256 => {
            word.iter().map(|byte| format!("{:02x}", byte.integer())).collect::<Vec<_>>().join(" ")
        }
        _ => listed(scene, word),
    }
}

fn words(scene: &Scene<'_>, codeword: &[Element], message: &[Element]) -> String {
    let code = scene.study.code();
    let mut lines = vec![("codeword", symbols(scene, codeword)), ("message", symbols(scene, message))];
    if let Definition::Evaluation(evaluation) = code.definition() {
        lines.push(("function", scene.math(&scene.typist.function(&evaluation.function(message))).to_text()));
    }
    lines.extend(code.text_of(message).map(|text| ("as text", text)));
    facts(scene, lines)
}

fn hints(study: &Study) -> String {
    let hint = |hint: crate::scenario::Hint| format!("\n{}\n{}\n", hint.message, hint.scenario.to_json());
    study.scenario.hints(&study.setup).into_iter().map(hint).collect()
}

fn recurrence(scene: &Scene<'_>) -> String {
    let (terms, recurrence) = (scene.study.trace.syndromes(), Recurrence::of(&scene.study.trace));
    let next: Vec<Element> = recurrence.terms(scene.study.field(), terms).skip(terms.len()).take(NEXT_TERMS).collect();
    let unique = match recurrence.unique {
        true => "yes".to_owned(),
        false => format!("no: that would take {} terms, and there are {}", 2 * recurrence.length, terms.len()),
    };
    let lines = vec![
        ("linear complexity L", recurrence.length.to_string()),
        ("connection polynomial Λ", rising(scene, &recurrence.connection)),
        ("minimal polynomial f", scene.math(&scene.typist.polynomial(&recurrence.minimal_polynomial)).to_text()),
        ("unique", unique),
        ("next terms", listed(scene, &next)),
    ];
    facts(scene, lines)
}

/// The name of the code, and the syndromes that the decoder is given.
fn opening(scene: &Scene<'_>) -> String {
    let (study, name) = (scene.study, |order: usize| scene.math(&scene.typist.syndrome(order as isize)).to_text());
    let heading = match (study.setup.problem(), study.erasures()) {
        (Problem::Sequence, _) => "Terms",
        (_, []) => "Syndromes",
        _ if !study.on_line() => "Syndromes",
        _ => "Syndromes, modified for the erasures",
    };
    let is_known =
        |&order: &usize| if study.has_all_syndromes() { study.needs(order) } else { study.is_received(order) };
    let line =
        |order: usize| format!("    {} = {}\n", name(order), listed(scene, &study.trace.syndromes()[order..=order]));
    let lines: String = study.semigroup().nongaps_below(study.needed_orders()).filter(is_known).map(line).collect();
    format!("{}\n\n{heading}\n{lines}", Prose::parse(&study.code_name()).to_text())
}

/// Massey's table, and for a code Ω and the roots that Chien's search finds.
pub fn textbook_trace(study: &Study, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let (scene, code) = (Scene::at(study, Place::Stage(Stage::Code), style.in_full()), study.code());
    let table = RunTable { study, typist: scene.typist }.part(0..study.completed(), None);
    writeln!(out, "{}\n{}", opening(&scene), text::write(&[Block::Table(table)]))?;
    if study.setup.problem() != Problem::Sequence {
        let locator = Recurrence::of(&study.trace).connection;
        let zeros = textbook::chien(code, &locator).filter(|(.., value)| value.is_zero());
        let roots: Vec<Element> = zeros.map(|(_, root, _)| root).collect();
        let lines = vec![
            ("Ω(x)", rising(&scene, &textbook::evaluator(code.field(), &locator, study.trace.syndromes()))),
            ("roots of Λ", if roots.is_empty() { "none".to_owned() } else { listed(&scene, &roots) }),
        ];
        writeln!(out, "{}", facts(&scene, lines))?;
    }
    write!(out, "{}", outcome(study, style))
}

/// Every iteration, with the polynomials that changed in it.
pub fn trace(study: &Study, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let scene = Scene::at(study, Place::Stage(Stage::Code), style.in_full());
    let line = |i: usize, j: usize, source: &str| scene.typist.in_row(i, j).math(source).to_text();
    let polynomials = |out: &mut dyn Write, i: usize, row: &Row, old: Option<&Row>| {
        let before = old.map(|old| row_polynomials(scene.typist, old, old));
        let named = ["f", "phi", "g", "psi"].into_iter().zip(row_polynomials(scene.typist, row, row)).enumerate();
        let mut changed =
            named.filter(|(column, (_, value))| before.as_ref().is_none_or(|before| before[*column] != *value));
        changed.try_for_each(|(_, (name, value))| writeln!(out, "    {}", line(i, i, &format!(r"\{name}_I = {value}"))))
    };
    writeln!(out, "{}\nAt the start", opening(&scene))?;
    study.trace.state(0).rows.iter().enumerate().try_for_each(|(i, row)| polynomials(out, i, row, None))?;
    for (iteration, before, after) in study.trace.replay(0) {
        writeln!(out, "\nIteration {}", iteration.m)?;
        if iteration.source == Source::Voted {
            write!(out, "  {}", narrated(&Scene::at(study, Place::Iteration(iteration.m, Phase::Vote), style)))?;
        }
        for step in &iteration.rows {
            let pair = if study.on_line() { String::new() } else { format!("i = {}, j = {}, ", step.i, step.j) };
            let values = line(
                step.i,
                step.j,
                &format!(r"{pair}\r = {}, \p = {}, \mu = {}", step.r, step.p, scene.element(step.mu)),
            );
            writeln!(out, "  {values}: {}", study.event(iteration, step).word())?;
        }
        if iteration.rows.iter().any(|step| step.update() != Update::Keep) {
            after
                .rows
                .iter()
                .zip(&before.rows)
                .enumerate()
                .try_for_each(|(i, (row, old))| polynomials(out, i, row, Some(old)))?;
        }
        writeln!(
            out,
            "  {}",
            line(0, 0, &format!(r"\Delta = {}", scene.typist.set(&after.footprint().orders(study.semigroup()))))
        )?;
    }
    if let Some(iteration) = study.trace.failed_vote() {
        write!(
            out,
            "\nIteration {}\n  {}",
            iteration.m,
            narrated(&Scene::at(study, Place::Iteration(iteration.m, Phase::Vote), style.in_full()))
        )?;
    }
    write!(out, "\n{}", outcome(study, style))
}
