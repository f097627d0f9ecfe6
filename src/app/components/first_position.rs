//! The choice between counting positions from 1 and from 0.

use yew::prelude::*;

use super::controls::{List, ListOption};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub first: u64,
    pub onchange: Callback<u64>,
}

#[component]
pub fn FirstPosition(Props { first, onchange }: &Props) -> Html {
    let options = vec![ListOption::new("From 0"), ListOption::new("From 1")];
    let onchange = onchange.reform(|index| index as u64);
    html! { <List label="Positions count" {options} chosen={*first as usize} {onchange} /> }
}
