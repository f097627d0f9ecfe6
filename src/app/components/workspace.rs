//! Laying out the panels.

use std::rc::Rc;

use yew::prelude::*;

use super::code_form::CodeFormView;
use super::error_form::ErrorForm;
use super::panel::PanelView;
use super::receiver::Receiver;
use crate::app::mount;
use crate::app::state::{Input, State};
use crate::explain::panels::{Content, Panel, arrangement, for_presenting};
use crate::names::Named;
use crate::study::Scene;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    /// The only panels to show. Without, the address or the stage chooses.
    #[prop_or_default]
    pub panels: Option<Vec<Panel>>,
    /// A lesson's page or a question, which stands first.
    #[prop_or_default]
    pub card: Option<Html>,
}

#[component]
pub fn Workspace(Props { state, panels, card }: &Props) -> Html {
    let (scene, viewpoint) = (state.scene(), &state.viewpoint);
    let chosen = match (panels, viewpoint.panels.as_slice()) {
        (Some(panels), _) => Some(panels.as_slice()),
        (None, []) if viewpoint.present || viewpoint.embed => Some(for_presenting(scene.cursor.place)),
        (None, []) => None,
        (None, panels) => Some(panels),
    };
    let (class, columns) = match chosen {
        Some(panels) => ("chosen", columns_of(state, &scene, card.clone(), panels)),
        None => {
            let columns = arrangement(scene.cursor.place, state.study.on_line());
            ("full", columns.map(|slots| slots.iter().map(|slot| place(state, &scene, slot)).collect()))
        }
    };
    let filled = columns.into_iter().zip(["lead", "wide", "side"]).filter(|(panels, _)| !panels.is_empty());
    let column = |(panels, name): (Vec<Html>, &'static str)| {
        html! { <div key={name} class={classes!("column", name)}>{ for panels }</div> }
    };
    html! { <div class={classes!("workspace", class)}>{ for filled.map(column) }</div> }
}

fn columns_of(state: &Rc<State>, scene: &Scene<'_>, card: Option<Html>, panels: &[Panel]) -> [Vec<Html>; 3] {
    let mut columns = [Vec::from_iter(card), Vec::new(), Vec::new()];
    for &panel in panels {
        let column = match panel {
            Panel::Narration if columns[0].is_empty() => 0,
            Panel::Footprint | Panel::Curve | Panel::Semigroup | Panel::Syndromes => 2,
            _ => 1,
        };
        columns[column].push(place(state, scene, &[panel]));
    }
    columns
}

/// The panel that this slot shows. It is drawn again only if what is computed here has changed.
fn place(state: &Rc<State>, scene: &Scene<'_>, slot: &[Panel]) -> Html {
    let shown = state.viewpoint.tabs.iter().copied().find(|tab| slot.contains(tab)).unwrap_or(slot[0]);
    let held_back = state.settled().is_none() && state.lesson_page().is_some_and(|page| page.revealed.contains(&shown));
    let Content { title, hint, blocks } =
        if held_back { Content::empty("This appears once the question is answered.") } else { shown.content(scene) };
    let has_formulas = blocks.iter().any(|block| !block.formulas().is_empty());
    let enlarged = state.viewpoint.enlarged == Some(shown);
    let problem_at = |input: Input| state.problem_at(input).cloned();
    let body = match shown {
        Panel::CodeForm => html! { <CodeFormView form={state.code_form.clone()} problem={problem_at(Input::Code)} /> },
        Panel::ErrorForm => html! { <ErrorForm {state} /> },
        Panel::Receiver => html! { <Receiver study={&state.study} problem={problem_at(Input::Syndromes)} /> },
        _ => mount::blocks(blocks),
    };
    html! {
        <PanelView key={slot[0].name()} slot={slot.to_vec()} {shown} {title} {hint} {has_formulas} {enlarged}>
            { body }
        </PanelView>
    }
}
