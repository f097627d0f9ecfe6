//! The frame of the menus that open over the page.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::copy_box::CopyBox;
use super::{Store, Ui, export_menu, helpers, settings, share};
use crate::app::mount;
use crate::app::state::{Action, Dialog};
use crate::explain::panels::Panel;
use crate::notation::{Block, Inline, Prose};

const MOST_FORMULAS: usize = 200;

pub(super) fn view(ui: &Ui<'_>) -> Html {
    let (title, content) = match ui.state.dialog {
        None => return Html::default(),
        Some(Dialog::Share) => ("Share", share::view(ui)),
        Some(Dialog::Export) => ("Export and open", export_menu::view(ui)),
        Some(Dialog::Settings) => ("Settings", settings::view(ui)),
        Some(Dialog::Panels) => ("Panels to show", settings::panels(ui)),
        Some(Dialog::Formulas(panel)) => ("Copy a formula as LaTeX", formulas(ui, panel)),
    };
    html!(<Modal store={ui.store.clone()} {title}>{ content }</Modal>)
}

fn formulas(ui: &Ui<'_>, panel: Panel) -> Html {
    let whole =
        crate::study::Scene::new(&ui.state.study, ui.scene.cursor, ui.scene.style.in_full(), ui.scene.selection);
    let (content, mut seen) = (panel.content(&whole), std::collections::BTreeSet::<String>::new());
    let distinct = content.blocks.iter().flat_map(Block::formulas).filter(|formula| seen.insert(formula.to_latex()));
    let item = |formula: &crate::notation::Math| {
        html!(
            <CopyBox label={mount::prose(&Prose(vec![Inline::Math(formula.clone())]))} text={formula.to_latex()} />
        )
    };
    distinct.take(MOST_FORMULAS).map(item).collect()
}

#[derive(PartialEq, Properties)]
struct ModalProps {
    store: Store,
    title: &'static str,
    children: Html,
}

#[component]
fn Modal(ModalProps { store, title, children }: &ModalProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| drop(node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal())));
    // Closing it the browser's way gives the focus back to the button that opened it.
    let dialog = node.clone();
    let close = Callback::from(move |_| dialog.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close));
    html! {
        <dialog ref={node} aria-label={*title} closedby="any" onclose={store.on(Action::Dialog(None))}>
            <div class="top">
                <h2>{ *title }</h2>
                { helpers::button("Close", "", Some(close)) }
            </div>
            { children.clone() }
        </dialog>
    }
}
