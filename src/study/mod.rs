//! A run of the decoder, and a place in it.
//!
//! A [`Study`] is a scenario with its trace, a [`Cursor`] is a place in it, and a [`Scene`] is the two together.

mod cursor;
mod intent;
pub mod other_decoders;
mod pairs;
mod run;
mod scene;
mod steps;

pub use cursor::{Cursor, Method, Phase, Place, Stage};
pub use intent::Intent;
pub use pairs::Pairs;
pub use run::Study;
pub use scene::{Gesture, Knowledge, Scene, Selection, TestCell, point_name, point_names};
pub use steps::{Stop, Stride, TIMELINE_KEY, event_of, main_update};
