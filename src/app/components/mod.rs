//! The parts of the page, one to a file. Those without a memory of their own are plain functions of a [`Ui`].

mod app;
mod code_form;
mod controls;
mod copy_box;
mod definition;
mod dialog;
mod dispatch;
mod error_form;
mod export_menu;
mod gauge;
mod header;
mod helpers;
mod lesson_list;
mod lesson_page;
mod messages;
mod panel;
mod practice;
mod question_card;
mod receiver;
mod scenario_box;
mod settings;
mod share;
mod simulate;
mod stages;
mod transport;
mod worksheet;
mod workspace;

use std::rc::Rc;

use yew::prelude::*;

use super::state::{Action, State};
use crate::study::Scene;
pub use app::App;
use dispatch::{Dispatch, use_dispatch};

/// The state, and the way to change it.
#[derive(Clone, PartialEq, Properties)]
pub struct Store {
    pub state: Rc<State>,
    pub send: Callback<Action>,
}

impl Store {
    /// A handler that sends this action.
    fn on<E>(&self, action: Action) -> Callback<E> {
        self.send.reform(move |_| action.clone())
    }

    fn button(&self, label: &str, action: impl Into<Option<Action>>) -> Html {
        helpers::button(label, "", action.into().map(|action| self.on(action)))
    }
}

/// What one rendering needs: the store, and its scene, which is computed once.
struct Ui<'a> {
    store: &'a Store,
    state: &'a State,
    scene: &'a Scene<'a>,
}

/// For a component that follows much of the state, and hands the parts on to those within it.
#[derive(PartialEq, Properties)]
pub struct StateProps {
    pub state: Rc<State>,
}
