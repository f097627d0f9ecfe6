//! Formulas and documents as plain text, for terminals and screen readers.

use super::document::{Block, Table};
use super::math::Math;
use super::mathml::is_prefix;
use super::prose::{Inline, Prose};
use super::symbols::Kind;

const PLAIN: &str = "0123456789−+∗′";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺*′";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₋₊";

impl Math {
    pub fn to_text(&self) -> String {
        match self {
            Self::Letter(letter) => letter.to_string(),
            Self::Number(text) | Self::Text(text) | Self::Unknown(text) => text.clone(),
            Self::Sign(sign) if sign.kind == Kind::Space => " ".to_owned(),
            Self::Sign(sign) => sign.glyph.to_owned(),
            Self::Symbol(symbol) => symbol.glyph.replace('𝔽', "F"),
            Self::Row(items) => (0..items.len()).map(|index| spaced(items, index)).collect(),
            Self::Script { base, sub, sup } => {
                let (sub, sup) = (script(sub.as_deref(), LOWERED, '_'), script(sup.as_deref(), RAISED, '^'));
                [base.to_text(), sub, sup].concat()
            }
            Self::Fraction(top, bottom) => format!("{}/{}", bracketed(top), bracketed(bottom)),
            Self::Matrix(rows) => {
                let row = |row: &Vec<Self>| row.iter().map(Self::to_text).collect::<Vec<_>>().join(", ");
                format!("[{}]", rows.iter().map(row).collect::<Vec<_>>().join("; "))
            }
            Self::Tagged(_, inner) => inner.to_text(),
            Self::Construct(construct) => construct.to_text(),
        }
    }
}

fn spaced(items: &[Math], index: usize) -> String {
    match &items[index] {
        Math::Sign(sign) if sign.kind == Kind::Binary && is_prefix(items, index) => sign.glyph.to_owned(),
        Math::Sign(sign) if matches!(sign.kind, Kind::Binary | Kind::Relation) => format!(" {} ", sign.glyph),
        Math::Sign(sign) if sign.kind == Kind::Comma || sign.source == r"\deg" => format!("{} ", sign.glyph),
        item => item.to_text(),
    }
}

fn bracketed(math: &Math) -> String {
    let text = math.to_text();
    if text.contains(' ') { format!("({text})") } else { text }
}

/// In small digits where Unicode has them, and otherwise after a marker.
fn script(script: Option<&Math>, small: &str, marker: char) -> String {
    let text = script.map(Math::to_text).unwrap_or_default().replace(' ', "");
    let shrink = |c: char| PLAIN.chars().zip(small.chars()).find(|&(plain, _)| plain == c).map(|(_, small)| small);
    text.chars().map(shrink).collect::<Option<String>>().unwrap_or_else(|| match text.chars().count() {
        1 => format!("{marker}{text}"),
        _ => format!("{marker}({text})"),
    })
}

impl Prose {
    pub fn to_text(&self) -> String {
        let text = |inline: &Inline| match inline {
            // A title must not be able to steer the terminal.
            Inline::Text(text) | Inline::Code(text) => text.replace(char::is_control, " "),
            Inline::Strong(inner) | Inline::Emphasis(inner) => inner.to_text(),
            Inline::Link(words, link) => match link.shown_after(words) {
                Some(address) => format!("{} ({})", words.to_text(), address.replace(char::is_control, " ")),
                None => words.to_text(),
            },
            Inline::Math(math) => math.to_text(),
        };
        self.0.iter().map(text).collect()
    }
}

/// The blocks, each ending in a new line.
pub fn write(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Heading(prose) | Block::Paragraph(prose) | Block::Note(prose) => prose.to_text() + "\n",
        Block::List(items) => items.iter().map(|item| format!("- {}\n", item.to_text())).collect(),
        Block::Items { first, items } => {
            let item = |(item, index): (&Vec<Block>, u64)| {
                let mark = first.map_or("-".to_owned(), |first| format!("{}.", first + index));
                format!("{mark} {}\n", write(item).trim_end().replace('\n', "\n  "))
            };
            items.iter().zip(0..).map(item).collect()
        }
        Block::Display(math) => math.to_text() + "\n",
        Block::Code(text) => text.lines().map(|line| Prose::plain(line).to_text() + "\n").collect(),
        Block::Table(content) => table(content),
        Block::Strip(strip) => table(&strip.as_table(&strip.columns)),
        Block::Figure(figure) => format!("[{}]\n", figure.description),
        Block::Details(summary, body) => format!("{}\n{}", summary.to_text(), write(body)),
        Block::Group(_, blocks) => write(blocks),
        Block::Button(..) | Block::PageBreak => String::new(),
    };
    blocks.iter().map(block).collect()
}

fn table(table: &Table) -> String {
    let head = (!table.head.is_empty()).then(|| table.head.iter().map(Prose::to_text).collect());
    let body = table.rows.iter().map(|row| row.cells.iter().map(|cell| cell.content.to_text()).collect());
    let lines: Vec<Vec<String>> = head.into_iter().chain(body).collect();
    let width = |text: &String| text.chars().filter(|c| !('\u{300}'..'\u{370}').contains(c)).count();
    let columns = lines.iter().map(Vec::len).max().unwrap_or(0);
    let widest = |column: usize| lines.iter().filter_map(|line| line.get(column)).map(width).max().unwrap_or(0);
    let widths: Vec<usize> = (0..columns).map(widest).collect();
    let line = |cells: &Vec<String>| {
        let padded =
            cells.iter().zip(&widths).map(|(text, full)| format!("{text}{}", " ".repeat(full + 2 - width(text))));
        format!("{}\n", padded.collect::<String>().trim_end())
    };
    lines.iter().map(line).collect()
}
