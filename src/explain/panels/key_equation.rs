//! The series S, and the terms of f·S − φ as they vanish.

use super::Content;
use crate::algebra::Element;
use crate::curves::{Differential, Index};
use crate::decode::theorems;
use crate::notation::{Block, Cell, Prose, Style, Table, Typist};
use crate::study::Scene;

/// The terms that are shown before and from the first one that the iterations have not reached.
const SETTLED: Index = 6;
const OPEN: Index = 4;

pub(super) fn series(scene: &Scene<'_>) -> Content {
    let typist = scene.typist.brief(usize::MAX);
    let known =
        scene.study.semigroup().nongaps().map_while(|order| Some((order as Index, scene.knowledge(order).value()?)));
    let term = |(index, value): (Index, Element)| {
        format!(r"\with{{{}}}{{{}}}", typist.syndrome_key(index), typist.times(value, &typist.dual_monomial(index)))
    };
    let terms = typist.sum(known.take(64).filter(|(_, value)| !value.is_zero()).take(8), term);
    let general = scene.words.series;
    let poles = match scene.study.on_line() {
        true if scene.study.erasures().is_empty() => "Summed up, this is a fraction with a pole at each error point.",
        true => "Summed up, this is a fraction with a pole at each error point that is not erased.",
        false if !scene.study.curve().has_dual_basis() => r"On this curve the $\zs_b$ are mere symbols.",
        false if scene.study.starts_from_erasures() => {
            r"The $\zs_b$ are the dual basis. Summed up, $\S\,d\x$ has poles only at errors and at erased points."
        }
        false => r"The $\zs_b$ are the dual basis. Summed up, $\S\,d\x$ has a pole at each error point.",
    };
    Content::new(
        Prose::default(),
        vec![scene.formula(&format!(r"\S = {general} = {terms} + \cdots")), scene.note(poles)],
    )
    .titled(scene.prose(r"The series $\S$"))
}

pub(super) fn expansion(scene: &Scene<'_>) -> Content {
    let (study, row) = (scene.study, &scene.state.rows[scene.focus]);
    let order = scene.state.order(scene.focus) as Index;
    let frontier = scene.done as Index - order;
    let start = (frontier - SETTLED).max(-order);
    let indices = start..start + SETTLED + OPEN;
    let syndromes = study.continued_syndromes(scene.done);
    let product = theorems::expansion(study.curve(), syndromes, &row.f, &Differential::default(), indices.clone());
    let difference = theorems::expansion(study.curve(), syndromes, &row.f, &row.phi, indices.clone());
    let evaluator: Vec<_> =
        indices.clone().map(|index| (index, row.phi.coefficient(study.semigroup(), index))).collect();
    let term = |index: Index| Prose::math(&scene.typist.times(Element::ONE, &scene.typist.dual_monomial(index)));
    let mut table =
        Table::new("dense expansion", [Prose::plain("term")].into_iter().chain(indices.clone().map(term)).collect());
    for (label, terms, marked) in
        [(r"\f_I\S", &product, false), (r"\phi_I", &evaluator, false), (r"\f_I\S - \phi_I", &difference, true)]
    {
        let cell = |(column, index): (usize, Index)| {
            let class = match index.cmp(&frontier) {
                std::cmp::Ordering::Less if marked => "settled",
                std::cmp::Ordering::Equal => "next",
                _ => "",
            };
            Cell::styled(terms.get(column).map_or(Prose::plain("?"), |&(_, c)| scene.value(c)), class)
        };
        table.push([Cell::styled(scene.math(label), "label")].into_iter().chain(indices.clone().enumerate().map(cell)));
    }
    let later = match syndromes.len() > scene.done {
        true => "Later terms are from an error with these syndromes.",
        false => "Later terms need unknown syndromes.",
    };
    let framed = match scene.done < study.trace.begun().len() {
        true => format!("Iteration {} tests the marked term.", scene.done),
        false => "The tests ended at the frame.".to_owned(),
    };
    let note = scene.note(&format!("{framed} {later}"));
    let blocks = [Block::Table(table), note].into_iter().chain(conversion(scene));
    Content::new(Prose::plain("coefficients, by falling order"), blocks.collect())
}

/// The table has φ in the dual basis, where the other panels multiply that out.
fn conversion(scene: &Scene<'_>) -> Vec<Block> {
    let (curve, phi) = (scene.study.curve(), &scene.state.rows[scene.focus].phi);
    let Some(duals) = curve.dual_basis.as_ref().filter(|_| !scene.study.on_line()) else { return Vec::new() };
    let [in_duals, multiplied] = [true, false]
        .map(|dual_basis| Typist::new(curve, Style { dual_basis, ..scene.style }).brief(12).differential(phi));
    let dual = |(b, dual)| format!(r"\zs_{{{b}}} = {}", scene.typist.function(dual));
    let duals = scene.typist.brief(6).joined(duals.iter().enumerate(), dual, r", \quad ").unwrap_or_default();
    vec![
        scene.paragraph(&format!("On this curve the dual basis is ${duals}$. With that put in:")),
        scene.formula(&format!(r"\phi_I = {in_duals} = {multiplied}")),
    ]
}
