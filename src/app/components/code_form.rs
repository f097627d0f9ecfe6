//! The form for the field and the code. It is checked as one types.

use yew::prelude::*;

use super::controls::{Alert, BoxSize, Choice, TextBox, Tick, beside};
use super::use_dispatch;
use crate::app::state::Action;
use crate::error::InputError;
use crate::scenario::Family;
use crate::scenario::form::{CodeForm, Entry, Size};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub form: CodeForm,
    pub problem: Option<InputError>,
}

#[component]
pub fn CodeFormView(Props { form, problem }: &Props) -> Html {
    let dispatch = use_dispatch();
    let culprit = problem.as_ref().and_then(|error| form.entry_of(error));
    let entry_box = |&entry: &Entry| {
        let error = problem.clone().filter(|_| culprit == Some(entry));
        let oninput = dispatch.with(move |text| Action::TypeCode(entry, text));
        html! { <EntryBox {entry} text={form.text(entry).to_owned()} {error} {oninput} /> }
    };
    let [main, seldom] = form.entries();
    let in_use = seldom.iter().any(|&entry| culprit == Some(entry) || !["", "0", "false"].contains(&form.text(entry)));
    html! {
        <>
            <div class="form">
                <Choice<Family> label="Family" chosen={form.family} onchange={dispatch.with(Action::Family)} />
                { for main.iter().map(entry_box) }
                <Alert id="code" message={problem.as_ref().filter(|_| culprit.is_none()).map(beside)} />
            </div>
            <details open={in_use}>
                <summary>{ "More choices" }</summary>
                <div class="form">{ for seldom.iter().map(entry_box) }</div>
            </details>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct EntryBoxProps {
    entry: Entry,
    text: AttrValue,
    error: Option<InputError>,
    oninput: Callback<String>,
}

#[component]
fn EntryBox(EntryBoxProps { entry, text, error, oninput }: &EntryBoxProps) -> Html {
    let Entry { key, label, hint, size } = *entry;
    let size = match size {
        Size::Number => BoxSize::Short,
        Size::Line => BoxSize::Long,
        Size::Tick => {
            let onchange = oninput.reform(|checked: bool| checked.to_string());
            return html! { <Tick {label} checked={text == "true"} {onchange} /> };
        }
    };
    html! { <TextBox id={key} {label} value={text} {size} {hint} error={error.clone()} {oninput} /> }
}
