//! A box to type in, with its label and its message.

use strum::IntoStaticStr;
use yew::prelude::*;

use super::{Alert, beside};
use crate::app::browser::value_of;
use crate::error::InputError;

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum BoxSize {
    Short,
    Long,
    Lines,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: AttrValue,
    pub label: Html,
    pub value: AttrValue,
    pub size: BoxSize,
    /// Shown while the box is empty.
    #[prop_or_default]
    pub hint: AttrValue,
    #[prop_or_default]
    pub error: Option<InputError>,
    pub oninput: Callback<String>,
    #[prop_or_default]
    pub onenter: Option<Callback<()>>,
}

#[component]
pub fn TextBox(Props { id, label, value, size, hint, error, oninput, onenter }: &Props) -> Html {
    let oninput = oninput.reform(|event: InputEvent| value_of(&event));
    let onkeydown = onenter.clone().map(|onenter| {
        Callback::from(move |event: KeyboardEvent| {
            if event.key() == "Enter" && !event.is_composing() {
                onenter.emit(());
            }
        })
    });
    let has_lines = *size == BoxSize::Lines;
    html! {
        <>
            <div class={classes!("entry", <&str>::from(size))}>
                <label for={id}>{ label.clone() }</label>
                <@{if has_lines { "textarea" } else { "input" }}
                    {id}
                    {value}
                    placeholder={hint}
                    rows={has_lines.then_some("2")}
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    aria-invalid={error.is_some().then_some("true")}
                    aria-describedby={error.is_some().then(|| format!("{id}-alert"))}
                    {oninput}
                    {onkeydown}
                />
            </div>
            <Alert {id} message={error.as_ref().map(beside)} />
        </>
    }
}
