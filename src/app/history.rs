//! Keeping the address in step with the state.

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

/// Browsers ignore a page that changes its address too often. After a burst of so many, changes wait their turn.
const BURST: f64 = 40.0;
const TURN_MILLISECONDS: f64 = 150.0;

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's own address, with this after the `#`.
pub fn link(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{fragment}", address.split('#').next().unwrap_or_default())
}

#[derive(Default)]
pub struct AddressWriter {
    /// The state's count of history entries, at the last writing.
    entries: u32,
    /// When the turns that have been used are over.
    busy_until: f64,
    waiting: Option<Timeout>,
}

impl AddressWriter {
    /// Makes a new entry in the history if `entries` has grown, and otherwise changes the present one.
    pub fn write(&mut self, fragment: &str, entries: u32) {
        let (now, address) = (js_sys::Date::now(), link(fragment));
        self.waiting = None;
        if std::mem::replace(&mut self.entries, entries) != entries
            && window().location().href().as_ref() != Ok(&address)
        {
            history().push_state_with_url(&JsValue::NULL, "", Some(&address)).ok();
            return;
        }
        let replace = move || drop(history().replace_state_with_url(&JsValue::NULL, "", Some(&address)));
        let has_turn = self.busy_until < now + BURST * TURN_MILLISECONDS;
        if has_turn {
            self.busy_until = self.busy_until.max(now) + TURN_MILLISECONDS;
        }
        // Never at once: this is slow in browsers, and the step should be on the screen first.
        self.waiting = Some(Timeout::new(if has_turn { 0 } else { TURN_MILLISECONDS as u32 }, replace));
    }

    /// The user has gone elsewhere, so a change that is still waiting no longer applies.
    pub fn forget(&mut self) {
        self.waiting = None;
    }
}
