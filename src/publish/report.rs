//! What the command line tells people.

use std::io::{self, Write};

use crate::decode::{Row, Source, Update};
use crate::explain::Narration;
use crate::explain::panels::{Panel, row_polynomials};
use crate::notation::{Block, Prose, Style, text};
use crate::study::{Phase, Place, Scene, Stage, Study};

fn narrated(scene: &Scene<'_>) -> String {
    Narration::of(scene).spoken() + "\n"
}

pub fn info(study: &Study, style: Style) -> String {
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
    let curve =
        Panel::Parameters.content(&scene).blocks.into_iter().filter(|block| matches!(block, Block::Paragraph(_)));
    let blocks =
        [scene.paragraph(&study.code_name()), Block::Table(table), crate::explain::panels::field_relation(&scene)];
    let singular = parameters.singular.then(|| {
        scene.paragraph("The curve is singular, away from the code’s points, so its genus is below the number of gaps.")
    });
    let inseparable =
        (!study.curve().has_dual_basis()).then(|| scene.paragraph(r"It has no dual basis, as $\x$ is inseparable."));
    text::write(&blocks.into_iter().chain(curve).chain(singular).chain(inseparable).collect::<Vec<_>>())
}

pub fn outcome(study: &Study, style: Style) -> String {
    let scene = Scene::at(study, Place::Stage(Stage::Result), style.in_full());
    let Some(decoded) = study.trace.outcome().decoded() else { return narrated(&scene) };
    let mut errors = scene.table("", &["position", "point", "error"]);
    for error in &decoded.errors {
        errors.push([
            Prose::plain(error.position.to_string()),
            Prose::math(&scene.typist.point(study.code().point(error.position))),
            scene.value(error.value),
        ]);
    }
    let symbols: Vec<String> = decoded.codeword.iter().map(|&symbol| scene.value(symbol).to_text()).collect();
    let table = if decoded.errors.is_empty() { String::new() } else { text::write(&[Block::Table(errors)]) };
    format!("{}{table}codeword  {}\n", narrated(&scene), symbols.join(", "))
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
    writeln!(out, "{}\n\nAt the start", Prose::parse(&study.code_name()).to_text())?;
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
            writeln!(out, "  {values}: {}", crate::study::event_of(step.update()).2)?;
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
