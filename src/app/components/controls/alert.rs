//! The message that refuses some input.

use yew::prelude::*;

use crate::error::InputError;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// That of the box that it is about.
    pub id: AttrValue,
    pub message: Option<AttrValue>,
}

#[component]
pub fn Alert(Props { id, message }: &Props) -> Html {
    html! {
        if let Some(message) = message {
            <p class="alert" role="alert" id={format!("{id}-alert")}>{ sentence(message) }</p>
        }
    }
}

/// A message as a sentence.
pub fn sentence(message: &str) -> String {
    let mut letters = message.trim_end_matches('.').chars();
    format!("{}{}.", letters.next().map(|first| first.to_ascii_uppercase()).unwrap_or_default(), letters.as_str())
}

/// The message for the side of a box: of the place, only what lies within the box.
pub fn beside(error: &InputError) -> String {
    let place = error.place();
    let index = place.split(['[', ']']).nth(1).and_then(|index| index.parse::<usize>().ok());
    let item = index.filter(|_| !place.starts_with("errors")).map(|index| format!("item {}: ", index + 1));
    let symbol = place.find("symbol ").map(|start| format!("{}: ", &place[start..]));
    item.into_iter().chain(symbol).chain([error.message().to_owned()]).collect()
}
