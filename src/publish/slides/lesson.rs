//! The slides of a lesson: each page's text beside its panels, and then the answer to its question.

use std::io::{self, Write};

use super::deck::{Deck, area_under, fitted, frames, is_cramped, paired, spread};
use crate::explain::panels::Panel;
use crate::notation::latex::{Area, Piece};
use crate::notation::{Block, Prose};
use crate::publish::handout::{Handout, Leaf};
use crate::study::{Phase, Place};

/// The text's share of the width, as the panels leave it.
const SHARES: [f32; 4] = [0.37, 0.42, 0.5, 0.58];

/// The least height of a panel with a figure, and of any other, in points.
const LEAST_FIGURE: f32 = 85.0;
const LEAST_PANEL: f32 = 45.0;

pub fn of_lesson(handout: &Handout, out: &mut dyn Write) -> io::Result<()> {
    let under = [Block::Paragraph(Prose::plain(&handout.lesson.summary)), handout.credit()];
    let mut deck = Deck::begin(out, &Prose::plain(&handout.lesson.title), &under)?;
    for leaf in handout.leaves() {
        let title = Prose::plain(&leaf.page.title);
        let text = [leaf.filled.blocks.clone(), leaf.question()].concat();
        deck.show(&title, &laid_out(&leaf, area_under(&title), &text, &leaf.page.panels), &leaf.notes())?;
        if leaf.filled.question.is_some() {
            let (leaf, title) = (leaf.answered(), title.then(Prose::plain(": the answer")));
            let panels = match leaf.page.revealed.as_slice() {
                [] => &leaf.page.panels[..leaf.page.panels.len().min(1)],
                revealed => revealed,
            };
            let text = [leaf.prompt(), leaf.answer()].concat();
            let mut bodies = laid_out(&leaf, area_under(&title), &text, panels);
            // A panel that was shown before is not worth a frame of its own.
            if leaf.page.revealed.is_empty() && bodies.len() > 1 {
                bodies = spread(area_under(&title), &text);
            }
            deck.show(&title, &bodies, &[])?;
        }
    }
    deck.end()
}

fn column(leaf: &Leaf<'_>, area: Area, panel: Panel) -> Vec<Piece> {
    fitted(area, &|room| leaf.panel(panel, room))
}

fn fits(area: Area, pieces: &[Piece]) -> bool {
    !is_cramped(pieces) && Piece::height_of(pieces) <= area.height
}

/// The panels stand beside the text in turn, as long as they fit there. The others follow at full width.
fn laid_out(leaf: &Leaf<'_>, area: Area, text: &[Block], panels: &[Panel]) -> Vec<Vec<Piece>> {
    let has_content = |&&panel: &&Panel| !leaf.panel(panel, area.room()).is_empty();
    let panels: Vec<Panel> = panels.iter().filter(has_content).copied().collect();
    let is_wide = panels.iter().any(|panel| matches!(panel, Panel::Tests | Panel::Register));
    let shares = match leaf.page.cursor.place {
        // The votes have to be counted, so none may be left out.
        Place::Iteration(_, Phase::Vote) if is_wide => &SHARES[..1],
        _ if is_wide => &SHARES[1..3],
        _ => &SHARES[1..],
    };
    let layouts = shares.iter().filter_map(|share| abreast(leaf, area.columns(share * area.width), text, &panels));
    let best = layouts.min_by_key(|(bodies, rest)| 2 * bodies.len() + 3 * rest.len());
    let (bodies, rest) = best.unwrap_or_else(|| (spread(area, text), panels.clone()));
    let wide: Vec<Piece> = rest.iter().flat_map(|&panel| column(leaf, area, panel)).collect();
    let apart = [bodies, frames(area, wide.clone())].concat();
    let together = (rest.len() == panels.len()).then(|| frames(area, [area.pieces(text), wide].concat()));
    together.filter(|together| together.len() < apart.len()).unwrap_or(apart)
}

/// The frames, and the panels for which they have no place. None if the text or all panels need more width.
fn abreast(
    leaf: &Leaf<'_>,
    columns @ [left, right]: [Area; 2],
    text: &[Block],
    panels: &[Panel],
) -> Option<(Vec<Vec<Piece>>, Vec<Panel>)> {
    let (mut under_text, mut figures, mut rest) = (left.pieces(text), Vec::<Vec<Piece>>::new(), Vec::new());
    let length = under_text.len();
    for &panel in panels {
        let below = |area: Area, above: &[Piece]| {
            let area = area.with_height(area.height - Piece::height_of(above));
            let least = if panel.fills_its_room() { LEAST_FIGURE } else { LEAST_PANEL };
            (area.height >= least).then(|| column(leaf, area, panel)).filter(|pieces| fits(area, pieces))
        };
        if let Some(pieces) = figures.last().and_then(|last| below(right, last)) {
            figures.last_mut()?.extend(pieces);
        } else if let Some(pieces) = figures.first().and_then(|_| below(left, &under_text)) {
            under_text.extend(pieces);
        } else {
            match below(right, &[]) {
                Some(pieces) => figures.push(pieces),
                None => rest.push(panel),
            }
        }
    }
    let is_possible = !figures.is_empty() && !is_cramped(&under_text);
    let texts = if under_text.len() == length { spread(left, text) } else { vec![under_text] };
    is_possible.then(|| (paired(columns, &texts, &figures), rest))
}
