//! Saving files, and opening a scenario from one.

use std::io::{self, Write};

use yew::prelude::*;

use super::{Ui, error_form, helpers};
use crate::app::browser::download;
use crate::app::state::{Action, Input, State};
use crate::decode::trace_json::write_trace;
use crate::error::InputError;
use crate::explain::figures::FigureKind;
use crate::names::Named;
use crate::publish::export;

/// A file with more terms than this would not fit in the page's memory.
const MOST_TERMS: usize = 1_500_000;

type Writer = fn(&State, &mut dyn Write) -> io::Result<()>;

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let whole_run = |label: &str, name: &'static str, command: &'static str, write: Writer| {
        let store = ui.store.clone();
        let save = Callback::from(move |_| {
            let mut bytes = Vec::new();
            if export::estimated_terms(&store.state.study) <= MOST_TERMS && write(&store.state, &mut bytes).is_ok() {
                return download(name, "text/plain", &bytes);
            }
            let cure =
                format!("this run is too large for the page to write; save the scenario, and run keyeq {command}");
            store.send.emit(Action::Refuse(Input::Export, InputError::new(cure)));
        });
        helpers::button(label, "", Some(save))
    };
    let figure = |kind: FigureKind| {
        let state = ui.store.state.clone();
        let save = move |_| {
            download(
                &format!("{}.svg", kind.name()),
                "image/svg+xml",
                export::svg(&state.study, state.viewpoint.cursor, state.viewpoint.style, kind).as_bytes(),
            )
        };
        helpers::button(kind.title(), "", Some(save.into()))
    };
    let (state, scenario) = (ui.store.state.clone(), &ui.state.study.scenario);
    let save_scenario = Callback::from(move |_| {
        download("scenario.json", "application/json", (state.study.scenario.to_json() + "\n").as_bytes())
    });
    html! {
        <>
            <div class="form">
                { error_form::text_box(ui, Input::Title, "title", "Title".into(), scenario.title().unwrap_or_default(), "none", "long") }
            </div>
            <h3>{ "The whole run" }</h3>
            <div class="form">
                { whole_run("LaTeX table", "run.tex", "export scenario.json --as table", |state, out| export::table(&state.study, state.viewpoint.style, out)) }
                { whole_run("Beamer slides", "slides.tex", "export scenario.json --as beamer", |state, out| export::beamer(&state.study, state.viewpoint.style, out)) }
                { whole_run("Trace as JSON", "trace.json", "trace scenario.json --json", |state, out| write_trace(&mut state.study.setup.decoder(), out)) }
                { helpers::button("Scenario as JSON", "", Some(save_scenario)) }
                { helpers::alert("export", ui.state.problem_at(Input::Export).map(InputError::to_string)) }
            </div>
            <h3>{ "A figure at this step, as SVG" }</h3>
            <div class="form">{ for FigureKind::all().map(figure) }</div>
            <p class="note">{ "To copy one formula as LaTeX, use the TeX button of its panel." }</p>
            <div class="form">
                { helpers::file_picker("Open a scenario file", ui.store.send.reform(Action::ScenarioFile)) }
                { helpers::alert("file", ui.state.problem_at(Input::File).map(InputError::to_string)) }
            </div>
        </>
    }
}
