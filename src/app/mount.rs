//! Putting the library's documents on the page.

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::notation::{Block, Node, Prose};

fn node(markup: Node) -> Html {
    match markup {
        Node::Raw(escaped) => Html::from_html_unchecked(escaped.into()),
        Node::Element { tag, attributes, children } => {
            let mut element = VTag::new(tag);
            attributes.into_iter().for_each(|(name, value)| element.add_attribute(name, value));
            element.add_children(children.into_iter().map(node));
            element.into()
        }
    }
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
