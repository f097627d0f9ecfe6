//! Links to what is on the screen.

use yew::prelude::*;

use super::StateProps;
use super::controls::ActionButton;
use super::copy_box::CopyBox;
use super::settings::PanelChoice;
use crate::app::history;
use crate::app::state::{Action, Dialog};
use crate::publish::address::Viewpoint;

const NO_ADDRESS: &str = "This copy of keyeq has no address that others can open. \
    Put the part from the # on behind the address of any other copy.";

#[component]
pub fn Share(StateProps { state }: &StateProps) -> Html {
    let link = |viewpoint: Viewpoint| history::link(&viewpoint.fragment(&state.scenario_part));
    let whole = link(Viewpoint { embed: false, ..state.viewpoint.clone() });
    let embedded = link(Viewpoint { embed: true, ..state.viewpoint.clone() }).replace('&', "&amp;");
    let frame =
        format!(r#"<iframe src="{embedded}" title="keyeq" width="100%" height="640" allow="fullscreen"></iframe>"#);
    html! {
        <>
            <CopyBox label="A link to this scenario, step and view" text={whole} />
            <CopyBox label="The same, embedded in a course page" text={frame} />
            if !history::can_be_linked() {
                <p class="note">{ NO_ADDRESS }</p>
            }
            <ActionButton
                label="Show the link as a QR code"
                action={Action::Dialog(Some(Dialog::QrCode))}
            />
            <details>
                <summary>{ "Show chosen panels only" }</summary>
                <PanelChoice {state} />
            </details>
        </>
    }
}
