//! Several codes over a noisy channel.

use std::rc::Rc;

use yew::prelude::*;

use super::codes::Codes;
use super::running::{Bar, Buttons};
use crate::app::components::controls::{BoxSize, TextBox};
use crate::app::components::rooms::use_rooms;
use crate::app::components::use_dispatch;
use crate::app::mount;
use crate::app::simulation::{Task, use_simulation};
use crate::app::state::Action;
use crate::codes::Rate;
use crate::decode::simulation::{Results, Simulation};
use crate::error::{At, Result};
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::{Block, Prose};
use crate::publish::address::{View, Viewpoint};
use crate::publish::standings::Standings;
use crate::scenario::form::whole_number;
use crate::study::comparison::{Comparison, Conditions};
use crate::study::{Lineup, Study};

/// For each box, the place that an error in it names, its label and its size.
const ENTRIES: [(&str, &str, BoxSize); 5] = [
    ("error-rates", "Rates of errors, as in 1%-10%", BoxSize::Long),
    ("erasure-rates", "Rate of erasures", BoxSize::Short),
    ("message", "Symbols in a message", BoxSize::Short),
    ("trials", "Messages for each", BoxSize::Short),
    ("seed", "Seed", BoxSize::Short),
];

type Texts = [String; ENTRIES.len()];

fn texts_of(Conditions { error_rates, erasure_rates, message, trials, seed }: &Conditions) -> Texts {
    let list = |rates: &[Rate]| rates.iter().map(Rate::to_string).collect::<Vec<_>>().join(", ");
    let message = message.map(|message| message.to_string()).unwrap_or_default();
    [list(error_rates), list(erasure_rates), message, trials.to_string(), seed.to_string()]
}

fn conditions_of([error_rates, erasure_rates, message, trials, seed]: &Texts) -> Result<Conditions> {
    let conditions = Conditions {
        error_rates: Rate::list(error_rates).at("error-rates")?,
        erasure_rates: Rate::list(erasure_rates).at("erasure-rates")?,
        message: (!message.trim().is_empty()).then(|| whole_number(message)).transpose().at("message")?,
        trials: whole_number(trials).at("trials")?,
        seed: whole_number(seed).at("seed")?,
    };
    conditions.check().map(|()| conditions)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    pub comparison: Comparison,
}

#[component]
pub fn Compare(Props { study, comparison }: &Props) -> Html {
    let dispatch = use_dispatch();
    let built = use_memo(comparison.clone(), |comparison| comparison.lineup().map(Rc::new));
    let lineup = (*built).clone().ok();
    let progress = use_simulation(lineup.as_ref().map(|lineup| {
        let viewpoint =
            Viewpoint { view: View::Simulate, comparison: Some(comparison.clone()), ..Viewpoint::default() };
        Task { fragment: viewpoint.fragment(""), size: lineup.contest.size() }
    }));
    let texts = use_state_eq(|| texts_of(&comparison.conditions));
    use_effect_with(comparison.conditions.clone(), {
        let texts = texts.setter();
        move |conditions| texts.set(texts_of(conditions))
    });

    let typed = conditions_of(&texts);
    let onchange = Callback::from(move |comparison| dispatch.send(Action::Compare(Some(comparison))));
    let onrun = typed.clone().ok().map(|conditions| {
        let next = Comparison { conditions, codes: comparison.codes.clone() };
        if next == *comparison { progress.restart.clone() } else { onchange.reform(move |()| next.clone()) }
    });
    let file = |write: fn(Standings<'_>) -> String| {
        let lineup = lineup.clone();
        Callback::from(move |results: Rc<Results>| {
            lineup.as_ref().map(|lineup| write(Standings { lineup, results: &results })).unwrap_or_default()
        })
    };
    let (csv, svg) = (file(|standings| standings.csv()), file(|standings| standings.svg()));
    // An empty box shows what is taken in its place.
    let hints = lineup.as_ref().map(|lineup| texts_of(&lineup.conditions())).unwrap_or_default();
    let text_box = |(index, (id, label, size)): (usize, (&'static str, &'static str, BoxSize))| {
        let (value, hint, texts) = (texts[index].clone(), hints[index].clone(), texts.clone());
        let oninput = Callback::from(move |text| {
            let mut changed = (*texts).clone();
            changed[index] = text;
            texts.set(changed);
        });
        let error = typed.clone().err().filter(|error| error.place() == id);
        html! { <TextBox {id} {label} {value} {hint} {size} {error} {oninput} onenter={onrun.clone()} /> }
    };
    let refusal = (*built).as_ref().err().filter(|_| comparison.conditions.check().is_ok()).map(ToString::to_string);
    html! {
        <div class="comparison">
            <div>
                <p>
                    { "Each code carries the same amount, in as many words as it needs. The channel changes or erases \
                       each symbol by chance, and a message is lost if any of its words does not come back." }
                </p>
                <Codes {study} comparison={comparison.clone()} lineup={lineup.clone()} {onchange} />
                <div class="form">
                    { for ENTRIES.into_iter().enumerate().map(text_box) }
                    <Buttons progress={progress.clone()} onrun={onrun.clone()} {csv} {svg} {refusal} />
                </div>
                if lineup.is_some() {
                    <Bar progress={progress.clone()} trials="messages" />
                }
            </div>
            if let Some(lineup) = lineup {
                <Report {lineup} results={progress.results} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ReportProps {
    lineup: Rc<Lineup>,
    results: Rc<Results>,
}

#[component]
fn Report(ReportProps { lineup, results }: &ReportProps) -> Html {
    let (node, standings) = (use_node_ref(), Standings { lineup, results });
    let width = use_rooms(node.clone()).of(Panel::Losses).unwrap_or_default().width;
    let key = Prose::parse(
        "**Lines** are exact, for a decoder that corrects $e$ errors and $s$ erasures just when $2e + s$ is below the
         designed distance. **Marks** are counted with the real decoder, with 95% confidence; on a curve it sometimes
         corrects more, and then they lie below their line. An **arrow** says that nothing was lost. Click a mark to
         step through a lost word.",
    );
    let mut blocks: Vec<Block> = standings.findings().into_iter().chain([Block::Note(key)]).collect();
    blocks.extend([Block::Heading(Prose::plain("The counts")), standings.losses()]);
    blocks.push(Block::Note(Prose::plain("Unnoticed: lost to another codeword, so that the receiver cannot tell.")));
    html! {
        <div class="results" ref={node} tabindex="0" role="group" aria-label="Results">
            <div class="panel" data-slot={Panel::Losses.name()}>
                <div class="body">{ mount::blocks(vec![Block::Figure(standings.chart(width))]) }</div>
            </div>
            { mount::blocks(blocks) }
        </div>
    }
}
