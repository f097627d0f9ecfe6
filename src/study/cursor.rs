//! Where the reader is: stage, iteration, sub-step and followed row, as one value.

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::curves::Order;
use crate::error::Result;
use crate::names::Named;
use crate::study::{ListPhase, ListPlace, Pairs};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Stage {
    #[strum(message = "Code")]
    Code,
    #[strum(message = "Errors")]
    Errors,
    #[strum(message = "Syndromes")]
    Syndromes,
    #[strum(message = "Iterations")]
    Iterations,
    #[strum(message = "Locate")]
    Locate,
    #[strum(message = "Evaluate")]
    Evaluate,
    #[strum(message = "Result")]
    Result,
}

/// The sub-steps of an iteration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    #[strum(message = "Pair")]
    Pair,
    #[strum(message = "Shift")]
    Shift,
    #[strum(message = "Vote")]
    Vote,
    #[strum(message = "Discrepancy")]
    Discrepancy,
    #[strum(message = "Update")]
    Update,
    #[strum(message = "Footprint")]
    Footprint,
}

/// The other Reed–Solomon decoders.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Method {
    #[strum(message = "Euclid")]
    Euclid,
    #[strum(message = "Sugiyama")]
    Sugiyama,
    #[strum(message = "Linear system")]
    LinearSystem,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// A stage as a whole. For the iterations, that is the place only when there are none.
    Stage(Stage),
    Iteration(Order, Phase),
    /// A step of another decoder, in place of the iterations.
    Classical(Method, usize),
    /// Likewise of list decoding.
    List(ListPlace),
    /// The working of the value at the common zero with this index. That of the first is the stage Evaluate itself.
    Value(usize),
}

impl Place {
    pub fn stage(self) -> Stage {
        match self {
            Self::Stage(stage) => stage,
            Self::Value(_) => Stage::Evaluate,
            _ => Stage::Iterations,
        }
    }

    pub fn value(index: usize) -> Self {
        if index == 0 { Self::Stage(Stage::Evaluate) } else { Self::Value(index) }
    }

    pub fn in_list(self) -> Option<ListPlace> {
        if let Self::List(place) = self { Some(place) } else { None }
    }

    /// Whether it is a step of a decoder that stands in place of the iterations.
    pub fn is_in_other_decoder(self) -> bool {
        matches!(self, Self::Classical(..) | Self::List(_))
    }

    pub fn end_of(m: Order) -> Self {
        Self::Iteration(m, Phase::Footprint)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    pub place: Place,
    /// The row that the reader follows. Without one, each iteration picks its most eventful row.
    pub row: Option<usize>,
}

impl Default for Cursor {
    fn default() -> Self {
        Place::Stage(Stage::Code).into()
    }
}

impl From<Place> for Cursor {
    fn from(place: Place) -> Self {
        Self { place, row: None }
    }
}

impl Cursor {
    pub fn read(pairs: &Pairs) -> Result<Self> {
        let place = match (pairs.number("list")?, pairs.choice("method")?, pairs.number::<usize>("m")?) {
            (Some(radius), _, m) => {
                let phase = pairs.choice("step")?.unwrap_or(m.map_or(ListPhase::Points, |_| ListPhase::Repair));
                Place::List(ListPlace { radius, phase, index: m.unwrap_or(1).saturating_sub(1) })
            }
            (_, Some(method), _) => Place::Classical(method, pairs.number("step")?.unwrap_or(0)),
            (.., Some(m)) => Place::Iteration(m, pairs.choice("step")?.unwrap_or(Phase::Footprint)),
            (.., None) => match pairs.choice("stage")?.unwrap_or(Stage::Code) {
                Stage::Evaluate => Place::value(pairs.number("error")?.unwrap_or(1_usize).saturating_sub(1)),
                stage => Place::Stage(stage),
            },
        };
        Ok(Self { place, row: pairs.number("row")? })
    }

    pub fn write(self, pairs: &mut Pairs) {
        match self.place {
            Place::Stage(stage) => pairs.push("stage", stage.name()),
            Place::Value(index) => {
                pairs.push("stage", Stage::Evaluate.name());
                pairs.push("error", index + 1);
            }
            Place::Iteration(m, Phase::Footprint) => pairs.push("m", m),
            Place::Iteration(m, phase) => {
                pairs.push("m", m);
                pairs.push("step", phase.name());
            }
            Place::Classical(method, step) => {
                pairs.push("method", method.name());
                pairs.push("step", step);
            }
            Place::List(place) => {
                pairs.push("list", place.radius);
                pairs.push("step", place.phase.name());
                if place.is_at_condition() || place.phase == ListPhase::Root {
                    pairs.push("m", place.index + 1);
                }
            }
        }
        self.row.into_iter().for_each(|row| pairs.push("row", row));
    }
}
