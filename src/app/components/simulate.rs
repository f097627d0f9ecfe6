//! Experiments: many random words of the present code, decoded in a worker.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::Store;
use super::helpers::{self, TextBox};
use crate::app::state::Action;
use crate::app::worker::Job;
use crate::app::{browser, mount};
use crate::decode::simulation::{Plan, Results, Trial};
use crate::error::{At, Result};
use crate::notation::{Block, Prose};
use crate::publish::address::{Viewpoint, weight_range};
use crate::publish::experiment::Experiment;
use crate::scenario::form::whole_number;

const ENTRIES: [(&str, &str); 3] = [("weights", "Numbers of errors"), ("trials", "Words for each"), ("seed", "Seed")];

/// One run of a plan.
#[derive(Default)]
struct Run {
    results: Results,
    /// Until it is finished or stopped.
    job: Option<Job>,
    broken: bool,
}

#[component]
pub fn Simulate(store: &Store) -> Html {
    let (state, code) = (&store.state, store.state.study.code());
    let plan = state.viewpoint.plan.clone().unwrap_or_else(|| Plan::around_radius(code));
    let texts = use_state(|| {
        [format!("{}-{}", plan.weights.start(), plan.weights.end()), plan.trials.to_string(), plan.seed.to_string()]
    });
    let (placement, run, redraw) = (use_state(|| plan.placement), use_mut_ref(Run::default), use_force_update());
    let typed = (|| -> Result<Plan> {
        let [weights, trials, seed] = &*texts;
        let (weights, trials, seed) =
            (weight_range(weights).at("weights")?, whole_number(trials).at("trials")?, whole_number(seed).at("seed")?);
        let plan = Plan { weights, trials, seed, placement: *placement };
        plan.check(code).map(|()| plan)
    })();
    let start = starter(store, run.clone(), redraw.clone());
    let (at_once, first) = (start.clone(), typed.clone());
    use_effect_with((), {
        let run = run.clone();
        move |_| {
            first.into_iter().for_each(|plan| at_once.emit(plan));
            move || run.borrow_mut().job = None
        }
    });

    let entry = |(index, (id, label)): (usize, (&str, &str))| {
        let error = typed.as_ref().err().filter(|error| error.place() == id);
        TextBox { id, label: label.into(), value: &texts[index], class: "short", error, ..TextBox::default() }
            .view(helpers::setting(&texts, index))
    };
    let (stopping, present) = (run.clone(), run.borrow());
    let stop = Callback::from(move |_| {
        stopping.borrow_mut().job = None;
        redraw.force_update();
    });
    let save =
        |label: &str, name: &'static str, media_type: &'static str, write: fn(Experiment<'_>, &str) -> String| {
            let (study, plan, run) = (state.study.clone(), plan.clone(), run.clone());
            let save = move |_| {
                let experiment = Experiment { code: study.code(), plan: &plan, results: &run.borrow().results };
                browser::download(
                    name,
                    media_type,
                    write(experiment, &Prose::parse(&study.code_name()).to_text()).as_bytes(),
                );
            };
            helpers::button(label, "", (present.results.words() > 0).then(|| save.into()))
        };
    let (experiment, words, choose) =
        (Experiment { code, plan: &plan, results: &present.results }, present.results.words(), placement.setter());
    let running = present.job.is_some() && words < plan.words();
    html! {
        <div class="document">
            <h2>{ "Simulate" }</h2>
            <p>
                { mount::prose(&Prose::parse(&format!("A real receiver decodes random words of **{}**. Click a bar or a footprint to step through one such word.", state.study.code_name()))) }
            </p>
            <div class="form">
                { for ENTRIES.into_iter().enumerate().map(entry) }
                if !code.is_on_line() {
                    { helpers::choice("Where they fall", *placement, Callback::from(move |chosen| choose.set(chosen))) }
                }
                { helpers::button("Run", "primary", typed.clone().ok().map(|plan| start.reform(move |_| plan.clone()))) }
                { helpers::button("Stop", "", running.then_some(stop)) }
                { save("Save CSV", "simulation.csv", "text/csv", |experiment, _| experiment.csv()) }
                { save("Save SVG", "simulation.svg", "image/svg+xml", |experiment, name| experiment.chart().to_svg(name)) }
                { helpers::alert("worker", present.broken.then(|| "this browser would not run a web worker; try another, or use keyeq simulate".to_owned())) }
            </div>
            if words > 0 || running {
                <label class="note progress">
                    <progress value={words.to_string()} max={plan.words().to_string()} />
                    { format!("{words} of {} words", plan.words()) }
                </label>
                <div class="results" tabindex="0" role="group" aria-label="Results">
                    { mount::blocks(vec![
                        Block::Group("chart", vec![Block::Figure(experiment.chart())]),
                        Block::Heading(Prose::plain("What happened, with 95% confidence intervals")),
                        experiment.rates(),
                        Block::Heading(Prose::plain("The footprints of the errors")),
                        experiment.footprints(),
                    ]) }
                </div>
            }
        </div>
    }
}

/// Starts a plan afresh, ending the run before it.
fn starter(store: &Store, run: Rc<RefCell<Run>>, redraw: UseForceUpdateHandle) -> Callback<Plan> {
    let store = store.clone();
    Callback::from(move |plan: Plan| {
        let (receiving, redraw, kappa) = (run.clone(), redraw.clone(), store.state.study.kappa());
        let report = Callback::from(move |packed: Option<Vec<u32>>| {
            match packed {
                Some(packed) => {
                    Trial::unpack(&packed, kappa).for_each(|trial| receiving.borrow_mut().results.add(trial))
                }
                None => receiving.borrow_mut().broken = true,
            }
            redraw.force_update();
        });
        let job = Job::start(
            &Viewpoint { plan: Some(plan.clone()), ..store.state.viewpoint.clone() }
                .fragment(&store.state.scenario_part),
            report,
        );
        run.replace(Run { results: Results::default(), broken: job.is_none(), job });
        store.send.emit(Action::Plan(plan));
    })
}
