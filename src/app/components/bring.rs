//! The short form for a problem of one's own: what you have, which code, and a box to paste it in.

use yew::prelude::*;

use super::code_form::CodeEntries;
use super::controls::{ActionButton, BoxSize, Choice, FilePicker, Folded, List, ListOption, Look, TextBox};
use super::first_position::FirstPosition;
use super::{Dispatch, use_dispatch};
use crate::app::state::{Action, Brought};
use crate::error::InputError;
use crate::names::Named;
use crate::notation::{Notation, Style};
use crate::scenario::Family;
use crate::scenario::brought::Have;
use crate::scenario::form::CodeForm;

const ERASURES: &str = "erasures";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub brought: Brought,
    pub problem: Option<InputError>,
    pub style: Style,
}

/// A handler that changes one part of the form.
fn changing<T: 'static>(dispatch: &Dispatch, brought: &Brought, change: fn(&mut Brought, T)) -> Callback<T> {
    let brought = brought.clone();
    dispatch.with(move |value| {
        let mut changed = brought.clone();
        change(&mut changed, value);
        Action::Bring(changed)
    })
}

#[component]
pub fn Bring(Props { brought, problem, style }: &Props) -> Html {
    let (dispatch, have, style) = (use_dispatch(), brought.have, *style);
    let set_have = changing(&dispatch, brought, |brought, have| brought.have = have);
    let set_family = changing(&dispatch, brought, |brought, family| brought.code.family = family);
    let set_entry = changing(&dispatch, brought, |brought, (entry, text): (_, String)| brought.code.set(entry, text));
    let set_text = changing(&dispatch, brought, |brought, text| brought.text = text);
    let set_erasures = changing(&dispatch, brought, |brought, text| brought.erasures = text);
    let set_first = changing(&dispatch, brought, |brought, first| brought.first_position = first);
    let set_notation = dispatch.with(move |notation| Action::Style(Style { notation, ..style }));

    let is_about = |key: &str, error: &InputError| error.place().starts_with(key);
    let problem_at = |key: &str| problem.clone().filter(|error| is_about(key, error));
    let is_pasted = |error: &InputError| have != Have::Code && is_about(have.name(), error);
    let code_problem = problem.clone().filter(|error| !is_pasted(error) && !is_about(ERASURES, error));
    let has_code = have != Have::Sequence;
    let counts_otherwise = !brought.erasures.is_empty() || brought.first_position != 1;
    let (hint, verb) = guidance(have);
    let paste = |hint: &'static str| {
        html! {
            <section>
                <h3>{ "3. Paste it" }</h3>
                <div class="form">
                    <TextBox
                        id="brought"
                        label={hint}
                        value={brought.text.clone()}
                        size={BoxSize::Lines}
                        error={problem_at(have.name())}
                        oninput={set_text}
                    />
                </div>
                if has_code {
                    <Folded summary="Erasures, and counting from 0" in_use={counts_otherwise}>
                        <div class="form">
                            <FirstPosition first={brought.first_position} onchange={set_first} />
                            <TextBox
                                id={ERASURES}
                                label="Erased positions"
                                value={brought.erasures.clone()}
                                size={BoxSize::Long}
                                hint="none, or 3, 4, 11"
                                error={problem_at(ERASURES)}
                                oninput={set_erasures}
                            />
                        </div>
                    </Folded>
                }
            </section>
        }
    };
    html! {
        <div class="document bring">
            <h2>{ "Bring a problem" }</h2>
            <section>
                <h3>{ "1. What do you have?" }</h3>
                <Haves chosen={have} onchange={set_have} />
            </section>
            <section>
                <h3>{ if has_code { "2. Which code?" } else { "2. Over which field?" } }</h3>
                <CodeEntries form={shown_form(brought)} problem={code_problem} left_out="sequence" ontype={set_entry}>
                    if has_code {
                        <Families chosen={brought.code.family} onchange={set_family} />
                    }
                </CodeEntries>
                if has_code && have != Have::Code {
                    <p class="note">
                        { "Fill in what you know: a word gives its own length. " }
                        { "If it does not decode, the usual other conventions are tried." }
                    </p>
                }
            </section>
            { hint.map(paste) }
            <div class="form">
                <ActionButton label={verb} look={Look::Primary} action={Action::Solve} />
                <Choice<Notation> label="Notation" chosen={style.notation} onchange={set_notation} />
                <FilePicker label="Or open a scenario file" onload={dispatch.with(Action::ScenarioFile)} />
            </div>
        </div>
    }
}

/// How to write what one has, if there is anything to paste, and the words on the button.
fn guidance(have: Have) -> (Option<&'static str>, &'static str) {
    let (hint, verb) = match have {
        Have::Code => return (None, "Show the code ›"),
        Have::Received => (
            "The word: numbers, powers such as a^3, bits, bytes or a polynomial in x. Write ? for an erased symbol.",
            "Decode it ›",
        ),
        Have::Syndromes => ("The syndromes, first to last: numbers, or powers such as a^3.", "Find the errors ›"),
        Have::Message => ("The message: numbers, powers such as a^3, bits, bytes or a polynomial.", "Encode it ›"),
        Have::Sequence => ("The terms: bits, numbers, or powers such as a^3.", "Find its shortest recurrence ›"),
    };
    (Some(hint), verb)
}

/// A sequence needs only the field. The rest is kept for a change of mind.
fn shown_form(brought: &Brought) -> CodeForm {
    let mut form = brought.code.clone();
    if brought.have == Have::Sequence {
        form.family = Family::Sequence;
    }
    form
}

#[derive(PartialEq, Properties)]
struct ChoosingProps<T: PartialEq> {
    chosen: T,
    onchange: Callback<T>,
}

#[component]
fn Haves(ChoosingProps { chosen, onchange }: &ChoosingProps<Have>) -> Html {
    let button = |have: Have| {
        let onclick = onchange.reform(move |_| have);
        html! { <button type="button" aria-pressed={(have == *chosen).to_string()} {onclick}>{ have.title() }</button> }
    };
    html! { <div class="gallery">{ for Have::all().map(button) }</div> }
}

#[component]
fn Families(ChoosingProps { chosen, onchange }: &ChoosingProps<Family>) -> Html {
    let families: Vec<Family> = Family::all().filter(|&family| family != Family::Sequence).collect();
    let options: Vec<_> = families.iter().map(|family| ListOption::new(family.title())).collect();
    let chosen = families.iter().position(|family| family == chosen).unwrap_or(0);
    let onchange = onchange.reform(move |index: usize| families[index]);
    html! { <List label="Family" {options} {chosen} {onchange} /> }
}
