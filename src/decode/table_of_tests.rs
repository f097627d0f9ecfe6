//! The table of tests: Feng and Rao's matrix of syndromes, on which the algorithm is Gaussian elimination.
//!
//! Row u holds a monic function of order u, and the cell (u, v) is the syndrome of that function times the monomial
//! of order v. At a gap or a negative v the row goes on with the coefficients of its evaluator.
//!
//! With erasures on a curve, every row's function vanishes at the erased points. So the table lacks one row for each,
//! and its rows and its columns no longer have the same pivots.

use std::cell::OnceCell;

use super::iterate::State;
use super::syndromes::SumTerm;
use super::trace::Trace;
use crate::algebra::Element;
use crate::curves::{Function, Index, Order};

/// The first nonzero test of a row in the footprint.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pivot {
    pub row: Order,
    pub column: Order,
}

impl Pivot {
    /// The iteration that found it.
    pub fn iteration(self) -> Order {
        self.row + self.column
    }
}

/// Every pivot of a decoding, in the order in which they are found.
#[derive(Debug)]
pub struct Pivots(Vec<(Pivot, OnceCell<Function>)>);

impl Pivots {
    pub fn of(trace: &Trace) -> Self {
        let kappa = trace.code().curve().kappa();
        let joining = trace.iterations().iter().flat_map(|iteration| {
            let rows = iteration.rows.iter().flat_map(move |step| step.joining(kappa));
            rows.map(|row| (Pivot { row, column: iteration.m - row }, OnceCell::new()))
        });
        Self(joining.collect())
    }
}

/// The table after so many iterations.
#[derive(Clone, Copy)]
pub struct TableOfTests<'a> {
    trace: &'a Trace,
    state: &'a State,
    /// Each with the candidate that failed there, which is computed again when it is first asked for.
    pivots: &'a [(Pivot, OnceCell<Function>)],
}

/// The function of a row: x^`power` times a candidate, present or past.
#[derive(Clone, Copy)]
pub struct RowFunction<'a> {
    pub candidate: &'a Function,
    pub power: usize,
}

impl<'a> TableOfTests<'a> {
    /// `state` is that after `done` iterations.
    pub fn new(trace: &'a Trace, pivots: &'a Pivots, state: &'a State, done: usize) -> Self {
        let found = pivots.0.partition_point(|(pivot, _)| pivot.iteration() < done);
        Self { trace, state, pivots: &pivots.0[..found] }
    }

    fn kappa(self) -> usize {
        self.state.rows.len()
    }

    pub fn pivots(self) -> impl Iterator<Item = Pivot> + 'a {
        self.pivots.iter().map(|&(pivot, _)| pivot)
    }

    pub fn has_row(self, row: Order) -> bool {
        self.trace.code().semigroup().contains(row) && !self.trace.is_erased_order(row)
    }

    pub fn pivot_in_column(self, column: Index) -> Option<Pivot> {
        self.pivots().find(|pivot| pivot.column as Index == column)
    }

    /// The column in which g_j fails: the last of class j that has a pivot, or else the last that is no test.
    pub fn spare_column(self, j: usize) -> Index {
        let in_class = self.pivots().filter(|pivot| pivot.column % self.kappa() == j).count();
        self.trace.code().semigroup().order_of(in_class, j) as Index - self.kappa() as Index
    }

    /// The pivot of the row that g_j is a scaled copy of. The starting spare is no row of the table.
    pub fn spare(self, j: usize) -> Option<Pivot> {
        self.pivot_in_column(self.spare_column(j))
    }

    /// Whether neither the row nor the column of this test has a pivot.
    pub fn is_free(self, row: Order, column: Order) -> bool {
        row >= self.state.order(row % self.kappa()) && column as Index > self.spare_column(column % self.kappa())
    }

    /// Of a row that the table has. One in the footprint keeps the function that it held when it joined.
    pub fn function(self, row: Order) -> RowFunction<'a> {
        let i = row % self.kappa();
        let candidate = match self.pivots.iter().find(|(pivot, _)| pivot.row == row) {
            Some((pivot, failed)) => failed.get_or_init(|| self.trace.state(pivot.iteration()).rows.swap_remove(i).f),
            None => &self.state.rows[i].f,
        };
        RowFunction { candidate, power: (row - candidate.order().unwrap_or(0)) / self.kappa() }
    }

    /// The function that is tested in this cell, as the f̃ and the r of the discrepancy's sum.
    pub fn product(self, row: Order, column: Index) -> (Function, isize) {
        let (curve, RowFunction { candidate, power }) = (self.trace.code().curve(), self.function(row));
        let (a, b) = curve.semigroup().split(column);
        (curve.times_z(b, candidate), a + power as isize)
    }

    /// The cell, if the first `known` syndromes give it.
    pub fn cell(self, row: Order, column: Index, known: usize) -> Option<Element> {
        let syndromes = &self.trace.syndromes()[..known.min(self.trace.syndromes().len())];
        (self.has_row(row) && row as Index + column < syndromes.len() as Index).then(|| {
            let (f_tilde, r) = self.product(row, column);
            SumTerm::total(self.trace.code().curve(), &f_tilde, r, syndromes)
        })
    }
}
