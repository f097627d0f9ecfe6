//! Explaining a decoding: steps, narration, figures, panels, lessons, questions and exports.
//!
//! All of it is plain data. A [`Study`] is a scenario with its trace, a [`Cursor`] is a place in it, and a [`Scene`] is
//! the two together. Every panel is a function of a scene.

pub mod address;
mod cursor;
pub mod definitions;
pub mod experiment;
pub mod export;
pub mod figures;
mod intent;
pub mod lesson;
mod names;
mod narration;
mod other_decoders;
pub mod panels;
pub mod practice;
pub mod progress;
pub mod question;
pub mod report;
mod scene;
mod steps;
mod study;
#[cfg(test)]
mod tests;
pub mod worksheet;

pub use cursor::{Cursor, Place, Stage};
pub use intent::Intent;
pub use names::Named;
pub use narration::Narration;
pub use scene::{Scene, Selection};
pub use steps::{Stop, Stride, TIMELINE_KEY};
pub use study::Study;
