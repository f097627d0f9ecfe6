//! Putting the library's documents on the page.

use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::notation::{Block, Node, Prose};

fn node(markup: Node) -> Html {
    match markup {
        Node::Raw(escaped) => Html::from_html_unchecked(escaped.into()),
        Node::Element { tag, attributes, children } => {
            let mut element = VTag::new(tag);
            attributes.into_iter().for_each(|(name, value)| element.add_attribute(name, value));
            let children = children.into_iter().map(node);
            match tag {
                "svg" => element.add_children(children.enumerate().map(keyed)),
                _ => element.add_children(children),
            }
            element.into()
        }
    }
}

/// Yew lines up lists without keys by their ends, so one more remark on a figure would rewrite all of its cells.
fn keyed((index, mut mark): (usize, Html)) -> Html {
    if let Html::VTag(element) = &mut mark {
        Rc::make_mut(element).key = Some(index.into());
    }
    mark
}

#[derive(PartialEq, Properties)]
struct MountedProps {
    block: Block,
}

/// A component, so that a block that is as it was at the step before is not written out again.
#[component]
fn Mounted(MountedProps { block }: &MountedProps) -> Html {
    node(block.to_node())
}

pub fn blocks(blocks: Vec<Block>) -> Html {
    blocks.into_iter().map(|block| html!(<Mounted {block} />)).collect()
}

pub fn prose(prose: &Prose) -> Html {
    node(Node::Raw(prose.to_html()))
}
