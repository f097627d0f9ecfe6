//! The order of the steps, and moving through them.

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::curves::Order;
use crate::decode::{Failure, Iteration, Outcome, Source};
use crate::names::Named;
use crate::study::{Cursor, Event, ListPhase, Method, Phase, Place, Stage, Study};

/// How far one step goes within the iterations.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Stride {
    #[default]
    #[strum(message = "Every sub-step")]
    SubStep,
    #[strum(message = "Every iteration")]
    Iteration,
    #[strum(serialize = "footprint", message = "Footprint changes")]
    Growth,
    /// The steps at which a candidate changes, and each error's value.
    #[strum(message = "Skip idle steps")]
    Highlights,
}

/// One stop on the timeline.
#[derive(Clone, Debug, PartialEq)]
pub struct Stop {
    pub place: Place,
    pub number: usize,
    pub event: Event,
    pub voted: bool,
}

impl Study {
    /// A sequence has no word, so its run goes from its terms straight to the iterations, and from there to the result.
    pub fn stages(&self) -> &'static [Stage] {
        if self.is_sequence() { &[Stage::Code, Stage::Iterations, Stage::Result] } else { Stage::VARIANTS }
    }

    /// The sub-steps of iteration m. One whose vote failed ends there.
    pub fn phases(&self, m: Order) -> Vec<Phase> {
        let voted = self.trace.begun().get(m).is_some_and(|iteration| iteration.source == Source::Voted);
        // Textbooks shift B at every step, and so have no shift to find.
        Phase::all()
            .filter(|&phase| phase != Phase::Shift || !self.is_textbook())
            .filter(|&phase| (phase != Phase::Vote || voted) && (phase <= Phase::Vote || m < self.completed()))
            .collect()
    }

    /// The steps of another decoder: setting out, each of its own steps, and its result.
    pub fn classical_steps(&self, method: Method) -> usize {
        let own = match method {
            Method::Euclid => self.euclid().map(|run| run.divisions.len()),
            Method::Sugiyama => self.sugiyama().map(|run| run.steps.len()),
            Method::LinearSystem => {
                self.linear_system().map(|run| run.tries.len() + run.tries.last().map_or(0, |last| last.size))
            }
        };
        own.map_or(1, |own| own + 2)
    }

    /// The nearest place that this study has.
    pub fn nearest(&self, cursor: Cursor) -> Cursor {
        if let Some(place) = cursor.place.in_list().filter(|_| self.on_line() && !self.is_sequence()) {
            let has_row = |&row: &usize| self.list_run(place.radius).is_ok_and(|run| row <= run.reach.y_degree);
            return Cursor { place: Place::List(self.nearest_in_list(place)), row: cursor.row.filter(has_row) };
        }
        let last = self.trace.begun().len().checked_sub(1);
        let place = match (cursor.place, last) {
            (Place::Classical(method, step), _) if self.on_line() && !self.is_sequence() => {
                Place::Classical(method, step.min(self.classical_steps(method) - 1))
            }
            (Place::Value(_), _) if self.is_sequence() => Place::Stage(Stage::Result),
            (Place::Value(index), _) => Place::value(index.min(self.worked_values().saturating_sub(1))),
            (Place::Stage(stage), _) if stage != Stage::Iterations => match stage {
                _ if self.stages().contains(&stage) => cursor.place,
                Stage::Errors | Stage::Syndromes => Place::Stage(Stage::Code),
                _ => Place::Stage(Stage::Result),
            },
            (_, None) => Place::Stage(Stage::Iterations),
            (Place::Iteration(m, phase), Some(last)) => {
                let (m, phase) = if m > last { (last, Phase::Footprint) } else { (m, phase) };
                Place::Iteration(m, self.phases(m).into_iter().rfind(|&other| other <= phase).unwrap_or(Phase::Pair))
            }
            (_, Some(_)) => Place::Iteration(0, Phase::Pair),
        };
        Cursor { place, row: cursor.row.filter(|&row| row < self.kappa() && !self.on_line()) }
    }

    /// The next place forwards or backwards, if there is one.
    pub fn step(&self, from: Place, stride: Stride, forwards: bool) -> Option<Place> {
        let mut places =
            std::iter::successors(self.neighbour(from, forwards), |&place| self.neighbour(place, forwards));
        places.find(|&place| {
            if let Some(place) = place.in_list().filter(|place| place.is_at_condition()) {
                return stride == Stride::SubStep || stride != Stride::Growth && place.phase == ListPhase::Repair;
            }
            let Place::Iteration(m, phase) = place else {
                return stride == Stride::Highlights || !matches!(place, Place::Value(_));
            };
            let ends = self.phases(m).last() == Some(&phase);
            match stride {
                Stride::SubStep => true,
                Stride::Iteration => ends,
                Stride::Growth => phase == Phase::Footprint && self.main_event(&self.trace.begun()[m]) == Event::Grows,
                Stride::Highlights => self.is_highlight(&self.trace.begun()[m], phase),
            }
        })
    }

    /// The end of the last iteration always is one, since it says why the run stops.
    fn is_highlight(&self, iteration: &Iteration, phase: Phase) -> bool {
        let (event, m) = (self.main_event(iteration), iteration.m);
        let is_first_vote = || self.trace.begun()[..m].iter().all(|earlier| earlier.source != Source::Voted);
        match phase {
            Phase::Pair | Phase::Shift => false,
            Phase::Vote => event >= Event::Corrects || is_first_vote(),
            Phase::Discrepancy | Phase::Update => event >= Event::Corrects,
            Phase::Footprint => event == Event::Grows || m + 1 == self.trace.begun().len(),
        }
    }

    /// Whether the decoder got as far as the values.
    pub fn reaches_values(&self) -> bool {
        matches!(
            self.trace.outcome(),
            Outcome::Decoded(_) | Outcome::Failed(Failure::SyndromesDiffer | Failure::OutsideSubfield)
        )
    }

    /// The number of positions at which a value is worked out.
    fn worked_values(&self) -> usize {
        if self.reaches_values() { self.common_zeros().len() } else { 0 }
    }

    fn neighbour(&self, place: Place, forwards: bool) -> Option<Place> {
        let shifted = |index: usize| if forwards { index.checked_add(1) } else { index.checked_sub(1) };
        let entering = |m: Order| {
            self.nearest(Place::Iteration(m, if forwards { Phase::Pair } else { Phase::Footprint }).into()).place
        };
        let value = |index: usize| shifted(index).filter(|&index| index < self.worked_values()).map(Place::value);
        let within = match place {
            Place::Stage(Stage::Evaluate) => value(0),
            Place::Value(index) => value(index),
            Place::Stage(_) => None,
            // The stages around it are those of the syndromes and the locator, which it does without.
            Place::List(place) => {
                let places = self.list_places(place.radius);
                let next = places.iter().position(|&other| other == place).and_then(shifted)?;
                return places.get(next).copied().map(Place::List);
            }
            Place::Classical(method, step) => shifted(step)
                .filter(|&step| step < self.classical_steps(method))
                .map(|step| Place::Classical(method, step)),
            Place::Iteration(m, phase) => {
                let phases = self.phases(m);
                let next = phases
                    .iter()
                    .position(|&other| other == phase)
                    .and_then(shifted)
                    .and_then(|index| phases.get(index));
                next.map(|&phase| Place::Iteration(m, phase))
                    .or_else(|| shifted(m).filter(|&m| m < self.trace.begun().len()).map(entering))
            }
        };
        let stage = self.stages().iter().position(|&stage| stage == place.stage())?;
        within.or_else(|| match *self.stages().get(shifted(stage)?)? {
            Stage::Iterations => Some(entering(if forwards { 0 } else { usize::MAX })),
            Stage::Evaluate if !forwards => Some(Place::value(self.worked_values().saturating_sub(1))),
            stage => Some(Place::Stage(stage)),
        })
    }

    /// The stops of the timeline that belongs to this place, and the index of the present one: before the iterations
    /// there is none, and after them it is one beyond the last.
    pub fn timeline(&self, place: Place) -> (Vec<Stop>, Option<usize>) {
        if let Place::List(place) = place {
            return self.list_timeline(place);
        }
        if let Place::Classical(method, present) = place {
            let stop =
                |number| Stop { place: Place::Classical(method, number), number, event: Event::Corrects, voted: false };
            return ((0..self.classical_steps(method)).map(stop).collect(), Some(present));
        }
        let stop = |iteration: &Iteration| Stop {
            place: Place::end_of(iteration.m),
            number: iteration.m + self.words().first_iteration,
            event: self.main_event(iteration),
            voted: iteration.source == Source::Voted,
        };
        let present = match place {
            Place::Iteration(m, _) => Some(m),
            _ => (place.stage() > Stage::Iterations).then(|| self.trace.begun().len()),
        };
        (self.trace.begun().iter().map(stop).collect(), present)
    }
}
