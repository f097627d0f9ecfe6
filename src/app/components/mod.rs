//! The parts of the page, one to a file. Each is drawn again only when its properties change.

mod advice;
mod app;
mod bring;
mod card;
mod code_form;
mod controls;
mod copy_box;
mod definition;
mod dialog;
mod dispatch;
mod editor;
mod error_form;
mod example_list;
mod export_menu;
mod first_position;
mod gauge;
mod header;
mod lecture;
mod lesson_files;
mod lesson_list;
mod lesson_page;
mod messages;
mod own_function;
mod panel;
mod practice;
mod qr_code;
mod question_card;
mod receiver;
mod rooms;
mod scenario_box;
mod settings;
mod share;
mod simulate;
mod stages;
mod start;
mod table_excerpt;
mod teach;
mod transport;
mod worksheet;
mod workspace;

use std::rc::Rc;

use yew::prelude::*;

use super::state::State;
pub use app::App;
use dispatch::{Dispatch, use_dispatch};

/// For a component that follows much of the state, and hands the parts on to those within it.
#[derive(PartialEq, Properties)]
pub struct StateProps {
    pub state: Rc<State>,
}
