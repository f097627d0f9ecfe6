//! The choices of notation, theme and panels.

use yew::prelude::*;

use super::{Ui, helpers};
use crate::app::state::Action;
use crate::explain::CREDIT;
use crate::explain::panels::{Panel, for_presenting};
use crate::names::Named;
use crate::notation::Style;
use crate::study::TIMELINE_KEY;

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let (send, style) = (&ui.store.send, ui.state.viewpoint.style);
    let has_two_bases = ui.state.study.curve().dual_basis.is_some();
    html! {
        <>
            <div class="form">
                { helpers::choice("Field elements", style.elements, send.reform(move |elements| Action::Style(Style { elements, ..style }))) }
                { helpers::choice("Theme", ui.state.theme, send.reform(Action::Theme)) }
            </div>
            if has_two_bases {
                { helpers::tick("Write φ and ψ in the dual basis", style.dual_basis, send.reform(move |dual_basis| Action::Style(Style { dual_basis, ..style }))) }
            }
            { helpers::tick("Write every term of long sums", style.every_term, send.reform(move |every_term| Action::Style(Style { every_term, ..style }))) }
            <h3>
                { "Keys" }
            </h3>
            <p>
                { "→, Space and Page Down step forward; ← and Page Up step back. Home and End go to the first step and to the result. In a lesson, Page Down and Page Up turn the pages. After Tab to a picture or a word, the arrows move and Enter picks. Ctrl+Z undoes." }
            </p>
            <p>{ TIMELINE_KEY }</p>
            <p class="note">{ CREDIT }</p>
        </>
    }
}

pub(super) fn panels(ui: &Ui<'_>) -> Html {
    let viewpoint = &ui.state.viewpoint;
    let usual = match ui.state.lesson_page() {
        Some(page) => page.panels.as_slice(),
        None if viewpoint.present => for_presenting(ui.scene.cursor.place),
        None => &[],
    };
    let shown = if viewpoint.panels.is_empty() { usual } else { &viewpoint.panels };
    let tick = |panel: Panel| {
        let toggled: Vec<Panel> = Panel::all().filter(|&other| shown.contains(&other) != (other == panel)).collect();
        helpers::tick(panel.title(), shown.contains(&panel), ui.store.on(Action::Panels(toggled)))
    };
    let reset =
        ui.store.button("Let each stage choose", (!viewpoint.panels.is_empty()).then(|| Action::Panels(Vec::new())));
    html!(
        <>
            <div class="ticks">{ for Panel::all().map(tick) }</div>
            { reset }
        </>
    )
}
