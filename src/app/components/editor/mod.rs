//! Writing a lesson: its text beside the page that the caret is in.

mod findings;
mod preview;
mod source;

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::controls::{ActionButton, Alert, Button, FilePicker, List, ListOption, Look};
use super::lesson_files::LessonFiles;
use super::{StateProps, use_dispatch};
use crate::app::state::Action;
use crate::app::{mount, storage};
use crate::course::lesson::{FIRST_DRAFT, Lesson, LessonSource, reference, set_to_scene};
use crate::error::InputError;
use crate::names::Named;
use crate::notation::Prose;
use crate::publish::export;
use crate::scenario::text;
use crate::study::{Place, Scene};
use findings::FindingList;
use preview::Preview;
use source::{Jump, Source};

/// Checking decodes every scenario, so it waits for a pause in the typing.
const PAUSE_MILLISECONDS: u32 = 150;

const NOT_KEPT: &str = "this browser does not keep the draft, so it lasts only until the page is closed; save its text";

#[component]
pub fn Editor(StateProps { state }: &StateProps) -> Html {
    let (dispatch, line) = (use_dispatch(), state.lesson_draft.line);
    let text = state.lesson_draft.text.clone().unwrap_or_else(|| FIRST_DRAFT.into());
    let settled = use_settled(text.clone());
    let checked = use_memo(settled, |text| Lesson::check(text));
    let (trouble, replaced, jump) = (use_state_eq(|| None), use_state_eq(|| None::<Rc<str>>), use_state(Jump::default));

    use_effect_with((), {
        let dispatch = dispatch.clone();
        move |()| dispatch.send(Action::DraftLine(line.max(1)))
    });

    let write = {
        let (dispatch, trouble) = (dispatch.clone(), trouble.setter());
        Callback::from(move |text: Rc<str>| {
            trouble.set(storage::save_lesson_draft(&text).is_none().then(|| InputError::new(NOT_KEPT)));
            dispatch.send(Action::LessonDraft(text));
        })
    };
    let ontype = {
        let replaced = replaced.setter();
        write.reform(move |text: String| {
            replaced.set(None);
            text.into()
        })
    };
    let replace = {
        let (replaced, before) = (replaced.setter(), text.clone());
        write.reform(move |text: String| {
            replaced.set(Some(before.clone()));
            text.replace("\r\n", "\n").into()
        })
    };
    let undo = (*replaced).clone().map(|before| ontype.reform(move |_| before.to_string()));
    let insert = {
        let (state, text) = (state.clone(), text.clone());
        replace.reform(move |_| set_to_scene(&text, line, &state.scene()))
    };
    let onload = {
        let (replace, trouble) = (replace.clone(), trouble.setter());
        Callback::from(move |bytes: Vec<u8>| match text::decode(&bytes) {
            Ok(text) => replace.emit(text.content.into_owned()),
            Err(error) => trouble.set(Some(error)),
        })
    };
    let onjump = {
        let (jump, dispatch) = (jump.clone(), dispatch.clone());
        Callback::from(move |line| {
            jump.set(jump.to(line));
            dispatch.send(Action::DraftLine(line));
        })
    };
    let shows_help = use_state(|| false);
    let toggle_help = {
        let shows_help = shows_help.clone();
        Callback::from(move |_| shows_help.set(!*shows_help))
    };
    let is_sound = checked.1.mistakes.is_empty();
    let open = is_sound.then(|| Action::Lesson(Some(LessonSource::Own(text.clone()))));
    html! {
        <div class="editor">
            <h2 class="unseen">{ "Write a lesson" }</h2>
            <section class="source" aria-label="The text">
                <div class="form">
                    <Button label="Insert the present step" look={Look::Primary} onclick={insert} />
                    <Button label="Undo that" look={Look::Quiet} onclick={undo} />
                    <p class="note">{ mount::prose(&present_step(&state.scene())) }</p>
                    <Alert id="draft" message={trouble.as_ref().map(InputError::to_string)} />
                </div>
                <Source text={text.clone()} {line} jump={*jump} {ontype} online={dispatch.with(Action::DraftLine)} />
                <FindingList findings={checked.1.clone()} onjump={onjump.clone()} />
                <div class="form">
                    <Models onchoose={replace} />
                    <FilePicker label="Open a lesson file" {onload} />
                </div>
            </section>
            <section class="result" aria-label="The result">
                <div class="form">
                    <ActionButton label="Open as a lesson" action={open} />
                    <LessonFiles {text} style={state.viewpoint.style} {is_sound} />
                    <Button label={if *shows_help { "Close the help" } else { "Help" }} onclick={toggle_help} />
                </div>
                if *shows_help {
                    <Help />
                } else {
                    <Preview
                        checked={checked.clone()}
                        index={checked.0.page_at(line)}
                        style={state.viewpoint.style}
                        {onjump}
                    />
                }
            </section>
        </div>
    }
}

/// The text as it was at the last pause.
#[hook]
fn use_settled(text: Rc<str>) -> Rc<str> {
    let settled = use_state_eq(|| text.clone());
    let setter = settled.setter();
    use_effect_with(text, |text| {
        let text = text.clone();
        let pause = Timeout::new(PAUSE_MILLISECONDS, move || setter.set(text));
        move || drop(pause)
    });
    (*settled).clone()
}

fn present_step(scene: &Scene<'_>) -> Prose {
    let step = match scene.cursor.place {
        Place::Stage(stage) => stage.title().to_owned(),
        Place::Value(index) => format!("the value of error {}", index + 1),
        Place::Iteration(m, phase) => format!("{}, {}", scene.iteration_name(m), phase.title()),
        Place::Classical(method, step) => format!("{}, step {step}", method.title()),
        Place::List(place) => format!("the list within {}, {}", place.radius, place.phase.name()),
    };
    Prose::plain("Explore is at: ").then(export::title(scene.study)).then(Prose::plain(format!("; {step}")))
}

#[component]
fn Help() -> Html {
    html! {
        <div class="page-of-draft" tabindex="0" role="group" aria-label="Help">
            <div class="blocks">{ mount::blocks(reference()) }</div>
        </div>
    }
}

fn models() -> impl Iterator<Item = LessonSource> {
    LessonSource::lectures().chain(LessonSource::packaged())
}

#[derive(PartialEq, Properties)]
struct ModelsProps {
    onchoose: Callback<String>,
}

#[component]
fn Models(ModelsProps { onchoose }: &ModelsProps) -> Html {
    let options = use_memo((), |()| {
        let titles = models().map(|source| Lesson::parse(source.text()).unwrap_or_default().title);
        ["Choose one", "A short example"].map(str::to_owned).into_iter().chain(titles).map(ListOption::new).collect()
    });
    let onchange = onchoose.filter_reform(|index: usize| match index {
        0 => None,
        1 => Some(FIRST_DRAFT.to_owned()),
        _ => models().nth(index - 2).map(|source| source.text().to_owned()),
    });
    let onchange = Callback::from(move |index| _ = onchange.emit(index));
    html! { <List label="Start from a lesson" options={Vec::clone(&options)} chosen=0 {onchange} /> }
}
