//! Making worksheets on the present code.

use yew::prelude::*;

use super::Store;
use super::helpers::{self, TextBox};
use crate::app::state::Action;
use crate::app::{browser, mount};
use crate::course::worksheet::{Order, Worksheet};
use crate::error::{At, Result};
use crate::notation::Prose;
use crate::scenario::form::whole_number;

const ENTRIES: [(&str, &str); 3] = [("weight", "Errors in each"), ("count", "Exercises"), ("seed", "Seed")];

fn texts_of(order: Order) -> [String; 3] {
    [order.weight.to_string(), order.count.to_string(), order.seed.to_string()]
}

fn order_of([weight, count, seed]: &[String; 3]) -> Result<Order> {
    Ok(Order {
        weight: whole_number(weight).at("weight")?,
        count: whole_number(count).at("count")?,
        seed: whole_number(seed).at("seed")?,
    })
}

#[component]
pub fn WorksheetView(store: &Store) -> Html {
    let (study, style) = (store.state.study.clone(), store.state.viewpoint.style);
    let kept = store.state.viewpoint.sheet.unwrap_or(Order::of_weight(study.code().parameters().radius.clamp(1, 2)));
    let texts = use_state(|| texts_of(kept));
    let typed = order_of(&texts);
    // The boxes and the address follow each other.
    let (send, boxes, shown) = (store.send.clone(), texts.clone(), typed.clone());
    use_effect_with(typed.clone(), move |typed| typed.iter().for_each(|&order| send.emit(Action::Sheet(order))));
    use_effect_with(kept, move |&kept| {
        if shown != Ok(kept) {
            boxes.set(texts_of(kept));
        }
    });
    let sheet = use_memo((study.clone(), typed), |(study, typed)| Worksheet::new(study, typed.clone()?));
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
        .view(helpers::setting(&texts, index))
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
                <h2>{ "Worksheet" }</h2>
                <p>
                    { mount::prose(&Prose::parse(&format!("Different exercises of like difficulty on **{}**, one to a page, and then a worked key. The same seed gives the same sheet. To change the code, choose an example or go to Explore.", study.code_name()))) }
                </p>
                <div class="form">
                    { for ENTRIES.into_iter().enumerate().map(entry) }
                    { helpers::button("Print", "primary", ready.then_some(print)) }
                    { helpers::button("Save as LaTeX", "", ready.then_some(save)) }
                    { helpers::alert("worksheet", general.map(helpers::beside)) }
                </div>
            </div>
            if let Ok(sheet) = &*sheet {
                <div class="sheets" tabindex="0" role="group" aria-label="The sheets">
                    { mount::blocks(sheet.blocks(style)) }
                </div>
            }
        </div>
    }
}
