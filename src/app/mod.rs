//! The page: one [`state::State`], one [`state::Action`], one reducer, and components that hold no mathematics.

mod browser;
mod components;
mod dragging;
mod effects;
mod history;
mod keys;
mod mount;
mod projector;
mod simulation;
mod slice;
mod state;
mod storage;
mod worker;

/// Starts the page or, inside a web worker, the simulation that the page asked for.
pub fn main() {
    if web_sys::window().is_none() {
        return worker::serve();
    }
    std::panic::set_hook(Box::new(|fault| browser::show_fault(&fault.to_string())));
    if let Some(root) = gloo::utils::document().get_element_by_id("keyeq") {
        yew::Renderer::<components::App>::with_root(root).render();
    }
}
