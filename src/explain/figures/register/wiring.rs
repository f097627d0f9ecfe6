//! The register with its taps and its adders, predicting one term.

use super::tape::Tape;
use crate::algebra::Element;
use crate::curves::Index;
use crate::explain::figures::centre;
use crate::notation::{Figure, Hooks, Ink, Paint, Room, Shape, counted, label};
use crate::study::{Phase, Register, Scene};

const LINES: f32 = 4.0;
/// The lines of the taps and of the adders.
const TAPS: f32 = 1.45;
const BUS: f32 = 3.0;

pub(super) fn draw(scene: &Scene<'_>, room: Room) -> Figure {
    let register = scene.register();
    let (at, given) = (register.at, scene.study.trace.syndromes().len());
    let terms = scene.terms((at + 1).saturating_sub(given));
    let (first, ahead) = ((at - register.length) as Index, if scene.step.is_none() { 2 } else { 0 });
    let tape = Tape::new(scene, room, first..=at as Index, given + ahead, LINES);
    let predicted = scene.prediction(&register, &terms);
    let description = format!(
        "A shift register of {}, with {}. It predicts {}.",
        counted(register.length, "cell"),
        scene.math(&format!(r"\conn = {}", scene.typist.brief(8).rising(&register.connection))).to_text(),
        scene.math(&format!("{} = {}", scene.typist.syndrome(at as Index), scene.element(predicted))).to_text()
    );
    let mut figure = tape.figure(LINES, description);
    let read = scene.step.map_or(given, |(iteration, _)| iteration.m + 1);
    let look = |order: usize| match order {
        _ if order == at => (Paint::fill(Ink::DiscrepancyWash).outlined(Ink::Discrepancy, 2.0), Ink::Discrepancy),
        _ if order < at && order as Index >= first => (Paint::fill(Ink::LocatorWash), Ink::Text),
        _ if order < read => (Paint::fill(Ink::Wash), Ink::Text),
        _ => (Paint::stroke(Ink::Muted, 0.8).dashed(), Ink::Muted),
    };
    tape.draw(scene, &terms, look, &mut figure);
    figure.draw(tape.heading(0.0, &format!(r"\L = {}", register.length), Ink::Footprint));
    figure.draw(tape.heading(TAPS, r"\times (-\conn_{i})", Ink::Locator));
    figure.draw(tape.heading(BUS, &label::words("add up"), Ink::Muted));
    let slides =
        scene.step.map_or(scene.selection.ticks > 0, |(iteration, phase)| iteration.m > 0 && phase == Phase::Pair);
    let wires = wires(scene, &tape, &register, &terms);
    let wires = if slides { vec![Shape::Arriving([-tape.across, 0.0], wires)] } else { wires };
    figure.mark(wires, Hooks::default());
    figure.mark(output(scene, &tape, at, predicted, terms.get(at).filter(|_| at < read)), Hooks::default());
    figure
}

/// The frame round the cells, and from each the wire through its tap to its adder.
fn wires(scene: &Scene<'_>, tape: &Tape, register: &Register, terms: &[Element]) -> Vec<Shape> {
    let (typist, field, taps) = (scene.typist.for_cells(), scene.study.field(), scene.taps(register, terms));
    let end = tape.column_of(register.at as Index);
    let start = tape.column_of((register.at - register.length) as Index);
    if start == end {
        return Vec::new();
    }
    let ([left, top, _, height], [right, _, width, _]) = (tape.cell(start, 0.0), tape.cell(end - 1, 0.0));
    let (wire, bus) = (Paint::stroke(Ink::Locator, 1.6), tape.y(BUS));
    let mut shapes = vec![
        Shape::Rect(
            [left - 3.0, top - 3.0, right + width - left + 6.0, height + 6.0],
            Paint::stroke(Ink::Locator, 2.2),
        ),
        Shape::Arrow([[tape.x(start), bus], [tape.x(end - 1), bus], [tape.cell(end, BUS)[0] - 4.0, bus]], Ink::Locator),
    ];
    for column in start..end {
        let (x, pill) = (tape.x(column), tape.cell(column, TAPS));
        let Some(index) = tape.columns[column] else {
            shapes.push(Shape::label(centre(pill), r"\cdots", tape.small(), Ink::Muted));
            continue;
        };
        let (tap, term) = taps[register.at - index as usize - 1];
        let (paint, ink) =
            if tap.is_zero() { (Paint::stroke(Ink::Muted, 0.8).dashed(), Ink::Muted) } else { (wire, Ink::Locator) };
        let (product, radius) = ([x, (pill[1] + pill[3] + bus - 10.0) / 2.0], (0.16 * tape.down).clamp(6.0, 10.0));
        let gap = 0.5 * tape.small() + 2.0;
        shapes.extend([
            Shape::Lines(
                vec![
                    [x, top + height + 3.0, x, pill[1]],
                    [x, pill[1] + pill[3], x, product[1] - gap],
                    [x, product[1] + gap, x, bus],
                ],
                paint,
            ),
            Shape::Pill(pill, Paint { fill: Some(Ink::Paper), ..paint }),
            Shape::label(centre(pill), &typist.element(tap), tape.font, ink),
            Shape::label(product, &typist.element(field.mul(tap, term)), tape.small(), Ink::Muted),
            Shape::dot([x, bus], radius, Paint::fill(Ink::Paper).outlined(Ink::Locator, 1.6)),
            Shape::Lines(vec![[x - radius, bus, x + radius, bus], [x, bus - radius, x, bus + radius]], wire),
        ]);
    }
    shapes
}

/// The prediction, and how it compares with the term above it, if that has been read.
fn output(scene: &Scene<'_>, tape: &Tape, at: usize, predicted: Element, term: Option<&Element>) -> Vec<Shape> {
    let (column, typist) = (tape.column_of(at as Index), scene.typist.for_cells());
    let (x, above, sum) = (tape.x(column), tape.cell(column, 0.0), tape.cell(column, BUS));
    let mut shapes = vec![
        Shape::Arrow([[x, sum[1]], [x, tape.y(TAPS)], [x, above[1] + above[3] + 5.0]], Ink::Discrepancy),
        Shape::Rect(sum, Paint::fill(Ink::LocatorWash).outlined(Ink::Locator, 2.0)),
        Shape::label(centre(sum), &typist.element(predicted), tape.font, Ink::Locator),
    ];
    let compared = scene.step.is_none() || scene.reached(Phase::Discrepancy);
    if let Some(&term) = term.filter(|_| compared) {
        let miss = scene.study.field().sub(term, predicted);
        let (ink, wash) = if miss.is_zero() {
            (Ink::Footprint, Ink::FootprintWash)
        } else {
            (Ink::Discrepancy, Ink::DiscrepancyWash)
        };
        let [left, top, width, height] = tape.cell(column, TAPS);
        let (miss, size) = (typist.element(miss), tape.small().max(13.0));
        let named = format!(r"\disc = {miss}");
        let (text, width) = match size * label::width(&named) + 8.0 {
            needed if needed <= tape.across => (named, width.max(needed)),
            _ => (miss, width),
        };
        let card = [left.min(x - width / 2.0), top, width, height];
        shapes.extend([
            Shape::Rect(card, Paint::fill(wash).outlined(ink, 1.6)),
            Shape::label(centre(card), &text, size, ink),
        ]);
    }
    shapes
}
