//! One place on the screen: a panel, or several as tabs.

use yew::prelude::*;

use super::{Ui, code_form, error_form, helpers, receiver};
use crate::app::mount;
use crate::app::state::{Action, Dialog, Input};
use crate::explain::panels::{Content, Panel};
use crate::names::Named;

pub(super) fn view(ui: &Ui<'_>, slot: &[Panel]) -> Html {
    let (store, state) = (ui.store, ui.state);
    let shown = state.viewpoint.tabs.iter().copied().find(|tab| slot.contains(tab)).unwrap_or(slot[0]);
    let held_back = state.settled().is_none() && state.lesson_page().is_some_and(|page| page.revealed.contains(&shown));
    let content =
        if held_back { Content::empty("This appears once the question is answered.") } else { shown.content(ui.scene) };
    let has_formulas = content.blocks.iter().any(|block| !block.formulas().is_empty());
    let body = match shown {
        Panel::CodeForm => {
            html!(<code_form::CodeFormView form={state.code_form.clone()} problem={state.problem_at(Input::Code).cloned()} />)
        }
        Panel::ErrorForm => html!(<error_form::ErrorForm state={&store.state} />),
        Panel::Receiver => {
            html!(<receiver::Receiver study={&state.study} problem={state.problem_at(Input::Syndromes).cloned()} />)
        }
        _ => mount::blocks(content.blocks),
    };
    let tab = |&panel: &Panel| {
        html!(
            <button type="button" aria-pressed={(panel == shown).to_string()} onclick={store.on(Action::Tab(panel))}>
                { panel.title() }
            </button>
        )
    };
    let heading = match (slot, &content.title) {
        ([_], Some(title)) => mount::prose(title),
        ([_], None) => shown.title().into(),
        _ => slot.iter().map(tab).collect(),
    };
    let (enlarged, name) = (state.viewpoint.enlarged == Some(shown), shown.title());
    html! {
        <section
            key={slot[0].name()}
            class={classes!("panel", enlarged.then_some("enlarged"))}
            data-panel={shown.name()}
            data-slot={slot[0].name()}
        >
            <div class="top">
                <h2>{ heading }</h2>
                <span class="hint">{ mount::prose(&content.hint) }</span>
                <span class="extras">
                    if has_formulas {
                        { helpers::icon("TeX", &format!("{name}: copy a formula as LaTeX"), store.on(Action::Dialog(Some(Dialog::Formulas(shown))))) }
                    }
                    { helpers::icon(if enlarged { "−" } else { "+" }, &format!("{name}: {}", if enlarged { "shrink" } else { "enlarge" }), store.on(Action::Enlarge(Some(shown).filter(|_| !enlarged)))) }
                </span>
            </div>
            <div class="body" tabindex="0" role="group" aria-label={name}>{ body }</div>
        </section>
    }
}
