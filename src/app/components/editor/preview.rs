//! One page of the draft, with its question, its answer and its panels.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::components::controls::Button;
use crate::app::components::rooms::use_width;
use crate::app::mount;
use crate::course::lesson::{Findings, Lesson, Studies};
use crate::notation::{Block, Room, Style};
use crate::publish::handout::Leaf;

const FIGURE_HEIGHT: f32 = 320.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub checked: Rc<(Lesson, Findings)>,
    pub index: usize,
    pub style: Style,
    /// Gets the line of another page.
    pub onjump: Callback<usize>,
}

#[component]
pub fn Preview(Props { checked, index, style, onjump }: &Props) -> Html {
    let (lesson, index, node, studies) = (&checked.0, *index, use_node_ref(), use_mut_ref(Studies::default));
    let room = Room { width: use_width(node.clone()), height: Some(FIGURE_HEIGHT) };
    let Some(page) = lesson.pages.get(index) else {
        return html! {
            <div class="page-of-draft">
                <p>{ "A line such as “## First page” starts a page." }</p>
            </div>
        };
    };
    let study = studies.borrow_mut().of(page).ok();
    let leaf = Leaf::new(lesson, index, study.as_deref(), *style);
    let hints = leaf.filled.question.iter().flat_map(|question| &question.hints).cloned().map(Block::Note).collect();
    let blocks = [
        leaf.filled.blocks.clone(),
        vec![Block::Group("asked", [leaf.question(), hints, leaf.answer()].concat())],
        vec![Block::Group("spoken", leaf.notes())],
        leaf.panels(&[page.panels.as_slice(), &page.revealed].concat(), room),
    ];
    let turn = |to: Option<usize>| {
        to.and_then(|to| lesson.pages.get(to)).map(|page| page.line).map(|line| onjump.reform(move |_| line))
    };
    let timing = lesson.minutes_before(usize::MAX).map(|minutes| format!(" · {minutes} minutes in all"));
    // The panels are a picture of the page here, and a click in them must not move Explore.
    let onclick = |event: MouseEvent| event.stop_propagation();
    html! {
        <div class="page-of-draft" tabindex="0" role="group" aria-label="The page">
            <div class="form">
                <p class="note">
                    { format!("Page {} of {} · {}", index + 1, lesson.pages.len(), lesson.title) }
                    { timing }
                </p>
                <Button label="Previous" onclick={turn(index.checked_sub(1))} />
                <Button label="Next page" onclick={turn(Some(index + 1))} />
            </div>
            <h2>{ &page.title }</h2>
            <div class="blocks" ref={node} {onclick}>{ mount::blocks(blocks.concat()) }</div>
        </div>
    }
}
