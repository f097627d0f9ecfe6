//! The array of syndromes, with the tested function laid over it as a stencil.

use super::grid::{Axes, Extent, Grid, window};
use super::tiling::{Columns, Tiling};
use super::{centre, widest_element};
use crate::curves::{Index, Order};
use crate::decode::SumTerm;
use crate::notation::{Figure, Hooks, Ink, Paint, Room, Shape};
use crate::study::{Intent, Knowledge, Phase, Scene, Stage};

/// Beside an iteration, the line shows so many syndromes at the most.
const MOST_BESIDE: usize = 16;

pub fn syndromes(scene: &Scene<'_>, room: Room) -> Figure {
    let (study, stencil) = (scene.study, stencil(scene));
    let (orders, present) = (study.needed_orders(), scene.step.map_or(0, |(iteration, _)| iteration.m));
    let but = if study.code().checks().saved().is_empty() { "" } else { ", but for the saved checks" };
    let description =
        format!("The syndromes. The received word gives those of the first {} orders{but}.", study.received_orders());
    let covering = |order: Order| stencil.iter().find(|term| term.order == order as Index);
    let add = |figure: &mut Figure, order: Order, cell: [f32; 4], font: f32| {
        figure.mark(tile(scene, order, cell, font, covering(order).is_some()), hooks(scene, order));
    };
    if !study.on_line() {
        let last_power = study.semigroup().nongaps_below(orders).map(|order| study.semigroup().monomial(order).0).max();
        let (powers, focus) = ((last_power.unwrap_or(0) + 1).max(4), present / study.kappa());
        let grid =
            Grid::new(scene, &Extent { powers, focus, widest: widest_element(scene), axes: Axes::Indices }, room);
        let mut figure = grid.figure(0.0, description);
        grid.cells.iter().for_each(|&(order, cell)| add(&mut figure, order, cell, grid.font));
        return figure;
    }
    let shown = if scene.stage() <= Stage::Syndromes { 0..orders } else { window(orders, MOST_BESIDE, present) };
    let labels = &["", "", ""][..if scene.step.is_some() { 3 } else { 2 }];
    let tiling = Tiling::new(&Columns { count: shown.len(), labels, widest: widest_element(scene) + 0.3 }, room);
    let mut figure = tiling.figure(&[], description);
    for (index, order) in shown.enumerate() {
        let small =
            |line, source: &str, ink| Shape::label(centre(tiling.cell(index, line)), source, tiling.small(), ink);
        figure.draw(small(0, &scene.typist.syndrome(order as Index), Ink::Muted));
        add(&mut figure, order, tiling.cell(index, 1), tiling.font);
        if let Some(term) = covering(order) {
            figure.draw(small(2, &format!(r"\times {}", scene.typist.for_cells().factor(term.c)), Ink::Locator));
        }
    }
    figure
}

fn tile(scene: &Scene<'_>, order: Order, cell: [f32; 4], font: f32, covered: bool) -> Vec<Shape> {
    if !scene.study.needs(order) {
        return vec![Shape::Rect(cell, Paint::stroke(Ink::Rule, 0.8))];
    }
    let knowledge = scene.knowledge(order);
    let (mut paint, mut ink) = match knowledge {
        Knowledge::Received(_) => (Paint::fill(Ink::Wash), Ink::Text),
        Knowledge::Voted(_) => (Paint::fill(Ink::Paper).outlined(Ink::Auxiliary, 1.2), Ink::Auxiliary),
        Knowledge::Given(_) | Knowledge::Unknown => {
            (Paint::fill(Ink::Paper).outlined(Ink::Muted, 0.8).dashed(), Ink::Muted)
        }
    };
    let newest = scene.step.is_some_and(|(iteration, phase)| iteration.m == order && phase == Phase::Pair);
    if covered {
        (paint, ink) =
            (Paint { fill: Some(Ink::DiscrepancyWash), ..paint.outlined(Ink::Discrepancy, 1.4) }, Ink::Discrepancy);
    } else if newest || scene.stage() == Stage::Syndromes && order == scene.chosen_syndrome() {
        (paint, ink) = (Paint { fill: Some(Ink::ChangedWash), ..paint.outlined(Ink::Changed, 1.6) }, Ink::Text);
    }
    let value = knowledge.value().map_or("?".to_owned(), |value| scene.typist.for_cells().element(value));
    let ([x, y], named) = (centre(cell), cell[3] > font + 30.0 && cell[2] > 44.0 && !scene.study.on_line());
    let mut shapes =
        vec![Shape::Rect(cell, paint), Shape::label([x, if named { y + 9.0 } else { y }], &value, font, ink)];
    if named {
        let monomial = scene.typist.monomial_of_order(order);
        shapes.push(Shape::label([x, y - 0.5 * font - 3.0], &monomial, 12.5, Ink::Muted));
    }
    if matches!(knowledge, Knowledge::Voted(_)) {
        shapes.push(Shape::dot([cell[0] + 4.0, cell[1] + 4.0], 1.8, Paint::fill(ink)));
    }
    shapes
}

/// The terms of the shifted f̃ of the row under discussion.
fn stencil(scene: &Scene<'_>) -> Vec<SumTerm> {
    let Some(step) = scene.row_step().filter(|_| scene.reached(Phase::Shift)) else { return Vec::new() };
    SumTerm::of(scene.study.curve(), &scene.f_tilde(step), step.r).collect()
}

fn hooks(scene: &Scene<'_>, order: Order) -> Hooks {
    let index = scene.typist.syndrome_index(order as Index);
    let hooks = Hooks::is(scene.typist.syndrome_key(order as Index));
    if scene.stage() != Stage::Syndromes || !scene.study.needs(order) {
        return hooks;
    }
    let value = scene.knowledge(order).value().map_or("unknown".to_owned(), |value| scene.value(value).to_text());
    hooks.acting(Intent::Syndrome(order), format!("Syndrome {index}: {value}"))
}
