//! Markdown, as the blocks that the page and paper can set. HTML stays text, and nothing is fetched.

use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::notation::{Block, Inline, Math, Prose, Table};

/// Lessons are users' files, so nesting is bounded. What lies deeper keeps its words and loses its marks.
const DEEPEST: usize = 16;

enum Node<'a> {
    Leaf(Event<'a>),
    Branch(Tag<'a>, Vec<Node<'a>>),
}

pub(super) fn blocks(text: &str) -> Vec<Block> {
    tree(text).iter().flat_map(block).collect()
}

/// One sentence. It may begin as a list or a heading would, as the option “1.” does.
pub(super) fn prose(text: &str) -> Prose {
    // Behind a word, no mark opens a block.
    let Prose(mut inlines) = inline(&tree(&format!("x {text}")));
    if let Some(Inline::Text(first)) = inlines.first_mut() {
        *first = first[1..].trim_start().to_owned();
    }
    inlines.retain(|inline| *inline != Inline::Text(String::new()));
    Prose(inlines)
}

fn tree(text: &str) -> Vec<Node<'_>> {
    children(&mut Parser::new_ext(text, Options::ENABLE_MATH | Options::ENABLE_TABLES), 0)
}

/// The nodes up to the end of the present tag.
fn children<'a>(events: &mut Parser<'a>, depth: usize) -> Vec<Node<'a>> {
    let (mut nodes, mut flattened) = (Vec::new(), 0_usize);
    while let Some(event) = events.next() {
        match event {
            Event::Start(_) if depth == DEEPEST => flattened += 1,
            Event::Start(tag) => nodes.push(Node::Branch(tag, children(events, depth + 1))),
            Event::End(_) if flattened == 0 => break,
            Event::End(_) => flattened -= 1,
            leaf => nodes.push(Node::Leaf(leaf)),
        }
    }
    nodes
}

fn block(node: &Node<'_>) -> Vec<Block> {
    let Node::Branch(tag, nodes) = node else { return Vec::new() };
    match tag {
        Tag::Heading { .. } => vec![Block::Heading(inline(nodes))],
        Tag::BlockQuote(_) => vec![Block::Note(inline(nodes))],
        Tag::List(None) => vec![Block::List(parts(nodes).map(inline).collect())],
        Tag::List(Some(first)) => {
            let numbered = |(item, number)| Block::Paragraph(Prose::plain(format!("{number}. ")).then(inline(item)));
            parts(nodes).zip(*first..).map(numbered).collect()
        }
        Tag::Table(_) => {
            let mut rows = parts(nodes).map(|row| parts(row).map(inline).collect::<Vec<_>>());
            let mut table = Table::new("", rows.next().unwrap_or_default());
            for row in rows {
                table.push(row);
            }
            vec![Block::Table(table)]
        }
        _ => vec![Block::Paragraph(inline(nodes))],
    }
}

/// The content of each item, row or cell.
fn parts<'n, 'a>(nodes: &'n [Node<'a>]) -> impl Iterator<Item = &'n [Node<'a>]> {
    nodes.iter().filter_map(|node| if let Node::Branch(_, nodes) = node { Some(nodes.as_slice()) } else { None })
}

fn inline(nodes: &[Node<'_>]) -> Prose {
    let mut prose = Prose::default();
    nodes.iter().for_each(|node| append(&mut prose, node));
    prose
}

fn append(prose: &mut Prose, node: &Node<'_>) {
    match node {
        Node::Leaf(Event::InlineMath(source) | Event::DisplayMath(source)) => {
            prose.0.push(Inline::Math(Math::parse(source)));
        }
        Node::Leaf(Event::Text(text) | Event::Code(text) | Event::Html(text) | Event::InlineHtml(text)) => {
            append_text(prose, &text.replace('\n', " "));
        }
        Node::Leaf(_) => append_text(prose, " "),
        Node::Branch(Tag::Strong | Tag::Emphasis, nodes) => prose.0.push(Inline::Strong(inline(nodes))),
        Node::Branch(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }, nodes) => {
            nodes.iter().for_each(|node| append(prose, node));
            if inline(nodes).to_text() != **dest_url {
                append_text(prose, &format!(" ({dest_url})"));
            }
        }
        Node::Branch(_, nodes) => {
            if !prose.is_empty() {
                append_text(prose, " ");
            }
            nodes.iter().for_each(|node| append(prose, node));
        }
    }
}

fn append_text(prose: &mut Prose, text: &str) {
    match prose.0.last_mut() {
        Some(Inline::Text(last)) => last.push_str(text),
        _ => prose.0.push(Inline::Text(text.to_owned())),
    }
}
