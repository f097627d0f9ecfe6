//! Finding out how much room the style sheet has given each panel, so that its content can be laid out for that.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget};
use yew::prelude::*;

use crate::app::browser::all;
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::Room;

/// The root's type size at which one unit of a room is one pixel. With larger type, figures grow too.
const USUAL_REM: f32 = 14.0;
/// The padding of a panel's body, across and down, with a pixel to spare.
const PADDING: [f32; 2] = [12.0, 7.0];
/// The style sheet has so many steps by which to tighten a panel that overflows.
const SQUEEZES: usize = 3;
/// One panel's content can change another's room, but not for ever.
const MOST_ROUNDS: u32 = 4;

/// Each place on the screen, by its first panel.
#[derive(Clone, Default, PartialEq)]
pub struct Rooms(Vec<(Panel, Room)>);

impl Rooms {
    pub fn of(&self, place: Panel) -> Option<Room> {
        self.0.iter().find(|(panel, _)| *panel == place).map(|&(_, room)| room)
    }
}

/// The rooms of the panels within this element, measured after each drawing and before it is shown.
#[hook]
pub fn use_rooms(workspace: NodeRef) -> Rooms {
    let (rooms, rounds) = (use_state(Rooms::default), use_mut_ref(|| 0));
    use_redrawing();
    let known = rooms.clone();
    use_effect(move || {
        let Some(workspace) = workspace.cast::<Element>() else { return };
        let bodies = all(&workspace, ".panel > .body");
        squeeze(&bodies);
        let measured = measure(&bodies);
        if measured != *known && *rounds.borrow() < MOST_ROUNDS {
            *rounds.borrow_mut() += 1;
            known.set(measured);
        } else {
            rounds.replace(0);
        }
    });
    (*rooms).clone()
}

/// The width of this element, in the units of a room.
#[hook]
pub fn use_width(node: NodeRef) -> f32 {
    let width = use_state_eq(|| Room::default().width);
    use_redrawing();
    let known = width.setter();
    use_effect(move || {
        let measured = node.cast::<Element>().map(|element| (element.client_width() as f32 / unit()).floor());
        measured.into_iter().for_each(|width| known.set(width.max(40.0)));
    });
    *width
}

/// Draws again whenever sizes may have changed.
#[hook]
fn use_redrawing() {
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let fonts = js_sys::Reflect::get(&document(), &"fonts".into()).ok().and_then(|fonts| fonts.dyn_into().ok());
        let causes: [(Option<EventTarget>, _); 3] =
            [(Some(window().into()), "resize"), (Some(document().into()), "toggle"), (fonts, "loadingdone")];
        let listeners = causes.map(|(target, name)| {
            let (redraw, options) = (redraw.clone(), EventListenerOptions::run_in_capture_phase());
            target.map(|target| EventListener::new_with_options(&target, name, options, move |_| redraw.force_update()))
        });
        move || drop(listeners)
    });
}

/// In pixels.
fn unit() -> f32 {
    let rem = style(&document_element(), "font-size").and_then(|size| size.trim_end_matches("px").parse().ok());
    (rem.unwrap_or(USUAL_REM) / USUAL_REM).max(1.0)
}

fn style(element: &Element, property: &str) -> Option<String> {
    window().get_computed_style(element).ok()??.get_property_value(property).ok()
}

fn measure(bodies: &[Element]) -> Rooms {
    let unit = unit();
    let room = |body: &Element| {
        let place = Panel::named(&body.parent_element()?.get_attribute("data-slot")?).ok()?;
        let sides = body.get_bounding_client_rect();
        let length = |pixels: f64, padding: f32| (pixels as f32 / unit - padding).floor().max(40.0);
        // A body that is contained has its height whatever it holds.
        let is_bounded = style(body, "contain")?.contains("size");
        let height = is_bounded.then(|| length(sides.height(), PADDING[1]));
        Some((place, Room { width: length(sides.width(), PADDING[0]), height }))
    };
    Rooms(bodies.iter().filter_map(room).collect())
}

/// The library can only estimate the size of text, so a panel that overflows all the same is set a little tighter.
fn squeeze(bodies: &[Element]) {
    let overflows = |body: &&Element| {
        body.scroll_height() > body.client_height() + 1 || body.scroll_width() > body.client_width() + 1
    };
    let step_of = |body: &Element| body.get_attribute("data-squeeze").and_then(|step| step.parse().ok()).unwrap_or(0);
    // Each step costs a layout, so a panel that overflows goes on from the step that it has.
    let fitting: Vec<&Element> = bodies.iter().filter(|body| !overflows(body)).collect();
    fitting.iter().for_each(|body| drop(body.remove_attribute("data-squeeze")));
    for step in 1..=SQUEEZES {
        let overflowing: Vec<&Element> = bodies.iter().filter(|body| step_of(body) < step).filter(overflows).collect();
        overflowing.iter().for_each(|body| drop(body.set_attribute("data-squeeze", &step.to_string())));
    }
}
