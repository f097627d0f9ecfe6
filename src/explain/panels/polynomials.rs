//! The four polynomials of every row: by themselves, and beside what each row does in the present iteration.

use std::cmp::Reverse;

use super::{Content, MATH_TYPE};
use crate::decode::{RowStep, Update};
use crate::notation::{Block, Cell, Hooks, Prose, Room, Table, Typist, listed};
use crate::study::{Intent, Phase, Scene, Stage};

const LINE: f32 = 25.0;
/// The columns for the pair, μ, p and the event; and that for U.
const STEP_WIDTH: f32 = 186.0;
const MATRIX_WIDTH: f32 = 130.0;
/// In less width than this, the polynomials stand under one another.
const NARROW: f32 = 480.0;

/// Which rows are shown, and how much of each polynomial.
struct Folding {
    rows: Vec<usize>,
    /// For f and g, and for φ and ψ, in units of the type's size. None where the panel grows to hold them.
    widths: Option<[f32; 2]>,
}

impl Folding {
    fn new(scene: &Scene<'_>, room: Room) -> Self {
        let mut rows: Vec<usize> = (0..scene.study.kappa()).collect();
        let Some(lines) = room.height.map(|height| ((height / LINE) as usize).max(2)) else {
            return Self { rows, widths: None };
        };
        let partner = scene.row_step().map(|step| step.j);
        let event = |i: usize| scene.step.map(|(iteration, _)| scene.event(&iteration.rows[i]));
        rows.sort_by_key(|&i| Reverse((i == scene.focus, Some(i) == partner, event(i))));
        rows.truncate(lines / 2);
        rows.sort_unstable();
        // Where a sum runs on, each line leaves some of its width unused.
        let each = (lines / (2 * rows.len())) as f32;
        let shares = match scene.study.on_line() {
            _ if scene.style.hides_evaluators => [1.0, 0.0],
            true => [0.5, 0.5],
            false => [0.4, 0.6],
        };
        Self { rows, widths: Some(shares.map(|share| each * ((share * room.width - 14.0) / MATH_TYPE - 3.0) + 3.0)) }
    }

    /// The cells of f and φ, and those of g and ψ.
    fn lines(&self, scene: &Scene<'_>, i: usize) -> [Vec<Cell>; 2] {
        let (row, old, typist) = (&scene.state.rows[i], &scene.before.rows[i], scene.typist_in(i, i));
        let cell = |name: &str, side: usize, write: &dyn Fn(Typist<'_>) -> String| {
            let equation = |typist: Typist<'_>| typist.fill(&format!(r"\{name}_I = {}", write(typist)));
            let source = self.widths.map_or_else(|| equation(typist), |widths| typist.fitting(widths[side], equation));
            Cell {
                class: ["function", "evaluator"][side],
                ..Cell::focusable(Prose::math(&source), typist.key(name, i))
            }
        };
        let mut upper = vec![cell("f", 0, &|typist| typist.changed_function(&row.f, &old.f))];
        let mut lower = vec![cell("g", 0, &|typist| typist.changed_function(&row.g, &old.g))];
        if !scene.style.hides_evaluators {
            upper.push(cell("phi", 1, &|typist| typist.changed_differential(&row.phi, &old.phi)));
            lower.push(cell("psi", 1, &|typist| typist.changed_differential(&row.psi, &old.psi)));
        }
        [upper, lower]
    }

    fn hint(&self, scene: &Scene<'_>) -> Prose {
        let when = match scene.step {
            Some(_) if scene.reached(Phase::Update) => "changed terms are marked".to_owned(),
            Some((iteration, _)) => format!("before iteration {}", iteration.m),
            None if scene.stage() > Stage::Iterations => "after the last iteration".to_owned(),
            None if scene.done == 0 => "at the start".to_owned(),
            None => format!("after iteration {}", scene.done - 1),
        };
        let some = self.rows.len() < scene.study.kappa();
        Prose::plain(if some { format!("classes {}; + shows all", listed(&self.rows)) } else { when })
    }
}

pub(super) fn state(scene: &Scene<'_>, room: Room) -> Content {
    let (folding, mut table) = (Folding::new(scene, room), Table::new("state", Vec::new()));
    let step = scene.row_step().filter(|_| !scene.study.on_line());
    let fed_by = step.filter(|step| scene.reached(Phase::Update) && step.update() != Update::Keep).map(|step| step.j);
    for &i in &folding.rows {
        let [upper, lower] = folding.lines(scene, i);
        let upper = table.push(upper);
        (upper.ruled, upper.lit) = (true, step.is_some() && i == scene.focus);
        table.push(lower).lit = fed_by == Some(i);
    }
    Content::new(folding.hint(scene), vec![Block::Table(table)])
}

/// Each value appears at the sub-step that finds it.
pub(super) fn iteration(scene: &Scene<'_>, room: Room) -> Content {
    let Some((iteration, _)) = scene.step else { return state(scene, room) };
    let taken = STEP_WIDTH + if scene.style.matrices { MATRIX_WIDTH } else { 0.0 };
    let folding = Folding::new(scene, Room { width: (room.width - taken).max(NARROW / 2.0), ..room });
    let class = if room.width < NARROW { "iteration narrow" } else { "iteration" };
    let mut table = Table::new(class, Vec::new());
    for step in folding.rows.iter().map(|&i| &iteration.rows[i]) {
        let (lit, hooks) = (!scene.study.on_line() && step.i == scene.focus, following(scene, step));
        let mut lines = folding.lines(scene, step.i);
        // The spare that goes with the lit candidate is its partner's.
        let spare = match iteration.rows[scene.focus].j == step.i {
            true if !scene.study.on_line() => ["function partner", "evaluator partner"],
            _ => ["function aloof", "evaluator aloof"],
        };
        lines[1].iter_mut().zip(spare).for_each(|(cell, class)| cell.class = class);
        for (line, (before, polynomials)) in findings(scene, step).into_iter().zip(lines).enumerate() {
            let row = table.push(before.into_iter().chain(polynomials));
            (row.lit, row.ruled) = (lit, line == 0);
            row.hooks = if line == 0 { hooks.clone() } else { Hooks { label: String::new(), ..hooks.clone() } };
        }
    }
    Content::new(folding.hint(scene), vec![Block::Table(table)])
        .titled(Prose::plain(format!("Iteration {}", iteration.m)))
}

pub(super) fn following(scene: &Scene<'_>, step: &RowStep) -> Hooks {
    let verb = if scene.cursor.row == Some(step.i) { "Stop following" } else { "Follow" };
    match !scene.study.on_line() && scene.selection.editable {
        true => Hooks::default().acting(Intent::Follow(step.i), format!("{verb} row {}", step.i)),
        false => Hooks::default(),
    }
}

/// The two lines to the left of a row's polynomials.
fn findings(scene: &Scene<'_>, step: &RowStep) -> [Vec<Cell>; 2] {
    let (typist, event) = (scene.typist.for_cells().in_row(step.i, step.j), scene.event(step));
    let from = |phase: Phase, name: &str, value: String| {
        let value = if scene.reached(phase) { value } else { r"\dim{?}".to_owned() };
        Cell::styled(typist.math(&format!("{name} = {value}")), "finding")
    };
    let place =
        if scene.study.on_line() { format!(r"\d = {}", step.d) } else { format!("i, j = {}, {}", step.i, step.j) };
    let verdict =
        if scene.reached(Phase::Update) { format!("{}\u{a0}{}", event.sign(), event.word()) } else { String::new() };
    let mu = Cell { focus: typist.key("mu", step.i), ..from(Phase::Discrepancy, r"\mu_I", typist.element(step.mu)) };
    let mut upper = vec![Cell::styled(typist.math(&place), "finding"), mu];
    let mut lower =
        vec![from(Phase::Shift, r"\p", step.p.to_string()), Cell::styled(Prose::plain(verdict), event.class())];
    if scene.style.matrices {
        let [top, bottom] =
            step.matrix(scene.study.field()).map(|line| line.map(|entry| typist.polynomial(&entry)).join(r", \, "));
        let line = |name: &str, entries: String| match scene.reached(Phase::Update) {
            true => Cell::styled(typist.math(&format!("{name} ({entries})")), "finding"),
            false => Cell::styled(Prose::default(), "finding"),
        };
        upper.push(line(r"\U_I :", top));
        lower.push(line(r"\quad \, \, \, \,", bottom));
    }
    [upper, lower]
}
