//! Opening a file.

use gloo::file::File;
use gloo::file::callbacks::read_as_bytes;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::limits;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// Gets the file's bytes, up to just beyond the limit on its size.
    pub onload: Callback<Vec<u8>>,
}

#[component]
pub fn FilePicker(Props { label, onload }: &Props) -> Html {
    // The reading stops if its handle is dropped.
    let reader = use_mut_ref(|| None);
    let onload = onload.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let Some(file) = input.files().and_then(|files| files.get(0)).map(File::from) else { return };
        let onload = onload.clone();
        reader.replace(Some(read_as_bytes(&file.slice(0, limits::SCENARIO_BYTES.most as u64 + 1), move |bytes| {
            input.set_value("");
            onload.emit(bytes.unwrap_or_default());
        })));
    };
    html! {
        <label class="entry long">
            <span>{ *label }</span>
            <input type="file" {onchange} />
        </label>
    }
}
