//! Words of the code under one another, position by position.

use super::centre;
use super::tiling::{Columns, Tiling};
use crate::notation::{Anchor, Cell, Figure, Hooks, Ink, Paint, Prose, Room, Shape, Strip, label};

/// A longer word scrolls whatever is left out.
const MOST_FOLDED: usize = 64;

/// The strip's first line numbers the positions. Its cells' classes give the colours.
/// Where all does not fit, the second line is left out: it is the sent word, which the others give. If that is not
/// enough, the positions at which nothing happened are folded away instead.
pub fn words(strip: &Strip, room: Room, description: String) -> Figure {
    let (whole, fits) = tiled(strip, room, description.clone());
    if fits || strip.labels.len() < 4 || strip.columns.len() > MOST_FOLDED {
        return whole;
    }
    let (shorter, fits) = tiled(&without_sent(strip), room, description.clone());
    if fits || strip.columns.iter().any(|(hooks, _)| !hooks.action.is_empty()) {
        return shorter;
    }
    let (folded, fits) = tiled(&folded(strip), room, description.clone());
    if fits { folded } else { tiled(&without_sent(&self::folded(strip)), room, description).0 }
}

fn without_sent(strip: &Strip) -> Strip {
    let mut shorter = strip.clone();
    shorter.labels.remove(1);
    shorter.columns.iter_mut().for_each(|(_, cells)| drop(cells.remove(1)));
    shorter
}

/// Only the marked positions, and a column of dots for the others.
fn folded(strip: &Strip) -> Strip {
    let dots = (Hooks::default(), vec![Cell::styled(Prose::math(r"\cdots"), "dim"); strip.labels.len()]);
    let is_marked = |cells: &[Cell]| ["struck", "erased"].contains(&cells[0].class);
    let marked = strip.columns.iter().filter(|(_, cells)| is_marked(cells)).cloned();
    Strip { labels: strip.labels.clone(), columns: marked.chain([dots]).collect() }
}

fn tiled(strip: &Strip, room: Room, description: String) -> (Figure, bool) {
    let labels: Vec<String> = strip.labels.iter().map(|text| label::words(&text.to_text())).collect();
    let labels: Vec<&str> = labels.iter().map(String::as_str).collect();
    let cells = strip.columns.iter().flat_map(|(_, cells)| cells);
    let widest = cells.map(|cell| cell.content.as_label().width()).fold(0.0, f32::max);
    let tiling = Tiling::new(&Columns { count: strip.columns.len(), labels: &labels, widest }, room);
    let mut figure = tiling.figure(&labels, description);
    for (index, (hooks, cells)) in strip.columns.iter().enumerate() {
        let paint = match cells[0].class {
            "struck" => Paint::fill(Ink::ErrorWash),
            "erased" => Paint::fill(Ink::Paper).outlined(Ink::Auxiliary, 1.2).dashed(),
            _ => Paint::fill(Ink::Wash),
        };
        let mut shapes = vec![Shape::Rect(tiling.column(index), paint)];
        for (line, cell) in cells.iter().enumerate() {
            let (size, ink) = match cell.class {
                _ if line == 0 => (tiling.small(), Ink::Muted),
                "dim" => (tiling.font, Ink::Muted),
                "error" | "wrong" => (tiling.font, Ink::Error),
                "auxiliary" => (tiling.font, Ink::Auxiliary),
                _ => (tiling.font, Ink::Text),
            };
            let (at, math) = (centre(tiling.cell(index, line)), cell.content.as_label());
            shapes.push(Shape::Label { at, math, size, anchor: Anchor::Middle, ink });
        }
        figure.mark(shapes, hooks.clone());
    }
    (figure, tiling.fits)
}
