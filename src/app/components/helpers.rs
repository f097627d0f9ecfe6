//! Buttons, boxes and lists, the same everywhere.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::file::File;
use gloo::file::callbacks::{FileReader, read_as_bytes};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::browser::value_of;
use crate::error::InputError;
use crate::limits;
use crate::names::Named;

/// Without a handler it is out of use, though it keeps the keyboard's focus.
pub fn button(label: &str, class: &'static str, onclick: Option<Callback<MouseEvent>>) -> Html {
    html!(
        <button type="button" {class} aria-disabled={onclick.is_none().then_some("true")} {onclick}>{ label }</button>
    )
}

/// A button that shows only a sign.
pub fn icon(sign: &'static str, label: &str, onclick: Callback<MouseEvent>) -> Html {
    html!(
        <button type="button" class="icon" aria-label={label.to_owned()} title={label.to_owned()} {onclick}>
            { sign }
        </button>
    )
}

/// A message as a sentence.
pub fn sentence(message: &str) -> String {
    let mut letters = message.chars();
    format!("{}{}.", letters.next().map(|first| first.to_ascii_uppercase()).unwrap_or_default(), letters.as_str())
}

pub fn alert(id: &str, message: Option<String>) -> Html {
    message
        .map(|message| html!(<p class="alert" role="alert" id={format!("{id}-alert")}>{ sentence(&message) }</p>))
        .unwrap_or_default()
}

/// The message for the side of a box: of the place, only what lies within the box.
pub fn beside(error: &InputError) -> String {
    let place = error.place();
    let item = place
        .split(['[', ']'])
        .nth(1)
        .and_then(|index| index.parse::<usize>().ok())
        .filter(|_| !place.starts_with("errors"));
    let parts = [
        item.map(|index| format!("item {}: ", index + 1)),
        place.find("symbol ").map(|start| format!("{}: ", &place[start..])),
    ];
    parts.into_iter().flatten().chain([error.message().to_owned()]).collect()
}

#[derive(Default)]
pub struct TextBox<'a> {
    pub id: &'a str,
    pub label: Html,
    pub value: &'a str,
    pub hint: &'a str,
    /// `short`, `long`, or `lines` for several.
    pub class: &'static str,
    pub error: Option<&'a InputError>,
}

impl TextBox<'_> {
    pub fn view(self, oninput: Callback<String>) -> Html {
        let (id, value, hint) = (AttrValue::from(self.id.to_owned()), self.value.to_owned(), self.hint.to_owned());
        let (invalid, described) = (self.error.map(|_| "true"), self.error.map(|_| format!("{id}-alert")));
        let oninput = oninput.reform(|event: InputEvent| value_of(&event));
        html! {
            <>
                <div class={classes!("entry", self.class)}>
                    <label for={&id}>{ self.label }</label>
                    if self.class == "lines" {
                        <textarea
                            id={&id}
                            {value}
                            placeholder={hint}
                            {oninput}
                            rows="2"
                            spellcheck="false"
                            autocapitalize="off"
                            aria-invalid={invalid}
                            aria-describedby={described}
                        />
                    } else {
                        <input
                            id={&id}
                            {value}
                            placeholder={hint}
                            {oninput}
                            autocomplete="off"
                            spellcheck="false"
                            autocapitalize="off"
                            aria-invalid={invalid}
                            aria-describedby={described}
                        />
                    }
                </div>
                { alert(&id, self.error.map(beside)) }
            </>
        }
    }
}

pub fn tick(label: &str, checked: bool, onchange: Callback<bool>) -> Html {
    html!(
        <label class="tick">
            <input type="checkbox" {checked} onchange={onchange.reform(move |_| !checked)} />
            { label }
        </label>
    )
}

/// A list to choose from, by index. An option with a group's name starts or goes on with that group.
#[derive(PartialEq, Properties)]
pub struct ListProps {
    pub label: &'static str,
    pub options: Vec<(&'static str, String)>,
    pub chosen: usize,
    pub onchange: Callback<usize>,
}

#[component]
pub fn List(ListProps { label, options, chosen, onchange }: &ListProps) -> Html {
    let node = use_node_ref();
    // Once the user has chosen, browsers no longer follow the options' attributes.
    let (list, index) = (node.clone(), *chosen as i32);
    use_effect(move || {
        list.cast::<web_sys::HtmlSelectElement>().into_iter().for_each(|list| list.set_selected_index(index))
    });
    let numbered: Vec<_> = options.iter().enumerate().collect();
    let groups = numbered.chunk_by(|a, b| a.1.0 == b.1.0).map(|group| {
        let items = group
            .iter()
            .map(|(index, (_, title))| html!(<option value={index.to_string()}>{ title }</option>))
            .collect::<Html>();
        if group[0].1.0.is_empty() { items } else { html!(<optgroup label={group[0].1.0}>{ items }</optgroup>) }
    });
    let onchange = onchange.reform(|event: Event| value_of(&event).parse().unwrap_or(0));
    html!(
        <label class="entry list">
            <span>{ *label }</span>
            <select ref={node} {onchange}>{ for groups }</select>
        </label>
    )
}

pub fn list(
    label: &'static str,
    options: Vec<(&'static str, String)>,
    chosen: usize,
    onchange: Callback<usize>,
) -> Html {
    html!(<List {label} {options} {chosen} {onchange} />)
}

pub fn choice<T: Named>(label: &'static str, chosen: T, onchange: Callback<T>) -> Html {
    let options = T::all().map(|option| ("", option.title().to_owned())).collect();
    list(
        label,
        options,
        T::all().position(|option| option == chosen).unwrap_or(0),
        onchange.reform(|index: usize| T::VARIANTS[index]),
    )
}

/// Gives the bytes of the chosen file, up to just beyond the limit on its size.
pub fn file_picker(label: &str, onload: Callback<Vec<u8>>) -> Html {
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let Some(file) = input.files().and_then(|files| files.get(0)).map(File::from) else { return };
        // The reading stops if its handle is dropped, so the handler holds it until it has run.
        let reader: Rc<RefCell<Option<FileReader>>> = Rc::default();
        let (onload, held) = (onload.clone(), reader.clone());
        reader.replace(Some(read_as_bytes(&file.slice(0, limits::SCENARIO_BYTES.most as u64 + 1), move |bytes| {
            input.set_value("");
            onload.emit(bytes.unwrap_or_default());
            drop(held);
        })));
    });
    html!(
        <label class="entry long">
            <span>{ label }</span>
            <input type="file" {onchange} />
        </label>
    )
}

/// A handler that sets one of a form's texts.
pub fn setting(texts: &UseStateHandle<[String; 3]>, index: usize) -> Callback<String> {
    let texts = texts.clone();
    Callback::from(move |text| {
        let mut changed = (*texts).clone();
        changed[index] = text;
        texts.set(changed);
    })
}
