//! Buttons.

use yew::prelude::*;

use crate::app::components::use_dispatch;
use crate::app::state::Action;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Look {
    #[default]
    Plain,
    /// The one to press next.
    Primary,
    /// Like a link.
    Quiet,
    /// Play and Pause, which keep one width.
    Play,
}

impl Look {
    fn class(self) -> Option<&'static str> {
        match self {
            Self::Plain => None,
            Self::Primary => Some("primary"),
            Self::Quiet => Some("quiet"),
            Self::Play => Some("play"),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub look: Look,
    /// Without one the button is out of use, though it keeps the keyboard's focus.
    pub onclick: Option<Callback<MouseEvent>>,
}

#[component]
pub fn Button(ButtonProps { label, look, onclick }: &ButtonProps) -> Html {
    let disabled = onclick.is_none().then_some("true");
    html! {
        <button type="button" class={look.class()} aria-disabled={disabled} onclick={onclick.clone()}>{ label }</button>
    }
}

#[derive(PartialEq, Properties)]
pub struct ActionButtonProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub look: Look,
    /// Without one the button is out of use.
    pub action: Option<Action>,
}

#[component]
pub fn ActionButton(ActionButtonProps { label, look, action }: &ActionButtonProps) -> Html {
    let dispatch = use_dispatch();
    let onclick = action.clone().map(|action| dispatch.on(action));
    html! { <Button {label} look={*look} {onclick} /> }
}

#[derive(PartialEq, Properties)]
pub struct IconButtonProps {
    pub sign: &'static str,
    /// Its name for screen readers and for the pointer.
    pub label: AttrValue,
    pub action: Action,
}

#[component]
pub fn IconButton(IconButtonProps { sign, label, action }: &IconButtonProps) -> Html {
    let onclick = use_dispatch().on(action.clone());
    html! { <button type="button" class="icon" aria-label={label} title={label} {onclick}>{ *sign }</button> }
}

#[derive(PartialEq, Properties)]
pub struct DoorProps {
    pub title: AttrValue,
    pub text: AttrValue,
    pub action: Action,
}

/// A large button that leads elsewhere, and says what is there.
#[component]
pub fn Door(DoorProps { title, text, action }: &DoorProps) -> Html {
    let onclick = use_dispatch().on(action.clone());
    html! {
        <button type="button" class="door" {onclick}>
            <strong>{ title }{ " ›" }</strong>
            { text }
        </button>
    }
}
