//! Warnings about the scenario and, if its word does not decode, the other conventions under which it would.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::controls::ActionButton;
use crate::app::slice::Slice;
use crate::app::state::Action;
use crate::scenario::{Hint, HintSearch, Problem};
use crate::study::{Stage, Study};

/// The likeliest few. The rest are folded away.
const SHOWN_HINTS: usize = 3;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    pub stage: Stage,
}

#[component]
pub fn Advice(Props { study, stage }: &Props) -> Html {
    let warnings = use_memo(study.clone(), |study| study.scenario.warnings(&study.setup));
    // Where the scenario is set, and where its answer is read.
    let warnings = if matches!(stage, Stage::Code | Stage::Errors | Stage::Result) { warnings.as_slice() } else { &[] };
    let decoded = study.trace.outcome().decoded().filter(|_| *stage == Stage::Result);
    let caution = decoded.and_then(|decoded| study.setup.weak_evidence(decoded));
    let warnings: Vec<&String> = warnings.iter().chain(&caution).collect();
    let is_sure = decoded.is_some_and(|decoded| decoded.within_radius);
    let is_own_word = study.true_errors().is_none() && study.setup.problem() != Problem::Sequence;
    let has_hints = *stage == Stage::Result && is_own_word && !is_sure;
    html! {
        if has_hints || !warnings.is_empty() {
            <div class="advice" role="status" tabindex="0">
                { for warnings.into_iter().map(|warning| html! { <p>{ warning }</p> }) }
                if has_hints {
                    <Hints {study} />
                }
            </div>
        }
    }
}

#[derive(PartialEq, Properties)]
struct HintsProps {
    study: Rc<Study>,
}

#[component]
fn Hints(HintsProps { study }: &HintsProps) -> Html {
    let Some(hints) = use_hints(study.clone()) else {
        return html! { <p>{ "Trying the usual other conventions…" }</p> };
    };
    if hints.is_empty() {
        return html! { <p>{ "The usual other conventions were tried too, and it decodes under none of them." }</p> };
    }
    let offer = |hint: &Hint| {
        html! {
            <div class="offer">
                <ActionButton label="Use this" action={Action::Adopt(Box::new(hint.scenario.clone()))} />
                <p>{ &hint.message }</p>
            </div>
        }
    };
    let (likeliest, others) = hints.split_at(hints.len().min(SHOWN_HINTS));
    html! {
        <>
            <p>
                <strong>{ "Perhaps your source has other conventions." }</strong>
            </p>
            { for likeliest.iter().map(offer) }
            if !others.is_empty() {
                <details>
                    <summary>{ format!("{} more", others.len()) }</summary>
                    { for others.iter().map(offer) }
                </details>
            }
        </>
    }
}

enum Search {
    Going(HintSearch),
    Done(Vec<Hint>),
}

/// The hints, once the search is over. It goes on in slices, between which the page answers.
#[hook]
fn use_hints(study: Rc<Study>) -> Option<Vec<Hint>> {
    let search = use_memo(study, |study| RefCell::new(Search::Going(HintSearch::new(&study.scenario, &study.setup))));
    let hints = match &*search.borrow() {
        Search::Going(_) => None,
        Search::Done(hints) => Some(hints.clone()),
    };
    let (redraw, is_going) = (use_force_update(), hints.is_none());
    use_effect(move || {
        let go_on = move || {
            search.replace(match search.replace(Search::Done(Vec::new())) {
                Search::Going(mut going) => match Slice::begin().finishes(|| going.advance()) {
                    true => Search::Done(going.finish()),
                    false => Search::Going(going),
                },
                done => done,
            });
            redraw.force_update();
        };
        let timer = is_going.then(|| Timeout::new(0, go_on));
        move || drop(timer)
    });
    hints
}
