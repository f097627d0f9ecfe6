//! One page of a lesson, beside its panels.

use yew::prelude::*;

use super::question_card::QuestionCard;
use super::{Ui, helpers, workspace};
use crate::app::state::Action;
use crate::app::{browser, mount};

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let (store, viewpoint) = (ui.store, &ui.state.viewpoint);
    let (Some((lesson, study)), Some(source)) = (&ui.state.lesson, viewpoint.lesson.clone()) else {
        return Html::default();
    };
    let (index, page) = (viewpoint.page, &lesson.pages[viewpoint.page]);
    let text = match page.filled(study, viewpoint.style) {
        Ok(filled) => html! {
            <>
                { mount::blocks(filled.blocks) }
                if let Some(question) = filled.question {
                    <QuestionCard
                        study={study.clone()}
                        style={viewpoint.style}
                        {question}
                        settled={ui.state.settled()}
                        onanswer={store.send.reform(Action::Settled)}
                    />
                }
            </>
        },
        Err(error) => helpers::alert("lesson", Some(error.to_string())),
    };
    let (label, onward) = match source.next() {
        _ if index + 1 < lesson.pages.len() => ("Next page", Action::Page(index + 1)),
        Some(next) => ("Next lesson", Action::Lesson(Some(next))),
        None => ("All lessons", Action::Lesson(None)),
    };
    let moved = viewpoint.cursor != page.cursor || ui.state.study.scenario != page.scenario;
    let save = Callback::from(move |_| browser::download("lesson.md", "text/markdown", source.text().as_bytes()));
    let card = html! {
        <section key="card" class="panel card">
            <p class="note">{ format!("Page {} of {} · {}", index + 1, lesson.pages.len(), lesson.title) }</p>
            <h2 aria-live="polite">{ &page.title }</h2>
            <div class="body" tabindex="0" role="group" aria-label="Lesson">
                <div key={format!("{} {index}", lesson.title)}>{ text }</div>
            </div>
            <div class="form turn">
                { store.button("Previous", index.checked_sub(1).map(Action::Page)) }
                { helpers::button(label, "primary", Some(store.on(onward))) }
                { helpers::button("Reset", "quiet", moved.then(|| store.on(Action::Page(index)))) }
                { helpers::button("Save text", "quiet", Some(save)) }
            </div>
        </section>
    };
    let panels = [page.panels.as_slice(), &page.revealed].concat();
    workspace::chosen(ui, Some(card), if viewpoint.panels.is_empty() { &panels } else { &viewpoint.panels })
}
