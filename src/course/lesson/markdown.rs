//! Markdown, as the blocks that the page and paper can set. HTML stays text, and nothing is fetched.

use pulldown_cmark::{Event, LinkType, OffsetIter, Options, Parser, Tag};

use super::text::{Reading, Stretch};
use crate::error::quoted;
use crate::notation::{Block, Inline, Link, Prose, Table};

/// Lessons are users' files, so nesting is bounded. What lies deeper keeps its words and loses its marks.
const DEEPEST: usize = 16;
/// LaTeX's lists go no deeper.
const DEEPEST_LIST: usize = 3;

/// Each with its offset in the text.
enum Node<'a> {
    Leaf(usize, Event<'a>),
    Branch(usize, Tag<'a>, Vec<Node<'a>>),
}

pub(super) fn blocks(reading: &mut Reading<'_>, stretch: &Stretch) -> Vec<Block> {
    Setter { reading, stretch, lists: 0 }.blocks(&tree(&stretch.text, 0))
}

/// One sentence. It may begin as a list or a heading would, as the option “1.” does.
pub(super) fn prose(reading: &mut Reading<'_>, stretch: &Stretch) -> Prose {
    // Behind a word, no mark opens a block.
    let text = format!("x {}", stretch.text.replace('\n', " "));
    let Prose(mut inlines) = Setter { reading, stretch, lists: 0 }.inline(&tree(&text, "x ".len()));
    if let Some(Inline::Text(first)) = inlines.first_mut() {
        *first = first[1..].trim_start().to_owned();
    }
    inlines.retain(|inline| *inline != Inline::Text(String::new()));
    Prose(inlines)
}

/// Offsets are counted from `origin`.
fn tree(text: &str, origin: usize) -> Vec<Node<'_>> {
    children(&mut Parser::new_ext(text, Options::ENABLE_MATH | Options::ENABLE_TABLES).into_offset_iter(), origin, 0)
}

/// The nodes up to the end of the present tag.
fn children<'a>(events: &mut OffsetIter<'a>, origin: usize, depth: usize) -> Vec<Node<'a>> {
    let (mut nodes, mut flattened) = (Vec::new(), 0_usize);
    while let Some((event, range)) = events.next() {
        let offset = range.start.saturating_sub(origin);
        match event {
            Event::Start(_) if depth == DEEPEST => flattened += 1,
            Event::Start(tag) => nodes.push(Node::Branch(offset, tag, children(events, origin, depth + 1))),
            Event::End(_) if flattened == 0 => break,
            Event::End(_) => flattened -= 1,
            leaf => nodes.push(Node::Leaf(offset, leaf)),
        }
    }
    nodes
}

impl Node<'_> {
    /// Whether it runs on in a line with its neighbours.
    fn is_inline(&self) -> bool {
        match self {
            Self::Leaf(_, event) => !matches!(event, Event::DisplayMath(_) | Event::Rule),
            Self::Branch(_, tag, _) => {
                matches!(tag, Tag::Strong | Tag::Emphasis | Tag::Link { .. } | Tag::Image { .. })
            }
        }
    }
}

/// The content of each item, row or cell.
fn parts<'n, 'a>(nodes: &'n [Node<'a>]) -> impl Iterator<Item = &'n [Node<'a>]> {
    nodes.iter().filter_map(|node| if let Node::Branch(_, _, nodes) = node { Some(nodes.as_slice()) } else { None })
}

struct Setter<'a, 'r> {
    reading: &'a mut Reading<'r>,
    stretch: &'a Stretch,
    /// The number of lists around the present block.
    lists: usize,
}

impl Setter<'_, '_> {
    fn blocks(&mut self, nodes: &[Node<'_>]) -> Vec<Block> {
        let mut blocks = Vec::new();
        for run in nodes.chunk_by(|node, next| node.is_inline() && next.is_inline()) {
            match &run[0] {
                first if first.is_inline() => {
                    let prose = self.inline(run).trimmed();
                    blocks.extend((!prose.is_empty()).then_some(Block::Paragraph(prose)));
                }
                Node::Leaf(offset, Event::DisplayMath(source)) => {
                    blocks.push(Block::Display(self.reading.formula(self.stretch, *offset, source, true)));
                }
                Node::Leaf(..) => {}
                Node::Branch(_, tag, nodes) => blocks.extend(self.block(tag, nodes)),
            }
        }
        blocks
    }

    fn block(&mut self, tag: &Tag<'_>, nodes: &[Node<'_>]) -> Vec<Block> {
        vec![match tag {
            Tag::Heading { .. } => Block::Heading(self.inline(nodes)),
            Tag::BlockQuote(_) => {
                let remark = |block| if let Block::Paragraph(prose) = block { Block::Note(prose) } else { block };
                return self.blocks(nodes).into_iter().map(remark).collect();
            }
            Tag::List(first) if self.lists < DEEPEST_LIST => {
                self.lists += 1;
                let items = parts(nodes).map(|item| self.blocks(item)).collect();
                self.lists -= 1;
                Block::Items { first: *first, items }
            }
            Tag::CodeBlock(_) => {
                let line = |node: &Node<'_>| match node {
                    Node::Leaf(_, Event::Text(text)) => self.stretch.verbatim(text),
                    _ => String::new(),
                };
                Block::Code(nodes.iter().map(line).collect::<String>().trim_end().to_owned())
            }
            Tag::Table(_) => {
                let mut rows = parts(nodes).map(|row| parts(row).map(|cell| self.inline(cell)).collect::<Vec<_>>());
                let mut table = Table::new("written", rows.next().unwrap_or_default());
                for row in rows {
                    table.push(row);
                }
                Block::Table(table)
            }
            _ => return self.blocks(nodes),
        }]
    }

    fn inline(&mut self, nodes: &[Node<'_>]) -> Prose {
        let mut prose = Prose::default();
        nodes.iter().for_each(|node| self.append(&mut prose, node));
        prose
    }

    fn append(&mut self, prose: &mut Prose, node: &Node<'_>) {
        match node {
            Node::Leaf(offset, Event::InlineMath(source) | Event::DisplayMath(source)) => {
                prose.0.push(Inline::Math(self.reading.formula(self.stretch, *offset, source, false)));
            }
            Node::Leaf(offset, Event::Text(text)) => {
                if text.starts_with('$')
                    && !self.stretch.text.get(..*offset).is_some_and(|before| before.ends_with('\\'))
                {
                    let cure =
                        "put no space just inside the signs, and close each brace; for the sign itself write \\$";
                    self.doubt(*offset, format!("a $ here makes no formula; {cure}"));
                }
                self.stretch.append_words(prose, text);
            }
            Node::Leaf(offset, Event::Html(text) | Event::InlineHtml(text)) => {
                self.doubt(*offset, "HTML is shown as it was typed; use Markdown".to_owned());
                self.stretch.append_words(prose, text);
            }
            Node::Leaf(_, Event::Code(text)) => prose.0.push(Inline::Code(self.stretch.verbatim(text))),
            Node::Leaf(..) => prose.push_text(" "),
            Node::Branch(_, Tag::Strong, nodes) => prose.0.push(Inline::Strong(self.inline(nodes))),
            Node::Branch(_, Tag::Emphasis, nodes) => prose.0.push(Inline::Emphasis(self.inline(nodes))),
            Node::Branch(
                offset,
                Tag::Link { link_type, dest_url, .. } | Tag::Image { link_type, dest_url, .. },
                nodes,
            ) => {
                let scheme = if *link_type == LinkType::Email { "mailto:" } else { "" };
                let (words, address) = (self.inline(nodes), format!("{scheme}{}", self.stretch.verbatim(dest_url)));
                match Link::new(&address) {
                    Some(link) if words.is_empty() => prose.0.push(Inline::Link(Prose::plain(address), link)),
                    Some(link) => prose.0.push(Inline::Link(words, link)),
                    None => {
                        let cure = "start it with https://, http://, mailto: or #";
                        self.doubt(*offset, format!("the address {} is left out; {cure}", quoted(&address)));
                        // An address in angle brackets is its own words.
                        prose.0.extend(words.0.into_iter().filter(|_| *link_type != LinkType::Autolink));
                    }
                }
            }
            Node::Branch(_, _, nodes) => nodes.iter().for_each(|node| self.append(prose, node)),
        }
    }

    fn doubt(&mut self, offset: usize, message: String) {
        self.reading.findings.doubt(self.stretch.line_at(offset), message);
    }
}
