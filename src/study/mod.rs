//! A run of the decoder, and a place in it.
//!
//! A [`Study`] is a scenario with its trace, a [`Cursor`] is a place in it, and a [`Scene`] is the two together.

pub mod comparison;
mod cursor;
mod erasures;
mod event;
mod intent;
mod lineup;
mod list;
pub mod other_decoders;
mod pairs;
mod portion;
mod register;
mod repair;
mod run;
mod scene;
mod steps;

pub use cursor::{Cursor, Method, Phase, Place, Stage};
pub use event::{Event, TIMELINE_KEY};
pub use intent::Intent;
pub use lineup::{Lineup, letter};
pub use list::{ListPhase, ListPlace, ListScene};
pub use pairs::Pairs;
pub use portion::Portion;
pub use register::Register;
pub use repair::{Repair, TestCell};
pub use run::Study;
pub use scene::{Gesture, Knowledge, Scene, Selection};
pub use steps::{Stop, Stride};
