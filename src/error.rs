//! The one way in which input is refused.

/// Why some input was refused: where the trouble is, and what would be right.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{place}{}{message}", if place.is_empty() { "" } else { ": " })]
pub struct InputError {
    place: String,
    message: String,
}

pub(crate) type Result<T, E = InputError> = std::result::Result<T, E>;

impl InputError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { place: String::new(), message: message.into() }
    }

    /// The path to the bad value, such as `errors[1].value`; empty if the input is wrong as a whole.
    pub fn place(&self) -> &str {
        &self.place
    }

    /// The cause and the cure, for people.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The same error, seen from the value that contains the bad one.
    pub(crate) fn at(mut self, outer: &str) -> Self {
        let joint = match self.place.chars().next() {
            None | Some('[') => "",
            Some(_) if outer.contains(' ') || self.place.contains(' ') => ", ",
            Some(_) => ".",
        };
        self.place = format!("{outer}{joint}{}", self.place);
        self
    }
}

/// Names the place of an error as it travels outwards.
pub(crate) trait At {
    fn at(self, place: &str) -> Self;
    fn at_index(self, index: usize) -> Self;
}

impl<T> At for Result<T> {
    fn at(self, place: &str) -> Self {
        self.map_err(|error| error.at(place))
    }

    fn at_index(self, index: usize) -> Self {
        self.map_err(|error| error.at(&format!("[{index}]")))
    }
}

/// Returns from the function with an [`InputError`], formatted like `format!`.
macro_rules! refuse {
    ($($message:tt)*) => { return Err($crate::error::InputError::new(format!($($message)*))) };
}
pub(crate) use refuse;

/// The user's text in quotation marks, cut short so that a message stays readable.
pub(crate) fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(40).is_some() { "…" } else { "" })
}
