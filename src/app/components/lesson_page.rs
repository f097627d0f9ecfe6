//! One page of a lesson, beside its panels.

use std::rc::Rc;

use yew::prelude::*;

use super::card::Card;
use super::controls::{ActionButton, Alert, Button, Look};
use super::own_function::OwnFunction;
use super::question_card::QuestionCard;
use super::workspace::Workspace;
use super::{StateProps, use_dispatch};
use crate::app::state::{Action, Ending};
use crate::app::{browser, mount};
use crate::course::lesson::Lesson;
use crate::notation::Style;
use crate::study::{Study, TestCell};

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
    let short_cut = source.short_cut().filter(|_| index + 1 == lesson.pages.len());
    let moved = viewpoint.cursor != page.cursor || state.study.scenario != page.scenario;
    let save = Callback::from(move |_| browser::download("lesson.md", "text/markdown", source.text().as_bytes()));
    let turning = html! {
        <>
            <ActionButton label="Previous" action={index.checked_sub(1).map(Action::Page)} />
            <ActionButton label={onward_label} look={Look::Primary} action={onward} />
            if short_cut.is_some() {
                <ActionButton label="Next on the short route" action={Action::Lesson(short_cut)} />
            }
            <ActionButton
                label="Reset"
                look={Look::Quiet}
                action={moved.then_some(Action::Page(index))}
            />
            <Button label="Save text" look={Look::Quiet} onclick={save} />
        </>
    };
    let whole = lesson.minutes_before(lesson.pages.len());
    let timing = lesson.minutes_before(index).zip(whole).map(|(now, whole)| format!("minute {now} of {whole}"));
    // While presenting, the bar at the top has the title.
    let more = timing.or((!viewpoint.present).then(|| lesson.title.clone())).map(|more| format!(" · {more}"));
    let note = format!("Page {} of {}{}", index + 1, lesson.pages.len(), more.unwrap_or_default());
    let (key, style) = (format!("{} {index}", lesson.title), viewpoint.style);
    let card = html! {
        <Card key="card" {note} title={page.title.clone()} label="Lesson" {turning}>
            <div {key}>
                <PageText {lesson} {index} {study} {style} settled={state.settled()} cell={state.selection.cell} />
                if viewpoint.cursor.place != page.cursor.place {
                    <p class="note">{ "The panels have left this page’s step. Reset brings them back." }</p>
                }
                if page.takes_function {
                    <OwnFunction study={&state.study} {style} cursor={state.cursor()} />
                }
            </div>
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
    cell: Option<TestCell>,
}

#[component]
fn PageText(PageTextProps { lesson, index, study, style, settled, cell }: &PageTextProps) -> Html {
    let onanswer = use_dispatch().with(Action::Settled);
    match lesson.pages[*index].filled(study, *style) {
        Ok(filled) => html! {
            <>
                { mount::blocks(filled.blocks) }
                if let Some(question) = filled.question {
                    <QuestionCard {study} style={*style} {question} settled={*settled} cell={*cell} {onanswer} />
                }
                if !filled.notes.is_empty() {
                    <details class="speaker" open=true>
                        <summary>{ "For the speaker" }</summary>
                        { mount::blocks(filled.notes) }
                    </details>
                }
            </>
        },
        Err(error) => html! { <Alert id="lesson" message={Some(error.to_string())} /> },
    }
}
