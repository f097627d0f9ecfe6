//! A text with a button that copies it.

use yew::prelude::*;

use super::helpers;
use crate::app::browser;

#[derive(PartialEq, Properties)]
pub struct CopyBoxProps {
    pub label: Html,
    pub text: String,
}

#[component]
pub fn CopyBox(CopyBoxProps { label, text }: &CopyBoxProps) -> Html {
    let (node, caption) = (use_node_ref(), use_state_eq(|| "Copy"));
    let (text_box, setter) = (node.clone(), caption.setter());
    let copy = Callback::from(move |_| {
        setter.set(if text_box.cast().as_ref().is_some_and(browser::copy_from) { "Copied" } else { "Press Ctrl+C" })
    });
    html! {
        <div class="form copy">
            <label class="entry long">
                <span>{ label.clone() }</span>
                <textarea ref={node} readonly=true rows="2" value={text.clone()} />
            </label>
            { helpers::button(*caption, "", Some(copy)) }
        </div>
    }
}
