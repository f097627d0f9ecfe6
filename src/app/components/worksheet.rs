//! Making worksheets on the present code.

use yew::prelude::*;

use super::Store;
use super::controls::{self, TextBox};
use crate::app::{browser, mount};
use crate::error::At;
use crate::notation::Prose;
use crate::scenario::form::whole_number;
use crate::teach::worksheet::{Order, Worksheet};

const ENTRIES: [(&str, &str); 3] = [("weight", "Errors in each"), ("count", "Exercises"), ("seed", "Seed")];

#[component]
pub fn WorksheetView(store: &Store) -> Html {
    let (study, style) = (store.state.study.clone(), store.state.viewpoint.style);
    let texts =
        use_state(|| [study.code().parameters().radius.clamp(1, 2).to_string(), "3".to_owned(), "1".to_owned()]);
    let sheet = use_memo((study.clone(), (*texts).clone()), |(study, [weight, count, seed])| {
        let order = Order {
            weight: whole_number(weight).at("weight")?,
            count: whole_number(count).at("count")?,
            seed: whole_number(seed).at("seed")?,
        };
        Worksheet::new(study, order)
    });
    let problem = |place: &str| (*sheet).as_ref().err().filter(|error| error.place() == place);
    let entry = |(index, (id, label)): (usize, (&str, &str))| {
        TextBox {
            id,
            label: label.into(),
            value: &texts[index],
            class: "short",
            error: problem(id),
            ..TextBox::default()
        }
        .view(controls::setting(&texts, index))
    };
    let (made, ready) = (sheet.clone(), sheet.is_ok());
    let save = Callback::from(move |_| {
        made.iter().for_each(|sheet| browser::download("worksheet.tex", "text/plain", sheet.to_latex(style).as_bytes()))
    });
    let print = Callback::from(|_| drop(gloo::utils::window().print()));
    let general = (*sheet).as_ref().err().filter(|error| ENTRIES.iter().all(|(id, _)| *id != error.place()));
    html! {
        <div class="document">
            <div class="unprinted">
                <h2>{"Worksheet"}</h2>
                <p>{mount::prose(&Prose::parse(&format!("Different exercises of like difficulty on **{}**, one to a page, and then a worked key. The same seed gives the same sheet. To change the code, choose an example or go to Explore.", study.code_name())))}</p>
                <div class="form">
                    {for ENTRIES.into_iter().enumerate().map(entry)}
                    {controls::button("Print", "primary", ready.then_some(print))}
                    {controls::button("Save as LaTeX", "", ready.then_some(save))}
                    {controls::alert("worksheet", general.map(controls::beside))}
                </div>
            </div>
            if let Ok(sheet) = &*sheet { <div class="sheets" tabindex="0" role="group" aria-label="The sheets">{mount::blocks(sheet.blocks(style))}</div> }
        </div>
    }
}
