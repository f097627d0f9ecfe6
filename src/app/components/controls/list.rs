//! Lists to choose from.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::app::browser::value_of;
use crate::names::Named;

#[derive(Clone, PartialEq)]
pub struct ListOption {
    /// Neighbours in the same group stand together under its name.
    pub group: Option<&'static str>,
    pub title: AttrValue,
}

impl ListOption {
    pub fn new(title: impl Into<AttrValue>) -> Self {
        Self { group: None, title: title.into() }
    }

    pub fn in_group(self, group: &'static str) -> Self {
        Self { group: Some(group), ..self }
    }
}

#[derive(PartialEq, Properties)]
pub struct ListProps {
    pub label: &'static str,
    pub options: Vec<ListOption>,
    pub chosen: usize,
    pub onchange: Callback<usize>,
}

#[component]
pub fn List(ListProps { label, options, chosen, onchange }: &ListProps) -> Html {
    let node = use_node_ref();
    // Once the user has chosen, browsers no longer follow the options' attributes.
    use_effect({
        let (node, chosen) = (node.clone(), *chosen as i32);
        move || node.cast::<HtmlSelectElement>().into_iter().for_each(|list| list.set_selected_index(chosen))
    });
    let onchange = onchange.reform(|event: Event| value_of(&event).parse().unwrap_or(0));
    let numbered: Vec<_> = options.iter().enumerate().collect();
    let groups = numbered.chunk_by(|(_, one), (_, next)| one.group == next.group).map(group);
    html! {
        <label class="entry list">
            <span>{ *label }</span>
            <select ref={node} {onchange}>{ for groups }</select>
        </label>
    }
}

fn group(options: &[(usize, &ListOption)]) -> Html {
    let items = options.iter().map(|(index, option)| {
        html! { <option value={index.to_string()}>{ &option.title }</option> }
    });
    match options.first().and_then(|(_, option)| option.group) {
        Some(label) => html! { <optgroup {label}>{ for items }</optgroup> },
        None => items.collect(),
    }
}

#[derive(PartialEq, Properties)]
pub struct ChoiceProps<T: Named> {
    pub label: &'static str,
    pub chosen: T,
    pub onchange: Callback<T>,
}

/// A list of all the values of an enum.
#[component]
pub fn Choice<T: Named>(ChoiceProps { label, chosen, onchange }: &ChoiceProps<T>) -> Html {
    let options: Vec<_> = T::all().map(|option| ListOption::new(option.title())).collect();
    let chosen = T::all().position(|option| option == *chosen).unwrap_or(0);
    let onchange = onchange.reform(|index: usize| T::VARIANTS[index]);
    html! { <List label={*label} {options} {chosen} {onchange} /> }
}
