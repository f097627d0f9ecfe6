//! The update of Λ, with each coefficient under the term that it multiplies.

use super::tape::Tape;
use crate::algebra::{Element, Polynomial};
use crate::curves::Index;
use crate::explain::figures::centre;
use crate::notation::{Figure, Hooks, Ink, Paint, Room, Shape, label};
use crate::study::Scene;

const LINES: f32 = 4.6;
/// The width of the column that says by how much each line misses.
const MISSES: f32 = 64.0;

pub(super) fn draw(scene: &Scene<'_>, room: Room) -> Figure {
    let (old, new, typist) = (scene.register_before(), scene.register(), scene.typist.for_cells());
    let (at, miss) = (old.at as Index, scene.row_step().map_or(Element::ZERO, |step| step.mu));
    let mut spare = Polynomial::default();
    spare.add_multiple(scene.study.field(), miss, 1, &old.correction);
    let terms = scene.terms(0);
    let narrower = Room { width: room.width - MISSES, ..room };
    let tape = Tape::new(scene, narrower, at - new.length as Index..=at, terms.len(), LINES);
    let sum = format!(r"\conn - \disc\x\B = {}", scene.typist.brief(8).rising(&new.connection));
    let mut figure = tape.figure(LINES, scene.math(&sum).to_text());
    figure.width = room.width;
    let look = |order: usize| match order.cmp(&old.at) {
        std::cmp::Ordering::Less => (Paint::fill(Ink::Wash), Ink::Text),
        std::cmp::Ordering::Equal => {
            (Paint::fill(Ink::DiscrepancyWash).outlined(Ink::Discrepancy, 2.0), Ink::Discrepancy)
        }
        std::cmp::Ordering::Greater => (Paint::stroke(Ink::Muted, 0.8).dashed(), Ink::Muted),
    };
    tape.draw(scene, &terms, look, &mut figure);
    let right = room.width - MISSES / 2.0;
    figure.draw(Shape::label([right, tape.y(0.2)], &label::words("misses by"), 11.5, Ink::Muted));
    let lowest = spare.terms().next().map_or(0, |(degree, _)| degree);
    let lines = [
        (1.2, r"\conn".to_owned(), &old.connection, 0..=old.length, Ink::LocatorWash, miss),
        (2.2, typist.fill(r"- \disc\x\B"), &spare, lowest..=spare.degree().unwrap_or(0), Ink::AuxiliaryWash, miss),
        (3.5, label::words(r"new $\conn$"), &new.connection, 0..=new.length, Ink::ChangedWash, Element::ZERO),
    ];
    for (line, name, polynomial, degrees, wash, misses) in lines {
        figure.draw(tape.heading(line, &name, Ink::Text));
        let mut shapes = Vec::new();
        for (column, index) in tape.columns.iter().enumerate() {
            let degree = index.and_then(|index| usize::try_from(at - index).ok());
            if let Some(degree) = degree.filter(|degree| degrees.contains(degree)) {
                let (cell, value) = (tape.cell(column, line), typist.element(polynomial.coefficient(degree)));
                shapes.extend([
                    Shape::Rect(cell, Paint::fill(wash)),
                    Shape::label(centre(cell), &value, tape.font, Ink::Text),
                ]);
            }
        }
        figure.mark(shapes, Hooks::default());
        let [_, top, _, height] = tape.cell(0, line);
        let card = [right - MISSES / 2.0 + 6.0, top, MISSES - 8.0, height];
        figure.draw(Shape::Rect(card, Paint::fill(Ink::DiscrepancyWash)));
        figure.draw(Shape::label(centre(card), &typist.element(misses), tape.font.min(20.0), Ink::Discrepancy));
    }
    figure.draw(Shape::Lines(vec![[0.0, tape.y(2.85), room.width, tape.y(2.85)]], Paint::stroke(Ink::Text, 1.5)));
    figure
}
