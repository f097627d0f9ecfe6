//! The list of lessons.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{ActionButton, FilePicker};
use super::use_dispatch;
use crate::app::state::Action;
use crate::course::lesson::{COURSE_LENGTH, Lesson, LessonSource};
use crate::course::progress::Progress;
use crate::notation::listed;
use crate::publish::address::View;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub progress: Rc<Progress>,
}

#[component]
pub fn LessonList(Props { progress }: &Props) -> Html {
    let onload = use_dispatch().with(Action::LessonFile);
    let card = |(index, source): (usize, LessonSource)| {
        let read = if let LessonSource::Packaged(name) = source { progress.pages_read(name) } else { 0 };
        html! { <LessonCard {source} number={(index < COURSE_LENGTH).then_some(index + 1)} {read} /> }
    };
    let on_route = LessonSource::packaged().zip(1..).filter(|(source, _)| source.is_on_short_route());
    let route = format!(
        " Take the lessons {}, which are marked. They find the errors’ positions, on the line and on a curve, and give \
         the reason for each update and each vote. The values, and when to stop on a curve, can wait.",
        listed(on_route.map(|(_, number)| number))
    );
    html! {
        <div class="document">
            <h2>{ "A short course in algebraic decoding" }</h2>
            <p>
                { "Each lesson takes ten to twenty minutes, beside the live panels. " }
                { "The course follows M. E. O’Sullivan and M. Bras-Amorós, " }
                <cite>{ "The Key Equation for One-Point Codes" }</cite>
                { " (2008), which we call “the chapter”. It assumes polynomials and a little linear algebra." }
            </p>
            <p>
                <strong>{ "Only one evening?" }</strong>
                { route }
            </p>
            <div class="gallery lessons">{ for LessonSource::packaged().enumerate().map(card) }</div>
            <div class="form">
                <FilePicker label="Open a lesson file of your own" {onload} />
                <ActionButton label="Write a lesson" action={Action::View(View::Write)} />
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    source: LessonSource,
    /// Its place in the course. Pages for reference have none.
    number: Option<usize>,
    /// How many of its pages were read.
    read: usize,
}

#[component]
fn LessonCard(CardProps { source, number, read }: &CardProps) -> Html {
    let onclick = use_dispatch().on(Action::Lesson(Some(source.clone())));
    let Ok(lesson) = Lesson::parse(source.text()) else { return Html::default() };
    let pages = lesson.pages.len();
    let standing = number.map(|_| match *read {
        0 => format!("{pages} pages"),
        read if read >= pages => "✓ finished".to_owned(),
        read => format!("at page {read} of {pages}"),
    });
    let on_route = source.is_on_short_route();
    html! {
        <button type="button" class={classes!(on_route.then_some("on-route"))} {onclick}>
            <strong>{ number.map(|number| format!("{number}. ")) }{ lesson.title }</strong>
            { lesson.summary }
            <small>{ standing }{ on_route.then_some(" · the short route") }</small>
        </button>
    }
}
