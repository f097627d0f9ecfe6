//! Small services of the browser: files, the clipboard, the screen.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Event, HtmlAnchorElement, HtmlElement, HtmlTextAreaElement};

/// The last resort, so that a fault never leaves a dead page without a word.
pub fn show_fault(details: &str) {
    if let Some(message) = document().get_element_by_id("fault") {
        message.set_text_content(Some(&format!(
            "keyeq has stopped because of a fault of its own. Reload the page to go on. ({details})"
        )));
        message.set_attribute("role", "alert").ok();
    }
}

pub fn download(name: &str, media_type: &str, content: &[u8]) {
    let url = ObjectUrl::from(Blob::new_with_options(content, Some(media_type)));
    if let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        link.set_href(&url);
        link.set_download(name);
        link.click();
    }
    // The address has to outlive the start of the download.
    Timeout::new(60_000, move || drop(url)).forget();
}

/// Copies the text of this box. Unlike the clipboard's own interface, this works on plain http and in frames too.
pub fn copy_from(text_box: &HtmlTextAreaElement) -> bool {
    text_box.select();
    document().unchecked_into::<web_sys::HtmlDocument>().exec_command("copy").unwrap_or(false)
}

/// Presenting works without it, so a refusal is let pass.
pub fn set_full_screen(on: bool) {
    match (on, is_full_screen()) {
        (true, false) if document().fullscreen_enabled() => drop(document_element().request_fullscreen()),
        (false, true) => document().exit_fullscreen(),
        _ => {}
    }
}

pub fn is_full_screen() -> bool {
    document().fullscreen_element().is_some()
}

/// Whether this page is `keyeq.html`, which has the program inside it.
pub fn is_single_file() -> bool {
    matches!(document().query_selector("[data-program^='data:']"), Ok(Some(_)))
}

pub fn random_seed() -> u64 {
    (js_sys::Math::random() * 1e9) as u64
}

/// The nearest element around the event's target that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn all(within: &Element, selector: &str) -> Vec<Element> {
    let Ok(nodes) = within.query_selector_all(selector) else { return Vec::new() };
    (0..nodes.length()).filter_map(|index| nodes.item(index)).map(JsCast::unchecked_into).collect()
}

/// SVG elements have the same `focus` and `blur`.
pub fn focusable(element: &Element) -> &HtmlElement {
    element.unchecked_ref()
}

/// The value of the box or the list that the event came from.
pub fn value_of(event: &Event) -> String {
    let value = event.target().and_then(|target| js_sys::Reflect::get(&target, &JsValue::from_str("value")).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}

/// Scrolls each panel, and the timeline, just far enough to show the first thing in it that is under discussion.
pub fn reveal_present() {
    let mut last = None;
    for lit in all(&document_element(), ".lit, [aria-current]") {
        let Ok(Some(scroller)) = lit.closest(".body, .timeline, .stages") else { continue };
        if last.replace(scroller.clone()).as_ref() == Some(&scroller) {
            continue;
        }
        let (outer, inner) = (scroller.get_bounding_client_rect(), lit.get_bounding_client_rect());
        let overhang = |start: f64, end: f64| if start < 0.0 { start } else { end.clamp(0.0, start) };
        let down = overhang(inner.top() - outer.top(), inner.bottom() - outer.bottom());
        let across = if lit.has_attribute("aria-current") {
            (inner.left() + inner.right() - outer.left() - outer.right()) / 2.0
        } else {
            0.0
        };
        scroller.scroll_by_with_x_and_y(across, down);
    }
}
