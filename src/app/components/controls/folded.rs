//! Controls that few will need.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub summary: &'static str,
    /// Whether one of them holds something. They then unfold, but never fold away under a reader who empties it.
    pub in_use: bool,
    pub children: Html,
}

#[component]
pub fn Folded(Props { summary, in_use, children }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(*in_use, {
        let node = node.clone();
        move |&in_use| {
            if let Some(details) = node.cast::<web_sys::Element>().filter(|_| in_use) {
                details.set_attribute("open", "").ok();
            }
        }
    });
    html! {
        <details ref={node}>
            <summary>{ *summary }</summary>
            { children.clone() }
        </details>
    }
}
