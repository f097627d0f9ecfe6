//! A run, or a lesson, as Beamer slides.

mod deck;
mod lesson;
mod run;

pub use lesson::of_lesson;
pub use run::of_run;
