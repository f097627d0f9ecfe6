//! Practice on the present scenario.

use yew::prelude::*;

use super::card::Card;
use super::controls::{ActionButton, List, ListOption, Look};
use super::question_card::QuestionCard;
use super::workspace::Workspace;
use super::{StateProps, use_dispatch};
use crate::app::state::Direction::{self, Backwards, Forwards};
use crate::app::state::{Action, State};
use crate::course::practice::{Exercise, Topic, exercises};
use crate::course::progress::fingerprint;
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::study::Scene;

#[component]
pub fn Practice(StateProps { state }: &StateProps) -> Html {
    let dispatch = use_dispatch();
    let Some(exercise) = state.exercise() else {
        return html! {
            <div class="document">
                <h2>{ "Nothing to ask" }</h2>
                <p>{ "This scenario has no iteration. Put in an error under Explore, or choose an example." }</p>
            </div>
        };
    };
    let (study, style) = (&state.study, state.viewpoint.style);
    let (all, name) = (exercises(study), fingerprint(&study.scenario));
    let is_solved = |exercise: Exercise| state.progress.has_solved(&name, exercise);
    let solved = all.iter().filter(|&&exercise| is_solved(exercise)).count();
    let note = format!("{solved} of {} answered rightly on this scenario", all.len());
    let title = format!("Question {}{}", state.viewpoint.question + 1, if is_solved(exercise) { " ✓" } else { "" });
    let question = exercise.question(&Scene::at(study, exercise.cursor(false), style));
    let topics: Vec<_> = Topic::all().filter(|&topic| all.iter().any(|other| other.topic == topic)).collect();

    let onanswer = dispatch.with(move |ending| Action::Answered(exercise, ending));
    let turn = |direction: Direction| state.next_question(direction).map(Action::Question);
    let turning = html! {
        <>
            <ActionButton label="Previous" action={turn(Backwards)} />
            <ActionButton label="Next question" look={Look::Primary} action={turn(Forwards)} />
            <TopicList {topics} chosen={state.viewpoint.topic} />
        </>
    };
    let card = html! {
        <Card key="card" {note} {title} label="Question" {turning}>
            <QuestionCard key={format!("{name} {}", exercise.id())} {study} {style} {question} {onanswer} />
        </Card>
    };
    html! { <Workspace {state} panels={panels_for(state, exercise).to_vec()} card={Some(card)} /> }
}

fn panels_for(state: &State, exercise: Exercise) -> &'static [Panel] {
    match exercise.topic {
        Topic::ErrorValue if state.cursor() == exercise.cursor(true) => {
            &[Panel::Formulas, Panel::State, Panel::Field, Panel::Curve]
        }
        Topic::ErrorValue => &[Panel::State, Panel::Field, Panel::Curve],
        Topic::P => &[Panel::Rows, Panel::State, Panel::Algorithm, Panel::Footprint, Panel::Syndromes],
        _ => &[Panel::Rows, Panel::State, Panel::Field, Panel::Footprint, Panel::Syndromes],
    }
}

#[derive(PartialEq, Properties)]
struct TopicListProps {
    topics: Vec<Topic>,
    chosen: Option<Topic>,
}

#[component]
fn TopicList(TopicListProps { topics, chosen }: &TopicListProps) -> Html {
    let topics: Vec<Option<Topic>> = [None].into_iter().chain(topics.iter().copied().map(Some)).collect();
    let options: Vec<_> =
        topics.iter().map(|topic| ListOption::new(topic.map_or("Everything", Topic::title))).collect();
    let chosen = topics.iter().position(|topic| topic == chosen).unwrap_or(0);
    let onchange = use_dispatch().with(move |index: usize| Action::Topic(topics[index]));
    html! { <List label="Ask about" {options} {chosen} {onchange} /> }
}
