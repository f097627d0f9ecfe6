//! The rows of an iteration, with the columns of the chapter's tables.

use super::Content;
use super::working::{mu_sum, mu_terms};
use crate::decode::RowStep;
use crate::notation::{Block, Cell, ElementStyle, Prose, Room};
use crate::study::{Phase, Scene};

pub(super) fn rows(scene: &Scene<'_>, room: Room) -> Content {
    let Some((iteration, _)) = scene.step else { return Content::empty("No iteration is under way.") };
    let on_line = scene.study.on_line();
    let can_follow = !on_line && scene.selection.editable;
    let (first, laid) = if on_line { (r"$\d$", r"$\f$") } else { ("$i, j$", r"$\ft_i$") };
    // Polynomials in α need more room than the fixed columns have.
    let class = if scene.style.elements == ElementStyle::Polynomials { "rows unfixed" } else { "rows" };
    let mut table = scene.table(class, &[first, r"$\r_i$", laid, r"$\mu_i$", r"$\p$", r"$\U_i$", ""]);
    for step in &iteration.rows {
        let row = table.push(cells(scene, step, room));
        row.lit = !on_line && step.i == scene.focus;
        row.hooks = super::polynomials::following(scene, step);
    }
    let hint = match scene.cursor.row {
        _ if !can_follow => String::new(),
        Some(row) => format!("following class {row}; pick it again to stop"),
        None => "pick a row to follow it".to_owned(),
    };
    Content::new(Prose::plain(hint), vec![Block::Table(table)])
        .titled(Prose::plain(format!("Iteration {}", iteration.m)))
}

/// Each value appears at the sub-step that finds it.
fn cells(scene: &Scene<'_>, step: &RowStep, room: Room) -> [Cell; 7] {
    let typist = scene.typist_in(step.i, step.j).brief(if scene.study.kappa() == 1 { 3 } else { 4 });
    let from = |phase: Phase, cell: &dyn Fn() -> Cell| {
        if scene.reached(phase) { cell() } else { Cell::styled(Prose::plain("·"), "dim") }
    };
    let number = |value: isize| Prose::math(&value.to_string()).into();
    let mu = || {
        let (terms, value) = (mu_terms(scene, step), typist.element(step.mu));
        let source =
            if (1..=2).contains(&terms.len()) { format!("{} = {value}", mu_sum(typist, &terms)) } else { value };
        Cell { class: "discrepancy", ..Cell::focusable(Prose::math(&source), typist.key("mu", step.i)) }
    };
    let event = scene.event(step);
    let f_tilde =
        || typist.fitting(0.34 * room.width / super::MATH_TYPE, |typist| typist.function(&scene.f_tilde(step)));
    [
        Prose::math(&if scene.study.on_line() { step.d.to_string() } else { format!("{}, {}", step.i, step.j) }).into(),
        from(Phase::Shift, &|| number(step.r)),
        from(Phase::Shift, &|| Prose::math(&f_tilde()).into()),
        from(Phase::Discrepancy, &mu),
        from(Phase::Shift, &|| number(step.p)),
        from(Phase::Update, &|| Prose::math(&typist.matrix(&step.matrix(scene.study.field()))).into()),
        from(Phase::Update, &|| {
            Cell::styled(Prose::plain(format!("{}\u{a0}{}", event.sign(), event.word())), event.class())
        }),
    ]
}
