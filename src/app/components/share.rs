//! Links to what is on the screen.

use yew::prelude::*;

use super::copy_box::CopyBox;
use super::{Ui, settings};
use crate::app::history;
use crate::publish::address::Viewpoint;

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let link = |embed: bool| {
        history::link(&Viewpoint { embed, ..ui.state.viewpoint.clone() }.fragment(&ui.state.scenario_part))
    };
    let frame = format!(
        r#"<iframe src="{}" title="keyeq" width="100%" height="640" allow="fullscreen"></iframe>"#,
        link(true).replace('&', "&amp;")
    );
    html! {
        <>
            <CopyBox label={html!("A link to this scenario, step and view")} text={link(false)} />
            <CopyBox label={html!("The same, embedded in a course page")} text={frame} />
            <details><summary>{"Show chosen panels only"}</summary>{settings::panels(ui)}</details>
        </>
    }
}
