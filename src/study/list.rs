//! The steps of Welch–Berlekamp and list decoding on a study's word, and what is known at one of them.

use std::rc::Rc;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use super::{Event, Place, Scene, Stop, Study};
use crate::decode::list::{Bivariate, ListRun, Reach, Repair, Rows, Shape};
use crate::error::{InputError, Result, refuse};

/// The most multiplications, roughly, for which the page may be held up. Welch–Berlekamp fits at every length.
const MOST_WORK: u64 = 1 << 25;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum ListPhase {
    Points,
    Count,
    Rows,
    Test,
    Repair,
    Curve,
    Root,
    List,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ListPlace {
    pub radius: usize,
    pub phase: ListPhase,
    /// The condition or the coefficient, from 0. The other phases come once, with 0.
    pub index: usize,
}

impl ListPlace {
    pub fn at(radius: usize, phase: ListPhase) -> Self {
        Self { radius, phase, index: 0 }
    }

    pub fn is_at_condition(self) -> bool {
        matches!(self.phase, ListPhase::Test | ListPhase::Repair)
    }

    /// Sorts the places as they come. Tests and repairs take turns.
    fn turn(self) -> (ListPhase, usize, ListPhase) {
        (if self.is_at_condition() { ListPhase::Test } else { self.phase }, self.index, self.phase)
    }
}

impl Study {
    pub fn list_shape(&self) -> Result<Shape> {
        let shape = Shape::of(self.code(), self.setup.received())?;
        if !self.has_word() {
            refuse!("it lays a curve through the received symbols, and only syndromes are given; give a word");
        }
        Ok(shape)
    }

    /// The radii from half the distance on that can be stepped through.
    pub fn reaches(&self) -> Vec<Reach> {
        self.list_shape().map(|shape| shape.within(MOST_WORK).collect()).unwrap_or_default()
    }

    /// The radius that is offered past half the distance: the largest that needs only simple zeros, or else the first.
    pub fn further_radius(&self) -> Option<usize> {
        let reaches = self.reaches();
        let further = reaches.get(1..)?;
        Some(further.iter().rfind(|reach| reach.multiplicity == 1).or(further.first())?.radius)
    }

    /// Half the distance, as far as the checks on the line tell it.
    pub fn unique_radius(&self) -> usize {
        self.list_shape().map_or(0, Shape::unique_radius)
    }

    /// Only the latest run is kept.
    pub fn list_run(&self, radius: usize) -> Result<Rc<ListRun>> {
        let mut kept = self.others.list.borrow_mut();
        if let Some(run) = kept.as_ref().filter(|run| run.reach.radius == radius) {
            return Ok(run.clone());
        }
        let reach = self.list_shape()?.affordable(radius, MOST_WORK)?;
        Ok(kept.insert(Rc::new(ListRun::new(self.code(), self.setup.received(), reach))).clone())
    }

    /// Every step at this radius. One that is refused has only the first.
    pub fn list_places(&self, radius: usize) -> Vec<ListPlace> {
        use ListPhase::*;
        let Ok(run) = self.list_run(radius) else { return vec![ListPlace::at(radius, Points)] };
        let conditions = (0..run.repairs.len()).flat_map(|index| [(Test, index), (Repair, index)]);
        let roots = (0..run.levels.len()).map(|index| (Root, index));
        let all = [(Points, 0), (Count, 0), (Rows, 0)].into_iter().chain(conditions).chain([(Curve, 0)]).chain(roots);
        all.chain([(List, 0)]).map(|(phase, index)| ListPlace { radius, phase, index }).collect()
    }

    /// One stop for each condition.
    pub(super) fn list_timeline(&self, present: ListPlace) -> (Vec<Stop>, Option<usize>) {
        let Ok(run) = self.list_run(present.radius) else { return (Vec::new(), None) };
        let stop = |(index, repair): (usize, &Repair)| Stop {
            place: Place::List(ListPlace { phase: ListPhase::Repair, index, ..present }),
            number: index + 1,
            event: repair.pivot.map_or(Event::Passes, |_| Event::Corrects),
            voted: false,
        };
        let index = if present.is_at_condition() { present.index } else { run.repairs.len() };
        (run.repairs.iter().enumerate().map(stop).collect(), (present.phase > ListPhase::Rows).then_some(index))
    }

    /// The last step that does not come after this one.
    pub(super) fn nearest_in_list(&self, place: ListPlace) -> ListPlace {
        self.list_places(place.radius).into_iter().rfind(|other| other.turn() <= place.turn()).unwrap_or(place)
    }
}

/// A list decoding at one of its steps.
pub struct ListScene {
    pub place: ListPlace,
    pub run: Rc<ListRun>,
    /// The number of conditions that the rows meet.
    pub done: usize,
    pub rows: Rows,
    /// The row under discussion: the one that the reader follows, or else the one that will be Q.
    pub focus: usize,
}

impl ListScene {
    /// The condition at the cursor, with what it finds.
    pub fn repair(&self) -> Option<&Repair> {
        self.run.repairs.get(self.place.index).filter(|_| self.place.is_at_condition())
    }

    pub fn followed(&self) -> &Bivariate {
        &self.rows.polynomials[self.focus]
    }
}

impl Scene<'_> {
    /// The list decoding at the cursor. Elsewhere it is the end of the one that is offered.
    pub fn list(&self) -> Result<&ListScene, &InputError> {
        self.list.get_or_init(|| self.find_list()).as_ref()
    }

    fn find_list(&self) -> Result<ListScene> {
        let (study, usual) = (self.study, || self.study.further_radius().unwrap_or(self.study.unique_radius()));
        let place = self.cursor.place.in_list().unwrap_or_else(|| ListPlace::at(usual(), ListPhase::List));
        let run = study.list_run(place.radius)?;
        let done = match place.phase {
            ListPhase::Points | ListPhase::Count | ListPhase::Rows => 0,
            ListPhase::Test => place.index,
            ListPhase::Repair => place.index + 1,
            ListPhase::Curve | ListPhase::Root | ListPhase::List => run.repairs.len(),
        };
        let focus = self.cursor.row.filter(|_| place.phase <= ListPhase::Curve).unwrap_or(run.last.lightest());
        Ok(ListScene { place, rows: run.rows(study.code(), done), run, done, focus })
    }
}
