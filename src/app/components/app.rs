//! The root: it owns the state, and ties it to the address, the keys, the clock and the storage.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::{Interval, Timeout};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::definition::Definition;
use super::simulate::Simulate;
use super::worksheet::WorksheetView;
use super::{Store, Ui, dialog, header, lesson_list, lesson_page, messages, practice, stages, transport, workspace};
use crate::app::history::{self, AddressWriter};
use crate::app::state::{Action, Direction, State};
use crate::app::{browser, keys, storage};
use crate::explain::Narration;
use crate::names::Named;
use crate::publish::address::View;
use crate::study::Stage;

const PLAY_MILLISECONDS: u32 = 1_400;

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
    let shared =
        use_reducer(|| Shared(Rc::new(State::new(&history::fragment(), storage::progress(), storage::theme()))));
    let dispatcher = shared.dispatcher();
    let store =
        Store { state: shared.0.clone(), send: use_callback((), move |action, ()| dispatcher.dispatch(action)) };
    use_browser(&store);

    let (state, scene) = (&*store.state, store.state.scene());
    let (ui, viewpoint) = (Ui { store: &store, state, scene: &scene }, &state.viewpoint);
    let view = match viewpoint.view {
        View::Explore => workspace::explore(&ui),
        View::Lessons if state.lesson.is_some() => lesson_page::view(&ui),
        View::Lessons => html!(<lesson_list::LessonList progress={&state.progress} />),
        View::Practice => practice::view(&ui),
        View::Worksheet => {
            html!(<WorksheetView study={&state.study} style={viewpoint.style} order={viewpoint.sheet} />)
        }
        View::Simulate => html!(<Simulate study={&state.study} plan={viewpoint.plan.clone()} />),
    };
    let has_panels = matches!(viewpoint.view, View::Explore | View::Practice) || state.lesson_page().is_some();
    let outcome = (scene.stage() == Stage::Result).then(|| state.study.found_errors());
    let positions = outcome.map(|errors| {
        errors.unwrap_or_default().iter().map(|error| error.position.to_string()).collect::<Vec<_>>().join(",")
    });
    html! {
    <ContextProvider<super::Dispatch> context={super::Dispatch(store.send.clone())}>
            <div class={classes!("page", has_panels.then_some("one-screen"), viewpoint.present.then_some("presenting"), viewpoint.embed.then_some("embedded"))}>
                <header::Header state={&store.state} />
                <main
                    data-view={viewpoint.view.name()}
                    data-stage={scene.stage().name()}
                    data-m={scene.step.map(|(iteration, _)| iteration.m.to_string())}
                    data-step={scene.step.map(|(_, phase)| phase.name())}
                    data-status={outcome.map(|errors| if errors.is_some() { "decoded" } else { "failed" })}
                    data-positions={positions}
                    aria-busy={state.decoding.is_some().then_some("true")}
                    style={format!("--kappa:{}", state.study.kappa())}
                >
                    if viewpoint.view == View::Explore { <stages::Stages present={scene.stage()} summaries={Stage::all().map(|stage| (stage, scene.summary_of(stage))).collect::<Vec<_>>()} /> }
                    <messages::Messages state={&store.state} />
                    {view}
                    if state.can_step() { <transport::Transport state={&store.state} /> }
                    <Definition state={&store.state} />
                    <p class="unseen" aria-live="polite">{state.can_step().then(|| Narration::of(&scene).spoken())}</p>
                </main>
                <dialog::OpenDialog state={&store.state} />
            </div></ContextProvider<super::Dispatch>>
        }
}

#[hook]
fn use_browser(store: &Store) {
    let (state, send) = (store.state.clone(), store.send.clone());
    let writer = use_mut_ref(AddressWriter::default);
    let listeners = use_mut_ref(Vec::new);
    let work = use_mut_ref(|| None);
    let clock = use_mut_ref(|| None);
    let before = use_mut_ref(|| None::<Rc<State>>);
    use_effect(move || {
        let before = before.replace(Some(state.clone()));
        let changed = |differs: &dyn Fn(&State) -> bool| before.as_deref().is_none_or(differs);
        if before.is_none() {
            let leaving = writer.clone();
            listeners.replace(listen(&send, move || leaving.borrow_mut().forget()));
        }
        state.fragment().into_iter().for_each(|fragment| writer.borrow_mut().write(&fragment, state.history_entries));
        let later = |action: Action| {
            let send = send.clone();
            move || send.emit(action.clone())
        };
        work.replace(state.decoding.as_ref().map(|_| Timeout::new(0, later(Action::Work))));
        if changed(&|old| old.playing != state.playing) {
            clock.replace(
                state.playing.then(|| Interval::new(PLAY_MILLISECONDS, later(Action::Step(Direction::Forwards)))),
            );
        }
        if changed(&|old| old.progress != state.progress) {
            storage::save_progress(&state.progress);
        }
        if changed(&|old| old.theme != state.theme) {
            storage::apply_theme(state.theme);
        }
        if before.as_ref().is_some_and(|old| old.viewpoint.present != state.viewpoint.present) {
            browser::set_full_screen(state.viewpoint.present);
        }
        if changed(&|old| old.scenario_part != state.scenario_part) {
            document().set_title(&format!("{} · keyeq", crate::publish::export::title(&state.study).to_text()));
        }
        if changed(&|old| old.viewpoint.cursor != state.viewpoint.cursor || old.viewpoint.tabs != state.viewpoint.tabs)
        {
            browser::reveal_present();
        }
    });
}

type Reaction = Box<dyn Fn(&Event) -> Option<Action>>;

fn listen(send: &Callback<Action>, on_leaving: impl Fn() + 'static) -> Vec<EventListener> {
    let forward = |target: &web_sys::EventTarget, name: &'static str, action: Reaction| {
        let send = send.clone();
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(target, name, options, move |event| {
            action(event).into_iter().for_each(|action| send.emit(action))
        })
    };
    let reopen = move |_: &Event| {
        on_leaving();
        Some(Action::Open(history::fragment()))
    };
    vec![
        forward(&window(), "hashchange", Box::new(reopen)),
        forward(&document(), "click", Box::new(|event| keys::click(event.unchecked_ref()))),
        forward(&document(), "keydown", Box::new(|event| keys::press(event.dyn_ref()?))),
        forward(
            &document(),
            "fullscreenchange",
            Box::new(|_| (!browser::is_full_screen()).then_some(Action::StopPresenting)),
        ),
    ]
}
