//! The text of a file that names no format. Only `**`, `$` and `$$` mean anything in it.

use std::ops::Range;

use super::text::{Reading, Stretch};
use crate::notation::{Block, Inline, Prose};

/// The parts of this range of the text between these marks.
fn between(stretch: &Stretch, range: Range<usize>, mark: &str) -> Vec<Range<usize>> {
    let mut start = range.start;
    let part = |part: &str| {
        let range = start..start + part.len();
        start = range.end + mark.len();
        range
    };
    stretch.text[range].split(mark).map(part).collect()
}

/// A paragraph, around any displayed formulas.
pub(super) fn blocks(reading: &mut Reading<'_>, stretch: &Stretch) -> Vec<Block> {
    let parts = between(stretch, 0..stretch.text.len(), "$$");
    // In `$a$$b$` two formulas meet, and none is displayed.
    let is_whole = |part: &Range<usize>| stretch.text[part.clone()].matches('$').count().is_multiple_of(2);
    if parts.len().is_multiple_of(2) || !parts.iter().all(is_whole) {
        return vec![Block::Paragraph(prose(reading, stretch))];
    }
    let block = |(index, part): (usize, Range<usize>)| match index % 2 {
        _ if stretch.text[part.clone()].trim().is_empty() => None,
        0 => Some(Block::Paragraph(part_as_prose(reading, stretch, part))),
        _ => Some(Block::Display(reading.formula(stretch, part.start, &stretch.text[part], true))),
    };
    parts.into_iter().enumerate().filter_map(block).collect()
}

pub(super) fn prose(reading: &mut Reading<'_>, stretch: &Stretch) -> Prose {
    part_as_prose(reading, stretch, 0..stretch.text.len())
}

fn part_as_prose(reading: &mut Reading<'_>, stretch: &Stretch, range: Range<usize>) -> Prose {
    let mut whole = Prose::default();
    for (index, part) in between(stretch, range, "**").into_iter().enumerate() {
        let mut prose = Prose::default();
        for (index, piece) in between(stretch, part, "$").into_iter().enumerate().filter(|(_, piece)| !piece.is_empty())
        {
            match index % 2 {
                0 => stretch.append_words(&mut prose, &stretch.text[piece]),
                _ => prose.0.push(Inline::Math(reading.formula(stretch, piece.start, &stretch.text[piece], false))),
            }
        }
        whole.0.extend(if index % 2 == 0 { prose.0 } else { vec![Inline::Strong(prose)] });
    }
    whole
}
