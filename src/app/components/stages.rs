//! The row of stages, each with a word on where it stands.

use yew::prelude::*;

use super::Ui;
use crate::app::mount;
use crate::names::Named;
use crate::study::{Intent, Place, Stage};

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let stage = |stage: Stage| {
        html! {
            <li>
                <button type="button" aria-current={(stage == ui.scene.stage()).then_some("step")} data-act={Intent::Go(Place::Stage(stage)).to_string()}>
                    {stage.title()}<span>{mount::prose(&ui.scene.summary_of(stage))}</span>
                </button>
            </li>
        }
    };
    html!(<nav class="stages" aria-label="Stages"><ol>{for Stage::all().map(stage)}</ol></nav>)
}
