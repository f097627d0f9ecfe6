//! The row of terms at the top of the register's figures, and the columns that it sets.

use std::ops::RangeInclusive;

use crate::algebra::Element;
use crate::curves::Index;
use crate::explain::figures::{SMALLEST_TYPE, centre, widest_element};
use crate::notation::{Anchor, Figure, Hooks, Ink, Paint, Room, Shape, label};
use crate::study::Scene;

/// The height of the terms' names.
const NAMES: f32 = 24.0;

pub(super) struct Tape {
    /// The index of each column's term. None stands for those that are left out.
    pub columns: Vec<Option<Index>>,
    pub left: f32,
    pub across: f32,
    /// The height of each of the figure's lines.
    pub down: f32,
    pub font: f32,
    pub width: f32,
}

impl Tape {
    /// For a figure of so many lines, which must show the terms `needed` and may show all below `count`.
    pub fn new(scene: &Scene<'_>, room: Room, needed: RangeInclusive<Index>, count: usize, lines: f32) -> Self {
        let (left, widest) = ((0.13 * room.width).clamp(58.0, 84.0), widest_element(scene));
        let name = label::width(&scene.typist.syndrome(*needed.end()));
        let least = (13.0 * widest + 14.0).max(SMALLEST_TYPE * name + 6.0).max(34.0);
        let most = (((room.width - left) / least) as Index).max(4);
        let (first, last) = needed.into_inner();
        let columns: Vec<Option<Index>> = if last - first >= most {
            [Some(first), None].into_iter().chain((last + 3 - most..=last).map(Some)).collect()
        } else {
            let end = (count as Index).max(last + 1);
            let start = (last + 3 - most).min(end - most).max(0).min(first);
            (start..end.min(start + most)).map(Some).collect()
        };
        let across = (room.width - left) / columns.len() as f32;
        let down = ((room.height_or(50.0 * lines + NAMES) - NAMES) / lines).clamp(27.0, 92.0);
        let font = ((across - 14.0) / widest).min(0.42 * down).clamp(12.0, 28.0);
        Self { columns, left, across, down, font, width: room.width }
    }

    pub fn figure(&self, lines: f32, description: String) -> Figure {
        Figure::new(self.width, NAMES + lines * self.down, description)
    }

    /// The middle of a line.
    pub fn y(&self, line: f32) -> f32 {
        NAMES + (line + 0.5) * self.down
    }

    pub fn x(&self, column: usize) -> f32 {
        self.left + (column as f32 + 0.5) * self.across
    }

    pub fn column_of(&self, index: Index) -> usize {
        self.columns.iter().position(|&other| other == Some(index)).unwrap_or(0)
    }

    pub fn cell(&self, column: usize, line: f32) -> [f32; 4] {
        let (width, height) = ((self.across - 8.0).min(4.2 * self.font), (0.76 * self.down).max(23.0));
        [self.x(column) - width / 2.0, self.y(line) - height / 2.0, width, height]
    }

    pub fn small(&self) -> f32 {
        (0.75 * self.font).clamp(SMALLEST_TYPE, 17.0)
    }

    pub fn heading(&self, line: f32, source: &str, ink: Ink) -> Shape {
        let size = ((self.left - 6.0) / label::width(source)).clamp(SMALLEST_TYPE, self.small().max(13.0));
        Shape::anchored([0.0, self.y(line)], source, size, ink, Anchor::Start)
    }

    /// The terms, each with the look that `look` gives it.
    pub fn draw(&self, scene: &Scene<'_>, terms: &[Element], look: impl Fn(usize) -> (Paint, Ink), on: &mut Figure) {
        let typist = scene.typist.for_cells();
        for (column, index) in self.columns.iter().enumerate() {
            let cell = self.cell(column, 0.0);
            let Some(order) = index.and_then(|index| usize::try_from(index).ok()) else {
                let sign = if index.is_none() { r"\cdots" } else { "(1)" };
                on.draw(Shape::label(centre(cell), sign, SMALLEST_TYPE + 1.0, Ink::Muted));
                continue;
            };
            let (paint, ink) = look(order);
            let value = terms.get(order).map_or("?".to_owned(), |&term| typist.element(term));
            let name = typist.syndrome(order as Index);
            let size = ((self.across - 4.0) / label::width(&name)).clamp(SMALLEST_TYPE, self.small().max(13.0));
            let shapes = vec![
                Shape::Rect(cell, paint),
                Shape::label(centre(cell), &value, self.font, ink),
                Shape::label([self.x(column), cell[1] - 0.5 * size - 8.0], &name, size, Ink::Muted),
            ];
            on.mark(shapes, Hooks::is(typist.syndrome_key(order as Index)));
        }
    }
}
