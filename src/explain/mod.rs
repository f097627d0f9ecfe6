//! Saying and showing what a scene holds. All of it is plain data: each part is a function from a scene to a document.

pub mod definitions;
pub mod figures;
mod narration;
pub mod panels;

pub use narration::Narration;
