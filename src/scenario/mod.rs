//! The scenario: one JSON document that says what is decoded.
//!
//! [`Scenario`] is the document as written. [`Scenario::setup`] checks it against its field and code, and gives a
//! [`Setup`] that is ready to decode.

pub(crate) mod brought;
mod building;
mod code_reader;
mod correcting;
mod document;
pub(crate) mod edit;
mod entries;
pub(crate) mod examples;
pub(crate) mod form;
mod guesses;
mod hints;
mod json;
mod reader;
mod rival;
mod setup;
pub(crate) mod text;
mod warnings;
pub(crate) mod word_list;
mod words;

pub use document::Scenario;
pub(crate) use document::{ErrorSpec, Family, Syndromes};
pub use hints::Hint;
pub(crate) use hints::HintSearch;
pub(crate) use setup::Problem;
pub use setup::Setup;
