//! A simulation that runs for as long as a component shows it.

use std::rc::Rc;

use yew::prelude::*;

use super::worker::{Job, Report};
use crate::decode::simulation::{Plan, Results, Trial};
use crate::publish::address::{View, Viewpoint, scenario_part};
use crate::study::Study;

pub struct Simulation {
    pub results: Rc<Results>,
    pub running: bool,
    /// Why the worker gave up, if it did.
    pub failure: Option<String>,
    pub stop: Callback<()>,
    pub restart: Callback<()>,
}

/// One run of one plan.
#[derive(Default)]
struct Run {
    results: Rc<Results>,
    /// Until it is stopped.
    job: Option<Job>,
    failure: Option<String>,
}

impl Run {
    fn take(&mut self, report: Report, kappa: usize) {
        match report {
            Report::Trials(packed) => {
                let results = Rc::make_mut(&mut self.results);
                Trial::unpack(&packed, kappa).for_each(|trial| results.add(trial));
            }
            Report::Failure(cause) => {
                self.failure =
                    Some(format!("the simulation stopped ({cause}); reload the page, or use keyeq simulate"));
            }
        }
    }
}

/// Runs the plan on the study's code, and starts afresh whenever one of them changes. A bad plan does not start.
#[hook]
pub fn use_simulation(study: Rc<Study>, plan: Plan) -> Simulation {
    let restarts = use_state(|| 0_u32);
    // Results belong to their plan, so those of the one before are never shown under a new one.
    let run = use_memo((study.clone(), plan.clone(), *restarts), |_| std::cell::RefCell::new(Run::default()));
    let redraw = use_force_update();
    use_effect_with((study, plan.clone(), *restarts), {
        let (run, redraw) = (run.clone(), redraw.clone());
        move |(study, plan, _)| {
            let (receiving, kappa, received) = (run.clone(), study.kappa(), redraw.clone());
            let onreport = Callback::from(move |report| {
                receiving.borrow_mut().take(report, kappa);
                received.force_update();
            });
            if plan.check(study.code()).is_ok() {
                let viewpoint = Viewpoint { view: View::Simulate, plan: Some(plan.clone()), ..Viewpoint::default() };
                let job = Job::start(&viewpoint.fragment(&scenario_part(&study.scenario)), &onreport);
                run.borrow_mut().job = job;
                redraw.force_update();
            }
            move || run.borrow_mut().job = None
        }
    });
    let stop = {
        let run = run.clone();
        Callback::from(move |()| {
            run.borrow_mut().job = None;
            redraw.force_update();
        })
    };
    let restart = Callback::from(move |()| restarts.set(*restarts + 1));
    let Run { results, job, failure } = &*run.borrow();
    let running = job.is_some() && failure.is_none() && results.words() < plan.words();
    Simulation { results: results.clone(), running, failure: failure.clone(), stop, restart }
}
