//! A box to tick.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub checked: bool,
    /// Gets whether it is ticked now.
    pub onchange: Callback<bool>,
}

#[component]
pub fn Tick(Props { label, checked, onchange }: &Props) -> Html {
    let checked = *checked;
    let onchange = onchange.reform(move |_| !checked);
    html! {
        <label class="tick">
            <input type="checkbox" {checked} {onchange} />
            { label }
        </label>
    }
}
