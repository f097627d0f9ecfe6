//! The reduced Gröbner basis of the locators.

use super::Content;
use crate::curves::Function;
use crate::notation::{Block, Cell, Prose, listed};
use crate::study::Scene;

pub(super) fn groebner(scene: &Scene<'_>) -> Content {
    let (study, curve) = (scene.study, scene.study.curve());
    if scene.done < study.completed() || study.found_errors().is_none() {
        return Content::empty("The candidates are a basis of the locators only at the end of a run that succeeds.");
    }
    if study.on_line() {
        let text = r"On the line every locator is a multiple of $\f$. So $\f$ alone is the reduced Gröbner basis.";
        return Content::new(Prose::default(), vec![scene.paragraph(text)]);
    }
    let least: Vec<&Function> = scene.state.rows.iter().map(|row| &row.f).collect();
    let members = curve.groebner_basis(&least);
    let mut table = scene.table("", &["", "with its lower terms reduced", "its leading term"]);
    for (i, member) in members.iter().enumerate() {
        let (typist, order) = (scene.typist.in_row(i, i).brief(7), scene.state.order(i));
        let remark = member.divisor.map_or(Cell::from(Prose::plain("is needed")), |j| {
            let factor = typist.monomial_of_order(order - scene.state.order(j));
            Cell::styled(scene.prose(&format!(r"is that of ${factor}\f_{{{j}}}$")), "dim")
        });
        let reduced = Prose::math(&typist.changed_function(&member.reduced, least[i]));
        table.push([typist.math(r"\f_I").into(), reduced.into(), remark]).lit = member.divisor.is_none();
    }
    let kept = members.iter().enumerate().filter(|(_, member)| member.divisor.is_none());
    let text = scene.paragraph(&format!(
        r"A lower term outside the footprint leads some $\x^a\f_j$, which cancels it. A row whose leading term is a
          multiple of another’s is not needed. That leaves {}, reduced: the **reduced Gröbner basis** of the locators,
          among the functions on the curve. It depends only on the common zeros.",
        listed(kept.map(|(i, _)| format!(r"$\f_{{{i}}}$")))
    ));
    Content::new(Prose::plain("marked terms have changed"), vec![Block::Table(table), text])
}
