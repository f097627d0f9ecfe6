//! Lights the quantity under the pointer or the focus in every panel, and says what it is.

use gloo::events::EventListener;
use gloo::utils::document;
use yew::prelude::*;

use super::Store;
use crate::app::browser::closest;
use crate::app::mount;
use crate::explain::definitions::{define, related};

#[component]
pub fn Definition(store: &Store) -> Html {
    // A memory of its own, so that moving the pointer does not rebuild the panels.
    let pointed = use_state_eq(|| None::<String>);
    let setter = pointed.setter();
    use_effect_with((), move |()| {
        let listeners = ["pointerover", "focusin", "keydown"].map(|name| {
            let setter = setter.clone();
            EventListener::new(&document(), name, move |event| {
                let quantity = closest(event, "[data-is]").filter(|_| name != "keydown");
                setter.set(quantity.and_then(|quantity| quantity.get_attribute("data-is")));
            })
        });
        move || drop(listeners)
    });
    let Some(key) = pointed.as_deref() else { return Html::default() };
    let scene = store.state.scene();
    let is_plain = |key: &String| key.chars().all(|c| c.is_alphanumeric() || ":,−-+".contains(c));
    let selector = |key: String| format!("[data-is=\"{0}\"],[data-with~=\"{0}\"]", key.replace('-', "−"));
    let selectors: Vec<String> = related(&scene, key).into_iter().filter(is_plain).map(selector).collect();
    html! {
        <>
            <style>{format!(":is({}){{background:var(--pointed);border-radius:3px}} g:is({0})>:first-child{{stroke:var(--pointer);stroke-width:2.5px}}", selectors.join(","))}</style>
            if let Some(line) = define(&scene, key) { <p class="definition" role="status">{mount::prose(&line)}</p> }
        </>
    }
}
