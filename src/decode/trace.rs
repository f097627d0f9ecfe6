//! A whole decoding, kept so that any step can be looked at again.

use std::sync::Arc;

use super::decoder::{Decoder, Iteration, last_try};
use super::evaluate::Evaluation;
use super::footprint::Footprint;
use super::iterate::{Start, State};
use super::locate::Search;
use super::outcome::Outcome;
use super::reception::Reception;
use crate::algebra::Element;
use crate::codes::{Code, Position};
use crate::curves::Order;

/// The polynomials of every iteration would not fit in memory. Those between two checkpoints are computed again.
const CHECKPOINT_SPACING: usize = 32;

/// The record of a decoding.
#[derive(Clone, Debug)]
pub struct Trace {
    code: Arc<Code>,
    start: Start,
    pub(crate) reception: Reception,
    /// Those that were completed, then the one whose vote failed, if any.
    iterations: Vec<Iteration>,
    completed: usize,
    checkpoints: Vec<State>,
    syndromes: Vec<Element>,
    outcome: Outcome,
}

/// Makes a [`Trace`] a little at a time, so that a caller can show progress and give up.
#[derive(Clone, Debug)]
pub(crate) struct Recorder {
    decoder: Decoder,
    iterations: Vec<Iteration>,
    checkpoints: Vec<State>,
}

impl Recorder {
    /// From a decoder that was just started.
    pub fn new(decoder: Decoder) -> Self {
        Self { checkpoints: vec![decoder.state().clone()], decoder, iterations: Vec::new() }
    }

    /// Records one more iteration; false once there is none.
    pub fn advance(&mut self) -> bool {
        let Some(iteration) = self.decoder.step() else { return false };
        self.iterations.push(iteration.clone());
        if self.iterations.len().is_multiple_of(CHECKPOINT_SPACING) {
            self.checkpoints.push(self.decoder.state().clone());
        }
        true
    }

    /// The iterations done, and an estimate of all of them.
    pub fn progress(&self) -> (usize, usize) {
        (self.iterations.len(), self.decoder.expected_iterations())
    }

    pub fn finish(mut self) -> Trace {
        while self.advance() {}
        let Self { mut decoder, mut iterations, checkpoints } = self;
        let outcome = decoder.run().clone();
        let (begun, completed) = (decoder.syndromes.by_order(), decoder.completed);
        iterations.extend((begun.len() > completed).then_some(decoder.iteration));
        let mut syndromes = begun[..completed].to_vec();
        syndromes.extend(decoder.reception.syndromes.iter().skip(completed));
        Trace {
            code: decoder.code,
            start: decoder.start,
            reception: decoder.reception,
            iterations,
            completed,
            checkpoints,
            syndromes,
            outcome,
        }
    }
}

impl Trace {
    /// The code.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// The spare with which the run began.
    pub fn start(&self) -> Start {
        self.start
    }

    /// The iterations that were completed.
    pub fn iterations(&self) -> &[Iteration] {
        &self.iterations[..self.completed]
    }

    /// The iteration in which a vote failed. Its μ are sums with 0 for the unknown syndrome.
    pub fn failed_vote(&self) -> Option<&Iteration> {
        self.iterations.get(self.completed)
    }

    /// The state after so many iterations, which the chapter writes with the superscript (`count`).
    /// A count beyond the end gives the final state.
    pub fn state(&self, count: usize) -> State {
        let count = count.min(self.completed);
        let mut state = self.checkpoints[count / CHECKPOINT_SPACING].clone();
        for iteration in &self.iterations[count - count % CHECKPOINT_SPACING..count] {
            state.update(self.code.curve(), &iteration.rows);
        }
        state
    }

    /// The completed iterations from `first` on, each with the states before and after it.
    pub(crate) fn replay(&self, first: usize) -> impl Iterator<Item = (&Iteration, State, State)> {
        let mut state = self.state(first);
        self.iterations().iter().skip(first).map(move |iteration| {
            let before = state.clone();
            state.update(self.code.curve(), &iteration.rows);
            (iteration, before, state.clone())
        })
    }

    /// The footprint after so many iterations.
    pub fn footprint(&self, count: usize) -> Footprint {
        let mut footprint = self.checkpoints[0].footprint();
        self.last_of(count).into_iter().for_each(|last| footprint.grow(&last.rows));
        footprint
    }

    /// The columns of the table of tests that have a pivot after so many iterations.
    pub(crate) fn columns(&self, count: usize) -> Footprint {
        let mut columns = Footprint::new(self.code.semigroup().apery().to_vec());
        self.last_of(count).into_iter().for_each(|last| columns.grow_columns(&last.rows));
        columns
    }

    fn last_of(&self, count: usize) -> Option<&Iteration> {
        self.iterations[..count.min(self.completed)].last()
    }

    /// The erased and left-out positions of a curve, at which every candidate vanishes from the start.
    pub(crate) fn known_zeros(&self) -> &[Position] {
        self.reception.known_zeros(&self.code)
    }

    /// Whether this nongap is in the footprint from the start, for one of those.
    pub(crate) fn is_erased_order(&self, order: Order) -> bool {
        order < self.checkpoints[0].order(order % self.code.curve().kappa())
    }

    /// The iteration from which a failed try is final, with a footprint of this size.
    pub(crate) fn last_try(&self, footprint_size: usize) -> Order {
        last_try(&self.code, &self.reception, footprint_size)
    }

    /// The decoder's own syndromes by order, received, given or voted. A gap has zero, and so has a saved check that
    /// the iterations did not reach.
    pub fn syndromes(&self) -> &[Element] {
        &self.syndromes
    }

    /// How it ended.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// Forney's and Horiguchi's formulas at each common zero of the final f_i.
    pub fn evaluations(&self) -> Vec<Evaluation> {
        let state = self.state(self.completed);
        self.common_zeros(&state).into_iter().map(|position| self.evaluation(&state, position)).collect()
    }

    pub(crate) fn evaluation(&self, state: &State, position: Position) -> Evaluation {
        Evaluation::new(&self.code, &self.reception, state, position)
    }

    pub(crate) fn common_zeros(&self, state: &State) -> Vec<Position> {
        Search::default().locate(&self.code, &self.reception, state).to_vec()
    }

    /// The iterations that were begun, the one whose vote failed included.
    pub(crate) fn begun(&self) -> &[Iteration] {
        &self.iterations
    }
}
