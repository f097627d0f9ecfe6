//! How much room TeX will give to a text, so that nothing has to be shrunk. Lengths are in em, and generous.

use crate::notation::math::{Math, Tag};
use crate::notation::prose::{Inline, Prose};
use crate::notation::symbols::Kind;
use crate::notation::tex::Construct;

/// From one line to the next.
pub(super) const LINE: f32 = 1.2;
/// The width of a script, against that of its base.
const SCRIPT: f32 = 0.84;
const SPACE: f32 = 0.34;

/// Something that no line ends within.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Extent {
    pub width: f32,
    pub height: f32,
}

impl Extent {
    fn line(width: f32) -> Self {
        Self { width, height: LINE }
    }

    fn beside(self, other: Self) -> Self {
        Self { width: self.width + other.width, height: self.height.max(other.height) }
    }

    fn over(self, other: Self) -> Self {
        Self { width: self.width.max(other.width), height: self.height + other.height }
    }

    fn grown(self, width: f32, height: f32) -> Self {
        Self { width: self.width + width, height: self.height + height }
    }
}

/// In Computer Modern's upright faces.
fn glyph(c: char) -> f32 {
    match c {
        'i' | 'j' | 'l' | '.' | ',' | ':' | ';' | '!' | '’' | '\'' | '[' | ']' | '|' | '·' => 0.28,
        'f' | 'r' | 't' | 's' | 'I' | '(' | ')' | '-' => 0.39,
        ' ' | '\u{a0}' => SPACE,
        'a' | 'c' | 'e' | 'g' | 'o' | 'z' | '0'..='9' | '/' => 0.5,
        'm' | 'M' | 'W' | '%' => 0.92,
        'w' | 'A'..='Z' | '+' | '=' | '<' | '>' | '&' | '#' | '@' => 0.76,
        ' '..='~' | '–' | '“' | '”' | 'À'..='ž' => 0.55,
        'Α'..='ω' | '₀'..='₉' => 0.7,
        _ => 1.0,
    }
}

fn words(text: &str) -> f32 {
    text.chars().map(glyph).sum()
}

fn letter(c: char) -> f32 {
    match c {
        'i' | 'l' | 't' => 0.37,
        'm' | 'M' | 'W' | 'N' | 'X' => 0.98,
        'A'..='Z' | 'Α'..='Ω' | 'w' | '𝔽' => 0.8,
        'α'..='ω' => 0.66,
        '\u{300}'..='\u{36f}' => 0.0,
        _ => 0.58,
    }
}

fn grid<'a>(rows: impl Iterator<Item = &'a Vec<Math>> + Clone, gap: f32) -> Extent {
    let columns = rows.clone().map(Vec::len).max().unwrap_or(0);
    let column =
        |index| rows.clone().filter_map(|row| row.get(index)).map(|cell| extent(cell).width).fold(0.0, f32::max);
    let height = rows.clone().map(|row| row.iter().map(|cell| extent(cell).height).fold(LINE, f32::max) + 0.25).sum();
    Extent { width: (0..columns).map(|index| column(index) + gap).sum(), height }
}

fn extent(math: &Math) -> Extent {
    let script = |script: Option<&Math>| script.map_or(0.0, script_width);
    match math {
        Math::Letter(c) => Extent::line(letter(*c)),
        Math::Symbol(symbol) => Extent::line(symbol.glyph.chars().map(letter).sum()),
        Math::Number(text) | Math::Text(text) | Math::Unknown(text) => Extent::line(words(text)),
        Math::Sign(sign) => match sign.kind {
            Kind::Binary if sign.glyph == "·" => Extent::line(0.73),
            Kind::Binary => Extent::line(words(sign.glyph).clamp(0.78, 2.0) + 0.45),
            Kind::Relation if sign.source.starts_with(r"\Long") => Extent::line(2.4),
            Kind::Relation => Extent::line(if "=<>≤≥≠≡∈:".contains(sign.glyph) { 1.34 } else { 1.6 }),
            Kind::Comma => Extent::line(0.45),
            Kind::Open | Kind::Close => Extent::line(0.45),
            Kind::Large => Extent { width: words(sign.glyph).max(1.1) + 0.34, height: 1.3 },
            Kind::Letter => Extent::line(0.66),
            Kind::Space => Extent::line(if sign.source == r"\," { 0.17 } else { 1.0 }),
            Kind::Plain => Extent::line(if "⋯…".contains(sign.glyph) { 1.5 } else { words(sign.glyph) }),
        },
        Math::Row(items) => items.iter().map(extent).fold(Extent::line(0.0), Extent::beside),
        Math::Script { base, sub, sup } => {
            let rise = if sub.is_some() && sup.is_some() { 0.15 } else { 0.03 };
            extent(base).grown(script(sub.as_deref()).max(script(sup.as_deref())), rise)
        }
        Math::Fraction(top, bottom) => extent(top).over(extent(bottom)).grown(0.24, 0.15),
        Math::Matrix(rows) => grid(rows.iter(), 0.6).grown(1.0, 0.0),
        Math::Tagged(Tag::New, inner) => extent(inner).grown(0.25, 0.1),
        Math::Tagged(_, inner) => extent(inner),
        Math::Construct(construct) => match &**construct {
            Construct::Operator(name) => Extent::line(words(name) + 0.34),
            Construct::Lettered(..) => Extent::line(0.9),
            Construct::Accented(accent, base) => extent(base).grown(0.0, if accent.is_brace() { 0.8 } else { 0.1 }),
            Construct::Limits { base, under, over } => {
                let limit = |limit: &Math| Extent { width: script_width(limit), height: 1.0 };
                under.iter().chain(over).map(limit).fold(extent(base).grown(0.4, 0.3), Extent::over)
            }
            Construct::Root { index, radicand } => extent(radicand).grown(1.0 + script(index.as_ref()), 0.25),
            Construct::Stack(top, bottom) => extent(top).over(extent(bottom)),
            Construct::Fenced(_, inner, _) => extent(inner).grown(1.6, 0.1),
            Construct::Grid(lines) => grid(lines.rows.iter().map(|(cells, _)| cells), 1.0),
        },
    }
}

/// Signs in a script have no space around them.
fn script_width(script: &Math) -> f32 {
    let width = |item: &Math| match item {
        Math::Sign(sign) if sign.kind == Kind::Comma => 0.28,
        Math::Sign(sign) if matches!(sign.kind, Kind::Binary | Kind::Relation) => words(sign.glyph).max(0.78),
        item => extent(item).width,
    };
    SCRIPT * script.items().iter().map(width).sum::<f32>() + 0.06
}

/// The items of a formula as TeX sees them, which is without our rows and tags.
pub(super) fn flattened(math: &Math) -> Vec<&Math> {
    match math {
        Math::Row(items) => items.iter().flat_map(flattened).collect(),
        Math::Tagged(tag, inner) if *tag != Tag::New => flattened(inner),
        single => vec![single],
    }
}

/// Whether a line may end after this item of a formula.
pub(super) fn ends_a_part(item: &Math) -> bool {
    matches!(item, Math::Sign(sign) if sign.source == r"\quad"
        || matches!(sign.kind, Kind::Binary | Kind::Relation | Kind::Comma))
}

/// A text as the parts between which a line may end.
pub(super) struct Measured(Vec<Extent>);

impl Measured {
    pub fn of(prose: &Prose) -> Self {
        let mut measured = Self(vec![Extent::line(0.0)]);
        measured.add(prose, 1.0);
        measured
    }

    fn extend(&mut self, more: Extent, ends: bool) {
        let last = self.0.pop().unwrap_or_default().beside(more);
        self.0.extend([last].into_iter().chain(ends.then(|| Extent::line(0.0))));
    }

    fn add(&mut self, prose: &Prose, weight: f32) {
        for inline in &prose.0 {
            match inline {
                Inline::Text(text) => {
                    for word in text.split_inclusive(' ') {
                        self.extend(Extent::line(weight * words(word)), word.ends_with(' '));
                    }
                }
                Inline::Code(text) => text.chars().for_each(|_| self.extend(Extent::line(0.53), true)),
                Inline::Strong(inner) => self.add(inner, 1.15),
                Inline::Emphasis(inner) => self.add(inner, weight),
                Inline::Link(words, link) => {
                    self.add(words, weight);
                    let shown = link.shown_after(words).map(|shown| Inline::Code(format!(" ({shown})")));
                    self.add(&Prose(shown.into_iter().collect()), weight);
                }
                Inline::Math(math) => {
                    // A sign that follows another one, or nothing, belongs to its number.
                    let mut is_prefix = true;
                    for item in flattened(math) {
                        let is_signed = is_prefix && matches!(item, Math::Sign(sign) if sign.kind == Kind::Binary);
                        let size = if is_signed { Extent::line(0.78) } else { extent(item) };
                        self.extend(size, ends_a_part(item) && !is_signed);
                        is_prefix = ends_a_part(item) || matches!(item, Math::Sign(sign) if sign.kind == Kind::Open);
                    }
                }
            }
        }
    }

    /// On one line.
    pub fn width(&self) -> f32 {
        self.0.iter().map(|part| part.width).sum()
    }

    pub fn least_width(&self) -> f32 {
        self.0.iter().map(|part| part.width).fold(0.0, f32::max)
    }

    pub fn height_in(&self, width: f32) -> f32 {
        let (mut above, mut line) = (0.0, Extent::line(0.0));
        for &part in &self.0 {
            if line.width > 0.0 && line.width + part.width > width + 0.01 {
                (above, line) = (above + line.height, Extent::line(0.0));
            }
            line = line.beside(part);
        }
        above + line.height
    }
}

/// A text in two parts, cut near its middle: between sentences if it can be, else between words or terms.
pub(super) fn halves(prose: &Prose) -> Option<[Prose; 2]> {
    let parts = |inline: &Inline| match inline {
        Inline::Text(text) => text.split_inclusive(' ').map(|word| Inline::Text(word.to_owned())).collect(),
        Inline::Math(math) => {
            let terms = flattened(math).into_iter().cloned().collect::<Vec<_>>();
            let ends = |item: &Math| matches!(item, Math::Sign(sign) if ["+", ",", "="].contains(&sign.source));
            terms.split_inclusive(ends).map(|term| Inline::Math(Math::Row(term.to_vec()))).collect()
        }
        other => vec![other.clone()],
    };
    let all: Vec<Inline> = prose.0.iter().flat_map(parts).collect();
    let cost = |&cut: &usize| {
        let ends_sentence = matches!(&all[cut - 1], Inline::Text(word) if word.ends_with(". "));
        cut.abs_diff(all.len() / 2) + if ends_sentence { 0 } else { all.len() / 3 }
    };
    let (first, second) = all.split_at((1..all.len()).min_by_key(cost)?);
    let joined = |parts: &[Inline]| {
        let mut whole = Vec::new();
        for part in parts {
            match (whole.last_mut(), part) {
                (Some(Inline::Math(Math::Row(terms))), Inline::Math(Math::Row(more))) => terms.extend_from_slice(more),
                _ => whole.push(part.clone()),
            }
        }
        Prose(whole)
    };
    Some([joined(first), joined(second)])
}
