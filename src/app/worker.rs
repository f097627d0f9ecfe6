//! Running a share of a simulation in a web worker. The worker is this same program, so one file can hold both.

use gloo::events::EventListener;
use gloo::file::{Blob, ObjectUrl};
use js_sys::{Array, Date, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, Worker};
use yew::Callback;

use crate::decode::simulation::{Results, Share};
use crate::error::Result;
use crate::publish::address::Address;

/// Each report is drawn, which takes a core from the workers. So the first comes soon, and then they come more rarely.
const FIRST_REPORT_MILLISECONDS: f64 = 100.0;
const LONGEST_SILENCE_MILLISECONDS: f64 = 500.0;

/// Keeps the job where [`serve`] finds it, and starts the program. A rejected promise fires no `error` by itself.
const START: &str = "
onmessage = ({ data: [program, ...job] }) => {
    self.job = job;
    wasm_bindgen({ module_or_path: program }).catch((cause) => postMessage(String(cause)));
};";

/// The counts since a worker's last report, or why it gave up.
pub type Report = Result<Results, String>;

/// A running simulation. Dropping it ends the worker.
pub struct Job {
    worker: Worker,
    _kept: (ObjectUrl, [EventListener; 2]),
}

impl Job {
    /// Runs a share of the simulation at this address, or reports why it cannot.
    pub fn start(fragment: &str, share: Share, onreport: &Callback<Report>) -> Option<Self> {
        let refused = onreport.reform(|()| Err("this browser would not run a web worker".to_owned()));
        let job = Self::spawn(fragment, share, onreport.clone(), refused.clone());
        if job.is_none() {
            refused.emit(());
        }
        job
    }

    fn spawn(fragment: &str, share: Share, onreport: Callback<Report>, refused: Callback<()>) -> Option<Self> {
        // The page's own script and its compiled program: the worker fetches nothing, so it cannot mix two builds.
        let source = gloo::utils::document().get_element_by_id("glue")?.text_content()?;
        let script = ObjectUrl::from(Blob::new_with_options((source + START).as_str(), Some("text/javascript")));
        let worker = Worker::new(&script).ok()?;
        let listeners = [
            EventListener::new(&worker, "message", move |event| {
                let text = event.unchecked_ref::<MessageEvent>().data().as_string().unwrap_or_default();
                onreport.emit(serde_json::from_str(&text).or(Err(text)));
            }),
            EventListener::new(&worker, "error", move |_| refused.emit(())),
        ];
        let message = Array::of4(&wasm_bindgen::module(), &fragment.into(), &share.index.into(), &share.of.into());
        worker.post_message(&message).ok()?;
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
    let job = Array::from(&Reflect::get(&scope, &JsValue::from_str("job")).unwrap_or_default());
    let number = |index: u32| job.get(index).as_f64().unwrap_or(0.0) as usize;
    let (fragment, share) = (job.get(0).as_string().unwrap_or_default(), Share { index: number(1), of: number(2) });
    let send = |counts: Results| drop(scope.post_message(&serde_json::to_string(&counts).unwrap_or_default().into()));
    if let Err(error) = run(&fragment, share, &send) {
        wasm_bindgen::throw_str(&error.to_string());
    }
}

fn run(fragment: &str, share: Share, send: &dyn Fn(Results)) -> Result<()> {
    let simulation = Address::parse(fragment)?.simulation()?;
    let (mut counts, mut sent_at, mut silence) = (Results::default(), Date::now(), FIRST_REPORT_MILLISECONDS);
    for trial in share.run(&*simulation) {
        counts.add(trial?);
        if Date::now() - sent_at > silence {
            send(std::mem::take(&mut counts));
            (sent_at, silence) = (Date::now(), (2.0 * silence).min(LONGEST_SILENCE_MILLISECONDS * share.of as f64));
        }
    }
    send(counts);
    Ok(())
}
