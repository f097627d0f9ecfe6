//! The text that stands beside the panels: a lesson's page, or a question.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Where the reader is.
    pub note: AttrValue,
    pub title: AttrValue,
    /// What screen readers call the text.
    pub label: &'static str,
    pub children: Html,
    /// The controls at its foot.
    pub turning: Html,
}

#[component]
pub fn Card(Props { note, title, label, children, turning }: &Props) -> Html {
    html! {
        <section class="panel card">
            <p class="note">{ note }</p>
            <h2 aria-live="polite">{ title }</h2>
            <div class="body" tabindex="0" role="group" aria-label={*label}>{ children.clone() }</div>
            <div class="form turn">{ turning.clone() }</div>
        </section>
    }
}
