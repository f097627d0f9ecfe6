//! The number of errors against the radius.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub weight: usize,
    pub radius: usize,
    pub caption: AttrValue,
}

#[component]
pub fn Gauge(Props { weight, radius, caption }: &Props) -> Html {
    let scale = (radius + 1).max(*weight) + 1;
    let style = format!("--weight:{}%;--radius:{}%", 100 * weight / scale, 100 * radius / scale);
    html! {
        <p class={classes!("gauge", if weight <= radius { "within" } else { "beyond" })} {style}>
            { caption }
            <span />
        </p>
    }
}
