//! The bar at the top: the views, the examples and the menus.

use yew::prelude::*;

use super::{Ui, helpers};
use crate::app::history;
use crate::app::state::{Action, Dialog};
use crate::names::Named;
use crate::publish::address::{View, Viewpoint};
use crate::publish::export;
use crate::scenario::examples::{EXAMPLES, Example};
use crate::study::Intent;

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let (store, viewpoint) = (ui.store, &ui.state.viewpoint);
    let open = |label: &str, dialog: Dialog| store.button(label, Action::Dialog(Some(dialog)));
    let can_present = ui.state.can_step() || ui.state.lesson.is_some();
    let present = store.button("Present", can_present.then_some(Action::Present));
    let (middle, tools) = if viewpoint.present {
        (title(ui), vec![open("Panels", Dialog::Panels), store.button("Stop presenting", Action::StopPresenting)])
    } else if viewpoint.embed {
        let whole = history::link(
            &Viewpoint { embed: false, panels: Vec::new(), ..viewpoint.clone() }.fragment(&ui.state.scenario_part),
        );
        (title(ui), vec![html!(<a href={whole} target="_blank" rel="noopener">{"Open in full"}</a>)])
    } else {
        let tab = |view: View| html!(
            <button
                type="button"
                aria-current={(view == viewpoint.view).then_some("page")}
                onclick={store.on(Action::View(view))}
            >
                { view.title() }
            </button>
        );
        let views = html!(<nav class="views" aria-label="Views">{ for View::all().map(tab) }</nav>);
        (
            views,
            vec![
                examples(ui),
                open("Share", Dialog::Share),
                open("Export", Dialog::Export),
                open("Settings", Dialog::Settings),
                present,
            ],
        )
    };
    html!(
        <header>
            <h1>{ "keyeq" }</h1>
            { middle }
            <div class="tools">{ for tools }</div>
        </header>
    )
}

fn title(ui: &Ui<'_>) -> Html {
    let title = ui
        .state
        .lesson
        .as_ref()
        .map_or_else(|| export::title(&ui.state.study).to_text(), |(lesson, _)| lesson.title.clone());
    html!(<p class="title">{ title }</p>)
}

fn examples(ui: &Ui<'_>) -> Html {
    thread_local! {
        static TITLES: Vec<(&'static str, String)> = EXAMPLES.iter().map(|example| (example.group, example.scenario().title().unwrap_or_default().to_owned())).collect();
    }
    let (mut options, scenario) = (TITLES.with(Clone::clone), &ui.state.study.scenario);
    let chosen =
        Example::of(scenario).and_then(|present| EXAMPLES.iter().position(|example| example.name == present.name));
    options.extend(chosen.is_none().then(|| ("Yours", export::title(&ui.state.study).to_text())));
    helpers::list(
        "Example",
        options,
        chosen.unwrap_or(EXAMPLES.len()),
        ui.store.send.reform(|index| Action::Intent(Intent::Example(index))),
    )
}
