//! The list of lessons.

use yew::prelude::*;

use super::{Ui, helpers};
use crate::app::state::Action;
use crate::course::lesson::{COURSE_LENGTH, Lesson, LessonSource};

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let card = |(index, source): (usize, LessonSource)| {
        let (Ok(lesson), LessonSource::Packaged(name)) = (Lesson::parse(source.text()), &source) else {
            return Html::default();
        };
        let (read, pages) = (ui.state.progress.pages_read(name), lesson.pages.len());
        let (number, standing) = match read {
            _ if index >= COURSE_LENGTH => Default::default(),
            0 => (format!("{}. ", index + 1), format!("{pages} pages")),
            _ if read >= pages => (format!("{}. ", index + 1), "✓ finished".to_owned()),
            _ => (format!("{}. ", index + 1), format!("at page {read} of {pages}")),
        };
        html! {
            <button type="button" onclick={ui.store.on(Action::Lesson(Some(source.clone())))}>
                <strong>{ number }{ lesson.title }</strong>
                { lesson.summary }
                <small>{ standing }</small>
            </button>
        }
    };
    html! {
        <div class="document">
            <h2>{ "A short course in algebraic decoding" }</h2>
            <p>
                { "Each lesson takes about ten minutes, beside the live panels. The course follows M. E. O’Sullivan and M. Bras-Amorós, " }
                <cite>{ "The Key Equation for One-Point Codes" }</cite>
                { " (2008), which we call “the chapter”. It assumes polynomials and a little linear algebra." }
            </p>
            <div class="gallery lessons">{ for LessonSource::packaged().enumerate().map(card) }</div>
            <div class="form">
                { helpers::file_picker("Open a lesson file of your own", ui.store.send.reform(Action::LessonFile)) }
            </div>
        </div>
    }
}
