//! The cells of the table of tests.

use super::frame::Frame;
use crate::algebra::Element;
use crate::curves::Index;
use crate::decode::Source;
use crate::explain::figures::centre;
use crate::notation::{Figure, Hooks, Ink, Paint, Shape};
use crate::study::{Gesture, Intent, Phase, Scene, TestCell};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Look {
    ToCome,
    Earlier,
    /// In a row of the footprint, after its pivot. Nothing depends on it any more.
    Spent,
    /// In a column that is no test.
    Evaluator,
    Pivot,
    Diagonal,
    /// On the diagonal, in a row of the footprint.
    SpentDiagonal,
    /// The followed candidate's.
    Followed,
    /// On the diagonal, with no pivot in its row or its column.
    Free,
}

impl Look {
    fn paint(self) -> Paint {
        match self {
            Self::ToCome => Paint::stroke(Ink::Rule, 1.0).dashed(),
            Self::Earlier | Self::Spent => Paint::fill(Ink::Wash),
            Self::Evaluator => Paint::fill(Ink::LocatorWash),
            Self::Pivot => Paint::fill(Ink::Footprint),
            Self::Diagonal => Paint::fill(Ink::DiscrepancyWash).outlined(Ink::Discrepancy, 1.0),
            Self::SpentDiagonal => Paint::fill(Ink::Wash).outlined(Ink::Discrepancy, 1.0),
            Self::Followed | Self::Free => Paint::fill(Ink::DiscrepancyWash).outlined(Ink::Discrepancy, 2.4),
        }
    }

    pub fn shape(self, cell: [f32; 4]) -> Shape {
        match self {
            Self::Pivot | Self::Free => Shape::Pill(cell, self.paint()),
            _ => Shape::Rect(cell, self.paint()),
        }
    }

    fn ink(self) -> Ink {
        match self {
            Self::ToCome | Self::Spent | Self::SpentDiagonal => Ink::Muted,
            Self::Earlier => Ink::Text,
            Self::Evaluator => Ink::Locator,
            Self::Pivot => Ink::Paper,
            Self::Diagonal | Self::Followed | Self::Free => Ink::Discrepancy,
        }
    }
}

pub(super) fn draw(scene: &Scene<'_>, frame: &Frame, figure: &mut Figure) {
    let (table, typist, known) = (scene.tests(), scene.typist.for_cells(), scene.tested_orders());
    let reach = scene.step.map_or(known as Index - 1, |(iteration, _)| iteration.m as Index);
    let mut to_come = Vec::new();
    let mut marks = Vec::new();
    for (row_index, &row) in frame.rows.iter().enumerate().filter(|&(_, &row)| table.has_row(row)) {
        for (column_index, &column) in frame.columns.iter().enumerate() {
            let (cell, place) = (TestCell { row, column }, frame.inset(frame.x(column_index), frame.y(row_index)));
            if row as Index + column > reach {
                to_come.push([place[0], place[1]]);
                continue;
            }
            let value = table.cell(row, column, known);
            let look = look(scene, cell, value);
            let shown = value.or_else(|| vote_of(scene, cell).filter(|_| look == Look::Free));
            let text = shown.map_or("?".to_owned(), |value| typist.element(value));
            let mut shapes = vec![look.shape(place), Shape::label(centre(place), &text, frame.font, look.ink())];
            match scene.step {
                Some((_, Phase::Pair)) if value.is_none() => {
                    shapes = vec![Shape::Arriving([-frame.across, 0.0], shapes)]
                }
                Some((_, Phase::Footprint)) if look == Look::Pivot && row as Index + column == reach => {
                    shapes.push(super::ring(place, Ink::Changed));
                    shapes = vec![Shape::Arriving([0.0; 2], shapes)];
                }
                _ => {}
            }
            marks.push((shapes, hooks(scene, cell, value, look)));
        }
    }
    let [_, _, width, height] = frame.inset(0.0, 0.0);
    figure.draw(Shape::Boxes { corners: to_come, size: [width, height], paint: Look::ToCome.paint() });
    marks.into_iter().for_each(|(shapes, hooks)| figure.mark(shapes, hooks));
}

fn look(scene: &Scene<'_>, cell: TestCell, value: Option<Element>) -> Look {
    let (table, TestCell { row, column }) = (scene.tests(), cell);
    let pivot = table.pivots().find(|pivot| pivot.row == row).map(TestCell::from);
    let phase =
        scene.step.filter(|(iteration, _)| cell == TestCell::on_diagonal(row, iteration.m)).map(|(_, phase)| phase);
    let is_free = scene.is_test(column) && table.is_free(row, column as usize);
    let telling = scene.selection.gesture.is_none();
    let followed = scene.row_step().is_some_and(|step| step.d == row) && (telling || scene.reached(Phase::Discrepancy));
    match phase {
        _ if pivot == Some(cell) => Look::Pivot,
        Some(_) if pivot.is_some() => Look::SpentDiagonal,
        Some(Phase::Vote) if is_free => Look::Free,
        Some(Phase::Update) if is_free && value != Some(Element::ZERO) => Look::Free,
        Some(Phase::Pair | Phase::Shift | Phase::Discrepancy | Phase::Update) if followed => Look::Followed,
        Some(_) => Look::Diagonal,
        None if !scene.is_test(column) => Look::Evaluator,
        None if pivot.is_some_and(|pivot| pivot.column < column) => Look::Spent,
        None => Look::Earlier,
    }
}

/// The value of the unknown syndrome that would make this free cell 0.
fn vote_of(scene: &Scene<'_>, cell: TestCell) -> Option<Element> {
    let (iteration, _) = scene.step.filter(|(iteration, _)| iteration.source == Source::Voted)?;
    iteration.votes.iter().find(|vote| vote.i == cell.row % scene.study.kappa()).map(|vote| vote.value)
}

fn hooks(scene: &Scene<'_>, cell: TestCell, value: Option<Element>, look: Look) -> Hooks {
    let TestCell { row, column } = cell;
    let mut hooks = Hooks::is(cell.key());
    // A column that only the present step brings in is not part of the table that scripts read.
    if let Some(value) = value.filter(|_| scene.is_test(column) || scene.style.all_columns) {
        let data = [("data-u", row as Index), ("data-v", column), ("data-value", value.index() as Index)];
        hooks.data.extend(data.map(|(name, number)| (name, number.to_string())));
    }
    hooks.data.extend((look == Look::Pivot).then(|| ("data-pivot", "true".to_owned())));
    if scene.row_step().is_some_and(|step| step.d == row) && look == Look::Followed {
        hooks.with = scene.typist.key("mu", scene.focus);
    }
    let Some(gesture) = scene.selection.gesture else { return hooks };
    let is_spare = scene.repair().and_then(|repair| repair.spare).map(TestCell::from) == Some(cell);
    hooks.data.extend((gesture == Gesture::SlideSpare && is_spare).then(|| ("data-drag", "true".to_owned())));
    let value = value.map_or("untested".to_owned(), |value| scene.value(value).to_text());
    let pivot = if look == Look::Pivot { ", a pivot" } else { "" };
    hooks.acting(Intent::Cell(cell), format!("Row {row}, column {column}: {value}{pivot}"))
}
