//! What presenting asks of the browser: the full screen, and a mouse that stays out of the way.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, document_element};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::browser;
use super::state::Action;

/// One press of Esc can close a dialog and, within so many milliseconds, end the full screen.
const SAME_PRESS: f64 = 1_000.0;

#[hook]
pub fn use_projector(presenting: bool, send: Callback<Action>) {
    let before = use_mut_ref(|| presenting);
    use_effect_with(presenting, move |&presenting| {
        // A browser refuses the full screen to a page that has just been opened.
        if before.replace(presenting) != presenting {
            browser::set_full_screen(presenting);
        }
        let listeners = presenting.then(|| (follow_full_screen(send), park_the_mouse()));
        move || drop(listeners)
    });
}

/// Leaving the full screen ends the presentation, unless that Esc was meant for a dialog.
fn follow_full_screen(send: Callback<Action>) -> [EventListener; 2] {
    let cancelled = Rc::new(Cell::new(f64::MIN));
    let note = {
        let cancelled = cancelled.clone();
        move |event: &Event| cancelled.set(event.time_stamp())
    };
    let follow = move |event: &Event| match document().query_selector("dialog[open]") {
        _ if browser::is_full_screen() || event.time_stamp() - cancelled.get() < SAME_PRESS => {}
        Ok(Some(_)) => send.emit(Action::Dialog(None)),
        _ => send.emit(Action::StopPresenting),
    };
    [
        EventListener::new_with_options(&document(), "cancel", EventListenerOptions::run_in_capture_phase(), note),
        EventListener::new(&document(), "fullscreenchange", follow),
    ]
}

/// From a key until the mouse moves, the style sheet lets it point at nothing.
fn park_the_mouse() -> [EventListener; 3] {
    let park = |parked: bool| drop(document_element().toggle_attribute_with_force("data-parked", parked));
    let last = Cell::new(None);
    // A browser also reports a move when the page changes under the pointer.
    let follow = move |event: &Event| {
        let pointer: &MouseEvent = event.unchecked_ref();
        let place = Some((pointer.screen_x(), pointer.screen_y()));
        if last.replace(place) != place {
            park(false);
        }
    };
    [
        EventListener::new(&document(), "keydown", move |_| park(true)),
        EventListener::new(&document(), "pointerdown", move |_| park(false)),
        EventListener::new(&document(), "pointermove", follow),
    ]
}
