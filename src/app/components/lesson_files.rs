//! Saving a lesson: its text, and its editions for paper.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{Alert, Button};
use crate::app::browser::download;
use crate::names::Named;
use crate::notation::Style;
use crate::publish::handout::{Edition, Handout};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<str>,
    pub style: Style,
    /// A text that is known to have mistakes can only be saved as it is.
    #[prop_or(true)]
    pub is_sound: bool,
}

#[component]
pub fn LessonFiles(Props { text, style, is_sound }: &Props) -> Html {
    let refusal = use_state_eq(|| None);
    let edition_button = |edition: Edition| {
        let (text, refusal, style) =
            (text.clone(), refusal.setter(), Style { elements: style.elements, ..Style::default() });
        let save = Callback::from(move |_| {
            let (handout, mut bytes) = (Handout::new(&text, style), Vec::new());
            if handout.as_ref().is_ok_and(|handout| handout.write(edition, &mut bytes).is_ok()) {
                download(&format!("lesson-{}.tex", edition.name()), "text/plain", &bytes);
            }
            refusal.set(handout.err().map(|error| error.to_string()));
        });
        html! { <Button label={edition.title()} onclick={is_sound.then_some(save)} /> }
    };
    let save_text = {
        let text = text.clone();
        Callback::from(move |_| download("lesson.md", "text/markdown", text.as_bytes()))
    };
    html! {
        <>
            <Button label="Save the text" onclick={save_text} />
            { for Edition::all().map(edition_button) }
            <Alert id="lesson-files" message={(*refusal).clone()} />
        </>
    }
}
