//! The buttons that every simulation has, and its progress.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::browser;
use crate::app::components::controls::{Alert, Button, Look};
use crate::app::simulation::Progress;
use crate::decode::simulation::Results;

#[derive(PartialEq, Properties)]
pub struct ButtonsProps {
    pub progress: Progress,
    /// None while what is typed is refused.
    pub onrun: Option<Callback<()>>,
    /// These write the files.
    pub csv: Callback<Rc<Results>, String>,
    pub svg: Callback<Rc<Results>, String>,
    /// A refusal that belongs to no box.
    pub refusal: Option<String>,
}

#[component]
pub fn Buttons(ButtonsProps { progress, onrun, csv, svg, refusal }: &ButtonsProps) -> Html {
    let save = |name: &'static str, media_type: &'static str, write: &Callback<Rc<Results>, String>| {
        let (results, write) = (progress.results.clone(), write.clone());
        let download = move |_| browser::download(name, media_type, write.emit(results.clone()).as_bytes());
        (progress.results.trials() > 0).then(|| Callback::from(download))
    };
    let (save_csv, save_svg) = (save("simulation.csv", "text/csv", csv), save("simulation.svg", "image/svg+xml", svg));
    let run = onrun.as_ref().map(|onrun| onrun.reform(drop));
    let stop = progress.running.then(|| progress.stop.reform(drop));
    html! {
        <>
            <Button label="Run" look={Look::Primary} onclick={run} />
            <Button label="Stop" onclick={stop} />
            <Button label="Save CSV" onclick={save_csv} />
            <Button label="Save SVG" onclick={save_svg} />
            <Alert id="worker" message={refusal.clone().or(progress.failure.clone())} />
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct BarProps {
    pub progress: Progress,
    /// What a trial is, in the plural.
    pub trials: &'static str,
}

#[component]
pub fn Bar(BarProps { progress, trials }: &BarProps) -> Html {
    let (done, size) = (progress.results.trials(), progress.size);
    html! {
        <label class="note progress">
            <progress value={done.to_string()} max={size.to_string()} />
            { format!("{done} of {size} {trials}") }
        </label>
    }
}
