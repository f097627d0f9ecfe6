//! Saving files, and opening a scenario from one.

use std::io::{self, Write};

use yew::prelude::*;

use super::controls::{Alert, BoxSize, Button, FilePicker};
use super::scenario_box::ScenarioBox;
use super::{StateProps, use_dispatch};
use crate::app::browser::download;
use crate::app::state::{Action, Input, State};
use crate::decode::trace_json::write_trace;
use crate::error::{InputError, Result, refuse};
use crate::explain::figures::FigureKind;
use crate::names::Named;
use crate::publish::export;

/// A file with more terms than this would not fit in the page's memory.
const MOST_TERMS: usize = 1_500_000;

/// A file that holds the whole run.
struct RunFile {
    label: &'static str,
    name: &'static str,
    /// What writes the same on the command line.
    command: &'static str,
    write: fn(&State, &mut dyn Write) -> io::Result<()>,
}

static RUN_FILES: [RunFile; 3] = [
    RunFile {
        label: "LaTeX table",
        name: "run.tex",
        command: "export scenario.json --as table",
        write: |state, out| export::table(&state.study, state.viewpoint.style, out),
    },
    RunFile {
        label: "Beamer slides",
        name: "slides.tex",
        command: "export scenario.json --as beamer",
        write: |state, out| export::beamer(&state.study, state.viewpoint.style, out),
    },
    RunFile {
        label: "Trace as JSON",
        name: "trace.json",
        command: "trace scenario.json --json",
        write: |state, out| write_trace(&mut state.study.setup.decoder(), out),
    },
];

impl RunFile {
    fn save(&self, state: &State) -> Result<()> {
        let mut bytes = Vec::new();
        if export::estimated_terms(&state.study) > MOST_TERMS || (self.write)(state, &mut bytes).is_err() {
            refuse!("this run is too large for the page to write; save the scenario, and run keyeq {}", self.command);
        }
        download(self.name, "text/plain", &bytes);
        Ok(())
    }
}

#[component]
pub fn ExportMenu(StateProps { state }: &StateProps) -> Html {
    let dispatch = use_dispatch();
    let run_button = |file: &'static RunFile| {
        let (state, dispatch) = (state.clone(), dispatch.clone());
        let onclick = Callback::from(move |_| {
            file.save(&state).unwrap_or_else(|error| dispatch.send(Action::Refuse(Input::Export, error)));
        });
        html! { <Button label={file.label} {onclick} /> }
    };
    let figure_button = |kind: FigureKind| {
        let state = state.clone();
        let onclick = Callback::from(move |_| {
            let svg = export::svg(&state.study, state.viewpoint.cursor, state.viewpoint.style, kind);
            download(&format!("{}.svg", kind.name()), "image/svg+xml", svg.as_bytes());
        });
        html! { <Button label={kind.title()} {onclick} /> }
    };
    let save_scenario = {
        let study = state.study.clone();
        Callback::from(move |_| {
            download("scenario.json", "application/json", (study.scenario.to_json() + "\n").as_bytes());
        })
    };
    let title = state.draft(Input::Title, state.study.scenario.title().unwrap_or_default().to_owned());
    let problem_at = |input: Input| state.problem_at(input).map(InputError::to_string);
    html! {
        <>
            <div class="form">
                <ScenarioBox id="title" label="Title" draft={title} size={BoxSize::Long} hint="none" />
            </div>
            <h3>{ "The whole run" }</h3>
            <div class="form">
                { for RUN_FILES.iter().map(run_button) }
                <Button label="Scenario as JSON" onclick={save_scenario} />
                <Alert id="export" message={problem_at(Input::Export)} />
            </div>
            <h3>{ "A figure at this step, as SVG" }</h3>
            <div class="form">{ for FigureKind::all().filter(|kind| kind.suits(&state.study)).map(figure_button) }</div>
            <p class="note">{ "To copy one formula as LaTeX, use the TeX button of its panel." }</p>
            <div class="form">
                <FilePicker label="Open a scenario file" onload={dispatch.with(Action::ScenarioFile)} />
                <Alert id="file" message={problem_at(Input::File)} />
            </div>
        </>
    }
}
