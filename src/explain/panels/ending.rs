//! The panels after the iterations: the zeros, the values and the result.

use super::Content;
use super::erasures::{erased_symbols, from_their_values, kind};
use crate::algebra::Element;
use crate::codes::{Definition, Position};
use crate::decode::simulation::Verdict;
use crate::decode::{Evaluation, Failure, Outcome, Source, zeros};
use crate::error::quoted;
use crate::notation::{Block, Cell, Hooks, Prose, Room, Typist, counted};
use crate::study::{Intent, ListPhase, ListPlace, Phase, Place, Scene, Stage};

const VALUES_ON_A_PAGE: usize = 16;

pub(super) fn locators(scene: &Scene<'_>, room: Room) -> Content {
    let (study, common) = (scene.study, scene.study.trace.common_zeros(&scene.state));
    let name = |at: Position| {
        if common.contains(&at) { format!(r"\new{{{}}}", scene.point_name(at)) } else { scene.point_name(at) }
    };
    let width = |share: f32| share * room.width / super::MATH_TYPE;
    let list = |mut zeros: Vec<Position>| {
        // If the list is cut short, the common zeros stay.
        zeros.sort_by_key(|at| !common.contains(at));
        let joined = |typist: Typist<'_>| typist.joined(zeros.iter().copied(), name, ", ").unwrap_or_default();
        if zeros.is_empty() { Prose::plain("none") } else { Prose::math(&scene.typist.fitting(width(0.45), joined)) }
    };
    let mut table = scene.table(
        "locators",
        &["", "candidate", if room.width < 520.0 { "its zeros" } else { "its zeros among the positions" }],
    );
    for (i, row) in scene.state.rows.iter().enumerate() {
        let typist = scene.typist_in(i, i);
        let line = table.push([
            typist.math(r"\f_I"),
            Prose::math(&typist.fitting(width(0.45), |typist| typist.function(&row.f))),
            list(zeros(study.code(), &row.f).collect()),
        ]);
        if !study.on_line() {
            (line.lit, line.hooks) = (
                i == scene.focus,
                Hooks::default().acting(Intent::Follow(i), "Show its zeros on the curve".to_owned()),
            );
        }
    }
    let point = |&at: &Position| format!("{} = {}", scene.point_name(at), scene.typist.point(study.code().point(at)));
    let points = scene.typist.brief(16).joined(common.iter(), point, r", \quad ");
    let summary = points.map_or("No position is a zero of all.".to_owned(), |points| {
        format!("**{}** ${points}$", if study.on_line() { "Roots:" } else { "Common zeros:" })
    });
    Content::new(
        Prose::plain(if study.on_line() { "" } else { "common zeros are marked" }),
        vec![Block::Table(table), scene.paragraph(&summary)],
    )
}

/// Why there are no values, if the decoder did not get as far.
fn unreached(scene: &Scene<'_>) -> Option<Content> {
    let reason = match scene.chosen_zero() {
        _ if scene.stage() <= Stage::Iterations => "The values come after the iterations.",
        _ if !scene.study.reaches_values() => "The error positions were not found.",
        None => "No error position was found.",
        Some(_) => return None,
    };
    Some(Content::empty(reason))
}

pub(super) fn values(scene: &Scene<'_>) -> Content {
    if let Some(mut content) = unreached(scene) {
        content.blocks.extend(erased_symbols(scene));
        return content;
    }
    let (study, field) = (scene.study, scene.study.field());
    let (page, pager) = super::code::pager(scene, study.common_zeros().len(), VALUES_ON_A_PAGE, "errors");
    let head = ["position", "point", "by Forney", "by Horiguchi", "it is", "byte"];
    let erased = study.starts_from_erasures();
    let shown = [true, true, true, !study.is_textbook() && !erased, erased, study.code().has_bytes()];
    let head: Vec<&str> = head.into_iter().zip(shown).filter_map(|(name, shown)| shown.then_some(name)).collect();
    let mut table = scene.table("values", &head);
    for &at in study.common_zeros().iter().skip(page * VALUES_ON_A_PAGE).take(VALUES_ON_A_PAGE) {
        let evaluation = study.trace.evaluation(&scene.state, at);
        let value = |value: Option<Element>, otherwise: &str| match value {
            Some(value) => Cell::styled(scene.value(value), "error"),
            None => Cell::styled(Prose::plain(otherwise), "dim"),
        };
        let by_forney = evaluation.first_forney(field).map(|(_, value)| value);
        let byte = by_forney.filter(|_| study.code().has_bytes()).map(|value| scene.symbol_value(value).into());
        let row = table.push(
            [
                Prose::math(&scene.point_name(at)).into(),
                Prose::math(&scene.typist.point(study.code().point(at))).into(),
                value(by_forney, "no simple zero"),
                value(evaluation.horiguchi(field), "no answer"),
                kind(scene, at),
            ]
            .into_iter()
            .zip(shown)
            .filter_map(|(cell, shown)| shown.then_some(cell))
            .chain(byte),
        );
        (row.lit, row.hooks) = (
            scene.chosen_zero() == Some(at),
            Hooks::default().acting(Intent::Inspect(at), "Show the working here".to_owned()),
        );
    }
    Content::new(
        Prose::plain("pick a position to see its working"),
        pager.into_iter().chain([Block::Table(table)]).chain(erased_symbols(scene)).collect(),
    )
}

pub(super) fn formulas(scene: &Scene<'_>) -> Content {
    let (None, Some(at)) = (unreached(scene), scene.chosen_zero()) else { return unreached(scene).unwrap_or_default() };
    if scene.study.is_textbook() {
        return super::textbook::formula(scene, at);
    }
    let evaluation = scene.study.trace.evaluation(&scene.state, at);
    let derivative = match evaluation.ramified {
        true => {
            r"Since $\x$ ramifies here, a prime is the derivative by another coordinate $u$ that does not, and $\phi$
              is divided by $du$."
        }
        false => &format!("A prime is the derivative {}.", scene.words.derivative),
    };
    let (title, beside) = match scene.study.starts_from_erasures() {
        true => (Some(Prose::plain("Forney’s formula")), from_their_values(scene)),
        false => (None, horiguchi(scene, &evaluation)),
    };
    let halves = vec![Block::Group("", forney(scene, &evaluation)), Block::Group("", beside)];
    let hint = format!("at ${} = {}$", scene.point_name(at), scene.typist.point(scene.study.code().point(at)));
    Content { title, ..Content::new(scene.prose(&hint), vec![Block::Group("halves", halves), scene.note(derivative)]) }
}

/// The multiplier as a factor of a denominator, by name and by value; nothing if it is 1.
fn multiplier(scene: &Scene<'_>, evaluation: &Evaluation) -> (String, String) {
    match evaluation.multiplier {
        Element::ONE => Default::default(),
        v => (format!(r"\v_{{{}}}", scene.number(evaluation.position)), format!(r"{} \cdot ", scene.typist.factor(v))),
    }
}

fn forney(scene: &Scene<'_>, evaluation: &Evaluation) -> Vec<Block> {
    let rows = (0..evaluation.rows.len()).map(|i| Block::Paragraph(forney_line(scene, evaluation, i)));
    [Block::Heading(Prose::plain("Forney"))].into_iter().chain(rows).collect()
}

/// Forney's formula in row i, with the numbers put in.
pub fn forney_line(scene: &Scene<'_>, evaluation: &Evaluation, i: usize) -> Prose {
    if scene.study.is_textbook() {
        return super::textbook::forney(scene, evaluation.position);
    }
    let (at, point, (v, times_v)) =
        (scene.number(evaluation.position), scene.point_name(evaluation.position), multiplier(scene, evaluation));
    let typist = scene.typist.in_row(i, i);
    let (phi, derivative) = (typist.element(evaluation.rows[i].phi), typist.factor(evaluation.rows[i].derivative));
    typist.prose(&match evaluation.forney(scene.study.field(), i) {
        Some(value) => format!(
            r"$\e_{{{at}}} = \frac{{\phi_I({point})}}{{{v}\f_I^{{'}}({point})}}
               = \frac{{{phi}}}{{{times_v}{derivative}}} = {}$",
            typist.element(value)
        ),
        None => format!(r"$\f_I^{{'}}({point}) = 0$: a multiple zero, so this one would divide by 0."),
    })
}

fn horiguchi(scene: &Scene<'_>, evaluation: &Evaluation) -> Vec<Block> {
    let (at, point, (v, times_v)) =
        (scene.number(evaluation.position), scene.point_name(evaluation.position), multiplier(scene, evaluation));
    let (typist, field) = (scene.typist.brief(8), scene.study.field());
    let products = typist.sum(evaluation.rows.iter(), |row| {
        format!(r"{} \cdot {}", typist.factor(evaluation.horiguchi_slope(row)), typist.factor(row.g))
    });
    let (sum, total) = (scene.words.over_rows, typist.factor(evaluation.horiguchi_sum(field)));
    let conclusion = match evaluation.horiguchi(field) {
        Some(value) => {
            format!(r"$\e_{{{at}}} = \frac{{1}}{{{v}H}} = \frac{{1}}{{{times_v}{total}}} = {}$", typist.element(value))
        }
        None => "This sum has no inverse, so the key equation is not solved.".to_owned(),
    };
    let slope = if evaluation.ramified { r"D\f_i" } else { r"\f_i^{'}" };
    let mut blocks = vec![
        Block::Heading(Prose::plain("Horiguchi")),
        scene.formula(&format!(r"H = {sum} {slope}({point})\,\g_i({point})")),
        scene.formula(&format!("H = {products} = {total}")),
        scene.paragraph(&conclusion),
    ];
    let partial = r"$D$ differentiates in $\x$ alone, and holds the $\z_b$ fixed. With primes the sum would be 0.";
    blocks.extend(evaluation.ramified.then(|| scene.note(partial)));
    blocks
}

pub(super) fn result(scene: &Scene<'_>) -> Content {
    let study = scene.study;
    let jump = |label: String, place: Place| Block::Button(Prose::plain(label), Intent::Go(place).to_string());
    let (class, mut blocks) = match study.trace.outcome() {
        Outcome::Decoded(decoded) => {
            let (class, verdict) = match study.verdict() {
                Some(Verdict::Right) => ("verdict good", "✓ The corrected word is the one that was sent."),
                Some(_) => ("verdict bad", "✕ The corrected word is a codeword, but not the one that was sent."),
                None if !study.has_word() => ("verdict good", "✓ The error that was found has these syndromes."),
                None => ("verdict good", "✓ The corrected word passes every check."),
            };
            let value = |error: &crate::codes::SymbolError| {
                format!(r"\e_{{{}}} = {}", scene.number(error.position), scene.symbol(error.value))
            };
            let values =
                scene.typist.joined(decoded.errors.iter(), value, r", \quad ").map(|values| scene.formula(&values));
            let side = match decoded.within_radius {
                _ if !study.has_radius() => "beside more erasures than are sure to be filled".to_owned(),
                within => format!("{} the radius {}", if within { "within" } else { "beyond" }, study.radius()),
            };
            let weight = scene.paragraph(&format!("Found: {}, {side}.", counted(decoded.errors.len(), "error")));
            (
                class,
                [Some(Block::Heading(Prose::plain(verdict))), Some(weight), values, message(scene)]
                    .into_iter()
                    .flatten()
                    .collect::<Vec<_>>(),
            )
        }
        Outcome::Failed(failure) => {
            let place = match failure {
                Failure::TooManyErasures => Place::Stage(Stage::Errors),
                Failure::TooFewZeros => Place::Stage(Stage::Locate),
                Failure::SyndromesDiffer | Failure::OutsideSubfield => Place::Stage(Stage::Evaluate),
                _ => Place::end_of(usize::MAX),
            };
            let sought = if study.has_word() { "codeword" } else { "error found" };
            let heading = Block::Heading(Prose::plain(format!("✕ No {sought}: {failure}.")));
            let further = study.further_radius().map(|radius| {
                let start = Place::List(ListPlace::at(radius, ListPhase::Points));
                jump(format!("Look further: list the codewords within {radius}"), start)
            });
            let blocks = [heading, jump("Go to the step where it gave up".to_owned(), place)];
            ("verdict bad", blocks.into_iter().chain(further).collect())
        }
    };
    let outvoted = |truth: &[Element]| {
        let wrong = |iteration: &&crate::decode::Iteration| {
            iteration.source == Source::Voted && study.trace.syndromes()[iteration.m] != truth[iteration.m]
        };
        study.trace.iterations().iter().find(wrong).map(|iteration| iteration.m)
    };
    blocks.extend(
        study
            .true_syndromes()
            .and_then(outvoted)
            .map(|m| jump(format!("Go to the first wrong vote, in iteration {m}"), Place::Iteration(m, Phase::Vote))),
    );
    Content::new(Prose::default(), vec![Block::Group(class, blocks)])
}

/// What the corrected word says, where that is more than some of its symbols.
fn message(scene: &Scene<'_>) -> Option<Block> {
    let (code, message) = (scene.study.code(), scene.study.found_message()?);
    if let Definition::Evaluation(evaluation) = code.definition() {
        let function = scene.typist.brief(12).function(&evaluation.function(message));
        return Some(scene.paragraph(&format!("Its symbols are the values of the message ${function}$.")));
    }
    let text = code.text_of(&code.basis().write_word(message))?;
    Some(Block::Paragraph(Prose::plain(format!("Its message reads {}.", quoted(&text)))))
}
