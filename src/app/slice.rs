//! Long work is done in slices, so that the page answers in between.

use js_sys::Date;

const MILLISECONDS: f64 = 20.0;

#[derive(Clone, Copy)]
pub struct Slice {
    end: f64,
}

impl Slice {
    pub fn begin() -> Self {
        Self { end: Date::now() + MILLISECONDS }
    }

    pub fn is_over(self) -> bool {
        Date::now() > self.end
    }

    /// Calls `advance` until it has nothing left to do, which it tells by `false`, or until the time is up.
    pub fn finishes(self, mut advance: impl FnMut() -> bool) -> bool {
        while !self.is_over() {
            if !advance() {
                return true;
            }
        }
        false
    }
}
