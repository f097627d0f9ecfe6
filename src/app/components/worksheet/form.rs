//! The boxes that order a worksheet.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::components::controls::{Alert, BoxSize, Button, Choice, Look, TextBox, Tick};
use crate::app::components::example_list::ExampleList;
use crate::app::components::use_dispatch;
use crate::app::state::Action;
use crate::course::worksheet::{Order, Size, Tasks};
use crate::error::InputError;
use crate::notation::{Notation, Style};
use crate::scenario::Scenario;
use crate::scenario::examples::{EXAMPLES, Example};
use crate::scenario::form::whole_number;
use crate::study::Study;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Rc<Study>,
    pub style: Style,
    pub order: Order,
    pub error: Option<InputError>,
}

/// A callback that changes the order by what it gets.
#[derive(Clone)]
struct Changes(Order, Callback<Order>);

impl Changes {
    fn by<T: 'static>(&self, change: impl Fn(&mut Order, T) + 'static) -> Callback<T> {
        let before = self.0.clone();
        self.1.reform(move |value| {
            let mut order = before.clone();
            change(&mut order, value);
            order
        })
    }
}

#[component]
pub fn OrderForm(Props { study, style, order, error }: &Props) -> Html {
    let (dispatch, style) = (use_dispatch(), *style);
    let changes = Changes(order.clone(), dispatch.with(Action::Sheet));
    let further = |(index, (scenario, tasks)): (usize, &(Scenario, Tasks))| {
        let (ontasks, oncode) = (
            changes.by(move |order, tasks| order.more[index].1 = tasks),
            changes.by(move |order, scenario| order.more[index].0 = scenario),
        );
        let remove = changes.by(move |order, _| drop(order.more.remove(index)));
        html! {
            <div class="form" role="group" aria-label={format!("Group {}", index + 2)}>
                <TasksForm group={index + 2} tasks={*tasks} onchange={ontasks} />
                <CodeList scenario={scenario.clone()} onchange={oncode} />
                <Button label="Remove" look={Look::Quiet} onclick={remove} />
            </div>
        }
    };
    let add = {
        let scenario = study.scenario.clone();
        changes.by(move |order, _| order.more.push((scenario.clone(), Tasks { count: 1, ..order.tasks })))
    };
    let onnotation = dispatch.with(move |is_textbook| {
        Action::Style(Style { notation: if is_textbook { Notation::Textbook } else { Notation::Chapter }, ..style })
    });
    let general = error.as_ref().filter(|error| !["weight", "count"].contains(&error.place()));
    let message = general.map(|error| match error.place().split(',').next() {
        Some(group) if group.starts_with("group") => format!("{group}: {}", error.message()),
        _ => error.message().to_owned(),
    });
    html! {
        <>
            <div class="form">
                <TextBox
                    id="heading"
                    label="Your heading"
                    value={order.heading.clone()}
                    size={BoxSize::Lines}
                    hint="A title, and any lines under it"
                    oninput={changes.by(|order, heading| order.heading = heading)}
                />
                <NumberBox
                    id="seed"
                    label="Seed"
                    value={order.seed}
                    onchange={changes.by(|order, seed| order.seed = seed)}
                />
                <Tick
                    label="Textbook notation on the line"
                    checked={style.notation == Notation::Textbook}
                    onchange={onnotation}
                />
            </div>
            <div class="form">
                <TasksForm
                    group=1
                    tasks={order.tasks}
                    error={error.clone()}
                    onchange={changes.by(|order, tasks| order.tasks = tasks)}
                />
            </div>
            { for order.more.iter().enumerate().map(further) }
            <div class="form">
                <Button label="Add another kind of exercise" onclick={add} />
                <Alert id="worksheet" {message} />
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct TasksProps {
    group: usize,
    tasks: Tasks,
    #[prop_or_default]
    error: Option<InputError>,
    onchange: Callback<Tasks>,
}

#[component]
fn TasksForm(TasksProps { group, tasks, error, onchange }: &TasksProps) -> Html {
    let (tasks, fitting) = (*tasks, |number: u64| usize::try_from(number).unwrap_or(usize::MAX));
    let id = |name: &str| if *group == 1 { name.to_owned() } else { format!("{name}-{group}") };
    let error_at = |place: &str| error.clone().filter(|error| error.place() == place);
    let onsize = onchange.reform(move |size| Tasks { size, ..tasks });
    let onweight = onchange.reform(move |weight| Tasks { weight: fitting(weight), ..tasks });
    let oncount = onchange.reform(move |count| Tasks { count: fitting(count), ..tasks });
    html! {
        <>
            <Choice<Size> label="Task" chosen={tasks.size} onchange={onsize} />
            <NumberBox
                id={id("weight")}
                label="Errors in each"
                value={tasks.weight as u64}
                error={error_at("weight")}
                onchange={onweight}
            />
            <NumberBox
                id={id("count")}
                label="Exercises"
                value={tasks.count as u64}
                error={error_at("count")}
                onchange={oncount}
            />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct CodeListProps {
    scenario: Scenario,
    onchange: Callback<Scenario>,
}

#[component]
fn CodeList(CodeListProps { scenario, onchange }: &CodeListProps) -> Html {
    let (chosen, own_title) = (Example::of(scenario), scenario.title().unwrap_or("Your own code").to_owned());
    let own = scenario.clone();
    let onchange =
        onchange.reform(move |index: usize| EXAMPLES.get(index).map_or_else(|| own.clone(), Example::scenario));
    html! { <ExampleList label="On the code of" {chosen} {own_title} {onchange} /> }
}

#[derive(PartialEq, Properties)]
struct NumberBoxProps {
    id: AttrValue,
    label: &'static str,
    value: u64,
    #[prop_or_default]
    error: Option<InputError>,
    onchange: Callback<u64>,
}

/// Keeps what was typed, even while that is no number.
#[component]
fn NumberBox(NumberBoxProps { id, label, value, error, onchange }: &NumberBoxProps) -> Html {
    let text = use_state(|| value.to_string());
    let typed = whole_number::<u64>(&text);
    use_effect_with(*value, {
        let (text, typed) = (text.setter(), typed.clone());
        move |&value| {
            if typed != Ok(value) {
                text.set(value.to_string());
            }
        }
    });
    let oninput = {
        let (text, onchange) = (text.setter(), onchange.clone());
        Callback::from(move |typed: String| {
            let number = whole_number(&typed);
            text.set(typed);
            number.into_iter().for_each(|number| onchange.emit(number));
        })
    };
    let error = typed.err().or(error.clone());
    html! { <TextBox {id} label={*label} value={(*text).clone()} size={BoxSize::Short} {error} {oninput} /> }
}
