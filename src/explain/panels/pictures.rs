//! The panels that hold a figure, each with the key to reading it.

use super::Content;
use crate::explain::figures;
use crate::notation::{Block, Prose};
use crate::study::{Place, Scene, Stage};

pub(super) fn semigroup(scene: &Scene<'_>) -> Content {
    let semigroup = scene.study.semigroup();
    let gaps = scene.typist.brief(16).set(&semigroup.gaps().collect::<Vec<_>>());
    let apery = scene.typist.set(semigroup.apery());
    let key = scene.note(&format!(r"Struck out: the gaps ${gaps}$, which no function has as its order. Framed: the Apéry set ${apery}$, the least order for each remainder modulo {}.", semigroup.kappa()));
    Content::new(scene.prose(r"the orders $\Lambda$"), vec![Block::Figure(figures::semigroup(scene)), key])
}

pub(super) fn curve(scene: &Scene<'_>) -> Content {
    let (study, typist) = (scene.study, scene.typist);
    let hint = match scene.stage() {
        Stage::Code => format!("one for each of the {} positions", study.code().length()),
        _ if scene.can_mark_positions() => "click one to mark it; ✕ is an error".to_owned(),
        _ if scene.stage() < Stage::Iterations || matches!(scene.cursor.place, Place::Classical(..)) => {
            "✕ is an error".to_owned()
        }
        _ if study.on_line() => r"✕ error; ring: root of $\f$".to_owned(),
        _ => r"shaded: $\f_I = 0$; bold: all $\f_i = 0$".to_owned(),
    };
    let hint =
        if study.erasures().is_empty() || scene.stage() == Stage::Code { hint } else { hint + "; square: erased" };
    let title = Prose::plain(if study.on_line() { "Points" } else { "Curve" });
    Content::new(typist.prose(&hint), vec![Block::Figure(figures::curve(scene))]).titled(title)
}

pub(super) fn syndromes(scene: &Scene<'_>) -> Content {
    let study = scene.study;
    let (short, long) = match (study.has_all_syndromes(), study.on_line()) {
        (true, _) => ("dashed: given", " Dashed: beyond the checks, and given."),
        (false, true) => ("", ""),
        (false, false) => {
            ("dot: voted; ? unknown", " With a dot: voted on. A question mark: never needed, so never known.")
        }
    };
    let title = scene.prose(if study.on_line() { r"Syndromes $\s_a$" } else { r"Syndromes $\s_{a,b}$" });
    let mut blocks = vec![Block::Figure(figures::syndromes(scene))];
    if scene.stage() != Stage::Syndromes {
        return Content::new(Prose::plain(short), blocks).titled(title);
    }
    let axes = if study.on_line() { "" } else { "The columns are $a$ and the rows $b$. " };
    blocks.push(scene.note(&format!("{axes}Filled: from the received word.{long}")));
    Content::new(Prose::plain("choose one to see its sum"), blocks).titled(title)
}

pub(super) fn footprint(scene: &Scene<'_>) -> Content {
    let members = scene.footprint.orders(scene.study.semigroup());
    let hint = match members.len() {
        ..=6 => format!(r"\Delta = {}", scene.typist.set(&members)),
        size => format!(r"|\Delta| = {size}"),
    };
    Content::new(scene.math(&hint), vec![Block::Figure(figures::footprint(scene))])
}
