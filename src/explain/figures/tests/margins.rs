//! The headings of the table of tests: each column's multiplier, and each row's function.

use super::frame::{CHIP, Frame, LANE};
use crate::curves::{Index, Order};
use crate::decode::textbook::connection;
use crate::explain::figures::{SMALLEST_TYPE, centre, footprint};
use crate::notation::{Anchor, Figure, Hooks, Ink, Paint, Shape, label};
use crate::study::Scene;

pub(super) fn draw(scene: &Scene<'_>, frame: &Frame, figure: &mut Figure) {
    for (index, &column) in frame.columns.iter().enumerate() {
        column_heading(scene, frame, index, column, figure);
    }
    for (index, &row) in frame.rows.iter().enumerate() {
        row_heading(scene, frame, index, row, figure);
    }
    starting_spares(scene, frame, figure);
    breaks(scene, frame, figure);
}

fn column_heading(scene: &Scene<'_>, frame: &Frame, index: usize, column: Index, figure: &mut Figure) {
    let (x, has_pivot) = (frame.x(index), scene.tests().pivot_in_column(column).is_some());
    if has_pivot {
        let stripe = [x + 0.5, LANE, frame.across - 1.0, frame.height() - LANE];
        figure.draw(Shape::Rect(stripe, Paint::fill(Ink::FootprintWash)));
    }
    let (name, ink, hooks) = match scene.is_test(column) {
        true if scene.study.is_textbook() => (ordinal(column + 1), Ink::Text, Hooks::default()),
        false if scene.study.is_textbook() => (String::new(), Ink::Text, Hooks::default()),
        true => (scene.typist.monomial_of_order(column as Order), Ink::Text, Hooks::is(format!("order:{column}"))),
        false => (r"\phi".to_owned(), Ink::Locator, Hooks::is(format!("column:{column}").replace('-', "−"))),
    };
    let middle = x + frame.across / 2.0;
    let shapes = vec![
        Shape::Rect([x + 1.0, LANE, frame.across - 2.0, 34.0], Paint::default()),
        Shape::label([middle, LANE + 11.0], &name, frame.font.min(17.0), ink),
        Shape::label(
            [middle, LANE + 28.0],
            &column.to_string(),
            11.5,
            if has_pivot { Ink::Footprint } else { Ink::Muted },
        ),
    ];
    figure.mark(shapes, hooks);
}

fn ordinal(number: Index) -> String {
    let ending = match (number % 100 / 10, number % 10) {
        (1, _) | (_, 0 | 4..) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        _ => "rd",
    };
    label::words(&format!("{number}{ending}"))
}

fn row_heading(scene: &Scene<'_>, frame: &Frame, index: usize, row: Order, figure: &mut Figure) {
    let (middle, height) = (frame.y(index) + frame.down / 2.0, (frame.down - 3.0).min(26.0));
    let chip = [frame.left - CHIP + 1.0, middle - height / 2.0, CHIP - 4.0, height];
    let (paint, ink) = footprint::look(scene, row);
    let number = Shape::label(centre(chip), &row.to_string(), if row < 100 { 12.5 } else { SMALLEST_TYPE }, ink);
    figure.mark(vec![Shape::Rect(chip, paint), number], Hooks::is(format!("order:{row}")));
    if !scene.tests().has_row(row) {
        let name = Shape::anchored([chip[0] - 5.0, middle], &label::words("erased"), 12.0, ink, Anchor::End);
        let stroke =
            Shape::Lines(vec![[frame.left + 3.0, middle, frame.width(), middle]], Paint::stroke(Ink::Rule, 2.0));
        return figure.mark(vec![name, stroke], Hooks::is(format!("row:{row}")));
    }

    let (i, function, font) = (row % scene.study.kappa(), scene.tests().function(row), frame.font.min(17.0));
    let (typist, room) = (scene.typist.for_cells().in_row(i, i), frame.left - CHIP - 6.0);
    let (power, written) = (typist.monomial(function.power as isize, 0), typist.brief(8).function(function.candidate));
    // From the fullest to the shortest.
    let (names, ink) = match (scene.footprint.holds(row), function.power) {
        (has_pivot, power) if scene.study.is_textbook() => {
            let written = typist.brief(8).rising(&connection(function.candidate));
            match (has_pivot, power) {
                (true, _) => (vec![written, label::words(r"old $\conn$")], Ink::Auxiliary),
                (_, 0) => (vec![format!(r"\conn = {written}"), r"\conn".to_owned()], Ink::Text),
                _ => (vec![r"\conn".to_owned()], Ink::Muted),
            }
        }
        (true, power_of_x) => {
            let (whole, leading) = (format!("{power}({written})"), typist.monomial_of_order(row));
            let is_monomial = function.candidate.0.terms().count() == 1;
            let whole = if is_monomial {
                leading.clone()
            } else if power_of_x == 0 {
                written
            } else {
                whole
            };
            let names = match as_spare(scene, row) {
                Some(spare) => vec![format!("{spare} = {whole}"), spare],
                None => vec![whole, format!(r"{leading} + \cdots"), format!(r"{leading}\dots")],
            };
            (names, Ink::Auxiliary)
        }
        (false, 0) => (vec![typist.fill(&format!(r"\f_I = {written}")), typist.fill(r"\f_I")], Ink::Text),
        (false, _) => (vec![typist.fill(&format!(r"{power}\f_I"))], Ink::Muted),
    };
    let size = |name: &String| (room / label::width(name)).min(font);
    let name = names.iter().find(|name| size(name) >= font.min(13.0)).unwrap_or(&names[names.len() - 1]);
    let text = Shape::anchored([room + 2.0, middle], name, size(name).max(SMALLEST_TYPE), ink, Anchor::End);
    figure.mark(vec![text], Hooks::is(format!("row:{row}")));
}

/// The row as its pivot times a spare, if it is kept as one. It is not named while the reader has to pick it.
fn as_spare(scene: &Scene<'_>, row: Order) -> Option<String> {
    let table = scene.tests();
    let pivot = table.pivots().find(|pivot| pivot.row == row).filter(|_| scene.selection.gesture.is_none())?;
    let j = (0..scene.study.kappa()).find(|&j| table.spare(j) == Some(pivot))?;
    let typist = scene.typist.for_cells().in_row(j, j);
    Some(typist.fill(&typist.times(table.cell(row, pivot.column as Index, scene.tested_orders())?, r"\g_J")))
}

/// Before its class has a pivot, the pair g = 0, ψ = −z* acts as one, in the last column that is no test.
fn starting_spares(scene: &Scene<'_>, frame: &Frame, figure: &mut Figure) {
    if !frame.has_start {
        return;
    }
    let at = [frame.left - 4.0, frame.top - frame.down / 2.0];
    let name = if scene.study.is_textbook() { r"first $\B$" } else { r"first $\psi$" };
    figure.draw(Shape::anchored(at, &label::words(name), 12.5, Ink::Auxiliary, Anchor::End));
    let (kappa, apery) = (scene.study.kappa() as Index, scene.study.semigroup().apery());
    for (j, place) in
        apery.iter().enumerate().filter_map(|(j, &lambda)| Some((j, frame.start(lambda as Index - kappa)?)))
    {
        let pill = Shape::Pill(place, Paint::fill(Ink::AuxiliaryWash).outlined(Ink::Auxiliary, 1.2).dashed());
        let one = Shape::label(centre(place), "1", frame.font, Ink::Auxiliary);
        figure.mark(vec![pill, one], Hooks::is(format!("start:{j}")));
    }
}

/// A line wherever the window leaves tests out.
fn breaks(scene: &Scene<'_>, frame: &Frame, figure: &mut Figure) {
    let skips = |orders: Vec<Index>| {
        let before = std::iter::once(-1).chain(orders.clone());
        let skipping = before.zip(orders).map(|(from, to)| (from + 1..to).any(|order| scene.is_test(order)));
        skipping.enumerate().filter(|(_, skips)| *skips).map(|(index, _)| index).collect::<Vec<_>>()
    };
    let (left, top) = (frame.left - CHIP, LANE);
    let across = skips(frame.rows.iter().map(|&row| row as Index).collect()).into_iter().map(|index| frame.y(index));
    let down = skips(frame.columns.clone()).into_iter().map(|index| frame.x(index));
    let lines = across.map(|y| [left, y, frame.width(), y]).chain(down.map(|x| [x, top, x, frame.height()]));
    figure.draw(Shape::Lines(lines.collect(), Paint::stroke(Ink::Muted, 1.6).dashed()));
}
