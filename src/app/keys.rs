//! What clicks and keys ask for, wherever on the page they happen.

use web_sys::{Element, Event, KeyboardEvent, MouseEvent};

use super::browser::{all, closest, focusable};
use super::state::Direction::{Backwards, Forwards};
use super::state::{Action, Dialog, Key, State};
use crate::study::Intent;

/// What a click on this element asks for.
pub fn intent_at(element: &Element) -> Option<Action> {
    Intent::parse(&element.closest("[data-act]").ok()??.get_attribute("data-act")?).map(Action::Intent)
}

pub fn intent(event: &Event) -> Option<Action> {
    intent_at(&closest(event, "*")?)
}

/// After a click with the mouse, Space and the arrows should step, and not work that control again. This has to come
/// before the click takes effect, since a dialog gives the focus back to whatever had it.
pub fn let_go(event: &MouseEvent) {
    let is_by_mouse = event.detail() > 0 && closest(event, "dialog").is_none();
    if let Some(control) = closest(event, "button, summary, [role=button]").filter(|_| is_by_mouse) {
        focusable(&control).blur().ok();
    }
}

pub fn press(event: &KeyboardEvent, state: &State) -> Option<Action> {
    let (key, inside) = (event.key(), |selector: &str| closest(event, selector).is_some());
    let presenting = state.viewpoint.present;
    // A clicker works wherever the focus was left.
    let is_clicker = presenting && key.starts_with("Page");
    if event.alt_key() || inside("dialog, input, textarea") && !is_clicker {
        return None;
    }
    let action = match key.as_str() {
        _ if is_undo(event) => Action::Undo,
        _ if event.ctrl_key() || event.meta_key() => return None,
        _ if state.dialog.is_some() => Action::Dialog(None),
        "b" | "B" | "." if presenting => Action::Blank,
        "q" | "Q" if presenting => Action::Dialog(Some(Dialog::QrCode)),
        " " | "Enter" if inside("[role=button]") => intent(event)?,
        " " if inside("button, summary, select, a") => return None,
        _ if rove(event, &key).is_some() => {
            event.prevent_default();
            return None;
        }
        "ArrowRight" | " " => Action::Key(Key::Arrow(Forwards)),
        "ArrowLeft" => Action::Key(Key::Arrow(Backwards)),
        "PageDown" => Action::Key(Key::Page(Forwards)),
        "PageUp" => Action::Key(Key::Page(Backwards)),
        "Home" => Action::Key(Key::End(Backwards)),
        "End" => Action::Key(Key::End(Forwards)),
        "Escape" => Action::Escape,
        _ => return None,
    };
    // A key that would do nothing here is left to the browser, which scrolls.
    if matches!(action, Action::Key(key) if !state.heeds(key)) {
        return None;
    }
    event.prevent_default();
    Some(action)
}

/// On a layout without Latin letters, the key is the one in the place of Z.
fn is_undo(event: &KeyboardEvent) -> bool {
    let key = event.key();
    let is_z = key.eq_ignore_ascii_case("z") || (!key.is_ascii() && event.code() == "KeyZ");
    is_z && (event.ctrl_key() || event.meta_key()) && !event.shift_key()
}

/// A figure or a word is one stop for Tab. The arrows move within it.
fn rove(event: &Event, key: &str) -> Option<()> {
    let (forwards, vertical) = match key {
        "ArrowRight" => (true, false),
        "ArrowLeft" => (false, false),
        "ArrowDown" => (true, true),
        "ArrowUp" => (false, true),
        _ => return None,
    };
    let present = closest(event, "[data-roving] [tabindex]")?;
    let mut stops = all(&closest(event, "[data-roving]")?, "[tabindex]");
    if !forwards {
        stops.reverse();
    }
    let index = stops.iter().position(|stop| *stop == present)?;
    let left = |stop: &Element| stop.get_bounding_client_rect().left();
    let in_line = stops[index + 1..].iter().find(|stop| vertical && (left(stop) - left(&present)).abs() < 1.0);
    focusable(in_line.unwrap_or(&stops[(index + 1) % stops.len()])).focus().ok()
}
