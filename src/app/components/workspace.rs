//! Laying out the panels.

use yew::prelude::*;

use super::{Ui, panel};
use crate::explain::panels::{Panel, arrangement, for_presenting};

pub(super) fn explore(ui: &Ui<'_>) -> Html {
    let (viewpoint, place) = (&ui.state.viewpoint, ui.scene.cursor.place);
    match viewpoint.panels.as_slice() {
        [] if viewpoint.present || viewpoint.embed => chosen(ui, None, for_presenting(place)),
        [] => {
            let columns = arrangement(place, ui.state.study.on_line());
            frame("full", columns.map(|slots| slots.iter().map(|slot| panel::view(ui, slot)).collect()))
        }
        panels => chosen(ui, None, panels),
    }
}

/// These panels only, after a card of text if there is one.
pub(super) fn chosen(ui: &Ui<'_>, card: Option<Html>, panels: &[Panel]) -> Html {
    let mut columns = [Vec::from_iter(card), Vec::new(), Vec::new()];
    for one in panels {
        let column = match one {
            Panel::Narration if columns[0].is_empty() => 0,
            Panel::Footprint | Panel::Curve | Panel::Semigroup | Panel::Syndromes => 2,
            _ => 1,
        };
        columns[column].push(panel::view(ui, std::slice::from_ref(one)));
    }
    frame("chosen", columns)
}

fn frame(class: &'static str, columns: [Vec<Html>; 3]) -> Html {
    let named = columns.into_iter().zip(["lead", "wide", "side"]).filter(|(panels, _)| !panels.is_empty());
    html!(<div class={classes!("workspace", class)}>{for named.map(|(panels, name)| html!(<div key={name} class={classes!("column", name)}>{for panels}</div>))}</div>)
}
