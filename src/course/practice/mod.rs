//! Practice: the next value of any decoding, hidden and asked for.

mod questions;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::decode::{Iteration, Source, Update};
use crate::names::Named;
use crate::study::{Cursor, Phase, Place, Stage, Study};

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Topic {
    #[strum(message = "The shift p")]
    P,
    #[strum(message = "The winner of a vote")]
    Vote,
    #[strum(message = "The discrepancy μ")]
    Mu,
    #[strum(message = "Which update")]
    Update,
    #[strum(serialize = "f", message = "The new f")]
    NewF,
    #[strum(message = "The footprint")]
    Footprint,
    #[strum(serialize = "value", message = "An error value")]
    ErrorValue,
}

/// Names one question of a study.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub topic: Topic,
    /// The iteration, or the index of the error's position.
    pub at: usize,
}

/// All of them, in the order of the decoding.
pub fn exercises(study: &Study) -> Vec<Exercise> {
    let of_iteration = |iteration: &Iteration| {
        let update = crate::study::main_update(iteration);
        let asked = [
            (Topic::P, true),
            (Topic::Vote, iteration.source == Source::Voted),
            (Topic::Mu, true),
            (Topic::Update, true),
            (Topic::NewF, update != Update::Keep),
            (Topic::Footprint, update != Update::Keep),
        ];
        let at = iteration.m;
        asked.into_iter().filter(|&(_, asked)| asked).map(move |(topic, _)| Exercise { topic, at })
    };
    let values = study
        .found_errors()
        .unwrap_or_default()
        .iter()
        .map(|error| Exercise { topic: Topic::ErrorValue, at: error.position.index() });
    study.trace.iterations().iter().flat_map(of_iteration).chain(values).collect()
}

impl Exercise {
    /// Its name in saved progress.
    pub fn id(self) -> String {
        format!("{}:{}", self.topic.name(), self.at)
    }

    /// The last step at which the panels do not show the answer, or the first at which they do.
    pub fn cursor(self, answered: bool) -> Cursor {
        let (hidden, shown) = match self.topic {
            Topic::P => (Phase::Pair, Phase::Shift),
            Topic::Vote => (Phase::Shift, Phase::Vote),
            Topic::Mu => (Phase::Vote, Phase::Discrepancy),
            Topic::Update | Topic::NewF => (Phase::Discrepancy, Phase::Update),
            Topic::Footprint => (Phase::Update, Phase::Footprint),
            Topic::ErrorValue => return Place::Stage(if answered { Stage::Evaluate } else { Stage::Locate }).into(),
        };
        Place::Iteration(self.at, if answered { shown } else { hidden }).into()
    }
}
