//! Messages that belong to no box, and the progress of a long decoding.

use yew::prelude::*;

use super::{Ui, helpers};
use crate::app::state::{Action, Input};

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let (store, state) = (ui.store, ui.state);
    let problem = state.problem.as_ref().and_then(|(input, error)| match input {
        Input::Link => Some(format!("this link cannot be opened: {error}")),
        Input::File if state.dialog.is_none() => Some(format!("this file cannot be opened: {error}")),
        Input::Elsewhere => Some(error.to_string()),
        _ => None,
    });
    let bar = |content: Html, action: Html| html!(<div class="message">{ content }{ action }</div>);
    html! {
        <div class="messages">
            if problem.is_some() {
                { bar(helpers::alert("page", problem), store.button("Go on with what is shown", Action::Dismiss)) }
            }
            if let Some(notice) = &state.notice {
                { bar(html!(<p role="status">{helpers::sentence(notice.trim_end_matches('.'))}</p>), html!(<>{store.button("Undo", (!state.undo.is_empty()).then_some(Action::Undo))}{store.button("Close", Action::Dismiss)}</>)) }
            }
            if let Some((done, all)) = state.decoding.as_ref().map(|decoding| decoding.progress()) {
                { bar(html!(<label>{"Decoding "}<progress value={done.to_string()} max={all.to_string()} /></label>), store.button("Cancel", Action::Cancel)) }
            }
        </div>
    }
}
