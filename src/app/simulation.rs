//! A simulation that runs on every core for as long as a component shows it.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::worker::{Job, Report};
use crate::decode::simulation::{Results, Share};

/// Each worker holds its own copy of the program and of the codes.
const MOST_WORKERS: usize = 8;

/// What is to be run.
#[derive(Clone, PartialEq)]
pub struct Task {
    /// The address at which Simulate shows it.
    pub fragment: String,
    /// Its trials in all.
    pub size: u64,
}

#[derive(Clone, PartialEq)]
pub struct Progress {
    pub results: Rc<Results>,
    pub size: u64,
    pub running: bool,
    /// Why a worker gave up, if one did.
    pub failure: Option<String>,
    pub stop: Callback<()>,
    pub restart: Callback<()>,
}

/// One run of one task.
#[derive(Default)]
struct Run {
    results: Rc<Results>,
    /// Until they are stopped.
    jobs: Vec<Job>,
    failure: Option<String>,
}

impl Run {
    fn take(&mut self, report: Report) {
        match report {
            Ok(counts) => Rc::make_mut(&mut self.results).merge(counts),
            Err(cause) => {
                self.failure =
                    Some(format!("the simulation stopped ({cause}); reload the page, or use keyeq simulate"));
            }
        }
    }
}

fn start(task: &Task, onreport: &Callback<Report>) -> Vec<Job> {
    let of = (gloo::utils::window().navigator().hardware_concurrency() as usize).clamp(1, MOST_WORKERS);
    (0..of).map_while(|index| Job::start(&task.fragment, Share { index, of }, onreport)).collect()
}

/// Runs the task, and starts afresh whenever it changes.
#[hook]
pub fn use_simulation(task: Option<Task>) -> Progress {
    let (restarts, size) = (use_state(|| 0_u32), task.as_ref().map_or(0, |task| task.size));
    // Results belong to their task, so those of the one before are never shown under a new one.
    let run = use_memo((task.clone(), *restarts), |_| RefCell::new(Run::default()));
    let redraw = use_force_update();
    use_effect_with((task, *restarts), {
        let (run, redraw) = (run.clone(), redraw.clone());
        move |(task, _)| {
            let (receiving, received) = (run.clone(), redraw.clone());
            let onreport = Callback::from(move |report| {
                receiving.borrow_mut().take(report);
                received.force_update();
            });
            if let Some(task) = task {
                let jobs = start(task, &onreport);
                run.borrow_mut().jobs = jobs;
                redraw.force_update();
            }
            move || run.borrow_mut().jobs.clear()
        }
    });
    let is_over = {
        let Run { results, failure, .. } = &*run.borrow();
        failure.is_some() || results.trials() == size
    };
    // The other workers of a failed run would go on, and those of a finished one would keep their memory.
    use_effect_with(is_over, {
        let run = run.clone();
        move |&is_over| run.borrow_mut().jobs.retain(|_| !is_over)
    });
    let stop = {
        let run = run.clone();
        Callback::from(move |()| {
            run.borrow_mut().jobs.clear();
            redraw.force_update();
        })
    };
    let restart = Callback::from(move |()| restarts.set(*restarts + 1));
    let Run { results, jobs, failure } = &*run.borrow();
    let running = !jobs.is_empty() && !is_over;
    Progress { results: results.clone(), size, running, failure: failure.clone(), stop, restart }
}
