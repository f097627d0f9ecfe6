//! The bar at the bottom: stepping, playing and the timeline.

use yew::prelude::*;

use super::{Ui, helpers};
use crate::app::browser::value_of;
use crate::app::state::{Action, Direction, Key};
use crate::study::{Intent, Stop};

/// A longer timeline shows so many stops around the present one, and a slider for the rest.
const MOST_STOPS: usize = 48;

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let (store, state) = (ui.store, ui.state);
    let step = |direction: Direction| state.neighbour(direction).map(|_| store.on(Action::Step(direction)));
    html! {
        <div class="transport" role="group" aria-label="Steps">
            <div class="buttons">
                { helpers::icon("|‹", "First step", store.on(Action::Key(Key::End(Direction::Backwards)))) }
                { helpers::button("‹ Back", "", step(Direction::Backwards)) }
                { helpers::button("Next ›", if state.lesson.is_some() { "" } else { "primary" }, step(Direction::Forwards)) }
                { helpers::icon("›|", "Result", store.on(Action::Key(Key::End(Direction::Forwards)))) }
                { helpers::button(if state.playing { "Pause" } else { "Play" }, "play", Some(store.on(if state.playing { Action::Pause } else { Action::Play }))) }
            </div>
            { timeline(ui) }
            { helpers::choice("Step by", state.viewpoint.stride, store.send.reform(Action::Stride)) }
        </div>
    }
}

fn timeline(ui: &Ui<'_>) -> Html {
    let (stops, present) = ui.state.study.timeline(ui.scene.cursor.place);
    let centre = present.unwrap_or(0).min(stops.len().saturating_sub(1));
    // In whole blocks, so that the stops do not shift at every step.
    let first = centre / MOST_STOPS * MOST_STOPS;
    let stop = |(index, stop): (usize, &Stop)| {
        let (sign, class, word) = stop.event;
        let label = format!("{}: {word}{}", stop.number, if stop.voted { ", after a vote" } else { "" });
        html! {
            <button
                type="button"
                class={classes!(class, (Some(index) < present).then_some("done"), stop.voted.then_some("voted"))}
                aria-current={(Some(index) == present).then_some("step")}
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
    let places: Vec<_> = stops.iter().map(|stop| stop.place).collect();
    let slide = ui.store.send.reform(move |event: InputEvent| {
        Action::Intent(Intent::Go(places[value_of(&event).parse().unwrap_or(0).min(places.len() - 1)]))
    });
    html! {
        <>
            <div class="timeline" role="group" aria-label="Timeline">
                { for stops.iter().enumerate().skip(first).take(MOST_STOPS).map(stop) }
            </div>
            if stops.len() > MOST_STOPS {
                <input
                    type="range"
                    aria-label="Iteration"
                    min="0"
                    max={(stops.len() - 1).to_string()}
                    value={centre.to_string()}
                    oninput={slide}
                />
            }
        </>
    }
}
