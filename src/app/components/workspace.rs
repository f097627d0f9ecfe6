//! Laying out the panels.

use std::rc::Rc;

use yew::prelude::*;

use super::code_form::CodeFormView;
use super::error_form::ErrorForm;
use super::panel::PanelView;
use super::receiver::Receiver;
use super::rooms::{Rooms, use_rooms};
use crate::app::mount;
use crate::app::state::{Input, State};
use crate::explain::panels::{Content, Panel, arrangement, for_presenting};
use crate::names::Named;
use crate::notation::Block;
use crate::study::Scene;

const SIDE_PANELS: [Panel; 5] = [Panel::Footprint, Panel::Profile, Panel::Curve, Panel::Semigroup, Panel::Syndromes];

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
    let is_shown = viewpoint.present || viewpoint.embed;
    let node = use_node_ref();
    let places = Places { state, scene: &scene, rooms: use_rooms(node.clone()) };
    let (class, columns) = match (panels, viewpoint.panels.as_slice()) {
        (Some(panels), _) => ("chosen", places.columns_of(card.clone(), panels)),
        (None, []) if is_shown => {
            let columns = for_presenting(&scene);
            ("staged", columns.map(|panels| panels.iter().map(|&panel| places.view(&[panel])).collect()))
        }
        (None, []) => ("full", arrangement(&scene).map(|slots| slots.iter().map(|slot| places.view(slot)).collect())),
        (None, panels) => (if is_shown { "staged" } else { "chosen" }, places.columns_of(None, panels)),
    };
    let filled = columns.into_iter().zip(["lead", "wide", "side"]).filter(|(panels, _)| !panels.is_empty());
    let column = |(panels, name): (Vec<Html>, &'static str)| {
        html! { <div key={name} class={classes!("column", name)}>{ for panels }</div> }
    };
    html! { <div ref={node} class={classes!("workspace", class)}>{ for filled.map(column) }</div> }
}

struct Places<'a> {
    state: &'a Rc<State>,
    scene: &'a Scene<'a>,
    rooms: Rooms,
}

impl Places<'_> {
    fn columns_of(&self, card: Option<Html>, panels: &[Panel]) -> [Vec<Html>; 3] {
        let mut columns = [Vec::from_iter(card), Vec::new(), Vec::new()];
        // In large type there is room for two columns only.
        let is_small = |panel: &Panel| SIDE_PANELS.contains(panel);
        // Nor does a figure stand aside for a panel that is still to be revealed.
        let only_small = self.state.lesson_page().is_some_and(|page| page.panels.iter().all(is_small));
        let is_stacked = self.state.viewpoint.present || only_small && panels.len() == 2;
        let has_side = columns[0].is_empty() || !is_stacked;
        for &panel in panels {
            let column = match panel {
                Panel::Narration if columns[0].is_empty() => 0,
                Panel::Weights | Panel::Radius if has_side && panels.contains(&Panel::Interpolation) => 2,
                _ if has_side && is_small(&panel) => 2,
                _ => 1,
            };
            columns[column].push(self.view(&[panel]));
        }
        columns
    }

    /// The panel that this slot shows. It is drawn again only if what is computed here has changed.
    fn view(&self, slot: &[Panel]) -> Html {
        let (state, viewpoint) = (self.state, &self.state.viewpoint);
        let mut in_front = viewpoint.enlarged.iter().chain(&viewpoint.tabs).copied();
        let shown = in_front.find(|tab| slot.contains(tab)).unwrap_or(slot[0]);
        let revealed = state.lesson_page().is_some_and(|page| page.revealed.contains(&shown));
        let Content { title, hint, blocks } = match self.rooms.of(slot[0]) {
            _ if revealed && state.settled().is_none() => Content::empty("This appears once the question is answered."),
            Some(room) => shown.content_in(self.scene, room),
            // It is drawn as soon as its room has been measured.
            None => Content::default(),
        };
        let has_formulas = blocks.iter().any(Block::has_mathematics);
        let enlarged = viewpoint.enlarged == Some(shown);
        let problem_at = |input: Input| state.problem_at(input).cloned();
        let body = match shown {
            Panel::CodeForm => {
                html! { <CodeFormView form={state.code_form.clone()} problem={problem_at(Input::Code)} /> }
            }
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
}
