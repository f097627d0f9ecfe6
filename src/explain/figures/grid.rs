//! The grid of monomials x^a·z_b of a curve, on which the footprint and the syndromes are drawn.

use std::cmp::Reverse;
use std::ops::Range;

use super::SMALLEST_TYPE;
use crate::curves::Order;
use crate::notation::{Anchor, Figure, Hooks, Ink, Room, Shape, label};
use crate::study::Scene;

pub(super) const AXIS: f32 = 19.0;

/// Powers of x run to the right and the z_b upwards, by rising order.
pub(super) struct Grid {
    /// The order in each cell, with the cell's x, y, width and height.
    pub cells: Vec<(Order, [f32; 4])>,
    pub height: f32,
    pub font: f32,
    width: f32,
    axes: Vec<Shape>,
}

/// How the rows and columns are labelled.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Axes {
    Monomials,
    Indices,
}

/// What is to be drawn on a grid.
pub(super) struct Extent {
    /// The number of powers of x, and the one that has to be in view.
    pub powers: usize,
    pub focus: usize,
    /// Of the widest entry, in units of the type's size.
    pub widest: f32,
    pub axes: Axes,
}

impl Grid {
    pub fn new(scene: &Scene<'_>, extent: &Extent, room: Room) -> Self {
        let semigroup = scene.study.semigroup();
        let mut classes: Vec<usize> = (0..semigroup.kappa()).collect();
        classes.sort_by_key(|&b| Reverse(semigroup.apery()[b]));
        let name = |a: usize, b: usize, index: usize| match extent.axes {
            Axes::Monomials => scene.typist.monomial_or_one(a as isize, b),
            Axes::Indices => index.to_string(),
        };
        let left = 13.0 * classes.iter().map(|&b| label::width(&name(0, b, b))).fold(0.0, f32::max) + 8.0;
        let least = (12.0 * extent.widest + 8.0).max(24.0);
        let columns = window(extent.powers, ((room.width - left) / least).max(1.0) as usize, extent.focus);
        let across = (room.width - left) / columns.len() as f32;
        let down =
            room.height.map_or((0.7 * across).clamp(22.0, 44.0), |height| (height - AXIS) / classes.len() as f32);
        let down = down.clamp(15.0, 1.5 * across);
        let font = ((across - 8.0) / extent.widest.max(1.8)).min(0.58 * down).clamp(SMALLEST_TYPE, 26.0);
        let (bottom, small) = (down * classes.len() as f32, font.min(13.0));
        let mut grid = Self { cells: Vec::new(), width: room.width, height: bottom + AXIS, font, axes: Vec::new() };
        for (row, &b) in classes.iter().enumerate() {
            let y = down * row as f32;
            let at = [left - 5.0, y + down / 2.0];
            grid.axes.push(Shape::anchored(at, &name(0, b, b), small, Ink::Muted, Anchor::End));
            let cell = |(column, a)| {
                (semigroup.order_of(a, b), [left + across * column as f32 + 1.5, y + 1.5, across - 3.0, down - 3.0])
            };
            grid.cells.extend(columns.clone().enumerate().map(cell));
        }
        let label = |(column, a)| {
            Shape::label([left + across * (column as f32 + 0.5), bottom + 11.0], &name(a, 0, a), small, Ink::Muted)
        };
        grid.axes.extend(columns.enumerate().map(label));
        grid.cells.sort_by_key(|&(order, _)| order);
        grid
    }

    /// An empty figure with the axes drawn, and `extra` room below them.
    pub fn figure(&self, extra: f32, description: String) -> Figure {
        let mut figure = Figure::new(self.width, self.height + extra, description);
        figure.mark(self.axes.clone(), Hooks::default());
        figure
    }
}

/// At most `size` of `0..total`, ending soon after `focus`.
pub(super) fn window(total: usize, size: usize, focus: usize) -> Range<usize> {
    let end = (focus + 2).max(size).min(total);
    end.saturating_sub(size)..end
}
