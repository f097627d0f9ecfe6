//! The monomials by weight: those that the conditions have used up, each row's heaviest term, and the bound.

use std::ops::Range;

use crate::explain::figures::{SMALLEST_TYPE, centre};
use crate::notation::{Anchor, Figure, Hooks, Ink, Paint, Room, Shape, label, listed};
use crate::study::{ListPhase, ListScene, Scene};

const LEFT: f32 = 26.0;
const TOP: f32 = 20.0;
const AXIS: f32 = 20.0;
/// Narrower cells run together into bars.
const NARROWEST: f32 = 7.0;

pub fn weights(scene: &Scene<'_>, list: &ListScene, room: Room) -> Figure {
    let (reach, heads) = (list.run.reach, &list.rows.weights);
    let (bound, has_rows) = (reach.weight_bound(), list.place.phase >= ListPhase::Rows);
    // Sized for the end, so that nothing moves while the rows grow.
    let columns = list.run.last.weights.iter().fold(bound, |most, &weight| most.max(weight)) + 1;
    let across = (room.width - LEFT) / columns as f32;
    let lines = heads.len() as f32;
    let down = room.height.map_or((0.8 * across).clamp(14.0, 40.0), |height| (height - TOP - AXIS) / lines);
    let down = down.clamp(2.0, 130.0);
    let bottom = TOP + down * lines;
    let description = match has_rows {
        true => format!("The monomials by weight. The rows weigh {}, against the bound {bound}.", listed(heads)),
        false => format!("The {} monomials that weigh less than {bound}.", reach.monomials()),
    };
    let mut figure = Figure::new(room.width, bottom + AXIS, description);
    let widest = label::width(&scene.typist.monomial_in_x_and_y(columns / 2, reach.y_degree));
    let font = Some(((across - 4.0) / widest).min(0.6 * down).min(22.0)).filter(|&font| font >= SMALLEST_TYPE);
    let x = |weight: usize| LEFT + across * weight as f32;
    for (j, &head) in heads.iter().enumerate() {
        let (y, first) = (bottom - down * (j + 1) as f32, j * reach.y_weight());
        let gap = if across.min(down) > 16.0 { 1.5 } else { 0.5 };
        let span = |weights: &Range<usize>| {
            [x(weights.start) + gap, y + gap, (across * weights.len() as f32 - 2.0 * gap).max(2.0), down - 2.0 * gap]
        };
        let is_new = list.place.phase == ListPhase::Repair && list.repair().is_some_and(|one| one.pivot == Some(j));
        let is_q = list.place.phase >= ListPhase::Curve && j == list.rows.lightest();
        let outline = if is_new || is_q { (Ink::Changed, 3.0) } else { (Ink::Locator, 1.2) };
        let parts = [
            (first..head, Paint::fill(Ink::Footprint), Ink::Paper),
            (head + usize::from(has_rows)..bound, Paint::fill(Ink::Wash).outlined(Ink::Rule, 0.8), Ink::Text),
            (
                head..head + usize::from(has_rows),
                Paint::fill(Ink::LocatorWash).outlined(outline.0, outline.1),
                Ink::Locator,
            ),
        ];
        let mut shapes = Vec::new();
        for (weights, paint, ink) in parts.into_iter().filter(|(weights, ..)| !weights.is_empty()) {
            if across < NARROWEST {
                shapes.push(Shape::Rect(span(&weights), paint));
                continue;
            }
            for weight in weights {
                let (cell, name) = (span(&(weight..weight + 1)), scene.typist.monomial_in_x_and_y(weight - first, j));
                shapes.push(Shape::Rect(cell, paint));
                shapes.extend(font.map(|font| Shape::label(centre(cell), &name, font, ink)));
            }
        }
        let name = if has_rows { format!(r"\Qxy_{{{j}}}") } else { scene.typist.monomial_in_x_and_y(0, j) };
        let is_named = j.is_multiple_of((14.0 / down).ceil() as usize);
        shapes.extend(is_named.then(|| Shape::anchored([0.0, y + down / 2.0], &name, 12.5, Ink::Muted, Anchor::Start)));
        figure.mark(shapes, Hooks { with: format!("Qxy:{j}"), ..Hooks::default() });
    }
    let every = ((12.0 * label::width(&columns.to_string()) + 6.0) / across).ceil() as usize;
    for weight in (0..columns).step_by(every) {
        figure.draw(Shape::label([x(weight) + across / 2.0, bottom + 11.0], &weight.to_string(), 12.0, Ink::Muted));
    }
    figure.draw(Shape::Lines(vec![[x(bound), 2.0, x(bound), bottom]], Paint::stroke(Ink::Discrepancy, 2.0)));
    let (words, at) = (label::words(&format!("weight below {bound}")), x(bound));
    let at = (at - 5.0).max(12.5 * label::width(&words));
    figure.draw(Shape::anchored([at, 9.0], &words, 12.5, Ink::Discrepancy, Anchor::End));
    figure
}
