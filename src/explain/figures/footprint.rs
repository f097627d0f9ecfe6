//! The footprint as a staircase and on the number line, and the semigroup on the number line.

use std::ops::Range;

use super::centre;
use super::grid::{AXIS, Axes, Extent, Grid, window};
use super::tiling::{Columns, Tiling};
use crate::curves::Order;
use crate::decode::Footprint;
use crate::notation::{Anchor, Figure, Hooks, Ink, Paint, Room, Shape, label, listed};
use crate::study::Scene;

const BEAD: f32 = 24.0;

pub fn footprint(scene: &Scene<'_>, room: Room) -> Figure {
    let (study, footprint) = (scene.study, &scene.footprint);
    let (semigroup, last, order) = (study.semigroup(), study.final_footprint(), scene.words.order);
    let reach = |footprint: &Footprint| {
        footprint.corners().iter().map(|&corner| semigroup.monomial(corner).0).max().unwrap_or(0)
    };
    let description = match footprint.orders(semigroup).as_slice() {
        [] => "The footprint is empty.".to_owned(),
        members => {
            format!(
                "The footprint holds {}. Next in each row is the {order} {}.",
                listed(members),
                listed(footprint.corners())
            )
        }
    };
    // Sized for the final footprint, so that nothing moves while it grows.
    let (powers, joined) = ((reach(&last) + 2).max(5), scene.joined());
    let widest = label::width(&(last.sigma_max() + powers * study.kappa()).to_string());
    let add = |figure: &mut Figure, order: Order, cell: [f32; 4], font: f32| {
        figure.mark(tile(scene, order, cell, font, joined.contains(&order)), hooks(scene, order));
    };
    if study.on_line() {
        let degrees = window(powers, 24, reach(footprint));
        let tiling = Tiling::new(&Columns { count: degrees.len(), labels: &["", ""], widest: widest.max(1.4) }, room);
        let mut figure = tiling.figure(&[], description);
        for (index, degree) in degrees.enumerate() {
            add(&mut figure, degree, tiling.cell(index, 0), tiling.font);
            let name = scene.typist.monomial_of_order(degree);
            figure.draw(Shape::label(centre(tiling.cell(index, 1)), &name, tiling.small(), Ink::Muted));
        }
        return figure;
    }
    // The number line comes only where it takes nothing from the staircase.
    let spare = room.height_or(f32::MAX) - AXIS - 34.0 * study.kappa() as f32;
    let per_row = ((room.width / BEAD) as usize).max(1);
    let rows = ((spare / BEAD) as usize).min(2).min((last.sigma_max() + 1).div_ceil(per_row));
    let newest = footprint.delta_max(semigroup).unwrap_or(0) + study.kappa();
    let beads = window((last.sigma_max() + 1).next_multiple_of(per_row), rows * per_row, newest);
    let extent = Extent { powers, focus: reach(footprint), widest, axes: Axes::Monomials };
    let grid = Grid::new(scene, &extent, room.less(BEAD * rows as f32));
    let mut figure = grid.figure(BEAD * rows as f32, description);
    grid.cells.iter().for_each(|&(order, cell)| add(&mut figure, order, cell, grid.font));
    for (order, cell) in number_line(beads, per_row, room.width, grid.height) {
        match semigroup.contains(order) {
            true => add(&mut figure, order, cell, 11.5),
            false => figure.mark(struck_out(order, cell, 11.5), hooks(scene, order)),
        }
    }
    figure
}

/// The colours of an order: erased, in the footprint, a candidate's, or beyond.
pub(super) fn look(scene: &Scene<'_>, order: Order) -> (Paint, Ink) {
    let footprint = &scene.footprint;
    match order {
        _ if scene.study.trace.is_erased_order(order) => {
            (Paint::fill(Ink::FootprintWash).outlined(Ink::Auxiliary, 1.2).dashed(), Ink::Auxiliary)
        }
        _ if footprint.holds(order) => (Paint::fill(Ink::Footprint), Ink::Paper),
        _ if footprint.corners().contains(&order) => {
            (Paint::fill(Ink::LocatorWash).outlined(Ink::Locator, 1.2), Ink::Locator)
        }
        _ => (Paint::fill(Ink::Wash), Ink::Text),
    }
}

fn tile(scene: &Scene<'_>, order: Order, cell: [f32; 4], font: f32, is_new: bool) -> Vec<Shape> {
    let (paint, ink) = look(scene, order);
    let paint = if is_new { paint.outlined(Ink::Changed, 3.0) } else { paint };
    let mut shapes = vec![Shape::Rect(cell, paint), Shape::label(centre(cell), &order.to_string(), font, ink)];
    if ink == Ink::Locator && cell[2] > 1.2 * font + 32.0 && cell[3] > 24.0 {
        let name = scene.typist.in_row(order % scene.study.kappa(), 0).fill(r"\f_I");
        shapes.push(Shape::anchored([cell[0] + cell[2] - 4.0, cell[1] + 10.0], &name, 12.0, ink, Anchor::End));
    }
    if is_new { vec![Shape::Arriving([0.0; 2], shapes)] } else { shapes }
}

fn hooks(scene: &Scene<'_>, order: Order) -> Hooks {
    let with = match order {
        _ if !scene.study.semigroup().contains(order) => String::new(),
        _ if scene.footprint.holds(order) => "Delta:".to_owned(),
        _ if scene.footprint.corners().contains(&order) => scene.typist.key("f", order % scene.study.kappa()),
        _ => String::new(),
    };
    Hooks { with, ..Hooks::is(format!("order:{order}")) }
}

pub fn semigroup(scene: &Scene<'_>, room: Room) -> Figure {
    let semigroup = scene.study.semigroup();
    let (apery, gaps) = (listed(semigroup.apery()), semigroup.genus());
    let description = format!("The orders from 0. The Apéry set is {apery}, and there are {gaps} gaps.");
    let count = semigroup.largest_apery() + 4;
    let tiling = Tiling::new(&Columns { count, labels: &[""], widest: label::width(&count.to_string()) + 0.4 }, room);
    let mut figure = tiling.figure(&[], description);
    for order in 0..count {
        let (cell, font) = (tiling.column(order), tiling.font);
        let filled =
            |paint, ink| vec![Shape::Rect(cell, paint), Shape::label(centre(cell), &order.to_string(), font, ink)];
        let shapes = match semigroup.contains(order) {
            false => struck_out(order, cell, font),
            true if semigroup.apery().contains(&order) => {
                filled(Paint::fill(Ink::LocatorWash).outlined(Ink::Locator, 1.2), Ink::Locator)
            }
            true => filled(Paint::fill(Ink::Wash), Ink::Text),
        };
        figure.mark(shapes, Hooks::is(format!("order:{order}")));
    }
    figure
}

/// The orders in a line that wraps.
fn number_line(orders: Range<Order>, per_row: usize, width: f32, top: f32) -> impl Iterator<Item = (Order, [f32; 4])> {
    let across = width / per_row as f32;
    orders.enumerate().map(move |(index, order)| {
        let (x, y) = (across * (index % per_row) as f32, top + BEAD * (index / per_row) as f32);
        (order, [x + 1.5, y + 4.0, across - 3.0, BEAD - 5.5])
    })
}

fn struck_out(gap: Order, cell: [f32; 4], font: f32) -> Vec<Shape> {
    let ([x, y], arm) = (centre(cell), 0.55 * font);
    let stroke = Shape::Lines(vec![[x - arm, y + arm, x + arm, y - arm]], Paint::stroke(Ink::Muted, 0.8));
    vec![Shape::label([x, y], &gap.to_string(), font, Ink::Muted), stroke]
}
