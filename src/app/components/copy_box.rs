//! A text with a button that copies it.

use yew::prelude::*;

use super::controls::Button;
use crate::app::browser;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: Html,
    pub text: AttrValue,
}

#[component]
pub fn CopyBox(Props { label, text }: &Props) -> Html {
    let node = use_node_ref();
    let caption = use_state_eq(|| "Copy");
    let copy = {
        let (node, caption) = (node.clone(), caption.setter());
        Callback::from(move |_| {
            let copied = node.cast().as_ref().is_some_and(browser::copy_from);
            caption.set(if copied { "Copied" } else { "Press Ctrl+C" });
        })
    };
    html! {
        <div class="form copy">
            <label class="entry long">
                <span>{ label.clone() }</span>
                <textarea ref={node} readonly=true rows="2" value={text} />
            </label>
            <Button label={*caption} onclick={copy} />
        </div>
    }
}
