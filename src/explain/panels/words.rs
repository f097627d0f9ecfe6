//! The words side by side, and the sum that makes a syndrome of the received one.

use super::Content;
use super::code::pager;
use crate::algebra::Element;
use crate::codes::{Basis, Position};
use crate::curves::Index;
use crate::error::quoted;
use crate::notation::{Block, Cell, ElementStyle, Hooks, Prose, Room, Strip, Typist};
use crate::study::{Intent, Knowledge, Phase, Place, Scene, Stage};

const SYMBOLS_ON_A_PAGE: usize = 128;

/// A row of the strip: its label, and its cell at each position.
type Line<'a> = (&'static str, Box<dyn Fn(Position) -> Cell + 'a>);

pub(super) fn words(scene: &Scene<'_>, room: Room) -> Content {
    let study = scene.study;
    if study.code().is_for_sequence() {
        return Content::empty("A sequence has no words.");
    }
    let (received, sent) = (&study.setup.received().word, study.setup.truth.as_ref().map(|truth| &truth.sent));
    let decoded =
        study.trace.outcome().decoded().filter(|_| scene.stage() == Stage::Result).map(|decoded| &decoded.codeword);
    let error = |value: Option<Element>| {
        value.map_or(Cell::styled(Prose::plain("·"), "dim"), |value| Cell::styled(scene.symbol_value(value), "error"))
    };
    let arrived = |at: Position| match study.is_erased(at) {
        true => Cell::styled(Prose::plain("?"), "auxiliary"),
        false if !study.has_word() => Cell::styled(Prose::plain("·"), "dim"),
        false => scene.symbol_value(received[at.index()]).into(),
    };
    let mut lines: Vec<Line<'_>> = Vec::new();
    if let Some(sent) = sent {
        lines.push(("sent", Box::new(|at| scene.symbol_value(sent[at.index()]).into())));
        lines.push(("error", Box::new(|at| error(study.true_error_at(at)))));
    }
    if study.has_word() || decoded.is_none() {
        lines.push((if study.has_word() { "received" } else { "unknown" }, Box::new(arrived)));
    }
    if let Some(decoded) = decoded {
        let class = move |at: Position| {
            if sent.is_some_and(|sent| sent[at.index()] != decoded[at.index()]) { "wrong" } else { "" }
        };
        lines.push(("found", Box::new(|at| error(study.found_error_at(at)))));
        if study.has_word() {
            lines.push((
                "corrected",
                Box::new(move |at| Cell::styled(scene.symbol_value(decoded[at.index()]), class(at))),
            ));
        }
    }
    let picking = scene.can_mark_positions() && scene.stage() == Stage::Errors;
    let column = |at: Position| {
        let number = scene.number(at);
        let struck = study.true_error_at(at).or(decoded.and(study.found_error_at(at))).is_some();
        let class = if study.is_erased(at) {
            "erased"
        } else if struck {
            "struck"
        } else {
            "head"
        };
        let cells: Vec<Cell> = [Cell::styled(Prose::plain(number.to_string()), class)]
            .into_iter()
            .chain(lines.iter().map(|(_, cell)| cell(at)))
            .collect();
        let spoken = lines
            .iter()
            .zip(&cells[1..])
            .map(|((label, _), cell)| format!(", {label} {}", cell.content.to_text().replace('·', "none")));
        let hooks = Hooks::is(format!("P:{number}"));
        (
            if picking {
                hooks.acting(Intent::Toggle(at), format!("Position {number}{}", spoken.collect::<String>()))
            } else {
                hooks
            },
            cells,
        )
    };
    let (page, pager) = pager(scene, received.len(), SYMBOLS_ON_A_PAGE, "positions");
    let strip = Strip {
        labels: ["position"].into_iter().chain(lines.iter().map(|(label, _)| *label)).map(Prose::plain).collect(),
        columns: study.code().positions().skip(page * SYMBOLS_ON_A_PAGE).take(SYMBOLS_ON_A_PAGE).map(column).collect(),
    };
    let hint = match (picking, sent) {
        (true, Some(_)) => "click a position to mark it",
        (true, None) if !study.has_word() => "a click adds the syndromes of a 1 there",
        (false, _) if !study.has_word() => "no word is known",
        (true, None) => "a click adds 1 to a symbol",
        (false, _) if decoded.is_some() => "corrected = received − found",
        (false, Some(_)) => "received = sent + error",
        (false, None) => "",
    };
    let description = format!("The words of the code, each of {} symbols.", received.len());
    let said = sent_text(scene);
    let taken = 40.0 * (usize::from(pager.is_some()) + usize::from(said.is_some())) as f32;
    let figure = Block::Figure(crate::explain::figures::words(&strip, room.less(taken), description));
    Content::new(Prose::plain(hint), pager.into_iter().chain([figure]).chain(said).collect())
}

/// How bytes are written, and what the sent ones say.
fn sent_text(scene: &Scene<'_>) -> Option<Block> {
    let code = scene.study.code();
    let basis = if code.basis() == Basis::Dual { ", in the dual basis" } else { "" };
    let base = if scene.style.elements == ElementStyle::Powers { ", in hexadecimal" } else { "" };
    let text = scene.study.sent_message().and_then(|message| code.text_of(&code.basis().write_word(message)));
    let reads = text.map(|text| format!(" The message sent reads {}.", quoted(&text))).unwrap_or_default();
    (code.has_bytes() && scene.study.has_word())
        .then(|| Block::Note(Prose::plain(format!("The symbols are bytes{basis}{base}.{reads}"))))
}

pub(super) fn syndrome_sum(scene: &Scene<'_>) -> Content {
    let (study, order) = (scene.study, scene.chosen_syndrome());
    let (name, monomial) = (scene.typist.syndrome(order as Index), scene.typist.monomial_of_order(order));
    let blocks = match scene.knowledge(order) {
        Knowledge::Received(total) if study.code().is_for_sequence() => {
            vec![scene.paragraph(&format!("${name} = {}$ is a term of the sequence.", scene.element(total)))]
        }
        Knowledge::Received(total) if !study.has_word() => {
            let is_modified = study.on_line() && !study.erasures().is_empty();
            let erased = if is_modified { "follows from those that are given" } else { "is given" };
            vec![
                scene.formula(&format!("{} = {}", general_sum(scene, r"\e"), scene.element(total))),
                scene.note(&format!(r"The total {erased}. The errors $\e_k$ in it are what is sought.")),
            ]
        }
        Knowledge::Received(total) => {
            let symbols = study.code().positions().zip(study.setup.received().word.iter().copied());
            sum(scene, r"\u", symbols, total)
        }
        Knowledge::Given(total) => {
            let errors = study.true_errors().unwrap_or_default().iter().map(|error| (error.position, error.value));
            [
                vec![
                    scene.note(
                        "This is no check, so the received word does not give it. It comes from the error itself.",
                    ),
                ],
                sum(scene, r"\e", errors, total),
            ]
            .concat()
        }
        Knowledge::Voted(value) => vec![
            scene.paragraph(&format!(
                "This is no check, so the received word does not give it. A vote in iteration {order}
                 sets ${name} = {}$.",
                scene.element(value)
            )),
            Block::Button(
                Prose::plain("Go to that vote"),
                Intent::Go(Place::Iteration(order, Phase::Vote)).to_string(),
            ),
        ],
        Knowledge::Unknown if study.needs(order) => vec![
            scene.paragraph("This is no check, so the received word does not give it. The decoder has to vote on it."),
            Block::Button(
                Prose::plain("Go to that vote"),
                Intent::Go(Place::Iteration(order, Phase::Vote)).to_string(),
            ),
        ],
        Knowledge::Unknown => vec![scene.paragraph("This is no check, and the decoder stops without it.")],
    };
    let hint = format!("for the monomial ${monomial}$, of {} {order}", scene.words.order);
    Content::new(if scene.study.has_plain_powers() { Prose::default() } else { scene.prose(&hint) }, blocks)
        .titled(scene.prose(&format!("The sum for ${name}$")))
}

/// Σ symbol·v·monomial over the nonzero symbols, first with names and then with numbers.
fn sum(
    scene: &Scene<'_>,
    letter: &str,
    symbols: impl Iterator<Item = (Position, Element)>,
    total: Element,
) -> Vec<Block> {
    let (code, order, typist) = (scene.study.code(), scene.chosen_syndrome(), scene.typist.brief(12));
    let multipliers = &scene.study.trace.reception.multipliers;
    let scaled = scene.study.has_multipliers();
    let terms: Vec<(Position, Element)> =
        symbols.filter(|&(at, symbol)| !symbol.is_zero() && !scene.study.is_erased(at)).collect();
    let factors = |&(at, symbol): &(Position, Element)| {
        let (v, value) = (multipliers[at.index()], code.monomial_value(order, at));
        let factors = match scene.study.has_plain_powers() {
            true => [Some(symbol), None, Some(code.field().mul(v, value))],
            false => [Some(symbol), scaled.then_some(v), Some(value)],
        };
        let product: Vec<String> = factors.into_iter().flatten().map(|factor| typist.factor(factor)).collect();
        format!(r"\with{{P:{}}}{{{}}}", scene.number(at), product.join(r" \cdot "))
    };
    let general = general_sum(scene, letter);
    let places = typist.joined(terms.iter(), |(at, _)| scene.point_name(*at), ", ");
    vec![
        scene.formula(&format!("{general} = {} = {}", typist.sum(terms.iter(), factors), typist.element(total))),
        scene.note(&places.map_or("Every symbol is 0.".to_owned(), |places| {
            format!("There is one term for each nonzero symbol, at ${places}$.")
        })),
    ]
}

/// The chosen syndrome as a sum over the symbols with this letter.
fn general_sum(scene: &Scene<'_>, letter: &str) -> String {
    let order = scene.chosen_syndrome();
    if scene.study.has_plain_powers() {
        let [name, power] =
            [Typist::syndrome, Typist::syndrome_index].map(|write| write(&scene.typist, order as Index));
        return format!(r"{name} = \sum_k {letter}_k\X_k^{{{power}}}");
    }
    let monomial = match scene.typist.monomial_of_order(order).trim() {
        "1" => String::new(),
        monomial if monomial.len() == 1 => format!(r"\,{monomial}(\P_k)"),
        monomial => format!(r"\,({monomial})(\P_k)"),
    };
    let multiplier = if scene.study.has_multipliers() { r"\v_k" } else { "" };
    format!(r"{} = \sum_k {letter}_k{multiplier}{monomial}", scene.typist.syndrome(order as Index))
}
