//! The panels that hold a figure, each with the key to reading it.

use super::{Content, MATH_TYPE, mu_sum, mu_terms};
use crate::explain::figures;
use crate::notation::{Block, Prose, Room, Typist};
use crate::study::{Phase, Scene, Stage};

/// The height of a line of text under a figure.
const CAPTION: f32 = 27.0;

pub(super) fn semigroup(scene: &Scene<'_>, room: Room) -> Content {
    let key = scene.note(&format!(
        "Struck out: the gaps, which no function has as its order. Framed: the Apéry set, the least order for each
         remainder modulo {}.",
        scene.study.kappa()
    ));
    let figure = figures::semigroup(scene, room.less(2.4 * CAPTION));
    Content::new(scene.prose(r"the orders $\Lambda$"), vec![Block::Figure(figure), key])
}

pub(super) fn saved_checks(scene: &Scene<'_>, room: Room) -> Content {
    if scene.study.on_line() {
        return Content::empty(r"On the line $\nu(\m) = \m + 1$ rises steadily, so no check can be saved.");
    }
    Content::new(scene.prose(r"the votes $\nu(\m)$"), vec![Block::Figure(figures::saved_checks(scene, room))])
}

pub(super) fn curve(scene: &Scene<'_>, room: Room) -> Content {
    let study = scene.study;
    let hint = match scene.stage() {
        Stage::Code => format!("a dot for each of the {} positions", study.code().length()),
        _ if scene.can_mark_positions() => "click one to mark it; ✕ is an error".to_owned(),
        _ if scene.stage() < Stage::Iterations || scene.cursor.place.is_in_other_decoder() => {
            "✕ is an error".to_owned()
        }
        _ if study.is_textbook() => r"✕ error; ring: $\conn(1/\X) = 0$".to_owned(),
        _ if study.on_line() => r"✕ error; ring: $\f = 0$".to_owned(),
        Stage::Iterations => r"✕ error; ring: $\f_I = 0$".to_owned(),
        _ => r"ring: $\f_I = 0$; bold: all $\f_i = 0$".to_owned(),
    };
    let hint = match (study.erasures(), study.code().left_out().len()) {
        ([_, ..], _) if scene.stage() != Stage::Code => hint + "; □ erased",
        (_, 1..) => hint + "; □ left out",
        _ => hint,
    };
    Content::new(scene.prose(&hint), vec![Block::Figure(figures::curve(scene, room))])
        .titled(Prose::plain(scene.words.picture))
}

pub(super) fn syndromes(scene: &Scene<'_>, room: Room) -> Content {
    let study = scene.study;
    let asks_for_more = (0..study.trace.begun().len()).any(|order| !study.is_received(order));
    let (short, long) = match (asks_for_more, study.has_all_syndromes()) {
        (false, _) => ("", ""),
        (true, true) => ("dashed: given", " Dashed: no check, but given."),
        (true, false) => ("dot: voted", " A question mark: still to be voted on."),
    };
    let (hint, caption) = match scene.row_step() {
        _ if study.is_sequence() => ("", None),
        _ if scene.stage() == Stage::Syndromes => {
            let source = if study.has_word() { "from the received word" } else { "as given" };
            let axes = if study.on_line() { "" } else { "The columns are $a$ and the rows $b$. " };
            ("choose one to see its sum", Some(scene.note(&format!("{axes}Filled: {source}.{long}"))))
        }
        Some(step) if !study.on_line() => {
            let value = if scene.reached(Phase::Discrepancy) {
                format!(" = {}", scene.element(step.mu))
            } else {
                String::new()
            };
            let sum = |typist: Typist<'_>| format!(r"\mu_I = {}{value}", mu_sum(typist, &mu_terms(scene, step)));
            let line =
                scene.reached(Phase::Shift).then(|| scene.math(&scene.typist.fitting(room.width / MATH_TYPE, sum)));
            (short, Some(Block::Group("caption", vec![Block::Paragraph(line.unwrap_or_default())])))
        }
        _ => (short, None),
    };
    let caption_height = match &caption {
        Some(Block::Note(note)) => CAPTION + 18.0 * (6.0 * note.to_text().len() as f32 / room.width).floor(),
        Some(_) => CAPTION,
        None => 0.0,
    };
    let figure = figures::syndromes(scene, room.less(caption_height));
    let title =
        scene.prose(&format!("{} ${}$", if study.is_sequence() { "Terms" } else { "Syndromes" }, scene.words.syndrome));
    Content::new(Prose::plain(hint), [Block::Figure(figure)].into_iter().chain(caption).collect()).titled(title)
}

pub(super) fn footprint(scene: &Scene<'_>, room: Room) -> Content {
    let members = scene.footprint.orders(scene.study.semigroup());
    let hint = match members.len() {
        ..=4 => format!(r"\Delta = {}", scene.typist.set(&members)),
        size => format!(r"|\Delta| = {size}"),
    };
    Content::new(scene.math(&hint), vec![Block::Figure(figures::footprint(scene, room))])
}
