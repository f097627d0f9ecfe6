//! One page of a lesson, beside its panels.

use std::rc::Rc;

use yew::prelude::*;

use super::card::Card;
use super::controls::{ActionButton, Alert, Button, Look};
use super::question_card::QuestionCard;
use super::workspace::Workspace;
use super::{StateProps, use_dispatch};
use crate::app::state::{Action, Ending};
use crate::app::{browser, mount};
use crate::course::lesson::Lesson;
use crate::notation::Style;
use crate::study::Study;

#[component]
pub fn LessonPage(StateProps { state }: &StateProps) -> Html {
    let viewpoint = &state.viewpoint;
    let (Some((lesson, study)), Some(source)) = (&state.lesson, viewpoint.lesson.clone()) else {
        return Html::default();
    };
    let (index, page) = (viewpoint.page, &lesson.pages[viewpoint.page]);
    let (onward_label, onward) = match source.next() {
        _ if index + 1 < lesson.pages.len() => ("Next page", Action::Page(index + 1)),
        Some(next) => ("Next lesson", Action::Lesson(Some(next))),
        None => ("All lessons", Action::Lesson(None)),
    };
    let moved = viewpoint.cursor != page.cursor || state.study.scenario != page.scenario;
    let save = Callback::from(move |_| browser::download("lesson.md", "text/markdown", source.text().as_bytes()));
    let turning = html! {
        <>
            <ActionButton label="Previous" action={index.checked_sub(1).map(Action::Page)} />
            <ActionButton label={onward_label} look={Look::Primary} action={onward} />
            <ActionButton label="Reset" look={Look::Quiet} action={moved.then_some(Action::Page(index))} />
            <Button label="Save text" look={Look::Quiet} onclick={save} />
        </>
    };
    let note = format!("Page {} of {} · {}", index + 1, lesson.pages.len(), lesson.title);
    let key = format!("{} {index}", lesson.title);
    let card = html! {
        <Card key="card" {note} title={page.title.clone()} label="Lesson" {turning}>
            <PageText {key} {lesson} {index} {study} style={viewpoint.style} settled={state.settled()} />
        </Card>
    };
    let own_panels = [page.panels.as_slice(), &page.revealed].concat();
    let panels = if viewpoint.panels.is_empty() { own_panels } else { viewpoint.panels.clone() };
    html! { <Workspace {state} {panels} card={Some(card)} /> }
}

#[derive(PartialEq, Properties)]
struct PageTextProps {
    lesson: Rc<Lesson>,
    index: usize,
    /// That of the page as it was written, whatever the reader has changed since.
    study: Rc<Study>,
    style: Style,
    settled: Option<Ending>,
}

#[component]
fn PageText(PageTextProps { lesson, index, study, style, settled }: &PageTextProps) -> Html {
    let onanswer = use_dispatch().with(Action::Settled);
    match lesson.pages[*index].filled(study, *style) {
        Ok(filled) => html! {
            <div>
                { mount::blocks(filled.blocks) }
                if let Some(question) = filled.question {
                    <QuestionCard {study} style={*style} {question} settled={*settled} {onanswer} />
                }
            </div>
        },
        Err(error) => html! { <Alert id="lesson" message={Some(error.to_string())} /> },
    }
}
