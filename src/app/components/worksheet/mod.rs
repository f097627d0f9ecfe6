//! Making worksheets, and showing one to students.

mod form;

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{Alert, Button, Choice, Look};
use super::copy_box::CopyBox;
use super::use_dispatch;
use crate::app::state::Action;
use crate::app::{browser, history, mount};
use crate::course::worksheet::{Order, Part, Worksheet};
use crate::names::Named;
use crate::notation::{Prose, Style, latex};
use crate::publish::address::{View, Viewpoint, scenario_part};
use crate::study::Study;
use form::OrderForm;

const NO_SECRET: &str = "The link shows the sheet without its key. It cannot keep the key secret: the page has no \
    server, and makes both from the address. For graded work, hand out paper or a PDF.";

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
    let order = order.clone().unwrap_or_else(|| Order::of_weight(study.code().parameters().radius.clamp(1, 2)));
    use_effect_with(order.clone(), {
        let dispatch = dispatch.clone();
        move |order| dispatch.send(Action::Sheet(order.clone()))
    });
    // Words are drawn anew only if more than the heading or the part has changed.
    let drawn = Order { heading: String::new(), part: Part::default(), ..order.clone() };
    let sheet = use_memo((study.clone(), drawn, style), |(study, order, style)| Worksheet::new(study, order, *style));
    let (error, part) = ((*sheet).as_ref().err(), if order.for_students { Part::Sheet } else { order.part });
    let blocks = (*sheet).as_ref().ok().map(|sheet| sheet.blocks(part, &order.heading));
    let print = sheet.is_ok().then(|| Callback::from(|_| drop(gloo::utils::window().print())));
    let save = blocks.clone().map(|blocks| {
        let name = format!("{}.tex", if part == Part::Both { "worksheet" } else { part.name() });
        Callback::from(move |_| browser::download(&name, "text/plain", latex::article(&blocks).as_bytes()))
    });
    let onpart = {
        let order = order.clone();
        dispatch.with(move |part| Action::Sheet(Order { part, ..order.clone() }))
    };
    let introduction = Prose::parse(&format!(
        "Exercises on **{}**, with all the rules that they need, and a worked key. The same seed gives the same sheet. \
         To change this code, choose an example or go to Explore.",
        study.code_name()
    ));
    html! {
        <div class="document">
            <div class="unprinted">
                <h2>{ "Worksheet" }</h2>
                if order.for_students {
                    <div class="form">
                        <Button label="Print" look={Look::Primary} onclick={print} />
                        <Alert id="worksheet" message={error.map(ToString::to_string)} />
                    </div>
                } else {
                    <p>{ mount::prose(&introduction) }</p>
                    <OrderForm {study} {style} order={order.clone()} error={error.cloned()} />
                    <div class="form">
                        <Choice<Part> label="Show, print and save" chosen={part} onchange={onpart} />
                        <Button label="Print" look={Look::Primary} onclick={print} />
                        <Button label="Save as LaTeX" onclick={save} />
                    </div>
                    <CopyBox label="A link for students" text={link_for_students(study, style, &order)} />
                    <p class="note">{ NO_SECRET }</p>
                }
            </div>
            if let Some(blocks) = blocks {
                <div class="sheets" tabindex="0" role="group" aria-label="The sheets">{ mount::blocks(blocks) }</div>
            }
        </div>
    }
}

fn link_for_students(study: &Study, style: Style, order: &Order) -> String {
    let sheet = Some(Order { for_students: true, part: Part::Sheet, ..order.clone() });
    let viewpoint = Viewpoint { view: View::Worksheet, style, sheet, ..Viewpoint::default() };
    history::link(&viewpoint.fragment(&scenario_part(&study.scenario)))
}
