//! The erased symbols: on the line with the equations that give them, and on a curve from their error values.

use crate::algebra::Element;
use crate::codes::Position;
use crate::notation::{Block, Cell, Prose, counted};
use crate::study::{Scene, Stage};

const MOST_EQUATIONS: usize = 6;

pub(super) fn erased_symbols(scene: &Scene<'_>) -> Vec<Block> {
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

/// What the value at a common zero stands for, on a curve.
pub(super) fn meaning(scene: &Scene<'_>, at: Position, value: Option<Element>) -> Cell {
    let study = scene.study;
    let (text, class) = match value.filter(|_| study.has_word()) {
        _ if !study.is_erased(at) => ("error".to_owned(), "error"),
        _ if study.is_left_out(at) => ("left out".to_owned(), "dim"),
        Some(value) => (format!("erased ${}$", scene.element(study.field().neg(value))), "auxiliary"),
        None => ("erased".to_owned(), "auxiliary"),
    };
    Cell::styled(scene.prose(&text), class)
}
