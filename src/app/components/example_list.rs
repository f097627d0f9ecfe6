//! The examples to choose from, and after them a scenario that is none of them.

use yew::prelude::*;

use super::controls::{List, ListOption};
use crate::scenario::examples::{EXAMPLES, Example};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub chosen: Option<&'static Example>,
    /// What to call the scenario if it is no example.
    pub own_title: AttrValue,
    /// Gets an index into the examples, which for the user's own scenario is beyond the last.
    pub onchange: Callback<usize>,
}

#[component]
pub fn ExampleList(Props { label, chosen, own_title, onchange }: &Props) -> Html {
    let packaged = use_memo((), |()| EXAMPLES.iter().map(option_of).collect::<Vec<_>>());
    let own = chosen.is_none().then(|| ListOption::new(own_title).in_group("Yours"));
    let options: Vec<_> = packaged.iter().cloned().chain(own).collect();
    let chosen = EXAMPLES.iter().position(|example| Some(example) == *chosen).unwrap_or(EXAMPLES.len());
    html! { <List label={*label} {options} {chosen} {onchange} /> }
}

fn option_of(example: &Example) -> ListOption {
    ListOption::new(example.scenario().title().unwrap_or_default().to_owned()).in_group(example.group)
}
