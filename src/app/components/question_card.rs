//! A question, with its box, its preview, its hints and its verdict.

use std::rc::Rc;

use yew::prelude::*;

use super::helpers::{self, TextBox};
use crate::app::mount;
use crate::app::state::Ending;
use crate::course::question::{Judgement, Question};
use crate::error::Result;
use crate::notation::{Prose, Style};
use crate::study::{Cursor, Scene, Study};

#[derive(PartialEq, Properties)]
pub struct QuestionProps {
    pub study: Rc<Study>,
    pub style: Style,
    pub question: Question,
    /// How it ended, if it was asked before.
    #[prop_or_default]
    pub settled: Option<Ending>,
    pub onanswer: Callback<Ending>,
}

#[derive(Clone, Default)]
struct Attempt {
    text: String,
    judgement: Option<Result<Judgement>>,
    hints: usize,
    given_up: bool,
}

#[component]
pub fn QuestionCard(QuestionProps { study, style, question, settled, onanswer }: &QuestionProps) -> Html {
    let attempt = use_state(|| Attempt { given_up: settled.is_some(), ..Attempt::default() });
    let right = attempt.judgement == Some(Ok(Judgement::Right));
    let over = right || attempt.given_up;
    let scene = Scene::at(study, Cursor::default(), *style);
    let check = {
        let (attempt, study, question, onanswer, style) =
            (attempt.clone(), study.clone(), question.clone(), onanswer.clone(), *style);
        Callback::from(move |text: String| {
            let judgement = question.judge(&Scene::at(&study, Cursor::default(), style), &text);
            if judgement == Ok(Judgement::Right) && !attempt.given_up {
                onanswer.emit(Ending::Solved);
            }
            attempt.set(Attempt { text, judgement: Some(judgement), ..(*attempt).clone() });
        })
    };
    let change = |next: Attempt| {
        let (attempt, onanswer) = (attempt.clone(), onanswer.clone());
        Callback::from(move |_| {
            next.given_up.then(|| onanswer.emit(Ending::GivenUp));
            attempt.set(next.clone());
        })
    };
    let option = |(index, option): (usize, &Prose)| {
        html!(
            <button
                type="button"
                aria-pressed={(attempt.text == index.to_string()).to_string()}
                onclick={check.reform(move |_| index.to_string())}
            >
                { mount::prose(option) }
            </button>
        )
    };
    let answer = if question.options.is_empty() {
        let (typing, text) = (attempt.clone(), attempt.text.clone());
        let typed = Callback::from(move |text| typing.set(Attempt { text, judgement: None, ..(*typing).clone() }));
        let submit = check.reform(move |event: SubmitEvent| {
            event.prevent_default();
            text.clone()
        });
        let (label, error) = (
            format!("Your answer: {}", question.answer.example()).into(),
            attempt.judgement.as_ref().and_then(|judgement| judgement.as_ref().err()),
        );
        let preview = question.preview(&scene, &attempt.text).ok().filter(|_| !attempt.text.trim().is_empty());
        html! {
            <form class="form" onsubmit={submit}>
                { TextBox { id: "answer", label, value: &attempt.text, class: "long", error, ..TextBox::default() }.view(typed) }
                <button type="submit">{ "Check" }</button>
                <p class="preview">{ preview.map(|preview| mount::prose(&Prose::plain("Read as ").then(preview))) }</p>
            </form>
        }
    } else {
        html!(<div class="gallery">{ for question.options.iter().enumerate().map(option) }</div>)
    };
    let verdict = match &attempt.judgement {
        _ if right => Some(("good", Prose::parse("**✓ Right.**"))),
        _ if over => Some((
            "",
            Prose::plain(if *settled == Some(Ending::Solved) { "✓ You answered rightly: " } else { "The answer: " })
                .then(question.solution(&scene)),
        )),
        Some(Ok(Judgement::Slip(remark))) => Some(("bad", Prose::parse("**✕ Not quite.** ").then(remark.clone()))),
        Some(Ok(_)) => Some(("bad", Prose::parse("**✕ Not yet.** Try again."))),
        _ => None,
    };
    html! {
        <div class="question">
            <p class="prompt">{ mount::prose(&question.prompt) }</p>
            { answer }
            <div role="status">
                { for question.hints.iter().take(attempt.hints).map(|hint| html!(<p class="task">{mount::prose(hint)}</p>)) }
                if let Some((class, verdict)) = verdict {
                    <div class={classes!("verdict", class)}>
                        <p>{ mount::prose(&verdict) }</p>
                        if over && !question.explanation.is_empty() {
                            <p>{ mount::prose(&question.explanation) }</p>
                        }
                    </div>
                }
            </div>
            <div class="form">
                if !question.hints.is_empty() {
                    { helpers::button("Hint", "quiet", (!over && attempt.hints < question.hints.len()).then(|| change(Attempt { hints: attempt.hints + 1, ..(*attempt).clone() }))) }
                }
                { helpers::button("Show the answer", "quiet", (!over).then(|| change(Attempt { given_up: true, ..(*attempt).clone() }))) }
            </div>
        </div>
    }
}
