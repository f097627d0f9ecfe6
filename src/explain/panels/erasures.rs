//! The erased symbols: on the line with the equations that give them, and on a curve from their error values.

use crate::codes::Position;
use crate::notation::{Block, Cell, Prose, counted};
use crate::study::{Scene, Stage};

const MOST_EQUATIONS: usize = 6;

pub fn erased_symbols(scene: &Scene<'_>) -> Vec<Block> {
    let (code, erased) = (scene.study.code(), scene.study.erasures());
    let are_found = scene.stage() > Stage::Iterations && scene.study.has_word() && scene.study.on_line();
    let Some(decoded) = scene.study.trace.outcome().decoded().filter(|_| are_found) else { return Vec::new() };
    let name = |at: &Position| format!("c_{{{}}}", scene.number(*at));
    let symbol = |at: &Position| format!("{} = {}", name(at), scene.element(decoded.codeword[at.index()]));
    let Some(symbols) = scene.typist.joined(erased.iter(), symbol, r", \quad ") else { return Vec::new() };

    let (known, typist) = (code.syndromes_without(&decoded.codeword, erased), scene.typist.brief(MOST_EQUATIONS));
    let equation = |order: usize| {
        let term = |at: &Position| typist.times(code.check_entry(order, *at), &name(at));
        Prose::math(&format!("{} + {} = 0", typist.sum(erased.iter(), term), typist.element(known[order])))
    };
    let mut equations: Vec<Prose> = (0..erased.len().min(MOST_EQUATIONS)).map(equation).collect();
    equations.extend((erased.len() > MOST_EQUATIONS).then(|| Prose::plain("and so on")));
    vec![
        scene.paragraph(&format!(
            "**Erased symbols.** With the errors taken out, they are the only unknowns in the codeword $c$. It
             takes {} to find them. The last term of a check is the sum over the known symbols.",
            counted(erased.len(), "check")
        )),
        Block::List(equations),
        scene.paragraph(&format!("The solution is ${symbols}$.")),
    ]
}

/// On a curve.
pub(super) fn from_their_values(scene: &Scene<'_>) -> Vec<Block> {
    let (study, field, typist) = (scene.study, scene.study.field(), scene.typist.brief(MOST_EQUATIONS));
    let mut erased = study.erasures().to_vec();
    erased.sort_unstable();
    let symbol = |at: Position| {
        let evaluation = study.trace.evaluation(&scene.state, at);
        let value = evaluation.first_forney(field).map(|(_, e)| typist.element(field.neg(e)));
        format!(r"c_{{{0}}} = -\e_{{{0}}} = {1}", scene.number(at), value.as_deref().unwrap_or("?"))
    };
    let (meaning, symbols) = match typist.joined(erased.into_iter(), symbol, r", \quad ") {
        None => ("The points that the code leaves out get a value too, which no word needs.", None),
        Some(_) if !study.has_word() => ("An erased point gets a value like any error, but that may be 0.", None),
        symbols => (r"The syndromes took 0 for an erased symbol $c$, which is the error $\e = 0 - c$.", symbols),
    };
    let heading = [Block::Heading(Prose::plain("The erased points")), scene.paragraph(meaning)];
    heading.into_iter().chain(symbols.map(|symbols| scene.formula(&symbols))).collect()
}

/// Why a point is a common zero.
pub(super) fn kind(scene: &Scene<'_>, at: Position) -> Cell {
    let (text, class) = match scene.study.is_erased(at) {
        false => ("an error", "error"),
        true if scene.study.is_left_out(at) => ("left out", "dim"),
        true => ("erased", "auxiliary"),
    };
    Cell::styled(Prose::plain(text), class)
}
