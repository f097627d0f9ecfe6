//! Keeping the address in step with the state.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use js_sys::Date;
use wasm_bindgen::JsValue;

/// WebKit refuses more than 100 changes of the address in 10 seconds. After a burst of so many, changes wait their
/// turn, which allows 87.
const BURST: f64 = 20.0;
const TURN_MILLISECONDS: f64 = 150.0;
/// A refused change is tried again each second, until WebKit's 10 seconds are over. Some frames refuse for ever.
const RETRIES: u32 = 12;
const RETRY_MILLISECONDS: f64 = 1_000.0;

fn present() -> String {
    window().location().href().unwrap_or_default()
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's own address, with this after the `#`.
pub fn link(fragment: &str) -> String {
    let address = present();
    let page = address.split('#').next().unwrap_or_default();
    if fragment.is_empty() { page.to_owned() } else { format!("{page}#{fragment}") }
}

/// Whether others could open the page's address. One from `srcdoc` or a blob has none that lasts.
pub fn can_be_linked() -> bool {
    !matches!(window().location().protocol().as_deref(), Ok("about:" | "blob:" | "data:"))
}

/// Whether the address means nothing on another computer.
pub fn is_local() -> bool {
    let host = window().location().hostname();
    matches!(host.as_deref(), Ok("" | "localhost" | "127.0.0.1" | "[::1]"))
}

#[derive(Clone, Default)]
pub struct AddressWriter(Rc<RefCell<Writing>>);

#[derive(Default)]
struct Writing {
    /// The state's count of history entries, when the address was last written.
    entries: u32,
    /// When the turns that have been used are over.
    busy_until: f64,
    waiting: Option<Timeout>,
}

struct Change {
    /// The address when the change was asked for. If it is another by now, the user has gone elsewhere.
    before: String,
    address: String,
    entries: u32,
    retries: u32,
}

impl AddressWriter {
    /// Makes a new entry in the history if `entries` has grown, and otherwise changes the present one.
    pub fn write(&self, fragment: &str, entries: u32) {
        let change = Change { before: present(), address: link(fragment), entries, retries: RETRIES };
        let delay = self.0.borrow().busy_until - BURST * TURN_MILLISECONDS - Date::now();
        if delay <= 0.0 && self.0.borrow().entries != entries {
            // At once, so that Back leads to the entry before.
            self.forget();
            self.carry_out(change);
        } else {
            // Never at once: this is slow in browsers, and the step should be on the screen first.
            self.after(delay.max(0.0), change);
        }
    }

    /// The user has gone elsewhere, so a change that is still waiting no longer applies.
    pub fn forget(&self) {
        self.0.borrow_mut().waiting = None;
    }

    fn after(&self, milliseconds: f64, change: Change) {
        let writer = self.clone();
        self.0.borrow_mut().waiting = Some(Timeout::new(milliseconds as u32, move || writer.carry_out(change)));
    }

    fn carry_out(&self, change: Change) {
        if present() != change.before {
            return;
        }
        let mut writing = self.0.borrow_mut();
        if change.address != change.before {
            writing.busy_until = writing.busy_until.max(Date::now()) + TURN_MILLISECONDS;
            let written = match change.entries == writing.entries {
                true => history().replace_state_with_url(&JsValue::NULL, "", Some(&change.address)),
                false => history().push_state_with_url(&JsValue::NULL, "", Some(&change.address)),
            };
            if written.is_err() && change.retries > 0 {
                drop(writing);
                return self.after(RETRY_MILLISECONDS, Change { retries: change.retries - 1, ..change });
            }
        }
        writing.entries = change.entries;
    }
}
