//! Making worksheets on the present code.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{Alert, Button, Look, NumberBoxes, beside};
use super::use_dispatch;
use crate::app::state::Action;
use crate::app::{browser, mount};
use crate::course::worksheet::{Order, Worksheet};
use crate::error::{At, Result};
use crate::notation::{Prose, Style};
use crate::scenario::form::whole_number;
use crate::study::Study;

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

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    pub style: Style,
    /// What the address asks for.
    pub order: Option<Order>,
}

#[component]
pub fn WorksheetView(Props { study, style, order }: &Props) -> Html {
    let (dispatch, style) = (use_dispatch(), *style);
    let kept = order.unwrap_or(Order::of_weight(study.code().parameters().radius.clamp(1, 2)));
    let texts = use_state(|| texts_of(kept));
    let typed = order_of(&texts);
    // The boxes and the address follow each other.
    use_effect_with(typed.clone(), move |typed| typed.iter().for_each(|&order| dispatch.send(Action::Sheet(order))));
    use_effect_with(kept, {
        let (texts, typed) = (texts.setter(), typed.clone());
        move |&kept| {
            if typed != Ok(kept) {
                texts.set(texts_of(kept));
            }
        }
    });
    let sheet = use_memo((study.clone(), typed), |(study, typed)| Worksheet::new(study, typed.clone()?));

    let print = sheet.is_ok().then(|| Callback::from(|_| drop(gloo::utils::window().print())));
    let save = sheet.is_ok().then(|| {
        let sheet = sheet.clone();
        Callback::from(move |_| {
            if let Ok(sheet) = &*sheet {
                browser::download("worksheet.tex", "text/plain", sheet.to_latex(style).as_bytes());
            }
        })
    });
    let oninput = texts.setter().to_callback();

    let error = (*sheet).as_ref().err();
    let general = error.filter(|error| ENTRIES.iter().all(|(id, _)| *id != error.place()));
    let introduction = Prose::parse(&format!(
        "Different exercises of like difficulty on **{}**, one to a page, and then a worked key. \
         The same seed gives the same sheet. To change the code, choose an example or go to Explore.",
        study.code_name()
    ));
    html! {
        <div class="document">
            <div class="unprinted">
                <h2>{ "Worksheet" }</h2>
                <p>{ mount::prose(&introduction) }</p>
                <div class="form">
                    <NumberBoxes entries={ENTRIES} texts={(*texts).clone()} error={error.cloned()} {oninput} />
                    <Button label="Print" look={Look::Primary} onclick={print} />
                    <Button label="Save as LaTeX" onclick={save} />
                    <Alert id="worksheet" message={general.map(beside)} />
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
