//! Dragging a mark of a figure. Letting it go over something that acts is the same as a click there.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, PointerEvent};
use yew::Callback;

use super::browser::closest;
use super::keys;
use super::state::Action;

/// A pointer that moves less than so many pixels clicks.
const SLACK: f64 = 4.0;

struct Drag {
    /// An SVG element, which has the same `style`.
    mark: HtmlElement,
    from: [f64; 2],
    /// The figure's units in a pixel.
    scale: f64,
    moved: bool,
}

fn place_of(event: &Event) -> [f64; 2] {
    let event: &PointerEvent = event.unchecked_ref();
    [event.client_x().into(), event.client_y().into()]
}

fn scale_of(mark: &Element) -> Option<f64> {
    let figure = mark.closest("svg").ok()??;
    let units: f64 = figure.get_attribute("viewBox")?.split(' ').nth(2)?.parse().ok()?;
    Some(units / figure.get_bounding_client_rect().width())
}

impl Drag {
    fn begin(event: &Event) -> Option<Self> {
        let mark = closest(event, "[data-drag]").filter(|_| event.unchecked_ref::<PointerEvent>().button() == 0)?;
        let scale = scale_of(&mark).unwrap_or(1.0);
        Some(Self { mark: mark.unchecked_into(), from: place_of(event), scale, moved: false })
    }

    fn follow(&mut self, event: &Event) {
        let [x, y] = place_of(event);
        let (across, down) = (x - self.from[0], y - self.from[1]);
        self.moved |= across.hypot(down) > SLACK;
        if self.moved {
            let shift = format!("{}px {}px", across * self.scale, down * self.scale);
            self.mark.style().set_property("translate", &shift).ok();
            self.mark.toggle_attribute_with_force("data-dragged", true).ok();
        }
    }

    /// The mark lets the pointer through, so this finds what lies under it.
    fn release(self, event: &Event) -> Option<Action> {
        let [x, y] = place_of(event);
        keys::intent_at(&document().element_from_point(x as f32, y as f32).filter(|_| self.moved)?)
    }
}

impl Drop for Drag {
    fn drop(&mut self) {
        self.mark.style().remove_property("translate").ok();
        self.mark.remove_attribute("data-dragged").ok();
    }
}

/// Marks with `data-drag` can be dragged for as long as these listeners are kept.
pub fn listen(send: Callback<Action>) -> [EventListener; 5] {
    let drag = Rc::<RefCell<Option<Drag>>>::default();
    let (begun, moved, released, cancelled) = (drag.clone(), drag.clone(), drag.clone(), drag);
    let page = document();
    [
        EventListener::new(&page, "pointerdown", move |event| drop(begun.replace(Drag::begin(event)))),
        EventListener::new(&page, "pointermove", move |event| {
            moved.borrow_mut().iter_mut().for_each(|drag| drag.follow(event));
        }),
        EventListener::new(&page, "pointerup", move |event| {
            released.take().and_then(|drag| drag.release(event)).into_iter().for_each(|action| send.emit(action));
        }),
        EventListener::new(&page, "pointercancel", move |_| drop(cancelled.take())),
        // Not every browser heeds `touch-action` inside an SVG.
        EventListener::new_with_options(&page, "touchmove", EventListenerOptions::enable_prevent_default(), |event| {
            if closest(event, "[data-drag]").is_some() {
                event.prevent_default();
            }
        }),
    ]
}
