//! The loop around the iteration: where each syndrome comes from, and when to stop.

use std::sync::Arc;

use super::finish::Finisher;
use super::footprint::Footprint;
use super::iterate::{RowStep, Start, State, Update};
use super::outcome::{Decoded, Failure, Outcome};
use super::reception::{Received, Reception};
use super::syndromes::{Syndromes, error_syndrome};
use super::vote::{Vote, vote};
use crate::algebra::Element;
use crate::codes::{Code, SymbolError};
use crate::curves::Order;
use crate::error::{At, InputError, Result};

/// Where the syndrome of an iteration's order came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Source {
    /// The order is a gap, so there is none.
    #[default]
    Gap,
    /// From the received word.
    Received,
    /// From the error itself, as in the chapter.
    Given,
    /// From a vote.
    Voted,
}

/// What the decoder did in one iteration.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Iteration {
    /// The order that was tested.
    pub m: Order,
    /// Where the syndrome of that order came from.
    pub source: Source,
    /// The ballot, if there was a vote.
    pub votes: Vec<Vote>,
    /// One for each i.
    pub rows: Vec<RowStep>,
    /// Why the try to finish after this iteration did not succeed, if there was such a try.
    pub failed_try: Option<Failure>,
}

/// Decodes words of one code. It keeps its memory from word to word.
#[derive(Clone, Debug)]
pub struct Decoder {
    pub(super) code: Arc<Code>,
    check_count: usize,
    pub(super) start: Start,
    pub(super) reception: Reception,
    /// The error, with that at the points left out, only when all its syndromes are to be given.
    given: Option<Vec<SymbolError>>,
    pub(super) syndromes: Syndromes,
    state: State,
    footprint: Footprint,
    /// The columns that have a pivot. They are the footprint, unless a curve has erasures.
    columns: Footprint,
    /// The latest iteration; after a failed vote, the one that could not be completed.
    pub(super) iteration: Iteration,
    pub(super) completed: usize,
    finisher: Finisher,
    outcome: Option<Outcome>,
}

impl Decoder {
    /// A decoder that has yet to be given a word.
    pub fn new(code: Arc<Code>) -> Self {
        Self {
            check_count: code.check_count(),
            start: if code.is_for_sequence() { Start::Massey } else { Start::Chapter },
            code,
            reception: Reception::default(),
            given: None,
            syndromes: Syndromes::default(),
            state: State::default(),
            footprint: Footprint::default(),
            columns: Footprint::default(),
            iteration: Iteration::default(),
            completed: 0,
            finisher: Finisher::default(),
            outcome: None,
        }
    }

    /// The same decoder, back before its first iteration and with this start. A curve has only the chapter's start,
    /// and a sequence only Massey's.
    #[must_use]
    pub fn starting(mut self, start: Start) -> Self {
        if self.code.is_on_line() && !self.code.is_for_sequence() {
            self.start = start;
        }
        if !self.state.rows.is_empty() {
            self.rewind();
        }
        self
    }

    /// Decodes a word as a real receiver does, recording nothing.
    pub fn decode(&mut self, received: &Received) -> Result<&Outcome> {
        self.start(received)?;
        Ok(self.run())
    }

    /// Makes ready to decode a word as a real receiver does, voting on the syndromes that it has not got.
    pub fn start(&mut self, received: &Received) -> Result<()> {
        self.reception.receive(&self.code, received)?;
        self.given = None;
        self.rewind();
        Ok(())
    }

    /// Makes ready to decode `sent` + `errors` as the chapter does: given every syndrome of the error, and its weight
    /// to know when to stop. This finds an error of any weight.
    pub fn start_with_all_syndromes(&mut self, sent: &[Element], errors: &[SymbolError]) -> Result<()> {
        let code = &self.code;
        code.check_codeword(sent).at("sent")?;
        code.distinct_positions(errors.iter().map(|error| error.position.number() as u64), 1, "position")
            .at("errors")?;
        if errors.iter().any(|error| error.value.is_zero() || error.value.index() >= code.field().order()) {
            return Err(InputError::new("an error value is a nonzero element of the code's field").at("errors"));
        }
        self.reception.receive(code, &Received::new(SymbolError::added_to(code.field(), sent, errors)))?;
        self.given = Some([errors, &self.reception.errors_at_known_zeros(code, sent)].concat());
        self.rewind();
        Ok(())
    }

    /// Makes ready to find the shortest recurrence of these terms, on the code that was made for them.
    pub(crate) fn start_with_sequence(&mut self, terms: Vec<Element>) {
        self.reception.syndromes = terms;
        self.rewind();
    }

    fn rewind(&mut self) {
        self.syndromes.clear(self.code.curve().kappa());
        self.state.initialise(self.code.curve(), self.start);
        self.footprint.reset(self.code.semigroup());
        self.columns.reset(self.code.semigroup());
        self.completed = 0;
        if self.reception.has_too_many_erasures(&self.code) {
            return self.outcome = Some(Outcome::Failed(Failure::TooManyErasures));
        }
        if let known @ [_, ..] = self.reception.known_zeros(&self.code) {
            self.state.rows.iter_mut().zip(self.code.locators_of(known)).for_each(|(row, f)| row.f = f);
            self.footprint = self.state.footprint();
        }
        self.outcome = self.stopping_rule();
    }

    /// Does the next iteration and reports it; `None` once the decoding is over.
    pub fn step(&mut self) -> Option<&Iteration> {
        if self.outcome.is_some() || self.state.rows.is_empty() {
            return None;
        }
        if let Err(failure) = self.iterate() {
            self.outcome = Some(Outcome::Failed(failure));
            return None;
        }
        self.completed += 1;
        if let Some(outcome) = self.stopping_rule() {
            self.outcome = Some(outcome);
        }
        Some(&self.iteration)
    }

    /// The polynomials after the iterations so far.
    pub fn state(&self) -> &State {
        &self.state
    }

    /// How the decoding ended, once it has.
    pub fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    /// Does the remaining iterations of a decoding that was started.
    pub(crate) fn run(&mut self) -> &Outcome {
        while self.step().is_some() {}
        self.outcome.as_ref().expect("a decoding that was started ends in an outcome")
    }

    /// An estimate of the number of iterations in all, for showing progress.
    pub(crate) fn expected_iterations(&self) -> usize {
        let least = self.given.as_ref().map_or(self.reception.syndromes.len(), |errors| 2 * errors.len());
        least.max(self.footprint.iterations_needed(self.code.semigroup())).max(self.completed + 1)
    }

    fn iterate(&mut self) -> Result<(), Failure> {
        let (code, m) = (&*self.code, self.completed);
        let (curve, field) = (code.curve(), code.field());
        let (source, syndrome) = match (self.reception.syndromes.get(m), &self.given) {
            _ if !code.semigroup().contains(m) => (Source::Gap, Element::ZERO),
            (Some(&received), _) if !code.checks().saves(m) => (Source::Received, received),
            (_, Some(errors)) => (Source::Given, error_syndrome(code, code.multipliers(), errors, m)),
            (_, None) => (Source::Voted, Element::ZERO),
        };
        let iteration = &mut self.iteration;
        (iteration.m, iteration.source, iteration.failed_try) = (m, source, None);
        iteration.votes.clear();
        self.syndromes.push(curve, syndrome);
        self.state.test(curve, &self.syndromes, &self.columns, m, &mut iteration.rows);
        if source == Source::Voted {
            let winner = vote(field, &iteration.rows, &mut iteration.votes)?;
            self.syndromes.add_to_newest(field, winner);
            iteration.rows.iter_mut().for_each(|step| step.mu = field.add(step.mu, winner));
        }
        self.state.update(curve, &iteration.rows);
        if iteration.rows.iter().any(|step| step.update() == Update::Grow) {
            self.footprint.grow(&iteration.rows);
            self.columns.grow_columns(&iteration.rows);
        }
        Ok(())
    }

    fn stopping_rule(&mut self) -> Option<Outcome> {
        let (code, completed) = (&*self.code, self.completed);
        let received_used = completed >= self.reception.syndromes.len();
        let (semigroup, radius) = (code.semigroup(), self.reception.radius(code));
        let size = self.footprint.size(semigroup);
        let solved = || completed >= self.footprint.iterations_needed(semigroup);
        let mut finish = || self.finisher.finish(code, &self.reception, &self.state, size);
        let too_many = Outcome::Failed(Failure::TooManyErrors);
        match &self.given {
            Some(errors) => (size == errors.len() && solved()).then(|| finish().into()),
            None if code.is_for_sequence() => received_used.then(|| {
                Outcome::Decoded(Decoded { codeword: Vec::new(), errors: Vec::new(), within_radius: size <= radius })
            }),
            None if code.is_on_line() => received_used.then(|| if size <= radius { finish().into() } else { too_many }),
            None if size > self.check_count => Some(too_many),
            None if !(received_used && solved()) => None,
            // The footprint may still grow, so a try that fails is not yet the end.
            None => match finish() {
                Ok(decoded) => Some(Outcome::Decoded(decoded)),
                Err(failure) => {
                    self.iteration.failed_try = Some(failure);
                    (completed > last_try(code, &self.reception, size)).then_some(Outcome::Failed(failure))
                }
            },
        }
    }
}

/// The m from which a failed try is final: 2·max(t + s, |Δ|) + 4g + κ, for s erasures.
pub(super) fn last_try(code: &Code, reception: &Reception, footprint_size: usize) -> Order {
    let (parameters, most) = (code.parameters(), reception.radius(code) + reception.known_zeros(code).len());
    2 * most.max(footprint_size) + 4 * parameters.genus + parameters.kappa
}
