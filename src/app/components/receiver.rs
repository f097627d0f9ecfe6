//! The switch between the chapter's decoder and a real receiver.

use yew::prelude::*;

use super::{Ui, helpers};
use crate::app::state::{Action, Input};
use crate::scenario::Syndromes;
use crate::scenario::edit::Edit;

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let option = |syndromes: Syndromes, title: &str, meaning: &str| {
        html! {
            <button
                type="button"
                aria-pressed={(ui.state.study.scenario.syndromes == syndromes).to_string()}
                onclick={ui.store.on(Action::Edit(Input::Syndromes, Edit::Syndromes(syndromes)))}
            >
                <strong>{ title }</strong>
                { meaning }
            </button>
        }
    };
    let real = if ui.state.study.on_line() {
        "It has only what the checks give."
    } else {
        "It has only what the checks give, and votes on the rest."
    };
    html! {
        <div class="gallery">
            { option(Syndromes::All, "All syndromes, as in the chapter", "They are given, so any error is found.") }
            { option(Syndromes::Received, "A real receiver", real) }
            { helpers::alert("syndromes", ui.state.problem_at(Input::Syndromes).map(helpers::beside)) }
        </div>
    }
}
