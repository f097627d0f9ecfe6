//! The footprint as a staircase and on the number line, and the semigroup on the number line.

use std::ops::Range;

use super::WIDTH;
use super::grid::{Axes, Grid, centre, window};
use crate::curves::Order;
use crate::notation::{Anchor, Figure, Hooks, Ink, Mark, Paint, Shape, listed};
use crate::study::Scene;

const BEADS_PER_ROW: usize = 14;
const BEAD_ROW: f32 = 19.0;

pub fn footprint(scene: &Scene<'_>) -> Figure {
    let study = scene.study;
    let (semigroup, kappa, footprint, joined) = (study.semigroup(), study.kappa(), &scene.footprint, scene.joined());
    let widest = |footprint: &crate::decode::Footprint| {
        footprint.corners().iter().map(|&corner| semigroup.monomial(corner).0).max().unwrap_or(0)
    };
    // Sized for the final footprint, so that nothing moves while it grows.
    let last = study.final_footprint();
    let (least, most) = if study.on_line() { (8, 24) } else { (6, 11) };
    let total = (widest(&last) + 2).max(least).next_multiple_of(if study.on_line() { 8 } else { 1 });
    let grid = Grid::new(scene, window(total, most, widest(footprint)), Axes::Monomials, 11);
    let beads = match study.on_line() {
        true => 0..0,
        false => window(
            (last.sigma_max() + 1).next_multiple_of(BEADS_PER_ROW),
            3 * BEADS_PER_ROW,
            footprint.delta_max(semigroup).unwrap_or(0) + kappa,
        ),
    };
    let members = footprint.orders(semigroup);
    let description = match members.is_empty() {
        true => "The footprint is empty.".to_owned(),
        false => format!(
            "The footprint holds {}. The candidates have the orders {}.",
            listed(&members),
            listed(footprint.corners())
        ),
    };
    let mut figure = grid.figure(bead_height(&beads) + 3.0, description);
    let look = |order: Order| {
        let (paint, ink) = match order {
            _ if footprint.holds(order) => (Paint::fill(Ink::Footprint), Ink::Paper),
            _ if footprint.corners()[order % kappa] == order => {
                (Paint::fill(Ink::LocatorWash).outlined(Ink::Locator, 1.2), Ink::Locator)
            }
            _ => (Paint::fill(Ink::Wash), Ink::Text),
        };
        (if joined.contains(&order) { paint.outlined(Ink::Changed, 3.0) } else { paint }, ink)
    };
    let hooks = |order: Order| {
        let with = match order {
            _ if !semigroup.contains(order) => String::new(),
            _ if footprint.holds(order) => "Delta:".to_owned(),
            _ if footprint.corners().contains(&order) => scene.typist.key("f", order % kappa),
            _ => String::new(),
        };
        Hooks { with, ..Hooks::is(format!("order:{order}")) }
    };
    for &(order, cell) in &grid.cells {
        let (paint, ink) = look(order);
        let tagged = ink == Ink::Locator && cell[2] > 30.0 && cell[3] > 24.0;
        let [x, y] = centre(cell);
        let at = if tagged { [x - 4.0, y + 3.0] } else { [x, y] };
        let mut shapes = vec![Shape::Rect(cell, paint), Shape::label(at, &order.to_string(), grid.font, ink)];
        let name = scene.typist.in_row(order % kappa, 0).fill(r"\f_I");
        shapes.extend(
            tagged.then(|| Shape::anchored([cell[0] + cell[2] - 3.0, cell[1] + 8.0], &name, 10.5, ink, Anchor::End)),
        );
        figure.marks.push(Mark { shapes, hooks: hooks(order) });
    }
    for (order, shapes) in number_line(scene, beads, grid.height + 3.0, &look) {
        figure.marks.push(Mark { shapes, hooks: hooks(order) });
    }
    figure
}

pub fn semigroup(scene: &Scene<'_>) -> Figure {
    let semigroup = scene.study.semigroup();
    let orders = 0..(semigroup.largest_apery() + 2).next_multiple_of(BEADS_PER_ROW);
    let description = format!(
        "The orders from 0. The Apéry set is {}, and there are {} gaps.",
        listed(semigroup.apery()),
        semigroup.genus()
    );
    let mut figure = Figure::new(WIDTH, bead_height(&orders), description);
    let look = |order: Order| match semigroup.apery().contains(&order) {
        true => (Paint::fill(Ink::LocatorWash).outlined(Ink::Locator, 1.2), Ink::Locator),
        false => (Paint::fill(Ink::Wash), Ink::Text),
    };
    for (order, shapes) in number_line(scene, orders, 0.0, &look) {
        figure.marks.push(Mark { shapes, hooks: Hooks::is(format!("order:{order}")) });
    }
    figure
}

fn bead_height(orders: &Range<Order>) -> f32 {
    BEAD_ROW * orders.len().div_ceil(BEADS_PER_ROW) as f32
}

/// The orders in a line that wraps, with the gaps struck out.
fn number_line(
    scene: &Scene<'_>,
    orders: Range<Order>,
    top: f32,
    look: &dyn Fn(Order) -> (Paint, Ink),
) -> Vec<(Order, Vec<Shape>)> {
    let across = WIDTH / BEADS_PER_ROW as f32;
    let bead = |(index, order): (usize, Order)| {
        let (x, y) = (across * (index % BEADS_PER_ROW) as f32, top + BEAD_ROW * (index / BEADS_PER_ROW) as f32);
        let cell = [x + 1.0, y + 1.5, across - 2.0, BEAD_ROW - 3.0];
        let label = |ink| Shape::label(centre(cell), &order.to_string(), if order < 100 { 11.5 } else { 9.0 }, ink);
        let shapes = match scene.study.semigroup().contains(order) {
            true => vec![Shape::Rect(cell, look(order).0), label(look(order).1)],
            false => vec![
                label(Ink::Muted),
                Shape::Lines(vec![[x + 4.0, y + 15.0, x + across - 4.0, y + 4.0]], Paint::stroke(Ink::Muted, 0.7)),
            ],
        };
        (order, shapes)
    };
    orders.enumerate().map(bead).collect()
}
