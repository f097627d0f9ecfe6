//! A box whose text goes into the scenario as one types.

use yew::prelude::*;

use super::controls::{BoxSize, TextBox};
use super::use_dispatch;
use crate::app::state::{Action, Draft};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: AttrValue,
    pub label: Html,
    pub draft: Draft,
    pub size: BoxSize,
    #[prop_or_default]
    pub hint: AttrValue,
}

#[component]
pub fn ScenarioBox(Props { id, label, draft, size, hint }: &Props) -> Html {
    let input = draft.input;
    let oninput = use_dispatch().with(move |text| Action::Type(input, text));
    let Draft { text, error, .. } = draft.clone();
    html! { <TextBox {id} label={label.clone()} value={text} size={*size} {hint} {error} {oninput} /> }
}
