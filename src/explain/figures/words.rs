//! Words of the code under one another, position by position.

use super::centre;
use super::tiling::{Columns, Tiling};
use crate::notation::{Anchor, Figure, Ink, Paint, Room, Shape, Strip, label};

/// A longer word scrolls whatever is left out.
const MOST_FOLDED: usize = 64;

/// The strip's first line numbers the positions. Its cells' classes give the colours.
/// Where all lines do not fit, the second is left out: it is the sent word, which the others give.
pub fn words(strip: &Strip, room: Room, description: String) -> Figure {
    let (figure, fits) = tiled(strip, room, description.clone());
    if fits || strip.labels.len() < 4 || strip.columns.len() > MOST_FOLDED {
        return figure;
    }
    let mut shorter = strip.clone();
    shorter.labels.remove(1);
    shorter.columns.iter_mut().for_each(|(_, cells)| drop(cells.remove(1)));
    tiled(&shorter, room, description).0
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
