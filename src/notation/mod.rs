//! One tree for formulas, and the documents and figures that hold them, with a writer for each medium.
//!
//! Formulas are written in a small part of TeX's syntax and parsed into [`Math`]. From there they go to the page as
//! MathML, to slides as LaTeX, to figures as SVG text and to the terminal as plain text.

mod document;
mod figure;
mod html;
pub mod label;
pub mod latex;
mod markup;
mod math;
mod mathml;
mod parse;
mod prose;
mod style;
mod svg;
pub mod symbols;
mod tex;
pub mod text;
mod tikz;
mod typist;
mod vocabulary;
mod wording;

pub use document::{Block, Cell, Hooks, Strip, Table, TableRow};
pub use figure::{Anchor, Figure, Ink, Mark, Paint, Room, Shape};
pub use markup::Node;
pub use math::Math;
pub use prose::{Inline, Link, Prose};
pub use style::{ElementStyle, Notation, Style, Switch};
pub use tex::{Insets, Quantities};
pub use typist::Typist;
pub use vocabulary::Vocabulary;
pub use wording::{capitalised, chance, counted, listed};
