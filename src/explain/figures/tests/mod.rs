//! The table of tests, with the reason for the present sub-step pointed at.

mod cells;
mod frame;
mod margins;
mod remarks;

use super::centre;
use crate::notation::{Anchor, Figure, Ink, Paint, Room, Shape, label, listed};
use crate::study::{Phase, Scene};
use cells::Look;
use frame::Frame;

const KEY_LINE: f32 = 21.0;

pub fn table(scene: &Scene<'_>, room: Room) -> Figure {
    let frame = Frame::new(scene, room);
    let pivots = listed(scene.tests().pivots().map(|pivot| format!("({}, {})", pivot.row, pivot.column)));
    let description = match pivots.is_empty() {
        true => "The table of tests. It has no pivot yet.".to_owned(),
        false => format!("The table of tests. By row and column, its pivots are at {pivots}."),
    };
    let mut figure = Figure::new(frame.width(), frame.height(), description);
    margins::draw(scene, &frame, &mut figure);
    cells::draw(scene, &frame, &mut figure);
    remarks::draw(scene, &frame, &mut figure);
    figure
}

/// What the looks of the cells mean.
pub fn key(scene: &Scene<'_>, width: f32) -> Figure {
    let newest = scene.step.map(|(iteration, _)| match scene.study.is_textbook() {
        true => (Look::Diagonal, format!("a prediction of ${}$", scene.newest_syndrome())),
        false => (Look::Diagonal, format!("a test of {} {}", scene.words.order, iteration.m)),
    });
    let voting = scene.step.is_some_and(|(_, phase)| phase == Phase::Vote);
    let beyond_tests = scene.style.all_columns
        || !voting
            && frame::shows_other_columns(scene)
            && scene.repair().is_some_and(|repair| !scene.is_test(repair.repaired.column));
    let fixed = [
        voting.then_some((Look::Free, "a free cell, and its vote")),
        Some((Look::Pivot, "a pivot: a failure that stays")),
        Some((Look::Earlier, "an earlier test; 0 passes")),
        (beyond_tests && !scene.study.is_textbook()).then_some((Look::Evaluator, r"no test, but a term of $\phi$")),
        (!voting && !beyond_tests).then_some((Look::ToCome, "still to come")),
    ];
    let lines: Vec<_> =
        newest.into_iter().chain(fixed.into_iter().flatten().map(|(look, text)| (look, text.to_owned()))).collect();
    let mut figure = Figure::new(width, KEY_LINE * lines.len() as f32, "The key to the table of tests.".to_owned());
    for (index, (look, text)) in lines.iter().enumerate() {
        let swatch = [1.0, KEY_LINE * index as f32 + 3.0, 20.0, KEY_LINE - 6.0];
        figure.draw(look.shape(swatch));
        figure.draw(Shape::anchored([28.0, centre(swatch)[1]], &label::words(text), 12.0, Ink::Muted, Anchor::Start));
    }
    figure
}

fn ring([x, y, width, height]: [f32; 4], ink: Ink) -> Shape {
    Shape::Pill([x - 1.0, y - 1.0, width + 2.0, height + 2.0], Paint::stroke(ink, 3.0))
}
