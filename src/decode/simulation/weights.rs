//! Words of one code, with each of several numbers of errors.

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use super::{Simulation, Trial, Verdict, check_trials};
use crate::algebra::Element;
use crate::codes::{Code, Placement, SymbolError};
use crate::decode::{Decoder, Received};
use crate::error::{At, Result, refuse};
use crate::random::Random;

/// What to run. With the code, it fixes every word and so every count.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Plan {
    pub weights: RangeInclusive<usize>,
    /// For each weight.
    pub trials: u64,
    pub seed: u64,
    pub placement: Placement,
}

impl Plan {
    /// The weights around the radius, where something happens.
    pub fn around_radius(code: &Code) -> Self {
        let radius = code.parameters().radius;
        Self::on(radius.saturating_sub(1).max(1)..=(radius + 4).min(code.length()))
    }

    pub fn on(weights: RangeInclusive<usize>) -> Self {
        Self { weights, trials: 1_000, seed: 1, placement: Placement::Scattered }
    }

    pub fn check(&self, code: &Code) -> Result<()> {
        code.check_has_words()?;
        let check_range = || {
            if self.weights.is_empty() {
                refuse!("the first weight is above the last; swap them");
            }
            code.random_errors(*self.weights.end(), self.placement, &mut Random::new(0)).map(drop)
        };
        check_range().at("weights").and_then(|()| check_trials(self.trials).at("trials"))
    }

    /// The sent word and the error of one trial.
    pub fn draw(&self, code: &Code, weight: usize, trial: u64) -> Result<(Vec<Element>, Vec<SymbolError>)> {
        let mut random = Random::branch(self.seed, (weight as u64) << 32 | trial);
        let errors = code.random_errors(weight, self.placement, &mut random)?;
        Ok((code.random_codeword(&mut random), errors))
    }
}

/// A plan on a code. Its cases are the weights.
pub(crate) struct ByWeight {
    code: Arc<Code>,
    plan: Plan,
}

impl ByWeight {
    pub fn new(code: Arc<Code>, plan: Plan) -> Result<Self> {
        plan.check(&code).map(|()| Self { code, plan })
    }
}

impl Simulation for ByWeight {
    fn cases(&self) -> Range<usize> {
        *self.plan.weights.start()..self.plan.weights.end() + 1
    }

    fn trials(&self) -> u64 {
        self.plan.trials
    }

    fn decoders(&self) -> Vec<Decoder> {
        vec![Decoder::new(self.code.clone())]
    }

    fn trial(&self, decoders: &mut [Decoder], weight: usize, number: u64) -> Result<Trial> {
        let ((sent, errors), decoder) = (self.plan.draw(&self.code, weight, number)?, &mut decoders[0]);
        let received = Received::new(SymbolError::added_to(self.code.field(), &sent, &errors));
        let verdict = Verdict::of(decoder.decode(&received)?, &sent);
        if verdict != Verdict::Right {
            decoder.start_with_all_syndromes(&sent, &errors)?;
            decoder.run();
        }
        Ok(Trial { case: weight, number, verdict, footprint: Some(decoder.state().footprint()) })
    }
}
