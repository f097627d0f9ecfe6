//! The symbols of the word, two to a letter. A click, a key or a stroke damages them, or mends them again.

use gloo::utils::document;
use yew::prelude::*;

use crate::app::components::{Dispatch, use_dispatch};
use crate::app::state::{Action, Damage};
use crate::course::start::{Letter, Tile};

/// A quick stroke is looked at every so many pixels, so that it skips no tile.
const PACE: f32 = 12.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tiles: Vec<Tile>,
    /// The text that the tiles spell.
    pub letters: Vec<Letter>,
}

/// The pointer's way from where it was pressed.
struct Stroke {
    first: usize,
    /// A stroke that begins on a damaged tile mends.
    change: fn(usize) -> Damage,
    tile: usize,
    place: [f32; 2],
    /// Until it does, it may still be a click, or a finger that scrolls.
    has_left_first: bool,
}

impl Stroke {
    fn go_to(&mut self, [x, y]: [f32; 2], dispatch: &Dispatch) {
        let [from_x, from_y] = std::mem::replace(&mut self.place, [x, y]);
        let paces = ((x - from_x).hypot(y - from_y) / PACE).ceil();
        let shares = (1..=paces as usize).map(|pace| pace as f32 / paces);
        for tile in shares.filter_map(|share| tile_at(from_x + share * (x - from_x), from_y + share * (y - from_y))) {
            if std::mem::replace(&mut self.tile, tile) == tile {
                continue;
            }
            if !std::mem::replace(&mut self.has_left_first, true) {
                dispatch.send(Action::Damage((self.change)(self.first)));
            }
            dispatch.send(Action::Damage((self.change)(tile)));
        }
    }
}

fn tile_at(x: f32, y: f32) -> Option<usize> {
    document().element_from_point(x, y)?.get_attribute("data-tile")?.parse().ok()
}

fn place_of(event: &PointerEvent) -> [f32; 2] {
    [event.client_x() as f32, event.client_y() as f32]
}

#[component]
pub fn Tiles(Props { tiles, letters }: &Props) -> Html {
    let dispatch = use_dispatch();
    let stroke = use_mut_ref(|| None::<Stroke>);
    let onpointermove = {
        let (stroke, dispatch) = (stroke.clone(), dispatch.clone());
        move |event: PointerEvent| match stroke.borrow_mut().as_mut() {
            Some(stroke) if event.buttons() == 1 => stroke.go_to(place_of(&event), &dispatch),
            _ => {}
        }
    };
    let onpointerleave = {
        let stroke = stroke.clone();
        move |_| _ = stroke.take()
    };
    let button = |index: usize| {
        let Tile { digit, is_check, damaged } = tiles[index];
        let change = if damaged { Damage::Mend } else { Damage::Hit };
        let (begun, ended, dispatch) = (stroke.clone(), stroke.clone(), dispatch.clone());
        let onpointerdown = move |event: PointerEvent| {
            begun.replace(Some(Stroke {
                first: index,
                change,
                tile: index,
                place: place_of(&event),
                has_left_first: false,
            }));
        };
        let onclick = move |event: MouseEvent| {
            let ends_stroke = ended.take().is_some_and(|stroke| stroke.has_left_first) && event.detail() > 0;
            if !ends_stroke {
                dispatch.send(Action::Damage(change(index)));
            }
        };
        html! {
            <button
                type="button"
                class={is_check.then_some("check")}
                data-tile={index.to_string()}
                tabindex={if index == 0 { "0" } else { "-1" }}
                aria-label={format!("{digit}, tile {}", index + 1)}
                aria-pressed={damaged.to_string()}
                {onpointerdown}
                {onclick}
            >
                { digit }
            </button>
        }
    };
    let checks = tiles.iter().filter(|tile| tile.is_check).count();
    let pair = |first: usize| {
        let caption = match letters.iter().find(|letter| letter.tiles.start == first) {
            Some(letter) => html! { <b class={letter.is_wrong.then_some("spoilt")}>{ letter.character }</b> },
            None if first + checks == tiles.len() => html! { <small>{ format!("{checks} check symbols") }</small> },
            None => Html::default(),
        };
        html! { <div>{ caption }{ button(first) }{ button(first + 1) }</div> }
    };
    html! {
        <div
            class="start-tiles"
            role="group"
            aria-label="The word. A pressed tile is damaged."
            data-roving=""
            {onpointermove}
            {onpointerleave}
        >
            { for (0..tiles.len()).step_by(2).map(pair) }
        </div>
    }
}
