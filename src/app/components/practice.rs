//! Practice on the present scenario.

use yew::prelude::*;

use super::question_card::QuestionCard;
use super::{Ui, helpers, workspace};
use crate::app::state::{Action, Direction};
use crate::course::practice::{Topic, exercises};
use crate::course::progress::fingerprint;
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::study::Scene;

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let (store, state, study) = (ui.store, ui.state, &ui.state.study);
    let Some(exercise) = state.exercise() else {
        return html!(
            <div class="document">
                <h2>{ "Nothing to ask" }</h2>
                <p>{ "This scenario has no iteration. Put in an error under Explore, or choose an example." }</p>
            </div>
        );
    };
    let (all, name, style) = (exercises(study), fingerprint(&study.scenario), state.viewpoint.style);
    let solved = all.iter().filter(|&&exercise| state.progress.has_solved(&name, exercise)).count();
    let topics: Vec<Option<Topic>> = [None]
        .into_iter()
        .chain(Topic::all().filter(|&topic| all.iter().any(|other| other.topic == topic)).map(Some))
        .collect();
    let options = topics.iter().map(|topic| ("", topic.map_or("Everything", Topic::title).to_owned())).collect();
    let chosen = topics.iter().position(|&topic| topic == state.viewpoint.topic).unwrap_or(0);
    let question = exercise.question(&Scene::at(study, exercise.cursor(false), style));
    let mark = if state.progress.has_solved(&name, exercise) { " ✓" } else { "" };
    let card = html! {
        <section key="card" class="panel card">
            <p class="note">{ format!("{solved} of {} answered rightly on this scenario", all.len()) }</p>
            <h2 aria-live="polite">{ format!("Question {}{mark}", state.viewpoint.question + 1) }</h2>
            <div class="body" tabindex="0" role="group" aria-label="Question">
                <QuestionCard
                    key={format!("{name} {}", exercise.id())}
                    study={study.clone()}
                    {style}
                    {question}
                    onanswer={store.send.reform(move |ending| Action::Answered(exercise, ending))}
                />
            </div>
            <div class="form turn">
                { store.button("Previous", state.next_question(Direction::Backwards).map(Action::Question)) }
                { helpers::button("Next question", "primary", state.next_question(Direction::Forwards).map(|index| store.on(Action::Question(index)))) }
                { helpers::list("Ask about", options, chosen, store.send.reform(move |index: usize| Action::Topic(topics[index]))) }
            </div>
        </section>
    };
    let panels: &[Panel] = match exercise.topic {
        Topic::ErrorValue if ui.scene.cursor == exercise.cursor(true) => {
            &[Panel::Formulas, Panel::State, Panel::Field, Panel::Curve]
        }
        Topic::ErrorValue => &[Panel::State, Panel::Field, Panel::Curve],
        Topic::P => &[Panel::Rows, Panel::State, Panel::Algorithm, Panel::Footprint, Panel::Syndromes],
        _ => &[Panel::Rows, Panel::State, Panel::Field, Panel::Footprint, Panel::Syndromes],
    };
    workspace::chosen(ui, Some(card), panels)
}
