//! Experiments: many random words, decoded in workers.

mod codes;
mod compare;
mod running;
mod weights;

use std::rc::Rc;

use yew::prelude::*;

use super::use_dispatch;
use crate::app::state::Action;
use crate::decode::simulation::Plan;
use crate::study::Study;
use crate::study::comparison::Comparison;
use compare::Compare;
use weights::ByWeight;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    /// What the address asks for.
    pub plan: Option<Plan>,
    pub comparison: Option<Comparison>,
}

#[component]
pub fn Simulate(Props { study, plan, comparison }: &Props) -> Html {
    let dispatch = use_dispatch();
    let choice = |label: &str, compares: bool| {
        let is_chosen = compares == comparison.is_some();
        let next = compares.then(|| Comparison::of(&study.scenario, study.code()));
        let onclick = (!is_chosen).then(|| dispatch.on(Action::Compare(next)));
        html! { <button type="button" aria-pressed={is_chosen.to_string()} {onclick}>{ label }</button> }
    };
    html! {
        <div class="document simulate">
            <h2>{ "Simulate" }</h2>
            <div class="gallery">
                { choice("One code, by the number of errors", false) }
                { choice("Up to four codes, over a noisy channel", true) }
            </div>
            if let Some(comparison) = comparison.clone() {
                <Compare {study} {comparison} />
            } else {
                <ByWeight {study} plan={plan.clone()} />
            }
        </div>
    }
}
