//! The theorem's claims, checked at this step, each opening to its working.

use super::Content;
use crate::algebra::Element;
use crate::decode::theorems::{self, Check, SeriesTerm};
use crate::notation::{Block, Prose};
use crate::study::{Phase, Scene};

pub(super) fn checks(scene: &Scene<'_>) -> Content {
    let (curve, syndromes) = (scene.study.curve(), &scene.study.trace.syndromes()[..scene.done]);
    let (corner, is_symmetric) =
        (scene.study.trace.columns(scene.done).corners()[scene.focus], !scene.study.starts_from_erasures());
    let mut checks =
        theorems::main_theorem_with_corner(curve, syndromes, &scene.state, scene.done, scene.focus, corner).to_vec();
    if let Some((iteration, _)) = scene.step.filter(|_| is_symmetric && scene.reached(Phase::Discrepancy)) {
        let pairs = theorems::equal_discrepancies(curve, scene.study.trace.syndromes(), &scene.before, iteration.m);
        let own = pairs.iter().position(
            |check| matches!(*check, Check::EqualDiscrepancies { i, j, .. } if scene.focus == i || scene.focus == j),
        );
        checks.extend(pairs.into_iter().nth(own.unwrap_or(0)));
    }
    checks.extend(is_symmetric.then(|| theorems::determinants(curve, &scene.state)));
    let item = |check: &Check| {
        let (claim, working) = explain(scene, check);
        let (mark, class) = if check.holds() { ("✓", "holds") } else { ("✕ Fails:", "fails") };
        let working = working.iter().map(|line| scene.paragraph(line)).collect();
        Block::Group(class, vec![Block::Details(scene.prose(&format!("**{mark}** {claim}")), working)])
    };
    let lost = r"With erasures, partners need not find the same $\mu$, and the determinants do not add up to $-1\dx$.";
    let mut blocks = vec![Block::Group("checks", checks.iter().map(item).collect())];
    blocks.extend((!is_symmetric).then(|| scene.note(lost)));
    Content::new(Prose::plain("open one to see its working"), blocks)
}

/// The claim, and the two sides as they were computed.
fn explain(scene: &Scene<'_>, check: &Check) -> (String, Vec<String>) {
    let (typist, kappa, on_line) =
        (scene.typist.in_row(scene.focus, scene.focus).brief(8), scene.study.kappa(), scene.study.on_line());
    let term = |&(index, c): &SeriesTerm| typist.times(c, &typist.dual_monomial(index));
    let series = |terms: &[SeriesTerm]| typist.sum(terms.iter(), term);
    let rho = scene.words.order_sign;
    let corner = if scene.study.starts_from_erasures() { r"\c_I".to_owned() } else { format!(r"{rho}(\f_I)") };
    let (claim, working) = match check {
        Check::Monic { leading, order, residue, .. } => (
            if on_line {
                r"$\f$ is monic".to_owned()
            } else {
                format!(r"$\f_I$ is monic, of order $\equiv {} \bmod {kappa}$", scene.focus)
            },
            vec![format!(
                "Its leading coefficient is ${}$, and its {} is {order}{}.",
                typist.element(*leading),
                scene.words.order,
                if on_line { String::new() } else { format!(", which leaves {residue}") }
            )],
        ),
        Check::KeyEquation { bound, product, evaluator, .. } => (
            format!(r"$\f_I\S$ and $\phi_I$ agree before ${}$", term(&(*bound, Element::ONE))),
            vec![
                format!(r"Up to there, $\f_I\S = {}$.", series(product)),
                format!(r"And in all, $\phi_I = {}$.", series(evaluator)),
            ],
        ),
        Check::Auxiliary { expected, first, .. } => (
            format!(r"$\g_I\S - \psi_I$ starts with ${}$", term(&(*expected, Element::ONE))),
            vec![format!(
                r"Its first nonzero term is ${}$. So the pair fails by exactly 1, at the term that ${corner}$
                  predicts.",
                series(first.as_slice())
            )],
        ),
        Check::OrderBound { order, bound, .. } => (
            order.map_or(r"$\g_I = 0$, so no bound is needed".to_owned(), |order| {
                format!(r"${rho}(\g_I) = {order} < {bound}$")
            }),
            vec![format!(
                r"The bound is ${} - {corner} + {kappa} = {bound}$, after so many iterations. It keeps a repair
                  below the leading term.",
                scene.done
            )],
        ),
        Check::EqualDiscrepancies { i, j, mu_i, mu_j } => (
            format!(r"$\mu_{{{i}}} = \mu_{{{j}}}$"),
            vec![format!(
                r"Each is summed afresh from its own candidate: $\mu_{{{i}}} = {}$ and $\mu_{{{j}}} = {}$.",
                typist.element(*mu_i),
                typist.element(*mu_j)
            )],
        ),
        Check::Determinants { sum, minus_dx } => {
            let summand = |i: usize| {
                let determinant = typist.differential(&theorems::determinant(scene.study.curve(), &scene.state, i));
                typist.in_row(i, i).fill(&format!(r"$\f_I\psi_I - \g_I\phi_I = {determinant}$"))
            };
            let total = format!(
                r"The sum is ${}$, and $-1\dx$ is ${}$.",
                typist.differential(sum),
                typist.differential(minus_dx)
            );
            let claim = format!(r"${} (\f_i\psi_i - \g_i\phi_i) = -1\dx$", scene.words.over_rows);
            (claim, (0..kappa).filter(|&i| kappa <= 4 || i == scene.focus).map(summand).chain([total]).collect())
        }
    };
    (typist.fill(&claim), working.iter().map(|line| typist.fill(line)).collect())
}
