//! The product of the matrices U so far.

use super::Content;
use crate::algebra::Polynomial;
use crate::decode::Update;
use crate::decode::product::product_of_updates;
use crate::notation::{Block, Cell, Prose};
use crate::study::Scene;

/// The most factors that are written out on the line.
const FACTORS: usize = 3;
/// With more rows than this, only the one under discussion is shown, as a column.
const WHOLE_UP_TO: usize = 3;

pub(super) fn product(scene: &Scene<'_>) -> Content {
    let iterations = &scene.study.trace.iterations()[..scene.done];
    let product = product_of_updates(scene.study.field(), scene.study.kappa(), iterations);
    let blocks = if scene.study.on_line() { on_the_line(scene, &product) } else { on_a_curve(scene, &product) };
    let hint =
        scene.done.checked_sub(1).map_or("before the first iteration".to_owned(), |m| format!("up to iteration {m}"));
    Content::new(Prose::plain(hint), blocks)
}

fn on_the_line(scene: &Scene<'_>, product: &[Vec<Polynomial>]) -> Vec<Block> {
    let (field, typist) = (scene.study.field(), scene.typist.brief(5));
    let steps = scene.study.trace.iterations()[..scene.done].iter().rev().map(|iteration| &iteration.rows[0]);
    let changes = steps.filter(|step| step.update() != Update::Keep);
    let factors = scene.typist.brief(FACTORS).joined(changes, |step| typist.matrix(&step.matrix(field)), r" \cdot ");
    let square = [0, 1].map(|row| [0, 1].map(|column| product[row][column].clone()));
    let [[a, b], [c, d]] = &square;
    let determinant = a.times(field, d).minus_product(field, b, c);
    let start = typist.function(&scene.study.trace.state(0).rows[0].g);
    vec![
        scene.paragraph(r"The $\U$ that changed something, the latest on the left, have the product"),
        scene.formula(&format!(
            "{} V = {}",
            factors.map(|factors| factors + " = ").unwrap_or_default(),
            typist.matrix(&square)
        )),
        scene.paragraph(&format!(
            r"It takes the start to the present: $V \matrix{{1 & 0 ; {start} & -1}} = \matrix{{\f & \phi ; \g & \psi}}$.
              Each $\U$ has the determinant 1, and multiplied out, that of $V$ is ${}$. So $\f\psi - \g\phi = -1$.",
            typist.polynomial(&determinant)
        )),
    ]
}

fn on_a_curve(scene: &Scene<'_>, product: &[Vec<Polynomial>]) -> Vec<Block> {
    let (kappa, typist) = (scene.study.kappa(), scene.typist.brief(3));
    let name = |index: usize| format!(r"\{}_{{{}}}", if index < kappa { "f" } else { "g" }, index % kappa);
    let start = |index: usize| format!(r"{}^{{(0)}}", name(index));
    let entry = |row: usize, column: usize| {
        let polynomial = &product[row][column];
        Cell::styled(Prose::math(&typist.polynomial(polynomial)), if polynomial.is_zero() { "dim" } else { "" })
    };
    let label = |source: String| Cell::styled(Prose::math(&source), "label");
    let mut table = scene.table("dense", &[""]);
    if kappa <= WHOLE_UP_TO {
        table.head.extend((0..2 * kappa).map(|column| Prose::math(&start(column))));
        for row in 0..2 * kappa {
            table.push([label(name(row))].into_iter().chain((0..2 * kappa).map(|column| entry(row, column))));
        }
    } else {
        let rows = [scene.focus, kappa + scene.focus];
        table.head.extend(rows.map(|row| scene.prose(&format!("in ${}$", name(row)))));
        for column in (0..2 * kappa).filter(|&column| rows.iter().any(|&row| !product[row][column].is_zero())) {
            table.push([label(start(column))].into_iter().chain(rows.map(|row| entry(row, column))));
        }
    }
    let reading = match scene.study.trace.known_zeros() {
        [] => {
            r"At the start $\f_b = \z_b$ and $\psi_b = -\zs_b\dx$, and the rest are 0. So the entries for the
                $\f_b^{(0)}$ are the coefficients of a candidate or spare, and those for the $\g_b^{(0)}$ are minus
                those of its evaluator."
        }
        _ => r"Here the $\f_b^{(0)}$ are the locators of the erasures.",
    };
    let text = format!(
        r"An iteration is one matrix of side {}, in which each $\U$ acts on a candidate and its partner’s spare. Their
          product makes each polynomial from those of the start. {reading}",
        2 * kappa
    );
    vec![Block::Table(table), scene.note(&text)]
}
