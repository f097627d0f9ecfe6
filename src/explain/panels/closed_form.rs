//! The series S summed up to a fraction, with its residues.

use super::Content;
use super::code::pager;
use crate::algebra::Element;
use crate::codes::Position;
use crate::decode::closed_form::{ClosedForm, Residue, numerator_at};
use crate::notation::{Block, Cell, Prose};
use crate::study::Scene;

const POINTS_ON_A_PAGE: usize = 8;

pub(super) fn closed_form(scene: &Scene<'_>) -> Content {
    let (study, code, typist) = (scene.study, scene.study.code(), scene.typist.brief(8));
    let Some(form) = study.closed_form() else {
        return Content::empty("The closed form takes the errors, and they are not known here.");
    };
    let Some(first) = form.poles.first() else { return Content::empty(r"There is no error, so $\S = 0$.") };
    let factor = |&x: &Element| match x.is_zero() {
        true => r"\x".to_owned(),
        false => format!(r"(\x - {})", typist.factor(x)),
    };
    let value = study.scaled_error();
    let definition = match study.on_line() {
        true => format!(r"An error at $\P$ adds ${value}/(\x - \P)$ to $\S$."),
        false => format!(
            r"An error at $\P$ adds ${value}\sum \z_b(\P)\,\zs_b\dx / (\x - \x(\P))$ to $\S\dx$. For ${}$ that sum is
              ${}$.",
            scene.point_name(first.position),
            typist.differential(&numerator_at(study.curve(), code.point(first.position)))
        ),
    };
    let (numerator, denominator) =
        (typist.differential(&form.numerator), typist.joined(form.lines.iter(), factor, " ").unwrap_or_default());
    let sum = format!(r"In all, $\S\dx = N/W$, with $N = {numerator}$ and $W = {denominator}$.");
    let zeros: Vec<Position> = code.all_positions().filter(|&at| form.lines.contains(&code.point(at).x)).collect();
    let (page, pager) = pager(scene, zeros.len(), POINTS_ON_A_PAGE, "zeros of W:");
    let shown = &zeros[page * POINTS_ON_A_PAGE..zeros.len().min((page + 1) * POINTS_ON_A_PAGE)];
    let blocks = [scene.paragraph(&format!("{definition} {sum}")), residues(scene, &form, shown, value)];
    let ramified = shown.iter().any(|&at| code.point(at).is_ramified()).then(|| {
        scene.note(
            r"† Here $\x$ ramifies, so $W$ has a multiple zero. A locator $\f$ with a simple zero takes its place, and
              $\f\S\,d\x$ that of $N$.",
        )
    });
    let erased = (!study.trace.known_zeros().is_empty())
        .then(|| scene.note("A symbol that is erased or left out is read as 0, which makes an error there."));
    let hint = scene.prose(r"$\S$ has its poles at the errors");
    Content::new(hint, blocks.into_iter().chain(ramified).chain(erased).chain(pager).collect())
}

fn residues(scene: &Scene<'_>, form: &ClosedForm, positions: &[Position], value: &str) -> Block {
    let (code, put_in) = (scene.study.code(), format!("${value}$"));
    let top = if scene.typist.writes_dx() { r"$N/d\x$" } else { "$N$" };
    let mut table = scene.table("", &["zero of $W$", top, "$W^{'}$", "residue", &put_in]);
    for &position in positions {
        let (point, Residue { top, bottom }) = (code.point(position), form.residue(code, position));
        let name = Prose::math(&format!("{} = {}", scene.point_name(position), scene.typist.point(point)));
        let name = name.then(Prose::plain(if point.is_ramified() { " †" } else { "" }));
        let numbers = [top, bottom, code.field().div(top, bottom)].map(|number| scene.value(number).into());
        let error = form.poles.iter().find(|pole| pole.position == position);
        let last = error.map_or(Cell::styled(Prose::plain("no error"), "dim"), |pole| scene.value(pole.value).into());
        table.push([name.into()].into_iter().chain(numbers).chain([last])).lit =
            error.is_some() && !scene.study.on_line();
    }
    Block::Table(table)
}
