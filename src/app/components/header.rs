//! The bar at the top: the views, the examples and the menus.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{ActionButton, Button};
use super::example_list::ExampleList;
use super::{StateProps, use_dispatch};
use crate::app::state::{Action, Dialog, State};
use crate::app::{browser, history};
use crate::names::Named;
use crate::publish::address::{View, Viewpoint};
use crate::publish::export;
use crate::scenario::examples::Example;
use crate::study::{Intent, Study};

#[component]
pub fn Header(StateProps { state }: &StateProps) -> Html {
    let viewpoint = &state.viewpoint;
    let open = |dialog: Dialog| Action::Dialog(Some(dialog));
    let present = (state.can_step() || state.lesson.is_some()).then_some(Action::Present);
    let full_screen = Callback::from(|_| browser::set_full_screen(true));
    html! {
        <header>
            <h1>{ "keyeq" }</h1>
            if viewpoint.present || viewpoint.embed {
                <p class="title">{ title(state) }</p>
            } else {
                <Views shown={viewpoint.view.tab()} is_writing={state.is_writing()} />
            }
            <div class="tools">
                if viewpoint.present {
                    <span class="windowed">
                        <Button label="Full screen" onclick={full_screen} />
                    </span>
                    <ActionButton label="QR code" action={open(Dialog::QrCode)} />
                    <ActionButton label="Panels" action={open(Dialog::Panels)} />
                    <ActionButton label="Stop presenting" action={Action::StopPresenting} />
                } else if viewpoint.embed {
                    <a href={link_in_full(state)} target="_blank" rel="noopener">{ "Open in full" }</a>
                } else if viewpoint.view.tab() == View::Start {
                    <ActionButton label="Settings" action={open(Dialog::Settings)} />
                } else {
                    <Examples study={&state.study} />
                    <ActionButton label="Share" action={open(Dialog::Share)} />
                    <ActionButton label="Export" action={open(Dialog::Export)} />
                    <ActionButton label="Settings" action={open(Dialog::Settings)} />
                    <ActionButton label="Present" action={present} />
                }
            </div>
        </header>
    }
}

fn title(state: &State) -> String {
    state.lesson.as_ref().map_or_else(|| export::title(&state.study).to_text(), |(lesson, _)| lesson.title.clone())
}

fn link_in_full(state: &State) -> String {
    let whole = Viewpoint { embed: false, panels: Vec::new(), ..state.viewpoint.clone() };
    history::link(&whole.fragment(&state.scenario_part))
}

#[derive(PartialEq, Properties)]
struct ViewsProps {
    shown: View,
    is_writing: bool,
}

#[component]
fn Views(ViewsProps { shown, is_writing }: &ViewsProps) -> Html {
    let dispatch = use_dispatch();
    let tab = |view: View| {
        let onclick = dispatch.on(Action::View(view));
        let current = (view == *shown).then_some("page");
        html! { <button type="button" aria-current={current} {onclick}>{ view.title() }</button> }
    };
    let views = View::all().filter(|&view| view.tab() == view && (view != View::Write || *is_writing));
    html! { <nav class="views" aria-label="Views">{ for views.map(tab) }</nav> }
}

#[derive(PartialEq, Properties)]
struct ExamplesProps {
    study: Rc<Study>,
}

#[component]
fn Examples(ExamplesProps { study }: &ExamplesProps) -> Html {
    let onchange = use_dispatch().with(|index| Action::Intent(Intent::Example(index)));
    let (chosen, own_title) = (Example::of(&study.scenario), export::title(study).to_text());
    html! { <ExampleList label="Example" {chosen} {own_title} {onchange} /> }
}
