//! A packaged lecture, with all that goes with it.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{ActionButton, Look};
use super::lesson_files::LessonFiles;
use crate::app::state::Action;
use crate::course::lesson::{Lesson, LessonSource};
use crate::notation::Style;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: LessonSource,
}

#[component]
pub fn Lecture(Props { source }: &Props) -> Html {
    let (LessonSource::Packaged(name), Ok(lesson)) = (source, Lesson::parse(source.text())) else {
        return Html::default();
    };
    let present = Action::Visit(format!("lesson={name}&present=1"));
    let read = Action::Visit(format!("lesson={name}"));
    let sheet = source.sheet().map(|address| Action::Visit(address.to_owned()));
    html! {
        <section class="door" aria-label={lesson.title.clone()}>
            <strong>{ lesson.title }</strong>
            { lesson.summary }
            <div class="form">
                <ActionButton label="Present" look={Look::Primary} action={present} />
                <ActionButton label="Read, with the notes" action={read} />
                <ActionButton label="Its worksheet" action={sheet} />
            </div>
            <div class="form">
                <LessonFiles text={Rc::from(source.text())} style={Style::default()} />
            </div>
        </section>
    }
}
