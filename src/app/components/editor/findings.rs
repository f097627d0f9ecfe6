//! Every mistake in the draft, each a way to its line.

use yew::prelude::*;

use crate::app::components::controls::sentence;
use crate::course::lesson::{Finding, Findings};
use crate::notation::counted;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub findings: Findings,
    pub onjump: Callback<usize>,
}

#[component]
pub fn FindingList(Props { findings: Findings { mistakes, doubts }, onjump }: &Props) -> Html {
    let item = |class: &'static str, word: &str, Finding { line, cause }: &Finding| {
        let (line, message) = (*line, sentence(&cause.to_string()));
        let onclick = onjump.reform(move |_| line);
        html! {
            <li {class}>
                <button type="button" class="quiet" {onclick}>{ format!("Line {line}") }</button>
                <span>{ word }{ message }</span>
            </li>
        }
    };
    let summary = match (mistakes.len(), doubts.len()) {
        (0, 0) => "No mistakes.".to_owned(),
        (mistakes, 0) => counted(mistakes, "mistake"),
        (mistakes, doubts) => format!("{} and {}", counted(mistakes, "mistake"), counted(doubts, "warning")),
    };
    html! {
        <div class="findings">
            <p role="status">{ summary }</p>
            <ul aria-label="Mistakes">
                { for mistakes.iter().map(|mistake| item("mistake", "", mistake)) }
                { for doubts.iter().map(|doubt| item("doubt", "Warning: ", doubt)) }
            </ul>
        </div>
    }
}
