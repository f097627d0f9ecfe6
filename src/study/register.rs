//! The candidate as a shift register, standing at one term of the sequence.

use super::{Phase, Scene, Stage};
use crate::algebra::{Element, Polynomial};
use crate::decode::State;
use crate::decode::textbook::{Recurrence, connection, correction};

/// The finished register can be clocked so far beyond the terms.
const MOST_AHEAD: usize = 256;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Register {
    /// Λ.
    pub connection: Polynomial,
    /// L.
    pub length: usize,
    /// B.
    pub correction: Polynomial,
    /// The index of the term that it predicts. It holds the L terms before that.
    pub at: usize,
}

impl Register {
    pub fn after(state: &State, steps: usize) -> Self {
        let (connection, correction) = (connection(&state.rows[0].f), correction(state, steps));
        Self { connection, length: state.order(0), correction, at: steps }
    }
}

impl Scene<'_> {
    /// As the present step found it.
    pub fn register_before(&self) -> Register {
        Register::after(&self.before, self.step.map_or(self.done, |(iteration, _)| iteration.m))
    }

    /// As it is now: at the term that was just read, or where the reader's clock has taken it.
    pub fn register(&self) -> Register {
        let register = Register::after(&self.state, self.done);
        let at = match self.step {
            Some((iteration, _)) => iteration.m.max(register.length),
            None => register.length + self.selection.ticks.min(self.most_ticks()),
        };
        Register { at, ..register }
    }

    pub fn most_ticks(&self) -> usize {
        if self.stage() > Stage::Iterations { self.done - self.state.order(0) + MOST_AHEAD } else { 0 }
    }

    /// The given terms and, once the iterations are over, so many more that the register makes.
    pub fn terms(&self, more: usize) -> Vec<Element> {
        let given = self.study.trace.syndromes();
        if self.stage() <= Stage::Iterations {
            return given.to_vec();
        }
        let recurrence = Recurrence::of(&self.study.trace);
        let further = recurrence.terms(self.study.field(), &given[given.len() - recurrence.length..]);
        given.iter().copied().chain(further.skip(recurrence.length).take(more)).collect()
    }

    /// Each term of the register's prediction: −Λ_i, and the term that it multiplies, for i from 1 to L.
    pub fn taps(&self, register: &Register, terms: &[Element]) -> Vec<(Element, Element)> {
        let tap = |i: usize| (self.study.field().neg(register.connection.coefficient(i)), terms[register.at - i]);
        (1..=register.length).map(tap).collect()
    }

    pub fn prediction(&self, register: &Register, terms: &[Element]) -> Element {
        let field = self.study.field();
        field.sum(self.taps(register, terms).into_iter().map(|(tap, term)| field.mul(tap, term)))
    }

    /// Whether the present step changes the register, and is at the sub-step that does so.
    pub fn is_correcting(&self) -> bool {
        self.step.is_some_and(|(iteration, phase)| phase == Phase::Update && !iteration.rows[0].mu.is_zero())
    }
}
