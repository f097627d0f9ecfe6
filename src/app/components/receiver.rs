//! The switch between the chapter's decoder and a real receiver.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{Alert, beside};
use super::use_dispatch;
use crate::app::state::{Action, Input};
use crate::error::InputError;
use crate::scenario::Syndromes;
use crate::scenario::edit::Edit;
use crate::study::Study;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    pub problem: Option<InputError>,
}

#[component]
pub fn Receiver(Props { study, problem }: &Props) -> Html {
    let dispatch = use_dispatch();
    let option = |syndromes: Syndromes, title: &str, meaning: &str| {
        let onclick = dispatch.on(Action::Edit(Input::Syndromes, Edit::Syndromes(syndromes)));
        html! {
            <button type="button" aria-pressed={(study.scenario.syndromes == syndromes).to_string()} {onclick}>
                <strong>{ title }</strong>
                { meaning }
            </button>
        }
    };
    let real = if study.on_line() {
        "It has only what the checks give."
    } else {
        "It has only what the checks give, and votes on the rest."
    };
    html! {
        <div class="gallery">
            { option(Syndromes::All, "All syndromes, as in the chapter", "They are given, so any error is found.") }
            { option(Syndromes::Received, "A real receiver", real) }
            <Alert id="syndromes" message={problem.as_ref().map(beside)} />
        </div>
    }
}
