//! What the decoder made of the damaged word.

use yew::prelude::*;

use super::DemonstrationProps;
use crate::app::components::controls::{ActionButton, Look};
use crate::app::components::gauge::Gauge;
use crate::app::mount;
use crate::app::state::Action;
use crate::explain::figures;
use crate::notation::{Block, Room, Style};
use crate::study::{Place, Scene, Stage};

const ROOM: Room = Room { width: 370.0, height: Some(178.0) };

#[component]
pub(super) fn Finding(DemonstrationProps { demonstration }: &DemonstrationProps) -> Html {
    let study = &demonstration.study;
    let footprint = figures::footprint(&Scene::at(study, Place::Stage(Stage::Result), Style::default()), ROOM);
    let (weight, radius) = (demonstration.damaged().len(), study.radius());
    html! {
        <section class="start-box start-finding">
            <h3>{ "What the decoder found" }</h3>
            { mount::blocks(vec![Block::Figure(footprint)]) }
            <p class="start-account">{ mount::prose(&demonstration.account()) }</p>
            <Gauge {weight} {radius} caption={format!("{weight} damaged. Up to {radius} are always repaired.")} />
            <ActionButton label={demonstration.invitation()} look={Look::Primary} action={Action::Watch} />
        </section>
    }
}
