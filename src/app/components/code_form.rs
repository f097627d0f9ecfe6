//! The form for the field and the code.

use yew::prelude::*;

use super::controls::{Alert, BoxSize, Choice, Folded, List, ListOption, TextBox, Tick, beside};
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

/// That of the present scenario. It is checked as one types.
#[component]
pub fn CodeFormView(Props { form, problem }: &Props) -> Html {
    let dispatch = use_dispatch();
    let ontype = dispatch.with(|(entry, text)| Action::TypeCode(entry, text));
    html! {
        <CodeEntries form={form.clone()} problem={problem.clone()} {ontype}>
            <Choice<Family> label="Family" chosen={form.family} onchange={dispatch.with(Action::Family)} />
        </CodeEntries>
    }
}

#[derive(PartialEq, Properties)]
pub struct EntriesProps {
    pub form: CodeForm,
    pub problem: Option<InputError>,
    /// The key of an entry that is asked for elsewhere.
    #[prop_or_default]
    pub left_out: Option<&'static str>,
    pub ontype: Callback<(Entry, String)>,
    /// What stands before the entries.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn CodeEntries(EntriesProps { form, problem, left_out, ontype, children }: &EntriesProps) -> Html {
    let culprit = problem.as_ref().and_then(|error| form.entry_of(error));
    let entry_box = |&entry: &Entry| {
        let error = problem.clone().filter(|_| culprit == Some(entry));
        let oninput = ontype.reform(move |text| (entry, text));
        html! { <EntryBox key={entry.key} {entry} text={form.text(entry).to_owned()} {error} {oninput} /> }
    };
    let [main, seldom] = form.entries();
    // An entry's hint is its default.
    let is_in_use = |&entry: &Entry| culprit == Some(entry) || !["", "false", entry.hint].contains(&form.text(entry));
    html! {
        <>
            <div class="form">
                { children.clone() }
                { for main.iter().filter(|entry| Some(entry.key) != *left_out).map(entry_box) }
                <Alert id="code" message={problem.as_ref().filter(|_| culprit.is_none()).map(beside)} />
            </div>
            <Folded summary="More choices" in_use={seldom.iter().any(is_in_use)}>
                <div class="form">{ for seldom.iter().map(entry_box) }</div>
            </Folded>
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
    let choices = entry.choices();
    let size = match size {
        _ if !choices.is_empty() => {
            let options: Vec<_> = choices.iter().map(|&(_, title)| ListOption::new(title)).collect();
            let chosen = choices.iter().position(|(name, _)| text == name).unwrap_or(0);
            let onchange = oninput.reform(move |index: usize| choices[index].0.to_owned());
            return html! {
                <>
                    <List {label} {options} {chosen} {onchange} />
                    <Alert id={key} message={error.as_ref().map(beside)} />
                </>
            };
        }
        Size::Tick => {
            let onchange = oninput.reform(|checked: bool| checked.to_string());
            return html! {
                <>
                    <Tick {label} checked={text == "true"} {onchange} />
                    <Alert id={key} message={error.as_ref().map(beside)} />
                </>
            };
        }
        Size::Number => BoxSize::Short,
        Size::Line => BoxSize::Long,
    };
    html! { <TextBox id={key} {label} value={text} {size} {hint} error={error.clone()} {oninput} /> }
}
