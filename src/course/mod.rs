//! What a learner reads and is asked: lessons, practice and worksheets, and the progress through them.

pub mod lesson;
pub mod practice;
pub mod progress;
pub mod question;
pub mod start;
pub mod worksheet;
