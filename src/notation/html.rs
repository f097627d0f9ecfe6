//! Documents as HTML.

use super::document::{Block, Cell, Strip, Table, TableRow};
use super::markup::{Escaped, Node};
use super::prose::{Inline, Prose};

fn holding(tag: &'static str, prose: &Prose) -> Node {
    Node::new(tag, vec![Node::Raw(prose.to_html())])
}

/// A formula alone is also given as text, since a screen reader repeats a column's heading in every row.
fn heading(prose: &Prose) -> Node {
    let parts = match prose.0.as_slice() {
        _ if prose.is_empty() => return holding("td", prose),
        [Inline::Math(_)] => vec![
            holding("span", prose).with("aria-hidden", "true"),
            holding("span", &Prose::plain(prose.to_text())).with("class", "unseen"),
        ],
        _ => vec![Node::Raw(prose.to_html())],
    };
    Node::new("th", parts).with("scope", "col")
}

fn all(blocks: &[Block]) -> Vec<Node> {
    blocks.iter().map(Block::to_node).collect()
}

impl Block {
    pub fn to_node(&self) -> Node {
        match self {
            Self::Heading(prose) => holding("h3", prose),
            Self::Paragraph(prose) => holding("p", prose),
            Self::Note(prose) => holding("p", prose).with("class", "note"),
            Self::List(items) => Node::new("ul", items.iter().map(|item| holding("li", item)).collect()),
            Self::Items { first, items } => {
                let list = items.iter().map(|item| Node::new("li", all(item))).collect();
                let start = first.map(|first| first.to_string()).unwrap_or_default();
                Node::new(if first.is_some() { "ol" } else { "ul" }, list).with("start", start)
            }
            Self::Display(math) => holding("p", &Prose(vec![Inline::Math(math.clone())])).with("class", "display"),
            Self::Code(text) => {
                let lines: Vec<String> = text.lines().map(|line| Escaped(line).to_string()).collect();
                Node::new("pre", vec![Node::Raw(lines.join("<br>"))])
            }
            Self::Table(table) => table.to_node(),
            Self::Strip(strip) => strip.to_node(),
            Self::Figure(figure) => Node::new("div", vec![figure.to_node()]).with("class", "figure"),
            Self::Details(summary, body) => {
                Node::new("details", [vec![holding("summary", summary)], all(body)].concat())
            }
            Self::Button(label, action) => holding("button", label).with("type", "button").with("data-act", action),
            Self::Group(class, blocks) => Node::new("div", all(blocks)).with("class", *class),
            Self::PageBreak => Node::new("div", Vec::new()).with("class", "page-break"),
        }
    }
}

impl Table {
    fn to_node(&self) -> Node {
        let head = Node::new("thead", vec![Node::new("tr", self.head.iter().map(heading).collect())]);
        let body = Node::new("tbody", self.rows.iter().map(TableRow::to_node).collect());
        let column = |share: &f32| Node::new("col", Vec::new()).with("width", format!("{:.0}%", 100.0 * share));
        let columns =
            (!self.shares.is_empty()).then(|| Node::new("colgroup", self.shares.iter().map(column).collect()));
        let parts = [columns, (!self.head.is_empty()).then_some(head), Some(body)];
        Node::new("table", parts.into_iter().flatten().collect()).with("class", self.class)
    }
}

impl TableRow {
    fn to_node(&self) -> Node {
        let cell = |(index, cell): (usize, &Cell)| {
            let content = if index == 0 && !self.hooks.label.is_empty() {
                holding("button", &cell.content).with("type", "button").with("title", &self.hooks.label)
            } else if cell.focus.is_empty() {
                Node::Raw(cell.content.to_html())
            } else {
                holding("span", &cell.content).with("tabindex", "0").with("data-is", &cell.focus)
            };
            Node::new("td", vec![content]).with("class", cell.class)
        };
        let classes =
            [(self.lit, "lit"), (self.ruled, "ruled")].into_iter().filter_map(|(on, class)| on.then_some(class));
        let row = Node::new("tr", self.cells.iter().enumerate().map(cell).collect());
        row.with("class", classes.collect::<Vec<_>>().join(" ")).hooked(&self.hooks)
    }
}

impl Strip {
    fn to_node(&self) -> Node {
        // The labels stand once for each line that the columns could wrap onto, and the surplus is clipped.
        let labels = Node::new("div", self.labels.iter().map(|label| holding("span", label)).collect()).to_string();
        let labels = Node::new("div", vec![Node::Raw(labels.repeat(self.columns.len().div_ceil(2)))]);
        let columns = self.columns.iter().enumerate().map(|(index, (hooks, cells))| {
            let spans = cells.iter().map(|cell| holding("span", &cell.content).with("class", cell.class).to_string());
            let column = if hooks.action.is_empty() { "div" } else { "button" };
            let column = Node::new(column, vec![Node::Raw(spans.collect())]).hooked(hooks);
            let column = column.with("class", cells.first().map_or("", |cell| cell.class));
            match hooks.action.is_empty() {
                true => column,
                false => column.with("aria-label", &hooks.label).with("tabindex", if index == 0 { "0" } else { "-1" }),
            }
        });
        let parts = vec![
            labels.with("class", "strip-labels").with("aria-hidden", "true"),
            Node::new("div", columns.collect()).with("class", "strip-columns").with("data-roving", "true"),
        ];
        Node::new("div", parts).with("class", "strip")
    }
}
