//! Choosing columns and iterations of the run's table, as a fragment of LaTeX.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{Alert, BoxSize, Button, TextBox, Tick};
use crate::app::browser::download;
use crate::error::{Result, refuse};
use crate::explain::panels::RunTable;
use crate::notation::{Style, capitalised};
use crate::publish::address::weight_range;
use crate::publish::export;
use crate::publish::fragment::{self, Excerpt};
use crate::study::Study;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    pub style: Style,
}

fn excerpt(study: &Study, left_out: &[&str], iterations: &str) -> Result<Excerpt> {
    let kept = RunTable::column_names(study).into_iter().filter(|name| !left_out.contains(name));
    let columns: Vec<String> = kept.map(str::to_owned).collect();
    if columns.is_empty() {
        refuse!("no column is left; tick at least one");
    }
    if !export::fits_the_page(study) {
        refuse!("this run is too large for the page to write; save the scenario, and run keyeq export with --fragment");
    }
    let numbers = Some(iterations.trim()).filter(|text| !text.is_empty()).map(weight_range).transpose()?;
    Excerpt::new(study, &columns, numbers)
}

#[component]
pub fn TableExcerpt(Props { study, style }: &Props) -> Html {
    let (left_out, iterations) = (use_state(Vec::<&'static str>::new), use_state(String::new));
    let tick = |name: &'static str| {
        let (checked, left_out) = (!left_out.contains(&name), left_out.clone());
        let onchange = Callback::from(move |is_kept: bool| {
            let others = left_out.iter().copied().filter(|&other| other != name);
            left_out.set(others.chain((!is_kept).then_some(name)).collect());
        });
        html! { <Tick label={name} {checked} {onchange} /> }
    };
    let chosen = excerpt(study, &left_out, &iterations);
    let save = chosen.clone().ok().map(|excerpt| {
        let (study, style) = (study.clone(), *style);
        Callback::from(move |_| {
            download("table.tex", "text/plain", fragment::table(&study, style, &excerpt).as_bytes())
        })
    });
    html! {
        <>
            <div class="form" role="group" aria-label="Columns">
                { for RunTable::column_names(study).into_iter().map(tick) }
            </div>
            <div class="form">
                <TextBox
                    id="iterations"
                    label={format!("{}s", capitalised(study.words().iteration))}
                    value={(*iterations).clone()}
                    size={BoxSize::Long}
                    hint="all, or such as 2-4"
                    oninput={iterations.setter().to_callback()}
                />
                <Button label="table.tex" onclick={save} />
                <Alert id="excerpt" message={chosen.err().map(|error| error.message().to_owned())} />
            </div>
        </>
    }
}
