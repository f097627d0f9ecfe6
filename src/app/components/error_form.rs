//! The form for the errors, the erasures, the message and the received word.

use yew::prelude::*;

use super::Ui;
use super::helpers::{self, TextBox};
use crate::app::state::{Action, Input};
use crate::app::{browser, mount};
use crate::codes::{Placement, Position};
use crate::names::Named;
use crate::notation::{Prose, counted};
use crate::scenario::edit::Edit;
use crate::scenario::form::whole_number;
use crate::scenario::{ErrorSpec, Symbol};

/// More values than this are edited in the scenario's file.
const MOST_BOXES: usize = 128;

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let (store, study) = (ui.store, &ui.state.study);
    let edit = |edit: Edit| Action::Edit(Input::Elsewhere, edit);
    let value = |error: &ErrorSpec| {
        let at = Position::from_index(error.position as usize - 1);
        let label = Prose::plain("Value at ").then(Prose::math(&format!(r"\P_{{{at}}}")));
        text_box(ui, Input::Value(at), &format!("value-{at}"), mount::prose(&label), &error.value.text(), "", "short")
    };
    let (scenario, code) = (&study.scenario, study.code());
    let message = scenario
        .sent
        .as_ref()
        .map(|sent| code.message_positions().iter().map(|at| sent[at.index()].clone()).collect::<Vec<_>>());
    let text = |symbols: Option<&Vec<Symbol>>| symbols.map(|symbols| Symbol::joined(symbols)).unwrap_or_default();
    let random_message =
        store.send.reform(|_| Action::Edit(Input::Message, Edit::RandomMessage { seed: browser::random_seed() }));
    html! {
        <>
            <div class="form">
                { gauge(ui) }
                if study.on_line() {
                    { helpers::choice("A click marks", ui.state.marking, store.send.reform(Action::Marking)) }
                }
                { store.button("Clear", edit(Edit::ClearErrors)) }
                { store.button("Undo", (!ui.state.undo.is_empty()).then_some(Action::Undo)) }
            </div>
            <div class="form">{ for scenario.errors.iter().take(MOST_BOXES).map(value) }</div>
            if scenario.errors.len() > MOST_BOXES {
                <p class="note">
                    { format!("These are the first {MOST_BOXES}. To change the others, export the scenario and edit its file.") }
                </p>
            }
            <h3>
                { "Draw errors at random" }
            </h3>
            { random_errors(ui) }
            <h3>{ "Send a message, or paste a word that arrived" }</h3>
            <div class="form">
                { text_box(ui, Input::Message, "message", format!("Message of {}", counted(code.parameters().k, "symbol")).into(), &text(message.as_ref()), "all 0", "lines") }
                { text_box(ui, Input::Received, "received", format!("Received word of {}", counted(code.length(), "symbol")).into(), &text(scenario.received.as_ref()), "from SageMath, GAP, Python, a spreadsheet, a hex dump…", "lines") }
            </div>
            { helpers::button("Random message", "", Some(random_message)) }
        </>
    }
}

pub(super) fn text_box(
    ui: &Ui<'_>,
    input: Input,
    id: &str,
    label: Html,
    present: &str,
    hint: &str,
    class: &'static str,
) -> Html {
    let value = ui.state.draft(input).unwrap_or(present);
    TextBox { id, label, value, hint, class, error: ui.state.problem_at(input) }
        .view(ui.store.send.reform(move |text| Action::Type(input, text)))
}

/// The weight against the radius.
fn gauge(ui: &Ui<'_>) -> Html {
    let radius = ui.state.study.radius();
    if ui.state.study.trace.reception.has_too_many_erasures(ui.state.study.code()) {
        return html!(<p class="gauge beyond">{ "There are more erasures than checks." }</p>);
    }
    let Some(weight) = ui.state.study.true_weight() else {
        return html!(<p class="gauge">{ format!("The weight is unknown. The radius is {radius}.") }</p>);
    };
    let scale = weight.max(radius + 1) + 1;
    let style = format!("--weight:{}%;--radius:{}%", 100 * weight / scale, 100 * radius / scale);
    let side = if weight <= radius { "within" } else { "beyond" };
    html!(
        <p class={classes!("gauge", side)} {style}>
            { format!("Weight {weight}, {side} the radius {radius}") }
            <span />
        </p>
    )
}

fn random_errors(ui: &Ui<'_>) -> Html {
    let weight =
        ui.state.draft(Input::Weight).map_or_else(|| ui.state.study.radius().max(1).to_string(), str::to_owned);
    let draw = |placement: Placement| {
        let weight = whole_number(&weight);
        let onclick = ui.store.send.reform(move |_| match weight.clone() {
            Ok(weight) => {
                Action::Edit(Input::Weight, Edit::RandomErrors { weight, placement, seed: browser::random_seed() })
            }
            Err(error) => Action::Refuse(Input::Weight, error),
        });
        helpers::button(placement.title(), "", Some(onclick))
    };
    let placements = Placement::all().take(if ui.state.study.on_line() { 1 } else { usize::MAX });
    html!(
        <div class="form">
            { text_box(ui, Input::Weight, "weight", "How many".into(), &weight, "", "short") }
            { for placements.map(draw) }
        </div>
    )
}
