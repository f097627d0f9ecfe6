//! Running a simulation in a web worker. The worker is this same program, so one file can hold both.

use gloo::events::EventListener;
use gloo::file::{Blob, ObjectUrl};
use js_sys::{Array, Date, Reflect, Uint32Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, Worker};
use yew::Callback;

use crate::decode::simulation::simulate;
use crate::error::Result;
use crate::publish::address::Address;

const REPORT_EVERY_MILLISECONDS: f64 = 100.0;

/// Keeps the job where [`serve`] finds it, and starts the program. A rejected promise fires no `error` by itself.
const START: &str = "
onmessage = ({ data: [program, job] }) => {
    self.job = job;
    wasm_bindgen({ module_or_path: program }).catch((cause) => postMessage(String(cause)));
};";

/// What the worker tells the page.
pub enum Report {
    /// As [`crate::decode::simulation::Trial::pack`] writes them.
    Trials(Vec<u32>),
    Failure(String),
}

/// A running simulation. Dropping it ends the worker.
pub struct Job {
    worker: Worker,
    _kept: (ObjectUrl, [EventListener; 2]),
}

impl Job {
    /// Runs the plan in this address, or reports why it cannot.
    pub fn start(fragment: &str, onreport: &Callback<Report>) -> Option<Self> {
        let refused = onreport.reform(|()| Report::Failure("this browser would not run a web worker".to_owned()));
        let job = Self::spawn(fragment, onreport.clone(), refused.clone());
        if job.is_none() {
            refused.emit(());
        }
        job
    }

    fn spawn(fragment: &str, onreport: Callback<Report>, refused: Callback<()>) -> Option<Self> {
        // The page's own script and its compiled program: the worker fetches nothing, so it cannot mix two builds.
        let source = gloo::utils::document().get_element_by_id("glue")?.text_content()?;
        let script = ObjectUrl::from(Blob::new_with_options((source + START).as_str(), Some("text/javascript")));
        let worker = Worker::new(&script).ok()?;
        let listeners = [
            EventListener::new(&worker, "message", move |event| {
                let data = event.unchecked_ref::<MessageEvent>().data();
                let trials = || Report::Trials(Uint32Array::new(&data).to_vec());
                onreport.emit(data.as_string().map_or_else(trials, Report::Failure));
            }),
            EventListener::new(&worker, "error", move |_| refused.emit(())),
        ];
        worker.post_message(&Array::of2(&wasm_bindgen::module(), &fragment.into())).ok()?;
        Some(Self { worker, _kept: (script, listeners) })
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// The worker's side.
pub fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let job = Reflect::get(&scope, &JsValue::from_str("job")).ok().and_then(|job| job.as_string());
    if let Err(error) = run(&job.unwrap_or_default(), &|packed| drop(scope.post_message(&Uint32Array::from(packed)))) {
        wasm_bindgen::throw_str(&error.to_string());
    }
}

fn run(fragment: &str, send: &dyn Fn(&[u32])) -> Result<()> {
    let address = Address::parse(fragment)?;
    let code = address.scenario.setup()?.code().clone();
    let (mut packed, mut sent_at) = (Vec::new(), Date::now());
    for trial in address.viewpoint.plan.into_iter().flat_map(|plan| simulate(code.clone(), plan)) {
        trial?.pack(&mut packed);
        if Date::now() - sent_at > REPORT_EVERY_MILLISECONDS {
            send(&std::mem::take(&mut packed));
            sent_at = Date::now();
        }
    }
    send(&packed);
    Ok(())
}
