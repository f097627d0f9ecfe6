//! What a visitor sees first: a message to damage, its repair, and four doors.

mod doors;
mod finding;
mod tiles;

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{ActionButton, BoxSize, Button};
use super::scenario_box::ScenarioBox;
use super::use_dispatch;
use crate::app::state::{Action, Damage, Draft};
use crate::app::{browser, mount};
use crate::course::start::{Demonstration, Letter};
use crate::decode::simulation::Verdict;
use crate::notation::Prose;
use doors::Doors;
use finding::Finding;
use tiles::Tiles;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub demonstration: Rc<Demonstration>,
    pub text: Draft,
}

/// `index.html` has the two lines at the top too, so that they show while this program loads.
#[component]
pub fn Start(Props { demonstration, text }: &Props) -> Html {
    let scratch = use_dispatch().with(|_| Action::Damage(Damage::Scratch { seed: browser::random_seed() }));
    let clear = (!demonstration.damaged().is_empty()).then_some(Action::Damage(Damage::Clear));
    let study = &demonstration.study;
    let title = Prose::parse(&format!(r"One word of the Hermitian code over $\F_{{{}}}$", study.field().order()));
    html! {
        <div class="start">
            <h2>{ "Damage this message. It repairs itself." }</h2>
            <p>
                { "The Berlekamp–Massey–Sakata algorithm finds what was changed, without being told where. " }
                { "Here you can watch every step, and learn why it works." }
            </p>
            <section class="start-box start-word">
                <div class="start-title">
                    <h3>{ mount::prose(&title) }</h3>
                    <p class="note">{ format!("{} symbols, one for each point of a curve", study.code().length()) }</p>
                </div>
                <div class="form">
                    <ScenarioBox
                        id="text"
                        label="Type your own, then tap or drag across the tiles."
                        draft={text.clone()}
                        size={BoxSize::Long}
                    />
                </div>
                <Tiles tiles={demonstration.tiles()} letters={demonstration.arrived()} />
                <div class="start-outcome">
                    <Texts {demonstration} />
                    <div class="form">
                        <Button label="Scratch at random" onclick={scratch} />
                        <ActionButton label="Clear" action={clear} />
                    </div>
                </div>
            </section>
            <Finding {demonstration} />
            <Doors />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct DemonstrationProps {
    demonstration: Rc<Demonstration>,
}

/// The text before and after the decoder.
#[component]
fn Texts(DemonstrationProps { demonstration }: &DemonstrationProps) -> Html {
    let (class, remark) = match demonstration.verdict() {
        Verdict::Right => ("repaired", " ✓"),
        Verdict::OtherCodeword => ("spoilt", " ✕ not yours"),
        Verdict::Failed => ("spoilt", "✕ the decoder gave up"),
    };
    html! {
        <dl class="start-texts">
            <dt>{ "arrives as" }</dt>
            <dd>{ written(demonstration.arrived()) }</dd>
            <dt>{ "decoded" }</dt>
            <dd aria-live="polite" aria-atomic="true">
                <span data-decoded="">{ demonstration.decoded().map(written) }</span>
                <span {class}>{ remark }</span>
            </dd>
        </dl>
    }
}

/// Without the spaces that fill the word up.
fn written(letters: Vec<Letter>) -> Html {
    let end = letters.iter().rposition(|letter| letter.character != ' ').map_or(0, |last| last + 1);
    let letter = |letter: &Letter| match (letter.is_wrong, letter.was_hit) {
        (true, _) => html! { <mark class="spoilt">{ letter.character }</mark> },
        (false, true) => html! { <mark class="repaired">{ letter.character }</mark> },
        (false, false) => letter.character.into(),
    };
    letters[..end].iter().map(letter).collect()
}
