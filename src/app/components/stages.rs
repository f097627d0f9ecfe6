//! The row of stages, each with a word on where it stands.

use yew::prelude::*;

use super::use_dispatch;
use crate::app::mount;
use crate::app::state::Action;
use crate::names::Named;
use crate::notation::{Prose, Style, Switch};
use crate::study::{Intent, Place, Stage};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub present: Stage,
    pub summaries: Vec<(Stage, Prose)>,
    pub style: Style,
}

#[component]
pub fn Stages(Props { present, summaries, style }: &Props) -> Html {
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
    let dispatch = use_dispatch();
    let switch = |switch: Switch| {
        let onchange = dispatch.on(Action::Intent(Intent::Switch(switch)));
        html! {
            <label class="tick">
                <input type="checkbox" checked={style.shows(switch)} {onchange} />
                <span>{ mount::prose(&Prose::parse(switch.title())) }</span>
            </label>
        }
    };
    html! {
        <nav class="stages" aria-label="Stages">
            <ol>{ for summaries.iter().map(item) }</ol>
            if *present == Stage::Iterations {
                <div class="switches" role="group" aria-label="Show">{ for Switch::all().map(switch) }</div>
            }
        </nav>
    }
}
