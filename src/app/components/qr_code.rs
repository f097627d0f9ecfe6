//! The present link as a QR code, for the phones in a room.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use super::StateProps;
use crate::app::history;
use crate::publish::address::Viewpoint;

/// The white margin that the standard asks for, in modules.
const QUIET_ZONE: i32 = 4;
const TOO_LONG: &str = "This link is too long for a QR code. Copy it from Share, and put it on your course’s page.";
const ONLY_HERE: &str = "This address works on this computer only. For the room, present from a copy of keyeq that is \
    on the web.";

#[component]
pub fn LinkAsQrCode(StateProps { state }: &StateProps) -> Html {
    let for_a_phone = Viewpoint { present: false, embed: false, ..state.viewpoint.clone() };
    let link = history::link(&for_a_phone.fragment(&state.scenario_part));
    let Ok(code) = QrCode::encode_text(&link, QrCodeEcc::Low) else {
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
            if history::is_local() {
                <p class="note">{ ONLY_HERE }</p>
            }
        </figure>
    }
}
