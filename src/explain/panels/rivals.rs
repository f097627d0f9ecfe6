//! A code on a curve against the Reed–Solomon words that would do its job.

use super::Content;
use crate::explain::{figures, findings};
use crate::notation::{Block, Prose, Room, counted};
use crate::study::{Intent, Portion, Scene};

const NO_RIVAL: &str = "Only a code on a curve has Reed–Solomon words as its rival. Simulate compares any codes.";
const MOST_TILES: usize = 128;

/// The height of so many letters of text, in lines across the room.
fn text_height(letters: usize, room: Room) -> f32 {
    22.0 * (7.6 * letters as f32 / room.width).ceil() + 10.0
}

pub(super) fn losses(scene: &Scene<'_>, room: Room) -> Content {
    let Some(lineup) = scene.study.rivalry() else { return Content::empty(NO_RIVAL) };
    let text =
        [findings::fairness(lineup), findings::leaders(lineup)].into_iter().flatten().collect::<Vec<_>>().join(" ");
    let chart = figures::losses(lineup, None, room.less(text_height(text.len(), room) + 44.0));
    let measure = Block::Button(Prose::plain("Measure it with real decoders"), Intent::Compare.to_string());
    Content::new(Prose::default(), vec![Block::Figure(chart), scene.paragraph(&text), measure])
}

pub(super) fn same_errors(scene: &Scene<'_>, room: Room) -> Content {
    let study = scene.study;
    let Some(lineup) = study.rivalry() else { return Content::empty(NO_RIVAL) };
    if study.true_errors().or(study.found_errors()).is_none() {
        return Content::empty("The errors of this word are not known.");
    }
    let portions = [0, 1].map(|code| study.portions(lineup, code));
    let text = format!(
        "A is this code. B sends the same message as {}, and is struck in the same places. {}",
        lineup.name(1),
        judgement(&portions)
    );
    let figure = (study.code().length() <= MOST_TILES)
        .then(|| figures::rivals(scene, lineup, &portions, room.less(text_height(text.len(), room))));
    let hint = if scene.can_mark_positions() && figure.is_some() { "click to strike" } else { "" };
    Content::new(Prose::plain(hint), figure.map(Block::Figure).into_iter().chain([scene.paragraph(&text)]).collect())
}

fn judgement([long, short]: &[Vec<Portion>; 2]) -> String {
    let beyond = |portions: &[Portion]| portions.iter().filter(|portion| !portion.is_within).count();
    match (beyond(long), beyond(short)) {
        (0, 0) => "**Both** are sure to bring the message back.".to_owned(),
        (0, lost) if short.len() > 1 => format!(
            "**Only A** brings the message back. B has {} beyond the radius, and no word can use the checks
             of another.",
            counted(lost, "word")
        ),
        (0, _) => "**Only A** brings the message back.".to_owned(),
        (_, 0) => "**Only B** is sure to bring the message back: each of its words is within its radius.".to_owned(),
        (_, lost) => format!("**Neither** is safe: A is beyond its radius, and B loses {}.", counted(lost, "word")),
    }
}
