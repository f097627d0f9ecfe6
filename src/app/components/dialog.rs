//! The menus that open over the page.

use std::collections::BTreeSet;
use std::rc::Rc;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::controls::Button;
use super::copy_box::CopyBox;
use super::export_menu::ExportMenu;
use super::qr_code::LinkAsQrCode;
use super::settings::{PanelChoice, Settings};
use super::share::Share;
use super::{StateProps, use_dispatch};
use crate::app::mount;
use crate::app::state::{Action, Dialog, State};
use crate::explain::panels::Panel;
use crate::notation::{Block, Inline, Math, Prose};
use crate::publish::fragment;

const MOST_FORMULAS: usize = 200;

#[component]
pub fn OpenDialog(StateProps { state }: &StateProps) -> Html {
    let (title, content) = match state.dialog {
        None => return Html::default(),
        Some(Dialog::Share) => ("Share", html! { <Share {state} /> }),
        Some(Dialog::Export) => ("Export and open", html! { <ExportMenu {state} /> }),
        Some(Dialog::Settings) => {
            let (style, theme) = (state.viewpoint.style, state.theme);
            ("Settings", html! { <Settings study={&state.study} {style} {theme} /> })
        }
        Some(Dialog::QrCode) => ("Open this on your phone", html! { <LinkAsQrCode {state} /> }),
        Some(Dialog::Panels) => ("Panels to show", html! { <PanelChoice {state} /> }),
        Some(Dialog::Formulas(panel)) => ("Copy as LaTeX", html! { <Formulas {state} {panel} /> }),
    };
    html! { <Modal {title}>{ content }</Modal> }
}

#[derive(PartialEq, Properties)]
struct FormulasProps {
    state: Rc<State>,
    panel: Panel,
}

#[component]
fn Formulas(FormulasProps { state, panel }: &FormulasProps) -> Html {
    let content = panel.content(&state.scene_in(state.viewpoint.style.in_full()));
    let wholes = [
        ("The whole table", fragment::tables_of(&state.scene(), *panel)),
        ("The figure, as TikZ", fragment::figure_of(&state.scene(), *panel)),
    ];
    let wholes = wholes.into_iter().filter_map(|(label, text)| Some(html! { <CopyBox {label} text={text?} /> }));
    let mut seen = BTreeSet::new();
    let distinct = content.blocks.iter().flat_map(Block::formulas).filter(|formula| seen.insert(formula.to_latex()));
    let copy_box = |formula: &Math| {
        let label = mount::prose(&Prose(vec![Inline::Math(formula.clone())]));
        html! { <CopyBox {label} text={formula.to_latex()} /> }
    };
    wholes.chain(distinct.take(MOST_FORMULAS).map(copy_box)).collect()
}

#[derive(PartialEq, Properties)]
struct ModalProps {
    title: &'static str,
    children: Html,
}

#[component]
fn Modal(ModalProps { title, children }: &ModalProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| drop(node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal())));
    let onclose = use_dispatch().on(Action::Dialog(None));
    // Closing it the browser's way gives the focus back to the button that opened it.
    let close = {
        let node = node.clone();
        Callback::from(move |_| node.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close))
    };
    html! {
        <dialog ref={node} aria-label={*title} closedby="any" {onclose}>
            <div class="top">
                <h2>{ *title }</h2>
                <Button label="Close" onclick={close} />
            </div>
            { children.clone() }
        </dialog>
    }
}
