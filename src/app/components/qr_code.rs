//! The present link as a QR code, for the phones in a room.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use super::StateProps;
use crate::app::history;
use crate::publish::address::{View, Viewpoint};

/// The white margin that the standard asks for, in modules.
const QUIET_ZONE: i32 = 4;
const TOO_LONG: &str = "This link is too long for a QR code. Copy it from Share, and put it on your course’s page.";
const STEP_ALONE: &str = "The lesson is too long for a QR code, so this opens its present step without the text.";
const ONLY_HERE: &str = "This address works on this computer only. For the room, present from a copy of keyeq that is \
    on the web.";

#[component]
pub fn LinkAsQrCode(StateProps { state }: &StateProps) -> Html {
    let for_a_phone = Viewpoint { present: false, embed: false, ..state.viewpoint.clone() };
    // An author's own lesson travels whole in its link, which is then often too long.
    let step_alone = Viewpoint { view: View::Explore, lesson: None, ..for_a_phone.clone() };
    let encode = |viewpoint: &Viewpoint, remark: Option<&'static str>| {
        let link = history::link(&viewpoint.fragment(&state.scenario_part));
        QrCode::encode_text(&link, QrCodeEcc::Low).ok().map(|code| (code, link, remark))
    };
    let Some((code, link, remark)) = encode(&for_a_phone, None).or_else(|| encode(&step_alone, Some(STEP_ALONE)))
    else {
        return html! { <p>{ TOO_LONG }</p> };
    };
    let (size, side) = (code.size(), code.size() + 2 * QUIET_ZONE);
    let modules = (0..size).flat_map(|y| (0..size).map(move |x| (x, y))).filter(|&(x, y)| code.get_module(x, y));
    let path: String = modules.map(|(x, y)| format!("M{},{}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE)).collect();
    html! {
        <figure class="qr-code">
            <svg viewBox={format!("0 0 {side} {side}")} role="img" aria-label="A QR code of the link below">
                <path d={path} />
            </svg>
            <figcaption>{ link }</figcaption>
            if let Some(remark) = remark {
                <p class="note">{ remark }</p>
            }
            if history::is_local() {
                <p class="note">{ ONLY_HERE }</p>
            }
        </figure>
    }
}
