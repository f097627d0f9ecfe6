//! The whole run as the chapter's table.

use std::ops::Range;

use super::Content;
use crate::decode::{Row, Update};
use crate::notation::{Block, Cell, Hooks, Prose, Room, Table, Typist};
use crate::study::{Intent, Phase, Place, Scene, Study};

/// The most table rows that the page builds at once.
const ROWS_ON_SCREEN: usize = 72;

/// Each column's heading, and the name by which it can be chosen.
const HEAD: [(&str, &str); 12] = [
    (r"\m", "m"),
    ("i", "i"),
    ("j", "j"),
    (r"\r_i", "r"),
    (r"\ft_i", "ft"),
    (r"\mu_i", "mu"),
    (r"\p", "p"),
    (r"\U_i", "U"),
    (r"\f_i", "f"),
    (r"\phi_i", "phi"),
    (r"\g_i", "g"),
    (r"\psi_i", "psi"),
];

/// The line has no i and j, and its f̃ is the f before.
fn has_column(study: &Study, column: usize) -> bool {
    !study.on_line() || ![1, 2, 4].contains(&column)
}

/// The table with the chapter's columns. As there, the polynomials are those after the iteration, and a row in which
/// nothing changes leaves them blank.
#[derive(Clone, Copy)]
pub struct RunTable<'a> {
    pub study: &'a Study,
    pub typist: Typist<'a>,
}

pub fn row_polynomials(typist: Typist<'_>, row: &Row, old: &Row) -> [String; 4] {
    [
        typist.changed_function(&row.f, &old.f),
        typist.changed_differential(&row.phi, &old.phi),
        typist.changed_function(&row.g, &old.g),
        typist.changed_differential(&row.psi, &old.psi),
    ]
}

impl RunTable<'_> {
    pub fn column_names(study: &Study) -> Vec<&'static str> {
        match study.is_textbook() {
            true => super::massey::HEAD.map(|(_, name)| name).into(),
            false => (0..HEAD.len()).filter(|&column| has_column(study, column)).map(|column| HEAD[column].1).collect(),
        }
    }

    /// The rows of these iterations, after the starting values if they begin with the first. `present` is lit.
    pub fn part(self, iterations: Range<usize>, present: Option<usize>) -> Table {
        let (study, typist) = (self.study, self.typist);
        if study.is_textbook() {
            return super::massey::table(study, typist, iterations, None);
        }
        let shown = |column: usize| has_column(study, column);
        let columns = || HEAD.iter().enumerate().filter(|&(column, _)| shown(column)).map(|(_, column)| column);
        let mut table = Table::new("run", columns().map(|(name, _)| typist.math(name)).collect());
        table.naming_columns = if study.on_line() { 1 } else { 2 };
        let mut push = |m: Option<usize>, i: usize, mut cells: Vec<String>| {
            cells.splice(
                0..0,
                [if i == 0 { m.map_or("-1".to_owned(), |m| m.to_string()) } else { String::new() }, i.to_string()],
            );
            cells.resize(HEAD.len(), String::new());
            let cell =
                |(_, source): (usize, &String)| if source.is_empty() { Prose::default() } else { Prose::math(source) };
            let row = table.push(cells.iter().enumerate().filter(|&(column, _)| shown(column)).map(cell));
            row.ruled = i == 0;
            if let Some(m) = m {
                row.lit = present == Some(m);
                row.hooks = Hooks::default().acting(
                    Intent::Go(Place::end_of(m)),
                    if i == 0 { format!("Go to iteration {m}") } else { String::new() },
                );
            }
        };
        if iterations.start == 0 {
            for (i, row) in study.trace.state(0).rows.iter().enumerate() {
                push(None, i, [vec![String::new(); 6], row_polynomials(typist, row, row).to_vec()].concat());
            }
        }
        for (iteration, before, after) in study.trace.replay(iterations.start).take(iterations.len()) {
            for (step, row) in iteration.rows.iter().zip(&after.rows) {
                let f_tilde = typist.function(&step.f_tilde(study.curve(), &before));
                let mut cells =
                    vec![step.j.to_string(), step.r.to_string(), f_tilde, typist.element(step.mu), step.p.to_string()];
                if step.update() != Update::Keep {
                    cells.push(typist.matrix(&step.matrix(study.field())));
                    cells.extend(row_polynomials(typist, row, row));
                }
                push(Some(iteration.m), step.i, cells);
            }
        }
        table
    }
}

/// Every run's table ends with the columns μ, p, U, f, φ, g and ψ.
const LAST_COLUMNS: usize = 7;
const LINE: f32 = 24.0;

/// Leaves open, in the present iteration, what its sub-step has not yet found.
fn hold_back(scene: &Scene<'_>, table: &mut Table) {
    for row in table.rows.iter_mut().filter(|row| row.lit) {
        let mu = row.cells.len() - LAST_COLUMNS;
        if !scene.reached(Phase::Discrepancy) {
            row.cells[mu] = Cell::styled(Prose::plain("?"), "dim");
        }
        if !scene.reached(Phase::Update) {
            row.cells[mu + 2..].fill(Cell::default());
        }
    }
}

/// For a screen that nobody scrolls: μ, p, f and g, in as many of the latest rows as fit.
pub(super) fn latest(scene: &Scene<'_>, room: Room) -> Content {
    let (study, present) = (scene.study, scene.step.map(|(iteration, _)| iteration.m));
    let lines = ((room.height_or(400.0) / LINE) as usize).max(2) - 1;
    let end = present.map_or(scene.done, |m| m + 1).min(study.completed());
    let typist = scene.typist.for_cells().brief((room.width / 170.0).max(1.0) as usize);
    let mut table = RunTable { study, typist }.part(end.saturating_sub(lines.div_ceil(study.kappa()))..end, present);
    hold_back(scene, &mut table);
    let (naming, mu) = (if study.on_line() { 1 } else { 2 }, table.head.len() - LAST_COLUMNS);
    let kept: Vec<usize> = (0..naming).chain([mu, mu + 1, mu + 3, mu + 5]).collect();
    let mut table = table.with_columns(&kept);
    let whole_iterations = if lines < study.kappa() { lines } else { lines - lines % study.kappa() };
    table.rows.drain(..table.rows.len().saturating_sub(whole_iterations));
    table.class = "latest";
    Content::new(Prose::default(), vec![Block::Table(table)]).titled(Prose::plain("The latest iterations"))
}

pub(super) fn whole_run(scene: &Scene<'_>) -> Content {
    let (study, present) = (scene.study, scene.step.map(|(iteration, _)| iteration.m));
    let at_once = (ROWS_ON_SCREEN / study.kappa()).max(1);
    let first = present.unwrap_or(scene.done).min(study.completed().saturating_sub(1)) / at_once * at_once;
    let end = (first + at_once).min(study.completed());
    let mut table = RunTable { study, typist: scene.typist.brief(if study.kappa() <= 3 { 10 } else { 3 }) }
        .part(first..end, present);
    hold_back(scene, &mut table);
    let jump = |label: &str, m: Option<usize>| {
        m.map(|m| Block::Button(Prose::plain(label), Intent::Go(Place::end_of(m)).to_string()))
    };
    let (earlier, later) = (
        jump("Earlier iterations", first.checked_sub(1)),
        jump("Later iterations", Some(end).filter(|&end| end < study.completed())),
    );
    Content::new(
        Prose::plain("click a row to go there"),
        [earlier, Some(Block::Table(table)), later].into_iter().flatten().collect(),
    )
}
