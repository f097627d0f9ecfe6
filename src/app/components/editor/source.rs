//! The box with a lesson's text.

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::app::browser::value_of;

/// A wish to go to a line. Each differs from the one before, even if it is for the same line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Jump {
    line: usize,
    number: u32,
}

impl Jump {
    pub fn to(self, line: usize) -> Self {
        Self { line, number: self.number + 1 }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<str>,
    /// That of the caret, from 1.
    pub line: usize,
    pub jump: Jump,
    pub ontype: Callback<String>,
    pub online: Callback<usize>,
}

#[component]
pub fn Source(Props { text, line, jump, ontype, online }: &Props) -> Html {
    let (node, line) = (use_node_ref(), (*line).max(1));
    use_effect_with(*jump, {
        let node = node.clone();
        move |jump| {
            if let Some(text_box) = node.cast::<HtmlTextAreaElement>().filter(|_| jump.number > 0 || line > 1) {
                go_to(&text_box, if jump.number > 0 { jump.line } else { line });
            }
        }
    });
    let follow = {
        let (node, online) = (node.clone(), online.clone());
        Callback::from(move |()| {
            node.cast()
                .as_ref()
                .map(line_of_caret)
                .into_iter()
                .filter(|&now| now != line)
                .for_each(|now| online.emit(now));
        })
    };
    let oninput = {
        let (ontype, follow) = (ontype.clone(), follow.clone());
        move |event: InputEvent| {
            ontype.emit(value_of(&event));
            follow.emit(());
        }
    };
    html! {
        <div class="entry text">
            <label for="lesson-text">
                { "The lesson’s text" }
                <span aria-hidden="true">{ format!(" · line {line}") }</span>
            </label>
            <textarea
                id="lesson-text"
                ref={node}
                value={AttrValue::from(text.clone())}
                spellcheck="false"
                autocapitalize="off"
                {oninput}
                onkeyup={follow.reform(|_| ())}
                onclick={follow.reform(|_| ())}
            />
        </div>
    }
}

/// Browsers count in the units of UTF-16.
fn line_of_caret(text_box: &HtmlTextAreaElement) -> usize {
    let caret = text_box.selection_start().ok().flatten().unwrap_or(0) as usize;
    1 + text_box.value().encode_utf16().take(caret).filter(|&unit| unit == u16::from(b'\n')).count()
}

fn go_to(text_box: &HtmlTextAreaElement, line: usize) {
    let through: usize = text_box.value().split('\n').take(line).map(|line| line.encode_utf16().count() + 1).sum();
    let end = through.saturating_sub(1) as u32;
    // A box scrolls to its caret when it gets the focus.
    text_box.blur().ok();
    text_box.set_selection_range(end, end).ok();
    text_box.focus().ok();
}
