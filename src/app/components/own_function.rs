//! A box for any function, with its zeros and its row of tests.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{BoxSize, TextBox};
use crate::app::mount;
use crate::course::practice::own_function::examine;
use crate::course::question::Value;
use crate::notation::Style;
use crate::study::{Cursor, Scene, Study};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    pub style: Style,
    /// It is tested with the syndromes that are known there.
    pub cursor: Cursor,
}

#[component]
pub fn OwnFunction(Props { study, style, cursor }: &Props) -> Html {
    let text = use_state(String::new);
    let oninput = {
        let text = text.clone();
        Callback::from(move |typed| text.set(typed))
    };
    let findings = (!text.trim().is_empty()).then(|| examine(&Scene::at(study, *cursor, *style), &text));
    let (blocks, error) = match findings {
        Some(Ok(blocks)) => (blocks, None),
        findings => (Vec::new(), findings.and_then(Result::err)),
    };
    let label = format!("Your function: {}", Value::Function(Default::default()).how_to_type(study.curve()));
    html! {
        <div class="own-function">
            <div class="form">
                <TextBox id="function" {label} value={(*text).clone()} size={BoxSize::Long} {error} {oninput} />
            </div>
            <div role="status">{ mount::blocks(blocks) }</div>
        </div>
    }
}
