//! The table of an exercise's iterations: filled in for the key, and blank for the sheet.

use super::Exercise;
use crate::decode::State;
use crate::notation::{Prose, Table};
use crate::study::{Register, Scene};

/// A column's heading, and its share of the line in a form against that of a number.
type Column = (&'static str, f32);

const TEXTBOOK: [Column; 5] =
    [(r"$\step$", 1.0), (r"$\disc$", 1.4), (r"new $\L$", 1.6), (r"new $\conn$", 7.0), (r"new $\B$", 7.0)];
const PAIR: [Column; 2] = [("$i$", 0.7), ("$j$", 1.0)];
const TEST: [Column; 3] = [(r"$\r$", 1.4), (r"$\p$", 1.4), (r"$\mu$", 1.5)];
const FUNCTIONS: [Column; 2] = [(r"new $\f_i$", 5.0), (r"new $\g_j$", 4.0)];
const EVALUATORS: [Column; 2] = [(r"new $\phi_i$", 5.5), (r"new $\psi_j$", 4.5)];

fn columns(exercise: &Exercise, scene: &Scene<'_>) -> Vec<Column> {
    if exercise.study.is_textbook() {
        return TEXTBOOK.to_vec();
    }
    let pair = if exercise.study.on_line() { &[][..] } else { &PAIR };
    let evaluators = if exercise.has_evaluators(scene.style) { &EVALUATORS[..] } else { &[] };
    [&[(r"$\m$", 1.0)], pair, &TEST, &FUNCTIONS, evaluators].concat()
}

pub(super) fn filled(exercise: &Exercise, scene: &Scene<'_>) -> Table {
    let (study, typist, columns) = (&exercise.study, scene.typist, columns(exercise, scene));
    let mut table = Table::new("solution", columns.iter().map(|(name, _)| scene.prose(name)).collect());
    table.naming_columns = if study.on_line() { 1 } else { 3 };
    for (iteration, before, after) in study.trace.replay(exercise.iterations.start).take(exercise.iterations.len()) {
        for step in &iteration.rows {
            let number = iteration.m + scene.words.first_iteration;
            let mut cells = vec![if step.i == 0 { number.to_string() } else { String::new() }];
            if study.is_textbook() {
                let Register { connection, length, correction, .. } = Register::after(&after, number);
                cells.extend([typist.element(step.mu), length.to_string()]);
                cells.extend([connection, correction].map(|of| typist.rising(&of)));
            } else {
                let written = |state: &State| {
                    let (row, partner) = (&state.rows[step.i], &state.rows[step.j]);
                    let [f, g] = [&row.f, &partner.g].map(|f| typist.function(f));
                    [f, g, typist.differential(&row.phi), typist.differential(&partner.psi)]
                };
                let changed = |(new, old): (String, String)| if new == old { String::new() } else { new };
                cells.extend([step.i, step.j].iter().filter(|_| !study.on_line()).map(usize::to_string));
                cells.extend([step.r.to_string(), step.p.to_string(), typist.element(step.mu)]);
                cells.extend(written(&after).into_iter().zip(written(&before)).map(changed));
            }
            let cell = |source: &String| if source.is_empty() { Prose::default() } else { Prose::math(source) };
            table.push(cells[..columns.len()].iter().map(cell)).ruled = step.i == 0;
        }
    }
    table
}

/// With only the numbers of its iterations and rows.
pub(super) fn blank(exercise: &Exercise, scene: &Scene<'_>) -> Table {
    let (mut table, given) = (filled(exercise, scene), if exercise.study.on_line() { 1 } else { 2 });
    table.rows.iter_mut().for_each(|row| row.cells[given..].fill(Prose::default().into()));
    table.as_form(columns(exercise, scene).iter().map(|&(_, share)| share).collect())
}
