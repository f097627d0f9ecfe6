//! Putting the library's documents on the page.

use yew::Html;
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

pub fn blocks(blocks: &[Block]) -> Html {
    blocks.iter().map(|block| node(block.to_node())).collect()
}

pub fn prose(prose: &Prose) -> Html {
    node(Node::Raw(prose.to_html()))
}
