//! Practice: the next value of any decoding, hidden and asked for.

mod cells;
mod error_value;
mod numbering;
pub mod own_function;
mod testing;
mod textbook;
mod updating;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::codes::Position;
use crate::course::question::{Question, Value};
use crate::decode::{Iteration, RowStep, Source, Update};
use crate::names::Named;
use crate::study::{Cursor, Gesture, Phase, Place, Scene, Stage, Study};
#[cfg(test)]
pub use numbering::exercises;
pub use numbering::{Choice, Extent, count, numbered};

/// In the order in which an iteration asks for them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Topic {
    #[strum(message = "The cell of the test")]
    Cell,
    #[strum(message = "The product f̃")]
    FTilde,
    #[strum(message = "The shift r")]
    R,
    #[strum(message = "The shift p")]
    P,
    #[strum(message = "The winner of a vote")]
    Vote,
    #[strum(message = "The discrepancy μ")]
    Mu,
    #[strum(message = "Which update")]
    Update,
    #[strum(message = "The spare’s pivot")]
    Pivot,
    #[strum(message = "Moving the spare")]
    Spare,
    #[strum(message = "Where to slide")]
    Slide,
    #[strum(serialize = "g", message = "The new g")]
    NewG,
    #[strum(serialize = "f", message = "The new f")]
    NewF,
    #[strum(message = "The footprint")]
    Footprint,
    #[strum(serialize = "value", message = "An error value")]
    ErrorValue,
}

impl Topic {
    /// Its title, in the letters of this study.
    pub fn title_in(self, study: &Study) -> &'static str {
        textbook::title(self).filter(|_| study.is_textbook()).unwrap_or(self.title())
    }

    /// Whether it is asked unless the reader wants all of an iteration.
    fn is_main(self) -> bool {
        matches!(self, Self::P | Self::Mu | Self::Update | Self::NewF) || !self.is_of_one_row()
    }

    fn is_of_one_row(self) -> bool {
        !matches!(self, Self::Vote | Self::Footprint | Self::ErrorValue)
    }

    /// Whether this row has anything to ask on the topic.
    fn arises(self, study: &Study, iteration: &Iteration, step: &RowStep) -> bool {
        let (update, has_pivot) = (step.update(), study.partner_has_pivot(step));
        match self {
            _ if study.is_textbook() && textbook::title(self).is_none() => false,
            Self::Cell => step.r >= 0,
            Self::FTilde => study.kappa() > 1,
            Self::R | Self::P | Self::Mu | Self::Update => true,
            Self::Vote => iteration.source == Source::Voted,
            Self::Pivot => has_pivot && update != Update::Keep,
            Self::Spare => has_pivot && update == Update::Correct && step.r >= 0 && step.p > 0,
            Self::Slide => has_pivot && update == Update::Grow,
            Self::NewG => update == Update::Grow,
            Self::NewF | Self::Footprint => update != Update::Keep,
            Self::ErrorValue => false,
        }
    }

    /// How it is answered in the table of tests, if it is.
    pub fn gesture(self) -> Option<Gesture> {
        match self {
            Self::Cell | Self::Pivot | Self::Slide => Some(Gesture::Pick),
            Self::Spare => Some(Gesture::SlideSpare),
            _ => None,
        }
    }
}

/// Names one question of a study.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub topic: Topic,
    /// The iteration, or the index of the error's position.
    pub at: usize,
    /// The row that the panels follow.
    pub row: usize,
    /// Whether it is about the iteration's most eventful row, or about no single row.
    pub leads: bool,
}

impl Exercise {
    /// The question about this row, if the study has one.
    pub(super) fn on(study: &Study, topic: Topic, at: usize, row: usize) -> Option<Self> {
        let arises = match topic {
            Topic::ErrorValue => study.found_error_at(Position::from_index(at)).is_some(),
            _ => study.trace.iterations().get(at).is_some_and(|it| topic.arises(study, it, &it.rows[row])),
        };
        arises.then_some(Self { topic, at, row, leads: false })
    }

    /// Its name in saved progress.
    pub fn id(self) -> String {
        let row = if self.leads { String::new() } else { format!("/{}", self.row) };
        format!("{}:{}{row}", self.topic.name(), self.at)
    }

    pub fn iteration(self) -> Option<usize> {
        (self.topic != Topic::ErrorValue).then_some(self.at)
    }

    pub fn gesture(self) -> Option<Gesture> {
        self.topic.gesture()
    }

    /// The last step at which the panels do not show the answer. The next shows the values of every row at once, so
    /// only the last question of a sub-step moves on to it when it is answered.
    pub fn cursor(self, study: &Study, answered: bool) -> Cursor {
        let (hidden, shown) = match self.topic {
            // Massey's table shows Λ and L together.
            Topic::NewF if study.is_textbook() => (Phase::Discrepancy, Phase::Discrepancy),
            Topic::Footprint if study.is_textbook() => (Phase::Discrepancy, Phase::Update),
            Topic::Cell | Topic::FTilde | Topic::R => (Phase::Pair, Phase::Pair),
            Topic::P => (Phase::Pair, Phase::Shift),
            Topic::Vote => (Phase::Shift, Phase::Vote),
            Topic::Mu => (Phase::Vote, Phase::Discrepancy),
            Topic::Update | Topic::Pivot | Topic::Spare | Topic::Slide | Topic::NewG => {
                (Phase::Discrepancy, Phase::Discrepancy)
            }
            Topic::NewF => (Phase::Discrepancy, Phase::Update),
            Topic::Footprint => (Phase::Update, Phase::Footprint),
            Topic::ErrorValue => return Place::Stage(if answered { Stage::Evaluate } else { Stage::Locate }).into(),
        };
        let place = Place::Iteration(self.at, if answered && self.leads { shown } else { hidden });
        Cursor { place, row: Some(self.row) }
    }

    /// `scene` is at the cursor that hides the answer.
    pub fn question(self, scene: &Scene<'_>) -> Question {
        let (position, prose) = (Position::from_index(self.at), |template: &str| scene.prose(template));
        let iteration = match (scene.step, scene.study.is_textbook()) {
            (None, true) => return textbook::error_value(scene, position).set(prose),
            (None, false) => return error_value::ask(scene, position),
            (Some((iteration, _)), true) => return textbook::ask(scene, self.topic, iteration).set(prose),
            (Some((iteration, _)), false) => iteration,
        };
        let step = &iteration.rows[self.row];
        let draft = match self.topic {
            Topic::Cell => cells::test(iteration, step),
            Topic::FTilde => testing::product(scene, step),
            Topic::R => testing::shift_of_test(scene, iteration, step),
            Topic::P => testing::shift_of_repair(scene, iteration, step),
            Topic::Vote => testing::vote(scene, iteration),
            Topic::Mu => testing::discrepancy(scene, step),
            Topic::Update => updating::which(scene, step),
            Topic::Pivot => cells::pivot(scene, iteration, step),
            Topic::Spare => cells::spare(scene, iteration, step),
            Topic::Slide => cells::slide(scene, iteration, step),
            Topic::NewG => updating::new_spare(scene, step),
            Topic::NewF => updating::new_candidate(scene, step),
            Topic::Footprint | Topic::ErrorValue => updating::footprint(scene, iteration),
        };
        draft.set(prose)
    }
}

/// A question whose sentences are still templates.
struct Draft {
    prompt: String,
    answer: Value,
    options: Vec<&'static str>,
    hints: Vec<String>,
    slips: Vec<(Value, &'static str)>,
    explanation: String,
}

impl Draft {
    fn new(prompt: impl Into<String>, answer: Value) -> Self {
        let (options, hints, slips, explanation) = Default::default();
        Self { prompt: prompt.into(), answer, options, hints, slips, explanation }
    }

    fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hints.push(hint.into());
        self
    }

    /// A slip that happens to give the right answer is none.
    fn slip(mut self, value: Value, remark: &'static str) -> Self {
        self.slips.extend((value != self.answer).then_some((value, remark)));
        self
    }

    fn slips(self, slips: impl IntoIterator<Item = (Value, &'static str)>) -> Self {
        slips.into_iter().fold(self, |draft, (value, remark)| draft.slip(value, remark))
    }

    fn because(self, explanation: impl Into<String>) -> Self {
        Self { explanation: explanation.into(), ..self }
    }

    fn set(self, prose: impl Fn(&str) -> crate::notation::Prose) -> Question {
        Question {
            prompt: prose(&self.prompt),
            answer: self.answer,
            options: self.options.into_iter().map(&prose).collect(),
            hints: self.hints.iter().map(|hint| prose(hint)).collect(),
            slips: self.slips.into_iter().map(|(value, remark)| (value, prose(remark))).collect(),
            explanation: prose(&self.explanation),
        }
    }
}
