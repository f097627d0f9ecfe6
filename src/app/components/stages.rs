//! The row of stages, each with a word on where it stands.

use std::rc::Rc;

use yew::prelude::*;

use super::use_dispatch;
use crate::app::mount;
use crate::app::state::Action;
use crate::names::Named;
use crate::notation::{Notation, Prose, Style, Switch};
use crate::study::{Intent, Place, Stage, Study};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub present: Stage,
    /// Whether the steps are those of a decoder that the switches do not affect.
    pub in_other_decoder: bool,
    pub summaries: Vec<(Stage, Prose)>,
    pub style: Style,
    pub study: Rc<Study>,
}

#[component]
pub fn Stages(Props { present, in_other_decoder, summaries, style, study }: &Props) -> Html {
    let item = |(stage, summary): &(Stage, Prose)| {
        let current = (stage == present).then_some("step");
        let title = if *stage == Stage::Code && study.is_sequence() { "Terms" } else { stage.title() };
        html! {
            <li>
                <button type="button" aria-current={current} data-act={Intent::Go(Place::Stage(*stage)).to_string()}>
                    { title }
                    <span>{ mount::prose(summary) }</span>
                </button>
            </li>
        }
    };
    let dispatch = use_dispatch();
    let tick = |label: &str, checked: bool, action: Action| {
        html! {
            <label class="tick">
                <input type="checkbox" {checked} onchange={dispatch.on(action)} />
                <span>{ mount::prose(&Prose::parse(label)) }</span>
            </label>
        }
    };
    let switch = |switch: Switch| tick(switch.title(), style.shows(switch), Action::Intent(Intent::Switch(switch)));
    let notation = if study.is_textbook() { Notation::Chapter } else { Notation::Textbook };
    html! {
        <nav class="stages" aria-label="Stages">
            <ol>{ for summaries.iter().map(item) }</ol>
            if *present == Stage::Iterations && !study.is_sequence() && !in_other_decoder {
                <div class="switches" role="group" aria-label="Show">
                    if !study.is_textbook() {
                        { for Switch::all().map(switch) }
                    }
                    if study.on_line() {
                        { tick("as in textbooks", study.is_textbook(), Action::Style(Style { notation, ..*style })) }
                    }
                </div>
            }
        </nav>
    }
}
