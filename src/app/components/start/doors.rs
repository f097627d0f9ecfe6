//! The four ways on from Start.

use yew::prelude::*;

use crate::app::components::controls::Door;
use crate::app::state::{Action, Direction, Key};
use crate::course::lesson::LessonSource;
use crate::publish::address::View;

#[component]
pub fn Doors() -> Html {
    html! {
        <nav class="doors" aria-label="Ways on">
            <Door
                title="Learn it"
                text="A course from finite fields to curves. Start with lesson 1."
                action={Action::Lesson(LessonSource::packaged().next())}
            />
            <Door
                title="Step through it"
                text="The worked example of O’Sullivan and Bras-Amorós. Or press →."
                action={Action::Key(Key::Arrow(Direction::Forwards))}
            />
            <Door
                title="Bring a problem"
                text="Homework, a sequence, a QR code, a word from MATLAB or SageMath."
                action={Action::View(View::Bring)}
            />
            <Door
                title="Teach it"
                text="Lectures to present, slides, worksheets, one file for offline use."
                action={Action::View(View::Teach)}
            />
        </nav>
    }
}
