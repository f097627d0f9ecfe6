//! A problem, the algorithm and its arithmetic, stated in full. Paper cannot be asked what a letter means.

pub mod rules;
pub mod statement;
pub mod worked;

use super::CREDIT;
use crate::notation::{Block, Prose};
use crate::study::Study;

/// The last line of a document on these runs.
pub fn credit<'a>(studies: impl IntoIterator<Item = &'a Study>) -> Block {
    let text = match studies.into_iter().all(Study::is_textbook) {
        true => "Made with keyeq. The algorithm is E. R. Berlekamp’s, in the form that J. L. Massey gave it.",
        false => CREDIT,
    };
    Block::Group("credit", vec![Block::Note(Prose::plain(text))])
}
