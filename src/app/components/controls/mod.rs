//! Buttons, boxes and lists, the same everywhere.

mod alert;
mod button;
mod file_picker;
mod folded;
mod list;
mod number_boxes;
mod text_box;
mod tick;

pub use alert::{Alert, beside, sentence};
pub use button::{ActionButton, Button, Door, IconButton, Look};
pub use file_picker::FilePicker;
pub use folded::Folded;
pub use list::{Choice, List, ListOption};
pub use number_boxes::NumberBoxes;
pub use text_box::{BoxSize, TextBox};
pub use tick::Tick;
