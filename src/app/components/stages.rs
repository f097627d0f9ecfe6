//! The row of stages, each with a word on where it stands.

use yew::prelude::*;

use crate::app::mount;
use crate::names::Named;
use crate::notation::Prose;
use crate::study::{Intent, Place, Stage};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub present: Stage,
    pub summaries: Vec<(Stage, Prose)>,
}

#[component]
pub fn Stages(Props { present, summaries }: &Props) -> Html {
    let item = |(stage, summary): &(Stage, Prose)| {
        let current = (stage == present).then_some("step");
        html! {
            <li>
                <button type="button" aria-current={current} data-act={Intent::Go(Place::Stage(*stage)).to_string()}>
                    { stage.title() }
                    <span>{ mount::prose(summary) }</span>
                </button>
            </li>
        }
    };
    html! {
        <nav class="stages" aria-label="Stages">
            <ol>{ for summaries.iter().map(item) }</ol>
        </nav>
    }
}
