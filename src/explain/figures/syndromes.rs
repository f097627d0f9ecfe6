//! The array of syndromes, with f̃ laid over it as a stencil.

use super::grid::{Axes, Grid, centre, window};
use crate::algebra::Element;
use crate::curves::{Index, Order};
use crate::decode::SumTerm;
use crate::notation::{Anchor, ElementStyle, Figure, Hooks, Ink, Mark, Paint, Shape};
use crate::study::{Intent, Knowledge, Phase, Scene, Stage};

pub fn syndromes(scene: &Scene<'_>) -> Figure {
    let study = scene.study;
    let choosing = scene.stage() == Stage::Syndromes;
    let total =
        study.trace.begun().len().max(study.received_orders()).div_ceil(study.kappa()) + usize::from(!study.on_line());
    let present = scene.step.map_or(0, |(iteration, _)| iteration.m / study.kappa());
    let (least, most) = match (study.on_line(), choosing) {
        (true, true) => (1, 1024),
        (true, false) => (1, 32),
        (false, true) => (9, 1024 / study.kappa()),
        (false, false) => (6, 11),
    };
    let grid = Grid::new(
        scene,
        window(total.max(least), most, present),
        Axes::Indices,
        if choosing { usize::MAX } else { 11 },
    );
    let stencil = stencil(scene);
    let description =
        format!("The syndromes. The received word gives those of the first {} orders.", study.received_orders());
    let mut figure = grid.figure(0.0, description);
    // A polynomial in α would not fit in a cell.
    let typist = if scene.style.elements == ElementStyle::Polynomials && study.field().degree() > 2 {
        scene.typist.with_elements(ElementStyle::Powers)
    } else {
        scene.typist
    };
    for &(order, cell) in &grid.cells {
        let (knowledge, covered) = (scene.knowledge(order), stencil.iter().find(|term| term.order == order as Index));
        let (mut paint, mut ink) = match knowledge {
            Knowledge::Received(_) => (Paint::fill(Ink::Wash), Ink::Text),
            Knowledge::Voted(_) => (Paint::fill(Ink::Paper).outlined(Ink::Auxiliary, 1.2), Ink::Auxiliary),
            Knowledge::Given(_) | Knowledge::Unknown => {
                (Paint::fill(Ink::Paper).outlined(Ink::Muted, 0.8).dashed(), Ink::Muted)
            }
        };
        let newest = scene.step.is_some_and(|(iteration, phase)| iteration.m == order && phase == Phase::Pair);
        if covered.is_some() {
            (paint, ink) =
                (Paint { fill: Some(Ink::DiscrepancyWash), ..paint.outlined(Ink::Discrepancy, 1.4) }, Ink::Discrepancy);
        } else if newest || choosing && order == scene.chosen_syndrome() {
            (paint, ink) = (Paint { fill: Some(Ink::ChangedWash), ..paint.outlined(Ink::Changed, 1.6) }, Ink::Text);
        }
        let value = knowledge.value().map_or("?".to_owned(), |value| typist.element(value));
        let roomy = cell[2] > 30.0 && cell[3] > 24.0;
        let corner = [cell[0] + cell[2] - 2.5, cell[1] + 7.5];
        let tag = match covered {
            Some(term) if roomy => Some(format!(r"\times {}", typist.element(term.c))),
            None if study.on_line() => Some(format!("s_{{{order}}}")),
            _ => None,
        };
        let [x, y] = centre(cell);
        let font = if value.contains('+') || knowledge.value().is_some() && study.field().order() > 10_000 {
            0.72 * grid.font
        } else {
            grid.font
        };
        let at = if tag.is_some() { [x - 2.0, y + 6.0] } else { [x, y] };
        let mut shapes = vec![Shape::Rect(cell, paint), Shape::label(at, &value, font, ink)];
        shapes.extend(tag.map(|tag| {
            Shape::anchored(corner, &tag, 9.5, if covered.is_some() { ink } else { Ink::Muted }, Anchor::End)
        }));
        if matches!(knowledge, Knowledge::Voted(_)) {
            shapes.push(Shape::dot([cell[0] + 4.0, cell[1] + 4.0], 1.8, Paint::fill(ink)));
        }
        figure.marks.push(Mark { shapes, hooks: hooks(scene, order, knowledge.value(), choosing) });
    }
    figure
}

/// The terms of the shifted f̃ of the row under discussion.
fn stencil(scene: &Scene<'_>) -> Vec<SumTerm> {
    let Some(step) = scene.row_step().filter(|_| scene.reached(Phase::Shift)) else { return Vec::new() };
    SumTerm::of(scene.study.curve(), &scene.f_tilde(step), step.r).collect()
}

fn hooks(scene: &Scene<'_>, order: Order, value: Option<Element>, choosing: bool) -> Hooks {
    let index = scene.typist.syndrome_index(order as Index);
    let hooks = Hooks::is(format!("s:{index}"));
    if !choosing {
        return hooks;
    }
    let value = value.map_or("unknown".to_owned(), |value| scene.math(&scene.element(value)).to_text());
    hooks.acting(Intent::Syndrome(order), format!("Syndrome {index}: {value}"))
}
