//! The private layers, without a browser.

mod addresses;
mod authors;
mod chapter;
mod editing;
mod lessons;
mod lists;
mod narration;
mod notation;
mod paper;
mod practice;
mod released;
mod seeded;
mod sentences;
mod simulation;
mod table_of_tests;
mod textbook;
mod worksheets;

use crate::scenario::Scenario;
use crate::scenario::examples::Example;
use crate::study::{ListPhase, ListPlace, Place, Stage, Stride, Study};

fn example(name: &str) -> Study {
    Study::new(Example::named(name).unwrap().scenario()).unwrap()
}

fn study(json: &str) -> Study {
    Study::new(Scenario::from_json(json).unwrap()).unwrap()
}

/// Every step from `first` on.
fn places(study: &Study, first: Place) -> Vec<Place> {
    std::iter::successors(Some(first), |&place| study.step(place, Stride::SubStep, true)).collect()
}

/// Every step of list decoding to this radius.
fn list_places(study: &Study, radius: usize) -> Vec<Place> {
    places(study, Place::List(ListPlace::at(radius, ListPhase::Points)))
}

const START: Place = Place::Stage(Stage::Code);
