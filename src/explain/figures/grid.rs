//! The grid of monomials x^a·z_b, on which the footprint and the syndromes are drawn.

use std::cmp::Reverse;
use std::ops::Range;

use super::WIDTH;
use crate::curves::Order;
use crate::notation::{Anchor, Figure, Ink, Shape};
use crate::study::Scene;

const AXIS: f32 = 16.0;

/// Powers of x run to the right and the z_b upwards, by rising order. The line's single row wraps instead.
pub(super) struct Grid {
    /// The order in each cell, with the cell's x, y, width and height.
    pub cells: Vec<(Order, [f32; 4])>,
    pub width: f32,
    pub height: f32,
    pub font: f32,
    axes: Vec<Shape>,
}

/// How the rows and columns are labelled.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Axes {
    Monomials,
    Indices,
}

impl Grid {
    /// The cells of these powers of x. The grid is wider than a side panel only if `most_across` of them do not fit.
    pub fn new(scene: &Scene<'_>, columns: Range<usize>, axes: Axes, most_across: usize) -> Self {
        if scene.study.on_line() {
            let per_row = if most_across > 11 { columns.len().clamp(6, 12) } else { 8 };
            return Self::wrapped(columns, per_row);
        }
        let semigroup = scene.study.semigroup();
        let mut classes: Vec<usize> = (0..semigroup.kappa()).collect();
        classes.sort_by_key(|&b| Reverse(semigroup.apery()[b]));
        let left = if axes == Axes::Monomials && classes.len() > 4 { 30.0 } else { 20.0 };
        let across = ((WIDTH - left) / columns.len() as f32).max(if most_across > 11 { 34.0 } else { 0.0 });
        let down = if most_across > 11 { 28.0 } else { (124.0 / classes.len() as f32).clamp(17.0, 31.0) };
        let font = (0.48 * across).min(0.62 * down).min(14.0);
        let (width, bottom) = (left + across * columns.len() as f32, down * classes.len() as f32);
        let mut grid = Self { cells: Vec::new(), width, height: bottom + AXIS, font, axes: Vec::new() };
        let name = |a: usize, b: usize, index: usize| match axes {
            Axes::Monomials => scene.typist.monomial_or_one(a as isize, b),
            Axes::Indices => index.to_string(),
        };
        for (row, &b) in classes.iter().enumerate() {
            let y = down * row as f32;
            grid.axes.push(Shape::anchored(
                [left - 4.0, y + down / 2.0],
                &name(0, b, b),
                font.min(12.5),
                Ink::Muted,
                Anchor::End,
            ));
            let cell = |(column, a)| {
                (semigroup.order_of(a, b), [left + across * column as f32 + 1.0, y + 1.0, across - 2.0, down - 2.0])
            };
            grid.cells.extend(columns.clone().enumerate().map(cell));
        }
        let label = |(column, a)| {
            Shape::label(
                [left + across * (column as f32 + 0.5), bottom + 9.0],
                &name(a, 0, a),
                font.min(12.5),
                Ink::Muted,
            )
        };
        grid.axes.extend(columns.enumerate().map(label));
        grid.cells.sort_by_key(|&(order, _)| order);
        grid
    }

    /// Orders in a row, running on in further rows.
    pub fn wrapped(orders: Range<Order>, per_row: usize) -> Self {
        let (across, down) = (35.0, 33.0);
        let cell = |(index, order)| {
            (
                order,
                [
                    across * (index % per_row) as f32 + 1.0,
                    down * (index / per_row) as f32 + 1.0,
                    across - 2.0,
                    down - 2.0,
                ],
            )
        };
        let height = down * orders.len().div_ceil(per_row).max(1) as f32;
        Self {
            cells: orders.enumerate().map(cell).collect(),
            width: across * per_row as f32,
            height,
            font: 13.5,
            axes: Vec::new(),
        }
    }

    /// An empty figure with the axes drawn, and `extra` room below them.
    pub fn figure(&self, extra: f32, description: String) -> Figure {
        let mut figure = Figure::new(self.width, self.height + extra, description);
        figure.marks.push(crate::notation::Mark { shapes: self.axes.clone(), ..Default::default() });
        figure
    }
}

pub(super) fn centre([x, y, width, height]: [f32; 4]) -> [f32; 2] {
    [x + width / 2.0, y + height / 2.0]
}

/// At most `size` of `0..total`, ending soon after `focus`.
pub(super) fn window(total: usize, size: usize, focus: usize) -> Range<usize> {
    let end = (focus + 2).max(size).min(total);
    end.saturating_sub(size)..end
}
