//! The table of an iteration's rows, and the four polynomials of every row.

use super::Content;
use super::working::{mu_sum, mu_terms};
use crate::decode::{RowStep, Update};
use crate::notation::{Block, Cell, ElementStyle, Hooks, Prose, Table};
use crate::study::{Intent, Phase, Scene, Stage, event_of};

pub(super) fn rows(scene: &Scene<'_>) -> Content {
    let Some((iteration, _)) = scene.step else { return Content::empty("No iteration is under way.") };
    let on_line = scene.study.on_line();
    let can_follow = !on_line && scene.selection.editable;
    let (first, laid) = if on_line { (r"$\d$", r"$\f$") } else { ("$i, j$", r"$\ft_i$") };
    // Polynomials in α need more room than the fixed columns have.
    let class = if scene.style.elements == ElementStyle::Polynomials { "rows unfixed" } else { "rows" };
    let mut table = scene.table(class, &[first, r"$\r_i$", laid, r"$\mu_i$", r"$\p$", r"$\U_i$", ""]);
    for step in &iteration.rows {
        let row = table.push(cells(scene, step));
        row.lit = !on_line && step.i == scene.focus;
        if can_follow {
            let verb = if scene.cursor.row == Some(step.i) { "Stop following" } else { "Follow" };
            row.hooks = Hooks::default().acting(Intent::Follow(step.i), format!("{verb} row {}", step.i));
        }
    }
    let hint = match scene.cursor.row {
        _ if !can_follow => String::new(),
        Some(row) => format!("following row {row}; pick it again to stop"),
        None => "pick a row to follow it".to_owned(),
    };
    Content::new(Prose::plain(hint), vec![Block::Table(table)])
        .titled(Prose::plain(format!("Iteration {}", iteration.m)))
}

/// Each value appears at the sub-step that finds it.
fn cells(scene: &Scene<'_>, step: &RowStep) -> [Cell; 7] {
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
    let (sign, class, word) = event_of(step.update());
    [
        Prose::math(&if scene.study.on_line() { step.d.to_string() } else { format!("{}, {}", step.i, step.j) }).into(),
        from(Phase::Shift, &|| number(step.r)),
        from(Phase::Shift, &|| Prose::math(&typist.function(&scene.f_tilde(step))).into()),
        from(Phase::Discrepancy, &mu),
        from(Phase::Shift, &|| number(step.p)),
        from(Phase::Update, &|| Prose::math(&typist.matrix(&step.matrix(scene.study.field()))).into()),
        from(Phase::Update, &|| Cell::styled(Prose::plain(format!("{sign}\u{a0}{word}")), class)),
    ]
}

pub(super) fn state(scene: &Scene<'_>) -> Content {
    let mut table = Table::new("state", Vec::new());
    let step = scene.row_step().filter(|_| !scene.study.on_line());
    let fed_by = step.filter(|step| scene.reached(Phase::Update) && step.update() != Update::Keep).map(|step| step.j);
    for (i, (row, old)) in scene.state.rows.iter().zip(&scene.before.rows).enumerate() {
        let typist = scene.typist_in(i, i);
        let cell = |name: &str, value: String| {
            Cell::focusable(typist.math(&format!(r"\{name}_I = {value}")), typist.key(name, i))
        };
        let upper = table.push([
            cell("f", typist.changed_function(&row.f, &old.f)),
            cell("phi", typist.changed_differential(&row.phi, &old.phi)),
        ]);
        (upper.ruled, upper.lit) = (true, step.is_some() && i == scene.focus);
        let lower = table.push([
            cell("g", typist.changed_function(&row.g, &old.g)),
            cell("psi", typist.changed_differential(&row.psi, &old.psi)),
        ]);
        lower.lit = fed_by == Some(i);
    }
    let hint = match scene.step {
        Some((iteration, _)) if scene.reached(Phase::Update) => {
            format!("after iteration {}; changed terms are marked", iteration.m)
        }
        Some((iteration, _)) => format!("before iteration {}", iteration.m),
        None if scene.stage() > Stage::Iterations => "after the last iteration".to_owned(),
        None if scene.done == 0 => "at the start".to_owned(),
        None => format!("after iteration {}", scene.done - 1),
    };
    Content::new(Prose::plain(hint), vec![Block::Table(table)])
}
