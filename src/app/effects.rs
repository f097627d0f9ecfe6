//! Ties the state to the address, the keys, the clock and the storage.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::{Interval, Timeout};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::EventTarget;
use yew::prelude::*;

use super::history::{self, AddressWriter};
use super::projector::use_projector;
use super::state::{Action, Direction, State};
use super::{browser, dragging, keys, storage};
use crate::publish::address::View;
use crate::publish::export;

const PLAY_MILLISECONDS: u32 = 1_400;

#[hook]
pub fn use_effects(state: Rc<State>, send: Callback<Action>) {
    use_address(state.clone(), send.clone());
    use_input(state.clone(), send.clone());
    use_clocks(state.clone(), send.clone());
    use_projector(state.viewpoint.present, send);
    use_effect_with(state.progress.clone(), |progress| _ = storage::save_progress(progress));
    use_effect_with(state.theme, |&theme| _ = storage::apply_theme(theme));
    use_effect_with((state.study.clone(), state.viewpoint.view.tab()), |(study, tab)| match tab {
        View::Start => document().set_title("keyeq"),
        _ => document().set_title(&format!("{} · keyeq", export::title(study).to_text())),
    });
    use_effect_with(state.viewpoint.view, |_| window().scroll_to_with_x_and_y(0.0, 0.0));
    use_effect_with((state.viewpoint.cursor, state.viewpoint.tabs.clone()), |_| browser::reveal_present());
}

/// Sends the action that an event asks for, if any, for as long as the listener is kept.
fn forward(
    target: &EventTarget,
    name: &'static str,
    send: &Callback<Action>,
    action: impl Fn(&Event) -> Option<Action> + 'static,
) -> EventListener {
    let send = send.clone();
    EventListener::new_with_options(target, name, EventListenerOptions::enable_prevent_default(), move |event| {
        action(event).into_iter().for_each(|action| send.emit(action));
    })
}

/// Listens from the first drawing on. An effect may run only after the page has been shown, and would lose a quick key.
#[hook]
fn use_listeners<T, F>(listen: F)
where
    T: 'static,
    F: FnOnce() -> T,
{
    use_memo((), |()| listen());
}

#[hook]
fn use_address(state: Rc<State>, send: Callback<Action>) {
    let writer = use_memo((), |()| AddressWriter::default());
    use_listeners(|| {
        let writer = writer.clone();
        forward(&window(), "hashchange", &send, move |_| {
            writer.forget();
            Some(Action::Open(history::fragment()))
        })
    });
    use_effect_with(state, move |state| {
        if let Some(fragment) = state.fragment() {
            writer.write(&fragment, state.history_entries);
        }
    });
}

#[hook]
fn use_input(state: Rc<State>, send: Callback<Action>) {
    let latest = use_mut_ref(|| state.clone());
    latest.replace(state);
    use_listeners(move || {
        let capture = EventListenerOptions::run_in_capture_phase();
        let listeners = [
            EventListener::new_with_options(&document(), "click", capture, |event| keys::let_go(event.unchecked_ref())),
            forward(&document(), "click", &send, keys::intent),
            forward(&document(), "keydown", &send, move |event| keys::press(event.dyn_ref()?, &latest.borrow())),
        ];
        (listeners, dragging::listen(send))
    });
}

/// Plays the steps, and goes on with a long decoding.
#[hook]
fn use_clocks(state: Rc<State>, send: Callback<Action>) {
    let step = send.reform(|()| Action::Step(Direction::Forwards));
    use_effect_with(state.playing, |playing| {
        let clock = playing.then(|| Interval::new(PLAY_MILLISECONDS, move || step.emit(())));
        move || drop(clock)
    });
    use_effect_with(state, |state| {
        let work = state.decoding.as_ref().map(|_| Timeout::new(0, move || send.emit(Action::Work)));
        move || drop(work)
    });
}
