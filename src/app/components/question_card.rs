//! A question, with its box, its preview, its hints and its verdict.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{BoxSize, Button, Look, TextBox};
use crate::app::mount;
use crate::app::state::Ending;
use crate::course::question::{Judgement, Question};
use crate::error::{InputError, Result};
use crate::notation::{Prose, Style};
use crate::study::{Cursor, Scene, Study, TestCell};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    pub style: Style,
    pub question: Question,
    /// How it ended. The answer is then on the screen, so giving it no longer counts.
    pub settled: Option<Ending>,
    /// The cell of the table of tests that the reader has last acted on.
    pub cell: Option<TestCell>,
    pub onanswer: Callback<Ending>,
}

#[derive(Clone, Default)]
struct Attempt {
    text: String,
    judgement: Option<Result<Judgement>>,
    hints: usize,
}

#[component]
pub fn QuestionCard(Props { study, style, question, settled, cell, onanswer }: &Props) -> Html {
    let attempt = use_state(Attempt::default);
    let scene = Scene::at(study, Cursor::default(), *style);
    let right = attempt.judgement == Some(Ok(Judgement::Right));
    let over = right || settled.is_some();

    let oninput = {
        let attempt = attempt.clone();
        Callback::from(move |text| attempt.set(Attempt { text, judgement: None, ..(*attempt).clone() }))
    };
    let oncheck = {
        let (attempt, onanswer) = (attempt.clone(), onanswer.clone());
        let (study, question, style, settled) = (study.clone(), question.clone(), *style, *settled);
        Callback::from(move |text: String| {
            let judgement = question.judge(&Scene::at(&study, Cursor::default(), style), &text);
            if judgement == Ok(Judgement::Right) && settled.is_none() {
                onanswer.emit(Ending::Solved);
            }
            attempt.set(Attempt { text, judgement: Some(judgement), ..(*attempt).clone() });
        })
    };
    use_effect_with(cell.and_then(|cell| question.answer.typed_for(cell)), {
        let oncheck = oncheck.clone();
        move |typed: &Option<String>| typed.iter().for_each(|typed| oncheck.emit(typed.clone()))
    });
    let hint = (!over && attempt.hints < question.hints.len()).then(|| {
        let attempt = attempt.clone();
        Callback::from(move |_| attempt.set(Attempt { hints: attempt.hints + 1, ..(*attempt).clone() }))
    });
    let give_up = (!over).then(|| onanswer.reform(|_| Ending::GivenUp));

    let hint_line = |hint: &Prose| html! { <p class="task">{ mount::prose(hint) }</p> };
    let verdict = match &attempt.judgement {
        _ if right => Some(("good", Prose::parse("**✓ Right.**"))),
        _ if over => {
            let opening = if *settled == Some(Ending::Solved) { "✓ You answered rightly: " } else { "The answer: " };
            Some(("", Prose::plain(opening).then(question.solution(&scene))))
        }
        Some(Ok(Judgement::Slip(remark))) => Some(("bad", Prose::parse("**✕ Not quite.** ").then(remark.clone()))),
        Some(Ok(_)) => Some(("bad", Prose::parse("**✕ Not yet.** Try again."))),
        _ => None,
    };
    html! {
        <div class="question">
            <p class="prompt">{ mount::prose(&question.prompt) }</p>
            if question.options.is_empty() {
                <AnswerBox
                    example={question.answer.how_to_type(study.curve())}
                    text={attempt.text.clone()}
                    preview={question.preview(&scene, &attempt.text).ok()}
                    error={attempt.judgement.clone().and_then(Result::err)}
                    {oninput}
                    {oncheck}
                />
            } else {
                <Options options={question.options.clone()} chosen={attempt.text.parse::<usize>().ok()} {oncheck} />
            }
            <div role="status">
                { for question.hints.iter().take(attempt.hints).map(hint_line) }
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
                    <Button label="Hint" look={Look::Quiet} onclick={hint} />
                }
                <Button
                    label="Show the answer"
                    look={Look::Quiet}
                    onclick={give_up}
                />
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct AnswerBoxProps {
    /// How to type an answer.
    example: AttrValue,
    text: String,
    /// The text as it is read.
    preview: Option<Prose>,
    error: Option<InputError>,
    oninput: Callback<String>,
    oncheck: Callback<String>,
}

/// No `<form>`: a frame without `allow-forms` would never submit it.
#[component]
fn AnswerBox(AnswerBoxProps { example, text, preview, error, oninput, oncheck }: &AnswerBoxProps) -> Html {
    let check = {
        let text = text.clone();
        oncheck.reform(move |()| text.clone())
    };
    let preview = preview.clone().filter(|_| !text.trim().is_empty());
    html! {
        <div class="form">
            <TextBox
                id="answer"
                label={format!("Your answer: {example}")}
                value={text.clone()}
                size={BoxSize::Long}
                error={error.clone()}
                {oninput}
                onenter={&check}
            />
            <Button label="Check" onclick={check.reform(drop)} />
            <p class="preview">{ preview.map(|preview| mount::prose(&Prose::plain("Read as ").then(preview))) }</p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct OptionsProps {
    options: Vec<Prose>,
    chosen: Option<usize>,
    oncheck: Callback<String>,
}

#[component]
fn Options(OptionsProps { options, chosen, oncheck }: &OptionsProps) -> Html {
    let button = |(index, option): (usize, &Prose)| {
        let onclick = oncheck.reform(move |_| index.to_string());
        let pressed = (*chosen == Some(index)).to_string();
        html! { <button type="button" aria-pressed={pressed} {onclick}>{ mount::prose(option) }</button> }
    };
    html! { <div class="gallery">{ for options.iter().enumerate().map(button) }</div> }
}
