//! The questions that are answered in the table of tests.

use super::Draft;
use crate::course::question::Value;
use crate::curves::{Index, Order};
use crate::decode::{Iteration, RowStep};
use crate::study::{Scene, TestCell};

fn cell(row: Order, column: Index) -> Value {
    Value::Cell(TestCell { row, column })
}

/// Where this row meets the diagonal.
fn column(iteration: &Iteration, row: Order) -> Index {
    TestCell::on_diagonal(row, iteration.m).column
}

pub(super) fn test(iteration: &Iteration, step: &RowStep) -> Draft {
    let (m, d, own) = (iteration.m, step.d, column(iteration, step.d));
    let other_row = r"That cell is on the diagonal, but its row holds another function than $\f_I$.";
    Draft::new(format!(r"Iteration {m}: in which cell is $\f_I$ tested?"), cell(d, own))
        .hint(format!(r"Find the row of $\f_I$. The row and the column have to add up to {m}."))
        .slip(cell(d, m as Index), r"That is column $\m$. The row and the column together have to make $\m$.")
        .slips((0..=m).map(|row| (cell(row, column(iteration, row)), other_row)))
        .slips((0..own).map(|earlier| (cell(d, earlier), "That is the right row, but that test was passed before.")))
        .because(format!(r"Row {d} meets the diagonal in column ${m} - {d} = {own}$."))
}

pub(super) fn pivot(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Draft {
    let (table, kappa, own) = (scene.tests_before(), scene.study.kappa(), column(iteration, step.d));
    let (row, last) = (table.spare(step.j).map_or(0, |pivot| pivot.row), table.spare_column(step.j));
    let remark = |column: Order| match column % kappa == step.j {
        true => r"Only the pivot furthest right is kept as a spare: factors $\x$ move it to the others’ columns.",
        false => r"A factor $\x$ moves a pivot by $\kappa$ columns, so that one never lines up with this failure.",
    };
    let among = if kappa == 1 { "" } else { r" among the columns that steps of $\kappa$ reach from there" };
    Draft::new(r"$\f_I$ has failed. Pick the pivot of the spare that will repair it.", cell(row, last))
        .hint(format!("The failure is in column ${own}$. Look for the last pivot{among}."))
        .slip(cell(step.d, own), "That is the failure itself. The repair comes from a row that failed earlier.")
        .slips(table.pivots().map(|pivot| (cell(pivot.row, pivot.column as Index), remark(pivot.column))))
        .because(format!(r"Row {row}, scaled so that this pivot is 1, is $\g_J$."))
}

pub(super) fn spare(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Draft {
    let (own, from) = (column(iteration, step.d), scene.tests_before().spare_column(step.j));
    let remark = |other: Index| match other < own {
        true => r"That is too far: the 1 would spoil a test that $\f_I$ has passed.",
        false => "That is not far enough: the spare would still have 0 in the column of the failure.",
    };
    Draft::new(r"Move the pivot of $\g_J$ to the column in which it can repair $\f_I$.", Value::Column(own))
        .hint(r"To cancel $\mu_I$, the spare’s first nonzero cell has to be in the same column.")
        .slips((0..=from).map(|other| (Value::Column(other), remark(other))))
        .because(format!(r"From column {from} to column {own} is a move by $\x^{{\p}}$ with $\p = {}$.", step.p))
}

pub(super) fn slide(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Draft {
    let (kappa, target) = (scene.study.kappa(), scene.tests_before().spare_column(step.j));
    let arrival = step.d + step.p.unsigned_abs() * kappa;
    let remark = |row: Order| match row {
        _ if row < step.d => "That is up the diagonal. Multiplying leads down.",
        _ if row % kappa != step.i => r"That row holds a multiple of another candidate. Go in steps of $\kappa$.",
        _ if row < arrival => "No pivot stands above that cell, so nothing can repair it. Slide further.",
        _ => "That could be repaired, but an earlier cell can too. Keep the candidate as low as possible.",
    };
    let prompt = r"$\f_I$ has failed under no pivot. To which cell of the diagonal does it have to slide?";
    Draft::new(prompt, cell(arrival, target))
        .hint(r"Each factor $\x$ moves the failure down and to the left. Stop at the first cell under a pivot.")
        .slips((0..=iteration.m).map(|row| (cell(row, column(iteration, row)), remark(row))))
        .because(format!(
            r"There the row holds ${}\f_I$, and $\g_J$ repairs it. So $\p = {}$.",
            scene.typist.monomial(-step.p, 0),
            step.p
        ))
}
