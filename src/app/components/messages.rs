//! Messages that belong to no box, and the progress of a long decoding.

use yew::prelude::*;

use super::StateProps;
use super::controls::{ActionButton, Alert, sentence};
use crate::app::state::{Action, Input};

#[component]
pub fn Messages(StateProps { state }: &StateProps) -> Html {
    let problem = state.problem.as_ref().and_then(|(input, error)| match input {
        Input::Link => Some(format!("this link cannot be opened: {error}")),
        Input::File if state.dialog.is_none() => Some(format!("this file cannot be opened: {error}")),
        Input::Elsewhere => Some(error.to_string()),
        _ => None,
    });
    let progress = state.decoding.as_ref().map(|decoding| decoding.progress());
    html! {
        <div class="messages">
            if problem.is_some() {
                <div class="message">
                    <Alert id="page" message={problem} />
                    <ActionButton label="Go on with what is shown" action={Action::Dismiss} />
                </div>
            }
            if let Some(notice) = &state.notice {
                <div class="message">
                    <p role="status">{ sentence(notice) }</p>
                    <ActionButton label="Undo" action={state.undoing()} />
                    <ActionButton label="Close" action={Action::Dismiss} />
                </div>
            }
            if let Some((done, all)) = progress {
                <div class="message">
                    <label>
                        { "Decoding " }
                        <progress value={done.to_string()} max={all.to_string()} />
                    </label>
                    <ActionButton label="Cancel" action={Action::Cancel} />
                </div>
            }
        </div>
    }
}
