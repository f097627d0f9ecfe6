//! The form for the errors, the erasures, the message and the received word.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{ActionButton, BoxSize, Button, Choice};
use super::first_position::FirstPosition;
use super::gauge::Gauge;
use super::scenario_box::ScenarioBox;
use super::{StateProps, use_dispatch};
use crate::app::state::{Action, Draft, Input, Marking};
use crate::app::{browser, mount};
use crate::codes::{Placement, Position};
use crate::names::Named;
use crate::notation::{Prose, counted};
use crate::scenario::ErrorSpec;
use crate::scenario::edit::Edit;
use crate::scenario::form::whole_number;
use crate::study::Study;

/// More values than this are edited in the scenario's file.
const MOST_BOXES: usize = 128;

#[component]
pub fn ErrorForm(StateProps { state }: &StateProps) -> Html {
    let dispatch = use_dispatch();
    let (study, errors) = (&state.study, &state.study.scenario.errors);
    if study.is_sequence() {
        return html! { <p>{ "A sequence has no word, and so no errors to set." }</p> };
    }
    let first = study.scenario.first_position;
    let oncounting = dispatch.with(|first| Action::Edit(Input::Elsewhere, Edit::FirstPosition(first)));
    let onmarking = dispatch.with(Action::Marking);
    let value_box = |error: &ErrorSpec| {
        let number = error.position;
        let at = Position::from_index((number - first) as usize);
        let label = mount::prose(&Prose::plain("Value at ").then(Prose::math(&format!(r"\P_{{{number}}}"))));
        let draft = state.draft(Input::Value(at), error.value.text());
        html! { <ScenarioBox id={format!("value-{number}")} {label} {draft} size={BoxSize::Short} /> }
    };
    let weight = state.draft(Input::Weight, study.radius().max(1).to_string());
    let placements: Vec<_> = Placement::all().take(if study.on_line() { 1 } else { usize::MAX }).collect();
    html! {
        <>
            <div class="form">
                <Weight {study} />
                <Choice<Marking> label="A click marks" chosen={state.marking} onchange={onmarking} />
                <FirstPosition {first} onchange={oncounting} />
                <ActionButton label="Clear" action={Action::Edit(Input::Elsewhere, Edit::ClearErrors)} />
                <ActionButton label="Undo" action={state.undoing()} />
            </div>
            <div class="form">{ for errors.iter().take(MOST_BOXES).map(value_box) }</div>
            if errors.len() > MOST_BOXES {
                <p class="note">
                    { format!("These are the first {MOST_BOXES}. ") }
                    { "To change the others, export the scenario and edit its file." }
                </p>
            }
            <h3>
                { "Draw errors at random" }
            </h3>
            <RandomErrors {weight} {placements} />
            <h3>{ "Send a message, or paste a word that arrived, or its syndromes" }</h3>
            <WordBoxes {state} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct WeightProps {
    study: Rc<Study>,
}

#[component]
fn Weight(WeightProps { study }: &WeightProps) -> Html {
    let radius = study.radius();
    if study.trace.reception.has_too_many_erasures(study.code()) {
        return html! { <p class="gauge beyond">{ "There are more erasures than checks." }</p> };
    }
    if !study.has_radius() {
        return html! { <p class="gauge beyond">{ "The erasures use up the designed distance." }</p> };
    }
    let Some(weight) = study.true_weight() else {
        return html! { <p class="gauge">{ format!("The weight is unknown. The radius is {radius}.") }</p> };
    };
    let side = if weight <= radius { "within" } else { "beyond" };
    html! { <Gauge {weight} {radius} caption={format!("Weight {weight}, {side} the radius {radius}")} /> }
}

#[derive(PartialEq, Properties)]
struct RandomErrorsProps {
    weight: Draft,
    placements: Vec<Placement>,
}

#[component]
fn RandomErrors(RandomErrorsProps { weight, placements }: &RandomErrorsProps) -> Html {
    let dispatch = use_dispatch();
    let button = |&placement: &Placement| {
        let weight = whole_number(&weight.text);
        let onclick = dispatch.with(move |_| match weight.clone() {
            Ok(weight) => {
                Action::Edit(Input::Weight, Edit::RandomErrors { weight, placement, seed: browser::random_seed() })
            }
            Err(error) => Action::Refuse(Input::Weight, error),
        });
        html! { <Button label={placement.title()} {onclick} /> }
    };
    html! {
        <div class="form">
            <ScenarioBox id="weight" label="How many" draft={weight.clone()} size={BoxSize::Short} />
            { for placements.iter().map(button) }
        </div>
    }
}

#[component]
fn WordBoxes(StateProps { state }: &StateProps) -> Html {
    let randomise =
        use_dispatch().with(|_| Action::Edit(Input::Message, Edit::RandomMessage { seed: browser::random_seed() }));
    let (scenario, code) = (&state.study.scenario, state.study.code());
    html! {
        <>
            <div class="form">
                <ScenarioBox
                    id="message"
                    label={format!("Message of {}", counted(code.parameters().k, "symbol"))}
                    draft={state.draft(Input::Message, scenario.message_text(&state.study.setup))}
                    size={BoxSize::Lines}
                    hint="all 0"
                />
                <ScenarioBox
                    id="received"
                    label={format!("Received word of {}", counted(code.length(), "symbol"))}
                    draft={state.draft(Input::Received, scenario.received_text())}
                    size={BoxSize::Lines}
                    hint="a list, bits, bytes or a polynomial; ? if erased"
                />
                <ScenarioBox
                    id="given-syndromes"
                    label={counted(code.check_count(), "syndrome")}
                    draft={state.draft(Input::GivenSyndromes, scenario.syndromes_text())}
                    size={BoxSize::Lines}
                    hint="by rising order, in place of a word"
                />
            </div>
            <Button label="Random message" onclick={randomise} />
        </>
    }
}
