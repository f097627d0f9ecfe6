//! The runs of Euclid's algorithm, Sugiyama's and the linear system on a study's word.

use std::cell::{OnceCell, RefCell};
use std::ops::RangeInclusive;
use std::rc::Rc;

use crate::algebra::{Element, Polynomial};
use crate::decode::Trace;
use crate::decode::classical::{Euclid, LinearSystem, NotApplicable, Solution, Sugiyama};
use crate::decode::list::ListRun;
use crate::study::Study;

/// The most that the other decoders are given: the field's order times the errors, and the unknowns of a system.
const MOST_EUCLID_TERMS: usize = 1 << 22;
const MOST_UNKNOWNS: usize = 256;

#[derive(Debug, Default)]
pub(super) struct OtherDecoders {
    euclid: OnceCell<Result<EuclidRun, NotApplicable>>,
    sugiyama: OnceCell<Result<Sugiyama, NotApplicable>>,
    linear_system: OnceCell<Result<LinearSystem, NotApplicable>>,
    pub list: RefCell<Option<Rc<ListRun>>>,
}

/// Why another decoder has no steps to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unavailable {
    #[error(transparent)]
    NotApplicable(#[from] NotApplicable),
    #[error("on a code of this size it would hold the page up for seconds; choose a smaller one")]
    TooLarge,
}

impl Study {
    pub fn euclid(&self) -> Result<&EuclidRun, Unavailable> {
        let work = self.field().order() * self.final_footprint().size(self.semigroup());
        self.other_decoder(&self.others.euclid, work > MOST_EUCLID_TERMS, |trace| {
            Euclid::new(trace).map(EuclidRun::new)
        })
    }

    pub fn sugiyama(&self) -> Result<&Sugiyama, Unavailable> {
        self.other_decoder(&self.others.sugiyama, false, Sugiyama::new)
    }

    pub fn linear_system(&self) -> Result<&LinearSystem, Unavailable> {
        self.other_decoder(
            &self.others.linear_system,
            self.trace.syndromes().len() / 2 > MOST_UNKNOWNS,
            LinearSystem::new,
        )
    }

    /// Runs it when it is first asked for.
    fn other_decoder<'a, T>(
        &self,
        kept: &'a OnceCell<Result<T, NotApplicable>>,
        too_large: bool,
        run: impl FnOnce(&Trace) -> Result<T, NotApplicable>,
    ) -> Result<&'a T, Unavailable> {
        if too_large && self.on_line() {
            return Err(Unavailable::TooLarge);
        }
        Ok(kept.get_or_init(|| run(&self.trace)).as_ref().map_err(|&why| why)?)
    }
}

/// Euclid's divisions, without the many terms that no screen could show.
#[derive(Debug)]
pub struct EuclidRun {
    pub s_bar: Head,
    pub divisions: Vec<DivisionHeads>,
    pub solution: Solution,
}

#[derive(Debug)]
pub struct DivisionHeads {
    pub dividend: Head,
    pub divisor: Head,
    pub remainder: Head,
    pub quotient: Polynomial,
    pub iterations: RangeInclusive<usize>,
    pub f: Polynomial,
}

/// The highest terms of a polynomial, and the number of all its terms.
#[derive(Debug)]
pub struct Head {
    pub terms: Vec<(usize, Element)>,
    pub count: usize,
}

impl Head {
    fn of(polynomial: &Polynomial) -> Self {
        Self { terms: polynomial.terms().rev().take(256).collect(), count: polynomial.terms().count() }
    }

    pub fn degree(&self) -> Option<usize> {
        self.terms.first().map(|&(degree, _)| degree)
    }
}

impl EuclidRun {
    fn new(mut euclid: Euclid<'_>) -> Self {
        let s_bar = Head::of(euclid.pair()[1]);
        let divisions = euclid.by_ref().map(|division| DivisionHeads {
            dividend: Head::of(&division.dividend),
            divisor: Head::of(&division.divisor),
            remainder: Head::of(&division.remainder),
            quotient: division.quotient,
            iterations: division.iterations,
            f: division.f,
        });
        Self { s_bar, divisions: divisions.collect(), solution: euclid.solution() }
    }
}
