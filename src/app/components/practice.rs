//! Practice on the present scenario.

use yew::prelude::*;

use super::card::Card;
use super::controls::{ActionButton, Choice as ChoiceList, List, ListOption, Look};
use super::own_function::OwnFunction;
use super::question_card::QuestionCard;
use super::workspace::Workspace;
use super::{StateProps, use_dispatch};
use crate::app::state::Direction::{self, Backwards, Forwards};
use crate::app::state::{Action, State};
use crate::course::practice::{Choice, Exercise, Extent, Topic};
use crate::course::progress::fingerprint;
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::{Vocabulary, capitalised};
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
    let (choice, name) = (state.choice(), fingerprint(&study.scenario));
    let chosen: Vec<(usize, Exercise)> = choice.questions(study).collect();
    let is_solved = |exercise: Exercise| state.progress.has_solved(&name, exercise);
    let solved = chosen.iter().filter(|&&(_, exercise)| is_solved(exercise)).count();
    let note = format!("{solved} of {} answered rightly on this scenario", chosen.len());
    let rank = chosen.iter().position(|&(_, other)| other == exercise).unwrap_or(state.viewpoint.question);
    let title = format!("Question {}{}", rank + 1, if is_solved(exercise) { " ✓" } else { "" });
    let question = exercise.question(&Scene::at(study, exercise.cursor(&state.study, false), style));
    let arises = |&topic: &Topic| Choice { topic: Some(topic), ..choice }.questions(study).next().is_some();
    let topics: Vec<_> = Topic::all().filter(arises).map(|topic| (topic, topic.title_in(study))).collect();
    let mut starts: Vec<_> = chosen.iter().map(|&(number, exercise)| (exercise.iteration(), number)).collect();
    starts.dedup_by_key(|&mut (iteration, _)| iteration);

    let onanswer = dispatch.with(move |ending| Action::Answered(exercise, ending));
    let onextent = dispatch.with(Action::Extent);
    let turn = |direction: Direction| state.next_question(direction).map(Action::Question);
    let turning = html! {
        <>
            <ActionButton label="Previous" action={turn(Backwards)} />
            <ActionButton label="Next question" look={Look::Primary} action={turn(Forwards)} />
            <div class="form choices">
                <IterationList {starts} words={study.words()} present={exercise.iteration()} />
                <ChoiceList<Extent> label="How much" chosen={choice.extent} onchange={onextent} />
                <TopicList {topics} chosen={choice.topic} />
            </div>
        </>
    };
    let (key, cell) = (format!("{name} {}", exercise.id()), state.selection.cell);
    let card = html! {
        <Card key="card" {note} {title} label="Question" {turning}>
            <div>
                <QuestionCard {key} {study} {style} {question} settled={state.settled()} {cell} {onanswer} />
            </div>
            <details class="own">
                <summary>{ "Try your own function" }</summary>
                <OwnFunction {study} {style} cursor={state.cursor()} />
            </details>
        </Card>
    };
    html! { <Workspace {state} panels={panels_for(state, exercise).to_vec()} card={Some(card)} /> }
}

fn panels_for(state: &State, exercise: Exercise) -> &'static [Panel] {
    match exercise.topic {
        Topic::ErrorValue if state.study.is_textbook() && state.settled().is_none() => &[Panel::State, Panel::Field],
        _ if state.study.is_textbook() && exercise.topic != Topic::ErrorValue => {
            &[Panel::Run, Panel::Algorithm, Panel::Field]
        }
        Topic::ErrorValue if state.cursor() == exercise.cursor(&state.study, true) => {
            &[Panel::Formulas, Panel::State, Panel::Field, Panel::Curve]
        }
        Topic::ErrorValue => &[Panel::State, Panel::Field, Panel::Curve],
        Topic::Cell | Topic::Pivot | Topic::Spare | Topic::Slide => &[Panel::Tests],
        Topic::FTilde | Topic::R | Topic::P => &[Panel::State, Panel::Algorithm, Panel::Footprint],
        _ => &[Panel::Rows, Panel::State, Panel::Field, Panel::Footprint, Panel::Syndromes],
    }
}

#[derive(PartialEq, Properties)]
struct IterationListProps {
    /// Each iteration with the number of its first question. The error values come after them all.
    starts: Vec<(Option<usize>, usize)>,
    present: Option<usize>,
    words: &'static Vocabulary,
}

#[component]
fn IterationList(IterationListProps { starts, present, words }: &IterationListProps) -> Html {
    let title = |iteration: Option<usize>| {
        iteration.map_or("The values".to_owned(), |m| {
            format!("{} {}", capitalised(words.iteration), m + words.first_iteration)
        })
    };
    let options: Vec<_> = starts.iter().map(|&(iteration, _)| ListOption::new(title(iteration))).collect();
    let chosen = starts.iter().position(|(iteration, _)| iteration == present).unwrap_or(0);
    let starts = starts.clone();
    let onchange = use_dispatch().with(move |index: usize| Action::Question(starts[index].1));
    html! { <List label="Start at" {options} {chosen} {onchange} /> }
}

#[derive(PartialEq, Properties)]
struct TopicListProps {
    topics: Vec<(Topic, &'static str)>,
    chosen: Option<Topic>,
}

#[component]
fn TopicList(TopicListProps { topics, chosen }: &TopicListProps) -> Html {
    let titles = ["Any topic"].into_iter().chain(topics.iter().map(|&(_, title)| title));
    let options: Vec<_> = titles.map(ListOption::new).collect();
    let topics: Vec<Option<Topic>> = [None].into_iter().chain(topics.iter().map(|&(topic, _)| Some(topic))).collect();
    let chosen = topics.iter().position(|topic| topic == chosen).unwrap_or(0);
    let onchange = use_dispatch().with(move |index: usize| Action::Topic(topics[index]));
    html! { <List label="Ask about" {options} {chosen} {onchange} /> }
}
