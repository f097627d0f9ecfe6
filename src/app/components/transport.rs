//! The bar at the bottom: stepping, playing and the timeline.

use yew::prelude::*;

use super::controls::{ActionButton, Choice, IconButton, Look};
use super::{StateProps, use_dispatch};
use crate::app::browser::value_of;
use crate::app::state::Direction::{self, Backwards, Forwards};
use crate::app::state::{Action, Key};
use crate::study::{Intent, Stop, Stride};

/// A longer timeline shows so many stops around the present one, and a slider for the rest.
const MOST_STOPS: usize = 48;

#[component]
pub fn Transport(StateProps { state }: &StateProps) -> Html {
    let dispatch = use_dispatch();
    let set_stride = use_callback((), move |stride, ()| dispatch.send(Action::Stride(stride)));
    let step = |direction: Direction| state.neighbour(direction).map(|_| Action::Step(direction));
    let next_look = if state.lesson.is_some() { Look::Plain } else { Look::Primary };
    let (play_label, play) = if state.playing { ("Pause", Action::Pause) } else { ("Play", Action::Play) };
    let (stops, present) = state.study.timeline(state.cursor().place);
    html! {
        <div class="transport" role="group" aria-label="Steps">
            <div class="buttons">
                <IconButton sign="|‹" label="First step" action={Action::Key(Key::End(Backwards))} />
                <ActionButton label="‹ Back" action={step(Backwards)} />
                <ActionButton label="Next ›" look={next_look} action={step(Forwards)} />
                <IconButton sign="›|" label="Result" action={Action::Key(Key::End(Forwards))} />
                <ActionButton label={play_label} look={Look::Play} action={play} />
            </div>
            <Timeline {stops} {present} />
            <Choice<Stride> label="Step by" chosen={state.viewpoint.stride()} onchange={set_stride} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TimelineProps {
    stops: Vec<Stop>,
    present: Option<usize>,
}

#[component]
fn Timeline(TimelineProps { stops, present }: &TimelineProps) -> Html {
    let last = stops.len().saturating_sub(1);
    let centre = present.unwrap_or(0).min(last);
    // In whole blocks, so that the stops do not shift at every step.
    let first = centre / MOST_STOPS * MOST_STOPS;
    let places: Vec<_> = stops.iter().map(|stop| stop.place).collect();
    let slide = use_dispatch().with(move |event: InputEvent| {
        Action::Intent(Intent::Go(places[value_of(&event).parse().unwrap_or(0).min(last)]))
    });
    let button = |(index, stop): (usize, &Stop)| {
        let (sign, class, word) = (stop.event.sign(), stop.event.class(), stop.event.word());
        let label = format!("{}: {word}{}", stop.number, if stop.voted { ", after a vote" } else { "" });
        html! {
            <button
                type="button"
                class={classes!(class, (Some(index) < *present).then_some("done"), stop.voted.then_some("voted"))}
                aria-current={(Some(index) == *present).then_some("step")}
                aria-label={label.clone()}
                title={label}
                tabindex={if index == centre { "0" } else { "-1" }}
                data-sign={sign}
                data-act={Intent::Go(stop.place).to_string()}
            >
                { stop.number }
            </button>
        }
    };
    html! {
        <>
            <div class="timeline" role="group" aria-label="Timeline">
                { for stops.iter().enumerate().skip(first).take(MOST_STOPS).map(button) }
            </div>
            if stops.len() > MOST_STOPS {
                <input
                    type="range"
                    aria-label="Iteration"
                    min="0"
                    max={last.to_string()}
                    value={centre.to_string()}
                    oninput={slide}
                />
            }
        </>
    }
}
