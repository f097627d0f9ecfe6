//! Lights the quantity under the pointer or the focus in every panel, and says what it is.

use gloo::events::EventListener;
use gloo::utils::document;
use yew::prelude::*;

use super::StateProps;
use crate::app::browser::closest;
use crate::app::mount;
use crate::explain::definitions::{define, related};

#[component]
pub fn Definition(StateProps { state }: &StateProps) -> Html {
    let Some(key) = use_pointed() else { return Html::default() };
    let scene = state.scene();
    html! {
        <>
            <style>{ lighting(related(&scene, &key)) }</style>
            if let Some(line) = define(&scene, &key) {
                <p class="definition" role="status">{ mount::prose(&line) }</p>
            }
        </>
    }
}

/// The key of the quantity that is pointed at. It is kept here, so that moving the pointer rebuilds no panel.
#[hook]
fn use_pointed() -> Option<String> {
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
    (*pointed).clone()
}

/// The style sheet that lights these quantities.
fn lighting(keys: Vec<String>) -> String {
    let is_plain = |key: &String| key.chars().all(|c| c.is_alphanumeric() || ":,−-+".contains(c));
    let selector = |key: String| format!("[data-is=\"{0}\"],[data-with~=\"{0}\"]", key.replace('-', "−"));
    let lit = keys.into_iter().filter(is_plain).map(selector).collect::<Vec<_>>().join(",");
    format!(
        ":is({lit}){{background:var(--pointed);border-radius:3px}} \
         g:is({lit})>:first-child{{stroke:var(--pointer);stroke-width:2.5px}}"
    )
}
