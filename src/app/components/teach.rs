//! What keyeq has for a lecturer, with a way to each.

use yew::prelude::*;

use super::controls::Door;
use super::lecture::Lecture;
use crate::app::browser;
use crate::app::state::{Action, Dialog};
use crate::course::lesson::LessonSource;
use crate::publish::address::View;

#[component]
pub fn Teach() -> Html {
    let visit = |fragment: &str| Action::Visit(fragment.to_owned());
    let lecture = |source: LessonSource| html! { <Lecture {source} /> };
    html! {
        <div class="document teach">
            <h2>{ "Teaching with keyeq" }</h2>
            <h3>{ "Two lectures, ready to give" }</h3>
            <div class="doors">{ for LessonSource::lectures().map(lecture) }</div>
            <h3>{ "In the lecture room" }</h3>
            <p>
                { "Present, at the top of Explore and of every lesson, shows a few panels in large type. " }
                { "A clicker steps through the algorithm, or shows a lesson’s answers and turns its pages. " }
                { "B blanks the screen, Q shows the link as a QR code, and Esc ends it." }
            </p>
            <div class="doors">
                <Door
                    title="Present a decoding"
                    text="Berlekamp–Massey on a Reed–Solomon code over a field of 16 elements."
                    action={visit("example=reed-solomon-16&present=1")}
                />
                <Door
                    title="Present a lesson"
                    text="The lesson on Berlekamp–Massey as slides, with live panels and questions."
                    action={visit("lesson=berlekamp-massey&present=1")}
                />
            </div>
            <h3>{ "On paper" }</h3>
            <p>{ "Both are made from the scenario that is open under Explore." }</p>
            <div class="doors">
                <Door
                    title="Make a worksheet"
                    text="Different exercises of like difficulty, with a worked key. Print them, or save them as LaTeX."
                    action={Action::View(View::Worksheet)}
                />
                <Door
                    title="Export slides and figures"
                    text="The whole run as Beamer slides or as a LaTeX table, and each figure as SVG."
                    action={Action::Dialog(Some(Dialog::Export))}
                />
            </div>
            <h3>{ "For your course" }</h3>
            <p>
                { "Share, at the top of Explore, gives a link to the very step on the screen, " }
                { "and a frame for a course page. Nothing is sent anywhere, and students need no account." }
            </p>
            <div class="doors">
                <Door
                    title="Write a lesson"
                    text="Your text beside its live result. Start from any lesson, and export slides and notes."
                    action={Action::View(View::Write)}
                />
                if browser::is_single_file() {
                    <p class="door">
                        <strong>{ "You have the offline file" }</strong>
                        { "This page is all of keyeq. Copy its file to a USB stick: it needs no network." }
                    </p>
                } else {
                    <a class="door" href="keyeq.html" download="keyeq.html">
                        <strong>{ "Save the offline file ›" }</strong>
                        { "All of keyeq as keyeq.html, which opens from a USB stick without a network." }
                    </a>
                }
            </div>
        </div>
    }
}
