//! A sum or a subtraction, lined up by terms.

use super::{SMALLEST_TYPE, centre};
use crate::notation::{Anchor, Figure, Hooks, Ink, Paint, Room, Shape, label};

#[derive(Clone, Debug)]
pub struct Entry {
    pub source: String,
    pub wash: Option<Ink>,
}

impl Entry {
    pub fn heading(source: String) -> Self {
        Self { source, wash: None }
    }

    pub fn on(wash: Ink, source: String) -> Self {
        Self { source, wash: Some(wash) }
    }
}

/// Each term has a heading, two operands and their result.
pub struct Ledger {
    pub labels: [String; 3],
    pub terms: Vec<[Entry; 4]>,
    /// The last column, which stays however many terms are folded away.
    pub total: [Entry; 4],
    pub description: String,
}

const LEAST_LINE: f32 = 20.0;

impl Ledger {
    /// With the terms side by side if they fit so, and otherwise under one another.
    pub fn draw(&self, room: Room) -> Figure {
        let entries = self.terms.iter().chain([&self.total]).flatten();
        let widest = entries.map(|entry| label::width(&entry.source)).fold(1.0, f32::max);
        let widest_label = self.labels.iter().map(|source| label::width(source)).fold(0.0, f32::max);
        let (left, least) = (13.0 * widest_label + 6.0, 12.0 * widest + 6.0);
        let (beside, under) = (((room.width - left) / least) as usize, (room.height_or(400.0) / LEAST_LINE) as usize);
        let upright = self.terms.len() >= beside && under > beside + 1;
        let terms = self.folded(if upright { under - 1 } else { beside });
        let count = terms.len() as f32;
        let (across, down) = match upright {
            true => (room.width / 4.0, (room.height_or(400.0) / (count + 1.0)).min(30.0)),
            false => (((room.width - left) / count).min(64.0), (room.height_or(150.0) / 4.0 - 2.0).min(38.0)),
        };
        let font = ((across - 6.0) / widest).min(0.6 * down).clamp(SMALLEST_TYPE, 19.0);
        let place = |term: usize, line: usize| {
            let (term, rule) = (term as f32, if line == 3 { 6.0 } else { 0.0 });
            let (x, y) = match upright {
                true => (across * line as f32 + rule, down * (term + 1.0)),
                false => (left + across * term, down * line as f32 + rule),
            };
            [x + 1.0, y + 1.0, across - 2.0 - if upright { rule } else { 0.0 }, down - 2.0]
        };
        let [x, y, width, height] = place(terms.len() - 1, 3);
        let mut figure = Figure::new(x + width + 1.0, y + height + 1.0, self.description.clone());
        let rule = if upright { [x - 4.0, down, x - 4.0, y + height] } else { [left, y - 4.0, x + width, y - 4.0] };
        figure.draw(Shape::Lines(vec![rule], Paint::stroke(Ink::Text, 1.5)));
        for (line, source) in (1..).zip(&self.labels) {
            let [x, y] = centre(place(0, line));
            let size = (across / label::width(source)).clamp(SMALLEST_TYPE, 13.0);
            figure.draw(match upright {
                true => Shape::label([x, down / 2.0], source, size, Ink::Text),
                false => Shape::anchored([left - 4.0, y], source, 13.0, Ink::Text, Anchor::End),
            });
        }
        for (term, entries) in terms.iter().enumerate() {
            let entry = |(line, Entry { source, wash }): (usize, &Entry)| {
                let (cell, ink) = (place(term, line), if wash.is_some() { Ink::Text } else { Ink::Muted });
                let card = wash.map(|wash| Shape::Rect(cell, Paint::fill(wash)));
                card.into_iter().chain([Shape::label(
                    centre(cell),
                    source,
                    if line == 0 { font.min(15.0) } else { font },
                    ink,
                )])
            };
            figure.mark(entries.iter().enumerate().flat_map(entry).collect(), Hooks::default());
        }
        figure
    }

    /// At most so many columns, the total among them.
    fn folded(&self, most: usize) -> Vec<[Entry; 4]> {
        let mut terms = self.terms.clone();
        if terms.len() >= most.max(3) {
            terms.truncate(most.max(3) - 2);
            terms.push(std::array::from_fn(|_| Entry::heading(r"\cdots".to_owned())));
        }
        terms.push(self.total.clone());
        terms
    }
}
