//! The panels before and after the iterations, in the textbooks' letters.

use super::Content;
use crate::algebra::{Element, Polynomial};
use crate::codes::Position;
use crate::curves::Index;
use crate::decode::textbook::{Forney, Recurrence, evaluator};
use crate::notation::{Block, Cell, Prose};
use crate::study::Scene;

/// So many further terms of a sequence are shown.
const NEXT_TERMS: usize = 12;

pub(super) fn series(scene: &Scene<'_>) -> Content {
    let syndromes = scene.study.trace.syndromes();
    let [first, second] = [0, 1].map(|index| scene.typist.syndrome(index));
    let polynomial = scene.typist.brief(8).rising(&Polynomial::new(syndromes.to_vec()));
    let equation = format!(
        r"The **key equation** asks for a short $\conn$ and a shorter $\Om$ with $\conn\Syn \equiv \Om$ modulo
          $\x^{{{}}}$.",
        syndromes.len()
    );
    let blocks = vec![
        scene.formula(&format!(r"\Syn(\x) = {first} + {second}\x + \cdots = {polynomial}")),
        scene.note(&equation),
    ];
    Content::new(Prose::default(), blocks).titled(scene.prose(r"The polynomial $\Syn(\x)$"))
}

pub(super) fn roots(scene: &Scene<'_>) -> Content {
    let (study, typist) = (scene.study, scene.typist.brief(10));
    let mut table = scene.table("dense", &[r"root $1/\X$", r"point $\X$", "position"]);
    for &at in study.common_zeros().iter().take(16) {
        let point = study.code().point(at).x;
        let root = study.field().inverse(point).map_or(Prose::plain("none"), |root| scene.value(root));
        table.push([root, scene.value(point), Prose::math(&scene.point_name(at))]);
    }
    let found = match study.common_zeros().len() {
        0 => vec![scene.paragraph("No position has a root.")],
        1..=16 => vec![Block::Table(table)],
        count => vec![Block::Table(table), scene.note(&format!("These are the first 16 of {count}."))],
    };
    let locator = scene.formula(&format!(r"\conn = {}", typist.rising(&scene.register().connection)));
    Content::new(Prose::default(), [vec![locator], found].concat()).titled(Prose::plain("The locator’s roots"))
}

/// Forney's formula at this position, by its letters and with the numbers put in.
pub(super) fn forney(scene: &Scene<'_>, at: Position) -> Prose {
    let (study, typist, number) = (scene.study, scene.typist, scene.number(at));
    let forney = Forney::at(&study.trace, at);
    let Some(value) = forney.value(study.field()) else {
        return scene.prose(r"$\conn^{'} = 0$ at this root, so the formula would divide by 0.");
    };
    let worked = match forney {
        Forney::AtRoot { factor, omega, derivative, .. } => {
            let name = match (study.has_plain_powers(), 1 - study.code().first_syndrome()) {
                (false, _) => r"\frac{\X}{\v}".to_owned(),
                (_, 0) => String::new(),
                (_, 1) => r"\X".to_owned(),
                (_, power) => format!(r"\X^{{{power}}}"),
            };
            let factor = if factor == Element::ONE { String::new() } else { typist.factor(factor) + r"\cdot" };
            let [omega, derivative] = [omega, derivative].map(|value| typist.element(value));
            format!(r"-{name}\frac{{\Om(1/\X)}}{{\conn^{{'}}(1/\X)}} = -{factor}\frac{{{omega}}}{{{derivative}}}")
        }
        Forney::AtZero { omega, lambda, multiplier } => {
            let [omega, lambda, v] = [omega, lambda, multiplier].map(|value| typist.factor(value));
            format!(r"\frac{{\Om_{{\L - 1}}}}{{\v\conn_{{\L - 1}}}} = \frac{{{omega}}}{{{v} \cdot {lambda}}}")
        }
    };
    scene.math(&format!(r"\e_{{{number}}} = {worked} = {}", typist.element(value)))
}

pub(super) fn formula(scene: &Scene<'_>, at: Position) -> Content {
    let (field, locator) = (scene.study.field(), scene.register().connection);
    let [omega, derivative] = [evaluator(field, &locator, scene.study.trace.syndromes()), locator.derivative(field)]
        .map(|polynomial| scene.typist.brief(8).rising(&polynomial));
    let polynomials = scene.formula(&format!(r"\Om = {omega}, \quad \conn^{{'}} = {derivative}"));
    let hint =
        format!(r"at ${}$, where $\X = {}$", scene.point_name(at), scene.element(scene.study.code().point(at).x));
    Content::new(scene.prose(&hint), vec![Block::Paragraph(forney(scene, at)), polynomials])
        .titled(Prose::plain("Forney’s formula"))
}

pub(super) fn recurrence(scene: &Scene<'_>) -> Content {
    let (field, typist, found) = (scene.study.field(), scene.typist.brief(10), Recurrence::of(&scene.study.trace));
    let term = |(i, c): (usize, Element)| typist.times(field.neg(c), &format!(r"\Syn_{{j-{i}}}"));
    let next: Vec<String> = scene.terms(NEXT_TERMS)[scene.done..].iter().map(|&term| typist.element(term)).collect();
    let mut table = scene.table("", &[]);
    let lines = [
        ("recurrence", format!(r"\Syn_{{j}} = {}", typist.sum(found.connection.terms().skip(1), term))),
        ("connection polynomial", format!(r"\conn = {}", typist.rising(&found.connection))),
        ("minimal polynomial", format!(r"\f = {}", typist.polynomial(&found.minimal_polynomial))),
        ("next terms", format!(r"{}, \dots = {}, \dots", typist.syndrome(scene.done as Index), next.join(", "))),
    ];
    for (name, source) in lines {
        table.push([Cell::styled(Prose::plain(name), "label"), scene.math(&source).into()]);
    }
    let heading = Block::Heading(scene.prose(&format!(r"The linear complexity is $\L = {}$.", found.length)));
    Content::new(Prose::default(), vec![Block::Group("verdict good", vec![heading, Block::Table(table)])])
}
