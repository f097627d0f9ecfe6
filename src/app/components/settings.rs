//! The choices of notation, theme and panels.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{ActionButton, Choice, Tick};
use super::{StateProps, use_dispatch};
use crate::app::state::Action;
use crate::app::storage::Theme;
use crate::explain::CREDIT;
use crate::explain::panels::{Panel, for_presenting};
use crate::names::Named;
use crate::notation::{ElementStyle, Notation, Style};
use crate::study::{Study, TIMELINE_KEY};

const KEYS: &str = "→, Space and Page Down step forward; ← and Page Up step back. \
    Home and End go to the first step and to the result. In a lesson, Page Down and Page Up turn the pages. \
    After Tab to a picture or a word, the arrows move and Enter picks. Ctrl+Z undoes. \
    When presenting, B or the full stop blanks the screen, and Q shows the link as a QR code.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    pub style: Style,
    pub theme: Theme,
}

#[component]
pub fn Settings(Props { study, style, theme }: &Props) -> Html {
    let (dispatch, style) = (use_dispatch(), *style);
    let set_notation = dispatch.with(move |notation| Action::Style(Style { notation, ..style }));
    let set_elements = dispatch.with(move |elements| Action::Style(Style { elements, ..style }));
    let set_dual_basis = dispatch.with(move |dual_basis| Action::Style(Style { dual_basis, ..style }));
    let set_every_term = dispatch.with(move |every_term| Action::Style(Style { every_term, ..style }));
    html! {
        <>
            <div class="form">
                <Choice<Notation> label="Notation on the line" chosen={style.notation} onchange={set_notation} />
                <Choice<ElementStyle> label="Field elements" chosen={style.elements} onchange={set_elements} />
                <Choice<Theme> label="Theme" chosen={*theme} onchange={dispatch.with(Action::Theme)} />
            </div>
            if study.curve().dual_basis.is_some() {
                <Tick label="Write φ and ψ in the dual basis" checked={style.dual_basis} onchange={set_dual_basis} />
            }
            <Tick
                label="Write every term of long sums"
                checked={style.every_term}
                onchange={set_every_term}
            />
            <h3>{ "Keys" }</h3>
            <p>{ KEYS }</p>
            <p>{ TIMELINE_KEY }</p>
            <p class="note">{ CREDIT }</p>
        </>
    }
}

#[component]
pub fn PanelChoice(StateProps { state }: &StateProps) -> Html {
    let (dispatch, viewpoint) = (use_dispatch(), &state.viewpoint);
    let shown = match state.lesson_page() {
        _ if !viewpoint.panels.is_empty() => viewpoint.panels.clone(),
        Some(page) => page.panels.clone(),
        None if viewpoint.present => for_presenting(&state.scene()).concat(),
        None => Vec::new(),
    };
    let tick = |panel: Panel| {
        let toggled = Panel::all().filter(|&other| shown.contains(&other) != (other == panel));
        let onchange = dispatch.on(Action::Panels(toggled.collect()));
        html! { <Tick label={panel.title()} checked={shown.contains(&panel)} {onchange} /> }
    };
    let reset = (!viewpoint.panels.is_empty()).then(|| Action::Panels(Vec::new()));
    html! {
        <>
            <div class="ticks">{ for Panel::all().map(tick) }</div>
            <ActionButton label="Let each stage choose" action={reset} />
        </>
    }
}
