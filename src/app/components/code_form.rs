//! The form for the field and the code. It is checked as one types.

use yew::prelude::*;

use super::Ui;
use super::helpers::{self, TextBox};
use crate::app::state::{Action, Input};
use crate::scenario::form::{Entry, Size};

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let (form, problem) = (&ui.state.code_form, ui.state.problem_at(Input::Code));
    let culprit = problem.and_then(|error| form.entry_of(error));
    let entry = |&entry: &Entry| {
        let (typed, value) = (ui.store.send.reform(move |text| Action::TypeCode(entry, text)), form.text(entry));
        let class = match entry.size {
            Size::Tick => return helpers::tick(entry.label, value == "true", typed.reform(|on: bool| on.to_string())),
            Size::Number => "short",
            Size::Line => "long",
        };
        let error = problem.filter(|_| culprit == Some(entry));
        TextBox { id: entry.key, label: entry.label.into(), value, hint: entry.hint, class, error }.view(typed)
    };
    let [main, seldom] = form.entries();
    let in_use = seldom.iter().any(|&entry| culprit == Some(entry) || !["", "0", "false"].contains(&form.text(entry)));
    html! {
        <>
            <div class="form">
                { helpers::choice("Family", form.family, ui.store.send.reform(Action::Family)) }
                { for main.iter().map(entry) }
                { helpers::alert("code", problem.filter(|_| culprit.is_none()).map(helpers::beside)) }
            </div>
            <details open={in_use}>
                <summary>{ "More choices" }</summary>
                <div class="form">{ for seldom.iter().map(entry) }</div>
            </details>
        </>
    }
}
