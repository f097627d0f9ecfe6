//! The root: it owns the state, and chooses the view.

use std::rc::Rc;

use yew::prelude::*;

use super::advice::Advice;
use super::bring::Bring;
use super::definition::Definition;
use super::dialog::OpenDialog;
use super::editor::Editor;
use super::header::Header;
use super::lesson_list::LessonList;
use super::lesson_page::LessonPage;
use super::messages::Messages;
use super::practice::Practice;
use super::simulate::Simulate;
use super::stages::Stages;
use super::start::Start;
use super::teach::Teach;
use super::transport::Transport;
use super::worksheet::WorksheetView;
use super::workspace::Workspace;
use super::{Dispatch, StateProps};
use crate::app::effects::use_effects;
use crate::app::state::{Action, Input, State};
use crate::app::{history, storage};
use crate::codes::SymbolError;
use crate::explain::Narration;
use crate::names::Named;
use crate::publish::address::View;
use crate::scenario::Scenario;
use crate::study::Stage;

/// Lets components share the reducer's state without a copy.
struct Shared(Rc<State>);

impl Reducible for Shared {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::new(Self(Rc::new(self.0.after(action))))
    }
}

#[component]
pub fn App() -> Html {
    let shared = use_reducer(|| {
        let mut state = State::new(&history::fragment(), storage::progress(), storage::theme());
        state.lesson_draft.text = storage::lesson_draft().map(Rc::from);
        Shared(Rc::new(state))
    });
    let (state, dispatcher) = (&shared.0, shared.dispatcher());
    let send = use_callback((), move |action, ()| dispatcher.dispatch(action));
    use_effects(state.clone(), send.clone());

    let (viewpoint, light) = (&state.viewpoint, send.reform(|_| Action::Blank));
    let has_panels = matches!(viewpoint.view, View::Explore | View::Practice) || state.lesson_page().is_some();
    let class = classes!(
        "page",
        has_panels.then_some("one-screen"),
        viewpoint.present.then_some("presenting"),
        viewpoint.embed.then_some("embedded"),
    );
    html! {
        <ContextProvider<Dispatch> context={Dispatch(send)}>
            <div {class}>
                <Header {state} />
                <Main {state} />
                <OpenDialog {state} />
                if state.blank {
                    <button type="button" class="blank" aria-label="Show the screen again" onclick={light} />
                }
            </div>
        </ContextProvider<Dispatch>>
    }
}

/// The view, in an element whose attributes tell scripts where the reader is.
#[component]
fn Main(StateProps { state }: &StateProps) -> Html {
    let (scene, study, viewpoint) = (state.scene(), &state.study, &state.viewpoint);
    let view = match viewpoint.view {
        View::Start => {
            let text = state.draft(Input::Text, state.demonstration.text().to_owned());
            html! { <Start demonstration={&state.demonstration} {text} /> }
        }
        View::Bring => {
            let problem = state.problem_at(Input::Brought).cloned();
            html! { <Bring brought={state.brought.clone()} {problem} style={viewpoint.style} /> }
        }
        View::Write => html! { <Editor {state} /> },
        View::Teach => html! { <Teach /> },
        View::Explore => html! { <Workspace {state} /> },
        View::Lessons if state.lesson.is_some() => html! { <LessonPage {state} /> },
        View::Lessons => html! { <LessonList progress={&state.progress} /> },
        View::Practice => html! { <Practice {state} /> },
        View::Worksheet => html! { <WorksheetView {study} style={viewpoint.style} order={viewpoint.sheet.clone()} /> },
        View::Simulate => {
            html! { <Simulate {study} plan={viewpoint.plan.clone()} comparison={viewpoint.comparison.clone()} /> }
        }
    };
    let summaries = || study.stages().iter().map(|&stage| (stage, scene.summary_of(stage))).collect::<Vec<_>>();
    let list = scene.cursor.place.in_list();
    let outcome = (scene.stage() == Stage::Result).then(|| study.found_errors());
    html! {
        <main
            data-view={viewpoint.view.name()}
            data-stage={scene.stage().name()}
            data-m={scene.step.map(|(iteration, _)| iteration.m.to_string())}
            data-step={scene.step.map(|(_, phase)| phase.name()).or(list.map(|place| place.phase.name()))}
            data-list={list.map(|place| place.radius.to_string())}
            data-status={outcome.map(|errors| if errors.is_some() { "decoded" } else { "failed" })}
            data-positions={outcome.map(|errors| positions(&study.scenario, errors.unwrap_or_default()))}
            aria-busy={state.decoding.is_some().then_some("true")}
            style={format!("--kappa:{}", study.kappa())}
        >
            if viewpoint.view == View::Explore {
                <Stages
                    present={scene.stage()}
                    in_other_decoder={scene.cursor.place.is_in_other_decoder()}
                    summaries={summaries()}
                    style={viewpoint.style}
                    {study}
                />
            }
            if viewpoint.view == View::Explore && !viewpoint.present {
                <Advice {study} stage={scene.stage()} />
            }
            <Messages {state} />
            { view }
            if state.can_step() {
                <Transport {state} />
            }
            if viewpoint.view != View::Start {
                <Definition {state} />
            }
            <p class="unseen" aria-live="polite">{ state.can_step().then(|| Narration::of(&scene).spoken()) }</p>
        </main>
    }
}

fn positions(scenario: &Scenario, errors: &[SymbolError]) -> String {
    errors.iter().map(|error| scenario.number_of(error.position).to_string()).collect::<Vec<_>>().join(",")
}
