//! The codes of a comparison: taking one out, and adding one.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::components::controls::{Alert, Button, FilePicker, List, ListOption, Look};
use crate::app::mount;
use crate::error::Result;
use crate::notation::Prose;
use crate::scenario::Scenario;
use crate::study::comparison::{Comparison, MOST_CODES};
use crate::study::{Lineup, Study, letter};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    pub comparison: Comparison,
    /// Unless the comparison is refused.
    pub lineup: Option<Rc<Lineup>>,
    pub onchange: Callback<Comparison>,
}

#[component]
pub fn Codes(Props { study, comparison, lineup, onchange }: &Props) -> Html {
    let refusal = use_state_eq(|| None);
    let offers = use_memo(study.clone(), |study| study.offers());
    let add = {
        let (comparison, onchange, refusal) = (comparison.clone(), onchange.clone(), refusal.setter());
        Callback::from(move |scenario: Result<Scenario>| {
            let added = scenario.and_then(|scenario| comparison.with(&scenario));
            refusal.set(added.map(|added| onchange.emit(added)).err().map(|error| error.to_string()));
        })
    };
    let onload = add.reform(|bytes: Vec<u8>| Scenario::from_file(&bytes).map(|(scenario, _)| scenario));
    let offered = offers.iter().map(|offer| ListOption::new(offer.title.clone()).in_group(offer.group));
    let options: Vec<_> = [ListOption::new("Choose…")].into_iter().chain(offered).collect();
    let onchoose = Callback::from(move |index: usize| {
        index
            .checked_sub(1)
            .and_then(|index| offers.get(index))
            .into_iter()
            .for_each(|offer| add.emit(Ok(offer.code.clone())));
    });
    let item = |index: usize| {
        let name = lineup.as_ref().map(|lineup| lineup.description(index)).unwrap_or_default();
        let mut without = comparison.clone();
        without.codes.remove(index);
        let onclick = (!without.codes.is_empty()).then(|| onchange.reform(move |_| without.clone()));
        html! {
            <li key={index}>
                <strong>{ letter(index) }</strong>
                <span>{ mount::prose(&Prose::parse(&name)) }</span>
                <Button label={format!("Remove {}", letter(index))} look={Look::Quiet} {onclick} />
            </li>
        }
    };
    html! {
        <>
            <ul class="contenders">{ for (0..comparison.codes.len()).map(item) }</ul>
            if comparison.codes.len() < MOST_CODES {
                <div class="form">
                    <List label="Add a code" {options} chosen=0 onchange={onchoose} />
                    <FilePicker label="Or that of a scenario file" {onload} />
                    <Alert id="code" message={(*refusal).clone()} />
                </div>
            }
        </>
    }
}
