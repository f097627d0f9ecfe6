//! Saving files, and opening a scenario from one.

use std::io::{self, Write};

use yew::prelude::*;

use super::controls::{Alert, BoxSize, Button, FilePicker};
use super::lesson_files::LessonFiles;
use super::scenario_box::ScenarioBox;
use super::table_excerpt::TableExcerpt;
use super::{StateProps, use_dispatch};
use crate::app::browser::download;
use crate::app::state::{Action, Input, State};
use crate::decode::trace_json::write_trace;
use crate::error::{InputError, Result, refuse};
use crate::explain::figures::FigureKind;
use crate::names::Named;
use crate::publish::fragment::{self, Excerpt};
use crate::publish::{export, slides};
use crate::study::Scene;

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
        write: |state, out| export::table(&state.study, state.viewpoint.style, &Excerpt::whole(&state.study), out),
    },
    RunFile {
        label: "Beamer slides",
        name: "slides.tex",
        command: "export scenario.json --as beamer",
        write: |state, out| slides::of_run(&state.study, state.viewpoint.style, out),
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
        if !export::fits_the_page(&state.study) || (self.write)(state, &mut bytes).is_err() {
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
    let tikz_button = |kind: FigureKind| {
        let state = state.clone();
        let onclick = Callback::from(move |_| {
            let scene = Scene::at(&state.study, state.viewpoint.cursor, state.viewpoint.style);
            download(&format!("{}.tex", kind.name()), "text/plain", fragment::figure(&scene, kind).as_bytes());
        });
        html! { <Button label={format!("{}.tex", kind.name())} {onclick} /> }
    };
    let figures = || FigureKind::all().filter(|kind| kind.suits(&state.study));
    let lesson = state.viewpoint.lesson.as_ref().filter(|_| state.lesson_page().is_some());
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
            if let Some(lesson) = lesson {
                <h3>{ "This lesson, as text or as LaTeX" }</h3>
                <div class="form">
                    <LessonFiles text={std::rc::Rc::from(lesson.text())} style={state.viewpoint.style} />
                </div>
            }
            <div
                class="form"
            >
                <ScenarioBox id="title" label="Title" draft={title} size={BoxSize::Long} hint="none" />
            </div>
            <h3>{ "The whole run" }</h3>
            <div class="form">
                { for RUN_FILES.iter().map(run_button) }
                <Button label="Scenario as JSON" onclick={save_scenario} />
                <Alert id="export" message={problem_at(Input::Export)} />
            </div>
            <h3>{ "A figure at this step, as SVG" }</h3>
            <div class="form">{ for figures().map(figure_button) }</div>
            <h3>{ "The same as TikZ, for your own document" }</h3>
            <div class="form">{ for figures().map(tikz_button) }</div>
            <details>
                <summary>{ "Part of the table, for your own document" }</summary>
                <TableExcerpt study={&state.study} style={state.viewpoint.style} />
            </details>
            <p class="note">{ "A panel’s TeX button gives its table, its figure and each of its formulas." }</p>
            <div class="form">
                <FilePicker label="Open a scenario file" onload={dispatch.with(Action::ScenarioFile)} />
                <Alert id="file" message={problem_at(Input::File)} />
            </div>
        </>
    }
}
