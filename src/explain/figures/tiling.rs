//! A long list of columns, wrapped into bands, in the largest type that its room allows.

use super::{SMALLEST_TYPE, USUAL_TYPE};
use crate::notation::{Anchor, Figure, Ink, Room, Shape, label};

const LARGEST_TYPE: f32 = 30.0;

/// What is to be tiled.
pub(super) struct Columns<'a> {
    pub count: usize,
    /// One for each line of a column. They stand to the left of every band, and may be empty.
    pub labels: &'a [&'a str],
    /// Of the widest entry, in units of the type's size.
    pub widest: f32,
}

pub(super) struct Tiling {
    pub font: f32,
    pub fits: bool,
    per_band: usize,
    bands: usize,
    lines: usize,
    /// Between two bands, in lines.
    gap: f32,
    left: f32,
    across: f32,
    down: f32,
}

impl Tiling {
    pub fn new(columns: &Columns<'_>, room: Room) -> Self {
        let largest = if room.height.is_some() { LARGEST_TYPE } else { USUAL_TYPE + 1.0 };
        let sizes = std::iter::successors(Some(largest), |font| Some(font - 1.0).filter(|&font| font > SMALLEST_TYPE));
        let fitting = sizes.map(|font| Self::in_type(columns, room, font)).find(|tiling| tiling.fits);
        fitting.unwrap_or_else(|| Self::in_type(columns, room, SMALLEST_TYPE))
    }

    fn in_type(Columns { count, labels, widest }: &Columns<'_>, room: Room, font: f32) -> Self {
        let longest_label = labels.iter().map(|text| label::width(text)).fold(0.0, f32::max);
        let left = if longest_label == 0.0 { 0.0 } else { longest_label * small(font) + 8.0 };
        let least = ((widest + 0.6) * font).max(24.0);
        let bands = count.div_ceil((((room.width - left) / least) as usize).max(1)).max(1);
        let (per_band, lines) = (count.div_ceil(bands).max(1), labels.len());
        let gap = if lines > 1 { 0.3 } else { 0.0 };
        let in_all = (bands * lines) as f32 + (bands - 1) as f32 * gap;
        let down = room.height.map_or(1.8 * font, |height| height / in_all);
        let across = ((room.width - left) / per_band as f32).min(if room.height.is_some() { 4.5 } else { 3.0 } * least);
        let (fits, down) = (down >= 1.4 * font, down.clamp(1.4 * font, 3.6 * font));
        Self { font, fits, per_band, bands, lines, gap, left, across, down }
    }

    /// The type of headings and labels.
    pub fn small(&self) -> f32 {
        small(self.font)
    }

    fn band_top(&self, band: usize) -> f32 {
        band as f32 * (self.lines as f32 + self.gap) * self.down
    }

    /// The box around a column.
    pub fn column(&self, index: usize) -> [f32; 4] {
        let (x, y) = (self.left + self.across * (index % self.per_band) as f32, self.band_top(index / self.per_band));
        [x + 1.0, y + 1.0, self.across - 2.0, self.down * self.lines as f32 - 2.0]
    }

    /// The box around one line of a column.
    pub fn cell(&self, index: usize, line: usize) -> [f32; 4] {
        let [x, y, width, _] = self.column(index);
        [x, y + self.down * line as f32, width, self.down - 2.0]
    }

    /// An empty figure with the labels drawn.
    pub fn figure(&self, labels: &[&str], description: String) -> Figure {
        let (width, height) = (self.left + self.across * self.per_band as f32, self.band_top(self.bands));
        let mut figure = Figure::new(width, height - self.down * self.gap, description);
        for band in 0..self.bands {
            for (line, text) in labels.iter().enumerate().filter(|(_, text)| !text.is_empty()) {
                let at = [0.0, self.band_top(band) + self.down * (line as f32 + 0.5)];
                figure.draw(Shape::anchored(at, text, self.small(), Ink::Muted, Anchor::Start));
            }
        }
        figure
    }
}

fn small(font: f32) -> f32 {
    (0.8 * font).clamp(SMALLEST_TYPE, USUAL_TYPE + 4.0)
}
