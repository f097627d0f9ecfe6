//! Random words of the present code, with each of several numbers of errors.

use std::rc::Rc;

use yew::prelude::*;

use super::running::{Bar, Buttons};
use crate::app::components::controls::{Choice, NumberBoxes, beside};
use crate::app::components::use_dispatch;
use crate::app::mount;
use crate::app::simulation::{Task, use_simulation};
use crate::app::state::Action;
use crate::codes::{Code, Placement};
use crate::decode::simulation::{self, Plan, Results, Simulation};
use crate::error::{At, Result};
use crate::notation::{Block, Prose};
use crate::publish::address::{View, Viewpoint, scenario_part, weight_range};
use crate::publish::experiment::Experiment;
use crate::scenario::form::whole_number;
use crate::study::Study;

const ENTRIES: [(&str, &str); 3] = [("weights", "Numbers of errors"), ("trials", "Words for each"), ("seed", "Seed")];

fn texts_of(plan: &Plan) -> [String; 3] {
    [format!("{}-{}", plan.weights.start(), plan.weights.end()), plan.trials.to_string(), plan.seed.to_string()]
}

fn plan_of(code: &Code, [weights, trials, seed]: &[String; 3], placement: Placement) -> Result<Plan> {
    let plan = Plan {
        weights: weight_range(weights).at("weights")?,
        trials: whole_number(trials).at("trials")?,
        seed: whole_number(seed).at("seed")?,
        placement,
    };
    plan.check(code).map(|()| plan)
}

/// A bad plan does not start.
fn task_of(study: &Study, plan: &Plan) -> Option<Task> {
    let size = simulation::ByWeight::new(study.setup.code().clone(), plan.clone()).ok()?.size();
    let viewpoint = Viewpoint { view: View::Simulate, plan: Some(plan.clone()), ..Viewpoint::default() };
    Some(Task { fragment: viewpoint.fragment(&scenario_part(&study.scenario)), size })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    /// What the address asks for.
    pub plan: Option<Plan>,
}

#[component]
pub fn ByWeight(Props { study, plan }: &Props) -> Html {
    let (dispatch, code) = (use_dispatch(), study.code());
    let plan = plan.clone().unwrap_or_else(|| Plan::around_radius(code));
    let texts = use_state_eq(|| texts_of(&plan));
    let placement = use_state_eq(|| plan.placement);
    let task = use_memo((study.clone(), plan.clone()), |(study, plan)| task_of(study, plan));
    let progress = use_simulation((*task).clone());
    // The boxes and the address follow the plan that runs.
    use_effect_with(plan.clone(), {
        let (texts, placement, dispatch) = (texts.setter(), placement.setter(), dispatch.clone());
        move |plan| {
            texts.set(texts_of(plan));
            placement.set(plan.placement);
            dispatch.send(Action::Plan(plan.clone()));
        }
    });

    let typed = plan_of(code, &texts, *placement);
    let onrun = typed.clone().ok().map(|typed| match typed == plan {
        true => progress.restart.clone(),
        false => dispatch.on(Action::Plan(typed)),
    });
    let file = |write: fn(Experiment<'_>, &str) -> String| {
        let (study, plan) = (study.clone(), plan.clone());
        Callback::from(move |results: Rc<Results>| {
            let experiment = Experiment { code: study.code(), plan: &plan, results: &results };
            write(experiment, &Prose::parse(&study.code_name()).to_text())
        })
    };
    let (csv, svg) = (file(|experiment, _| experiment.csv()), file(|experiment, name| experiment.chart().to_svg(name)));
    let (oninput, onchange) = (texts.setter().to_callback(), placement.setter().to_callback());

    let refusal = typed.as_ref().err().filter(|error| ENTRIES.iter().all(|(id, _)| *id != error.place())).map(beside);
    let results = progress.results.clone();
    let introduction = Prose::parse(&format!(
        "A real receiver decodes random words of **{}**. Click a bar or a footprint to step through one such word.",
        study.code_name()
    ));
    html! {
        <>
            <p>{ mount::prose(&introduction) }</p>
            <div class="form">
                <NumberBoxes entries={ENTRIES} texts={(*texts).clone()} error={typed.err()} {oninput} />
                if !code.is_on_line() {
                    <Choice<Placement> label="Where they fall" chosen={*placement} {onchange} />
                }
                <Buttons
                    progress={progress.clone()}
                    {onrun}
                    {csv}
                    {svg}
                    {refusal}
                />
            </div>
            if results.trials() > 0 || progress.running {
                <Bar {progress} trials="words" />
                <div class="results" tabindex="0" role="group" aria-label="Results">
                    { mount::blocks(report(Experiment { code, plan: &plan, results: &results })) }
                </div>
            }
        </>
    }
}

fn report(experiment: Experiment<'_>) -> Vec<Block> {
    vec![
        Block::Group("chart", vec![Block::Figure(experiment.chart())]),
        Block::Heading(Prose::plain("What happened, with 95% confidence intervals")),
        experiment.rates(),
        Block::Heading(Prose::plain("The footprints of the errors")),
        experiment.footprints(),
    ]
}
