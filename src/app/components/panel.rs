//! One place on the screen: a panel, or several as tabs.

use yew::prelude::*;

use super::controls::IconButton;
use super::use_dispatch;
use crate::app::mount;
use crate::app::state::{Action, Dialog};
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::Prose;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The panels that share this place.
    pub slot: Vec<Panel>,
    pub shown: Panel,
    /// In place of the panel's name.
    pub title: Option<Prose>,
    pub hint: Prose,
    pub has_formulas: bool,
    pub enlarged: bool,
    pub children: Html,
}

#[component]
pub fn PanelView(Props { slot, shown, title, hint, has_formulas, enlarged, children }: &Props) -> Html {
    let (dispatch, name) = (use_dispatch(), shown.title());
    let tab = |panel: &Panel| {
        let onclick = dispatch.on(Action::Tab(*panel));
        let pressed = (panel == shown).to_string();
        html! { <button type="button" aria-pressed={pressed} {onclick}>{ panel.title() }</button> }
    };
    let heading = match (slot.as_slice(), title) {
        ([_], Some(title)) => mount::prose(title),
        ([_], None) => name.into(),
        _ => slot.iter().map(tab).collect(),
    };
    let copy = Action::Dialog(Some(Dialog::Formulas(*shown)));
    let (sign, verb, resized) = if *enlarged { ("−", "shrink", None) } else { ("+", "enlarge", Some(*shown)) };
    let class = classes!("panel", slot[0].fills_its_room().then_some("fills"), enlarged.then_some("enlarged"));
    html! {
        <section {class} data-panel={shown.name()} data-slot={slot[0].name()}>
            <div class="top">
                <h2>{ heading }</h2>
                <span class="hint">{ mount::prose(hint) }</span>
                <span class="extras">
                    if *has_formulas {
                        <IconButton sign="TeX" label={format!("{name}: copy a formula as TeX")} action={copy} />
                    }
                    <IconButton
                        {sign}
                        label={format!("{name}: {verb}")}
                        action={Action::Enlarge(resized)}
                    />
                </span>
            </div>
            <div class="body" tabindex="0" role="group" aria-label={name}>{ children.clone() }</div>
        </section>
    }
}
