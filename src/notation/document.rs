//! Paragraphs, tables and figures, as data that any writer can set.

use super::figure::Figure;
use super::math::Math;
use super::prose::Prose;

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Heading(Prose),
    Paragraph(Prose),
    /// A small remark.
    Note(Prose),
    List(Vec<Prose>),
    /// A list whose items can hold anything. With a first number, it is numbered.
    Items {
        first: Option<u64>,
        items: Vec<Vec<Block>>,
    },
    /// A formula on a line of its own.
    Display(Math),
    /// Lines that stay as they were typed.
    Code(String),
    Table(Table),
    Strip(Strip),
    Figure(Figure),
    /// Folded away until its summary is opened.
    Details(Prose, Vec<Block>),
    /// A label, and the action that it asks for. Paper has none.
    Button(Prose, String),
    /// Blocks that the style sheet lays out together under this class.
    Group(&'static str, Vec<Block>),
    PageBreak,
}

impl Block {
    /// This, or if it is a group or folded away, all that it holds.
    pub fn leaves(&self) -> Vec<&Self> {
        match self {
            Self::Group(_, blocks) | Self::Details(_, blocks) => blocks.iter().flat_map(Self::leaves).collect(),
            leaf => vec![leaf],
        }
    }

    /// Whether it holds a formula or a figure.
    pub fn has_mathematics(&self) -> bool {
        self.leaves().into_iter().any(|leaf| matches!(leaf, Self::Figure(_)) || !leaf.formulas().is_empty())
    }

    /// Every formula in here, in reading order.
    pub fn formulas(&self) -> Vec<&Math> {
        let (prose, inner): (Vec<&Prose>, &[Self]) = match self {
            Self::Heading(prose) | Self::Paragraph(prose) | Self::Note(prose) | Self::Button(prose, _) => {
                (vec![prose], &[])
            }
            Self::List(items) => (items.iter().collect(), &[]),
            Self::Table(table) => (
                table
                    .head
                    .iter()
                    .chain(table.rows.iter().flat_map(|row| &row.cells).map(|cell| &cell.content))
                    .collect(),
                &[],
            ),
            Self::Strip(strip) => {
                (strip.columns.iter().flat_map(|(_, cells)| cells).map(|cell| &cell.content).collect(), &[])
            }
            Self::Details(summary, body) => (vec![summary], body),
            Self::Group(_, blocks) => (Vec::new(), blocks),
            Self::Items { items, .. } => return items.iter().flatten().flat_map(Self::formulas).collect(),
            Self::Display(math) => return vec![math],
            Self::Code(_) | Self::Figure(_) | Self::PageBreak => (Vec::new(), &[]),
        };
        prose.into_iter().flat_map(Prose::formulas).chain(inner.iter().flat_map(Self::formulas)).collect()
    }
}

/// What ties a part of a document to the rest of the page.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Hooks {
    /// The key of the quantity that this is.
    pub is: String,
    /// The keys, between spaces, of the quantities with which this lights up.
    pub with: String,
    /// What a click asks for.
    pub action: String,
    /// What a screen reader says in place of the content.
    pub label: String,
    /// Further attributes, for scripts.
    pub data: Vec<(&'static str, String)>,
}

impl Hooks {
    pub fn is(key: String) -> Self {
        Self { is: key, ..Self::default() }
    }

    pub fn acting(self, action: impl ToString, label: String) -> Self {
        Self { action: action.to_string(), label, ..self }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    pub class: &'static str,
    pub head: Vec<Prose>,
    pub rows: Vec<TableRow>,
    /// So many columns say which row it is. A table that paper has to split repeats them, and at least the first.
    pub naming_columns: usize,
    /// If this is a form to fill in by hand, each column's share of the line.
    pub shares: Vec<f32>,
}

impl Table {
    pub fn new(class: &'static str, head: Vec<Prose>) -> Self {
        Self { class, head, ..Self::default() }
    }

    /// As a form, with columns of these widths against each other.
    pub fn as_form(&self, widths: Vec<f32>) -> Self {
        let total: f32 = widths.iter().sum();
        Self { class: "to-fill", shares: widths.iter().map(|width| width / total).collect(), ..self.clone() }
    }

    /// With only these columns, in this order.
    pub fn with_columns(mut self, columns: &[usize]) -> Self {
        self.head = columns.iter().filter_map(|&column| self.head.get(column).cloned()).collect();
        for row in &mut self.rows {
            row.cells = columns.iter().filter_map(|&column| row.cells.get(column).cloned()).collect();
        }
        self.naming_columns = columns.iter().take_while(|&&column| column < self.naming_columns).count();
        self
    }

    /// Adds a row, and returns it for marking.
    pub fn push<C: Into<Cell>>(&mut self, cells: impl IntoIterator<Item = C>) -> &mut TableRow {
        let index = self.rows.len();
        self.rows.push(TableRow { cells: cells.into_iter().map(Into::into).collect(), ..TableRow::default() });
        &mut self.rows[index]
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TableRow {
    pub cells: Vec<Cell>,
    /// This is the row under discussion.
    pub lit: bool,
    /// A new group of rows starts here.
    pub ruled: bool,
    /// A click on the row acts, and its first cell is a button that does the same.
    pub hooks: Hooks,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    pub content: Prose,
    pub class: &'static str,
    /// If not empty, the keyboard can stop here to light the quantity with this key.
    pub focus: String,
}

impl Cell {
    pub fn styled(content: Prose, class: &'static str) -> Self {
        Self { content, class, focus: String::new() }
    }

    pub fn focusable(content: Prose, key: String) -> Self {
        Self { content, class: "", focus: key }
    }
}

impl From<Prose> for Cell {
    fn from(content: Prose) -> Self {
        Self::styled(content, "")
    }
}

/// A few long rows, such as aligned words, whose columns wrap onto further lines.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Strip {
    pub labels: Vec<Prose>,
    /// Each has a cell for each label. The first cell's class styles the column.
    pub columns: Vec<(Hooks, Vec<Cell>)>,
}

impl Strip {
    /// Some of the columns as a table, for media that do not wrap by themselves.
    pub fn as_table(&self, columns: &[(Hooks, Vec<Cell>)]) -> Table {
        let mut table = Table::default();
        for (row, label) in self.labels.iter().enumerate() {
            let cells = columns.iter().filter_map(|(_, cells)| cells.get(row).cloned());
            table.push([label.clone().into()].into_iter().chain(cells));
        }
        table
    }
}
