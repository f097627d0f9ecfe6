//! A row of short boxes whose texts are read together.

use yew::prelude::*;

use super::{BoxSize, TextBox};
use crate::error::InputError;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// For each box, the place that an error in it names, and its label.
    pub entries: [(&'static str, &'static str); 3],
    pub texts: [String; 3],
    pub error: Option<InputError>,
    pub oninput: Callback<[String; 3]>,
}

#[component]
pub fn NumberBoxes(Props { entries, texts, error, oninput }: &Props) -> Html {
    let number_box = |(index, &(id, label)): (usize, &(&'static str, &'static str))| {
        let before = texts.clone();
        let oninput = oninput.reform(move |text| {
            let mut texts = before.clone();
            texts[index] = text;
            texts
        });
        let error = error.clone().filter(|error| error.place() == id);
        html! { <TextBox {id} {label} value={texts[index].clone()} size={BoxSize::Short} {error} {oninput} /> }
    };
    entries.iter().enumerate().map(number_box).collect()
}
