//! Experiments: many random words of the present code, decoded in a worker.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{Alert, Button, Choice, Look, NumberBoxes, beside};
use super::use_dispatch;
use crate::app::simulation::{Simulation, use_simulation};
use crate::app::state::Action;
use crate::app::{browser, mount};
use crate::codes::{Code, Placement};
use crate::decode::simulation::Plan;
use crate::error::{At, Result};
use crate::notation::{Block, Prose};
use crate::publish::address::weight_range;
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

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    /// What the address asks for.
    pub plan: Option<Plan>,
}

#[component]
pub fn Simulate(Props { study, plan }: &Props) -> Html {
    let (dispatch, code) = (use_dispatch(), study.code());
    let plan = plan.clone().unwrap_or_else(|| Plan::around_radius(code));
    let texts = use_state_eq(|| texts_of(&plan));
    let placement = use_state_eq(|| plan.placement);
    let Simulation { results, running, failure, stop, restart } = use_simulation(study.clone(), plan.clone());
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
    let run = typed.clone().ok().map(|typed| match typed == plan {
        true => restart.reform(drop),
        false => dispatch.on(Action::Plan(typed)),
    });
    let save = |name: &'static str, media_type: &'static str, write: fn(Experiment<'_>, &str) -> String| {
        let (study, plan, results) = (study.clone(), plan.clone(), results.clone());
        (results.words() > 0).then(|| {
            Callback::from(move |_| {
                let experiment = Experiment { code: study.code(), plan: &plan, results: &results };
                let file = write(experiment, &Prose::parse(&study.code_name()).to_text());
                browser::download(name, media_type, file.as_bytes());
            })
        })
    };
    let save_csv = save("simulation.csv", "text/csv", |experiment, _| experiment.csv());
    let save_svg = save("simulation.svg", "image/svg+xml", |experiment, name| experiment.chart().to_svg(name));
    let (oninput, onchange) = (texts.setter().to_callback(), placement.setter().to_callback());

    let words = results.words();
    let general = typed.as_ref().err().filter(|error| ENTRIES.iter().all(|(id, _)| *id != error.place()));
    let failure = general.map(beside).or(failure);
    let introduction = Prose::parse(&format!(
        "A real receiver decodes random words of **{}**. Click a bar or a footprint to step through one such word.",
        study.code_name()
    ));
    html! {
        <div class="document">
            <h2>{ "Simulate" }</h2>
            <p>{ mount::prose(&introduction) }</p>
            <div class="form">
                <NumberBoxes entries={ENTRIES} texts={(*texts).clone()} error={typed.err()} {oninput} />
                if !code.is_on_line() {
                    <Choice<Placement> label="Where they fall" chosen={*placement} {onchange} />
                }
                <Button
                    label="Run"
                    look={Look::Primary}
                    onclick={run}
                />
                <Button label="Stop" onclick={running.then(|| stop.reform(drop))} />
                <Button label="Save CSV" onclick={save_csv} />
                <Button label="Save SVG" onclick={save_svg} />
                <Alert id="worker" message={failure} />
            </div>
            if words > 0 || running {
                <label class="note progress">
                    <progress value={words.to_string()} max={plan.words().to_string()} />
                    { format!("{words} of {} words", plan.words()) }
                </label>
                <div class="results" tabindex="0" role="group" aria-label="Results">
                    { mount::blocks(report(Experiment { code, plan: &plan, results: &results })) }
                </div>
            }
        </div>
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
