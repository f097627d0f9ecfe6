//! Formulas and prose as MathML and HTML.

use std::fmt::Write;

use super::markup::Escaped;
use super::math::{Math, Tag};
use super::prose::{Inline, Prose};
use super::symbols::{Kind, Sign, Symbol};

/// A formula of no more items than this is never broken across lines.
const SHORT: usize = 7;

impl Prose {
    pub fn to_html(&self) -> String {
        let mut html = String::new();
        let mut glued = 0;
        for (index, inline) in self.0.iter().enumerate() {
            match inline {
                Inline::Text(text) => put(&mut html, format_args!("{}", Escaped(&text[std::mem::take(&mut glued)..]))),
                Inline::Strong(inner) => put(&mut html, format_args!("<strong>{}</strong>", inner.to_html())),
                Inline::Emphasis(inner) => put(&mut html, format_args!("<em>{}</em>", inner.to_html())),
                Inline::Code(text) => put(&mut html, format_args!("<code>{}</code>", Escaped(text))),
                Inline::Link(words, link) => {
                    let target = if link.is_inward() { "" } else { r#" target="_blank" rel="noopener noreferrer""# };
                    let (address, words) = (Escaped(link.address()), words.to_html());
                    put(&mut html, format_args!("<a href=\"{address}\"{target}>{words}</a>"));
                }
                Inline::Math(math) => {
                    let following = if let Some(Inline::Text(text)) = self.0.get(index + 1) { text } else { "" };
                    glued = following.len() - following.trim_start_matches(['.', ',', ':', ';', '?', ')']).len();
                    write_wrappable(&mut html, math, &following[..glued]);
                }
            }
        }
        html
    }
}

fn put(html: &mut String, markup: std::fmt::Arguments<'_>) {
    // Writing to a string cannot fail.
    let _ = html.write_fmt(markup);
}

fn kind(math: &Math) -> Option<Kind> {
    if let Math::Sign(sign) = math { Some(sign.kind) } else { None }
}

/// One `<math>` for each term, since browsers break lines only between them. Punctuation stays with the last.
fn write_wrappable(html: &mut String, math: &Math, punctuation: &str) {
    let items = math.items();
    let kind_at = |index: usize| items.get(index).and_then(kind);
    let breaks_after = |index: usize| match &items[index] {
        Math::Sign(Sign { source: "+" | "-", .. }) => !is_prefix(items, index),
        // In a list of values, each stays with its name.
        Math::Sign(Sign { kind: Kind::Relation, .. }) => {
            kind_at(index + 2) != Some(Kind::Comma) && index + 2 < items.len() && !in_short_brackets(items, index + 2)
        }
        Math::Sign(Sign { kind: Kind::Comma, .. }) => kind_at(index + 1) != Some(Kind::Space),
        item => kind(item) == Some(Kind::Space),
    };
    let may_end =
        |end: usize| items.len() > SHORT && end > 2 && breaks_after(end - 1) && !in_short_brackets(items, end);
    let mut start = 0;
    for end in (1..=items.len()).filter(|&end| end == items.len() || may_end(end)) {
        let glue = end == items.len() && !punctuation.is_empty();
        html.push_str(if glue { "<span class=\"glued\"><math>" } else { "<math>" });
        (start..end).for_each(|index| write_item(html, items, index));
        html.push_str("</math>");
        if glue {
            put(html, format_args!("{punctuation}</span>"));
        } else if end < items.len() {
            html.push_str("<wbr>");
        }
        start = end;
    }
}

/// Whether a bracket opens shortly before this index and closes shortly after it.
fn in_short_brackets(items: &[Math], index: usize) -> bool {
    let bracket = |item: &Math| kind(item).filter(|kind| matches!(kind, Kind::Open | Kind::Close));
    items[..index].iter().rev().take(SHORT).find_map(bracket) == Some(Kind::Open)
        && items[index..].iter().take(SHORT).find_map(bracket) == Some(Kind::Close)
}

/// Whether the sign at this index has nothing to its left to act on.
pub(super) fn is_prefix(items: &[Math], index: usize) -> bool {
    index == 0
        || matches!(
            kind(&items[index - 1]),
            Some(Kind::Binary | Kind::Relation | Kind::Comma | Kind::Open | Kind::Space)
        )
}

fn write_item(html: &mut String, items: &[Math], index: usize) {
    match &items[index] {
        Math::Sign(Sign { kind: Kind::Binary, glyph, .. }) if is_prefix(items, index) => {
            put(html, format_args!("<mo class=\"tight\" lspace=\"0\" rspace=\"0\">{glyph}</mo>"));
        }
        Math::Sign(Sign { kind: Kind::Binary | Kind::Relation | Kind::Comma, glyph, .. }) if items.len() > 1 => {
            put(html, format_args!("<mo form=\"infix\">{}</mo>", Escaped(glyph)));
        }
        item => write(html, item),
    }
}

/// Writes exactly one element.
fn write(html: &mut String, math: &Math) {
    let attributes = math.symbol().map(|symbol| attributes(symbol, math)).unwrap_or_default();
    match math {
        Math::Letter(letter) => put(html, format_args!("<mi>{letter}</mi>")),
        Math::Number(digits) => put(html, format_args!("<mn>{digits}</mn>")),
        Math::Text(text) | Math::Unknown(text) => {
            put(html, format_args!("<mtext>{}</mtext>", Escaped(&text.replace(' ', "\u{a0}"))))
        }
        Math::Sign(Sign { kind, glyph, .. }) => match kind {
            Kind::Letter => put(html, format_args!("<mi>{glyph}</mi>")),
            Kind::Space => put(
                html,
                format_args!("<mspace width=\"{}em\"></mspace>", if *glyph == "\u{2003}" { "1" } else { ".17" }),
            ),
            Kind::Large => {
                put(html, format_args!("<mo lspace=\"0\" rspace=\".17em\" movablelimits=\"false\">{glyph}</mo>"))
            }
            _ if *glyph == "′" => html.push_str("<mo class=\"prime\" lspace=\"0\" rspace=\"0\">′</mo>"),
            _ => put(html, format_args!("<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{}</mo>", Escaped(glyph))),
        },
        Math::Symbol(symbol) => write_symbol(html, symbol, &attributes),
        Math::Row(items) => {
            html.push_str("<mrow>");
            (0..items.len()).for_each(|index| write_item(html, items, index));
            html.push_str("</mrow>");
        }
        Math::Script { base, sub, sup } => {
            let tag = if sub.is_none() {
                "msup"
            } else if sup.is_none() {
                "msub"
            } else {
                "msubsup"
            };
            put(html, format_args!("<{tag}{attributes}>"));
            match **base {
                Math::Symbol(symbol) => write_symbol(html, symbol, ""),
                _ => write(html, base),
            }
            sub.iter().chain(sup).for_each(|script| write(html, script));
            put(html, format_args!("</{tag}>"));
        }
        Math::Fraction(top, bottom) => {
            html.push_str("<mfrac displaystyle=\"true\">");
            [top, bottom].into_iter().for_each(|part| write(html, part));
            html.push_str("</mfrac>");
        }
        Math::Matrix(rows) => write_matrix(html, rows),
        Math::Construct(construct) => html.push_str(&construct.to_mathml(&|part| {
            let mut element = String::new();
            write(&mut element, part);
            element
        })),
        Math::Tagged(tag, inner) => {
            match tag {
                Tag::Is(key) => put(html, format_args!("<mrow data-is=\"{}\">", Escaped(key))),
                Tag::With(key) => put(html, format_args!("<mrow data-with=\"{}\">", Escaped(key))),
                Tag::New => html.push_str("<mrow class=\"new\">"),
                Tag::Dim => html.push_str("<mrow class=\"dim\">"),
            }
            (0..inner.items().len()).for_each(|index| write_item(html, inner.items(), index));
            html.push_str("</mrow>");
        }
    }
}

/// The brackets are the table's borders: they fit any height, in any browser, and cost no layout.
fn write_matrix(html: &mut String, rows: &[Vec<Math>]) {
    html.push_str("<mtable class=\"matrix\">");
    for row in rows {
        html.push_str("<mtr>");
        for entry in row {
            html.push_str("<mtd>");
            write(html, entry);
            html.push_str("</mtd>");
        }
        html.push_str("</mtr>");
    }
    html.push_str("</mtable>");
}

fn write_symbol(html: &mut String, symbol: &Symbol, attributes: &str) {
    let accented = |accent: &str| {
        format!(
            "<mover accent=\"true\"{attributes}><mi>{}</mi>\
         <mo stretchy=\"false\" class=\"accent\">{accent}</mo></mover>",
            &symbol.glyph[..1]
        )
    };
    match symbol.glyph.chars().last() {
        Some('\u{303}') => html.push_str(&accented("˜")),
        Some('\u{304}') => html.push_str(&accented("¯")),
        _ if symbol.is_upright() => {
            put(html, format_args!("<mi mathvariant=\"normal\"{attributes}>{}</mi>", symbol.glyph))
        }
        _ => put(html, format_args!("<mi{attributes}>{}</mi>", symbol.glyph)),
    }
}

/// The colour, and the key by which the page lights and defines the quantity: its name and its index.
fn attributes(symbol: &Symbol, math: &Math) -> String {
    let class = symbol.role.ink().map(|ink| format!(" class=\"{}\"", ink.name())).unwrap_or_default();
    let index = match math {
        Math::Script { sub: Some(index), .. } => index.to_text().replace(' ', ""),
        _ => String::new(),
    };
    format!("{class} data-is=\"{}:{}\"", symbol.name, Escaped(&index))
}
