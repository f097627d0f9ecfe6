//! A problem, the algorithm and its arithmetic, stated in full. Paper cannot be asked what a letter means.

pub mod rules;
pub mod statement;
pub mod worked;
