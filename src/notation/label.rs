//! A formula on one line, as runs of text: for figures, and for knowing how much room a formula takes.

use super::figure::Ink;
use super::math::Math;
use super::mathml::is_prefix;
use super::symbols::Kind;

/// The size of a sub- or superscript, against that of its base.
pub(super) const SCRIPT: f32 = 0.74;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Face {
    Upright,
    Italic,
    /// That of the page's sentences.
    Words,
}

pub(super) struct Run {
    pub text: String,
    pub face: Face,
    /// Above the line, in units of the size.
    pub rise: f32,
    /// The colour of the quantity that it belongs to.
    pub ink: Option<Ink>,
}

impl Math {
    pub(super) fn runs(&self) -> Vec<Run> {
        let mut runs = Vec::new();
        self.collect_runs(0.0, None, &mut runs);
        runs
    }

    fn collect_runs(&self, rise: f32, ink: Option<Ink>, runs: &mut Vec<Run>) {
        let ink = self.symbol().and_then(|symbol| symbol.role.ink()).or(ink);
        let mut push = |text: String, face| runs.push(Run { text, face, rise, ink });
        match self {
            Self::Row(items) => {
                for (index, item) in items.iter().enumerate() {
                    let space = match item {
                        _ if rise != 0.0 => None,
                        Self::Sign(sign) if sign.kind == Kind::Comma => Some(("", sign.glyph)),
                        Self::Sign(sign) if sign.kind == Kind::Relation => Some(("\u{a0}", sign.glyph)),
                        Self::Sign(sign) if sign.kind == Kind::Binary && !is_prefix(items, index) => {
                            Some(("\u{a0}", sign.glyph))
                        }
                        _ => None,
                    };
                    match space {
                        Some((before, glyph)) => {
                            runs.push(Run { text: format!("{before}{glyph}\u{a0}"), face: Face::Upright, rise, ink })
                        }
                        None => item.collect_runs(rise, ink, runs),
                    }
                }
            }
            Self::Tagged(_, inner) => inner.collect_runs(rise, ink, runs),
            Self::Script { base, sub, sup } => {
                base.collect_runs(rise, ink, runs);
                sub.iter().for_each(|sub| sub.collect_runs(rise - 0.2, ink, runs));
                sup.iter().for_each(|sup| sup.collect_runs(rise + 0.36, ink, runs));
            }
            Self::Sign(sign) if sign.kind == Kind::Letter => push(sign.glyph.to_owned(), Face::Italic),
            Self::Sign(sign) => push(sign.glyph.to_owned(), Face::Upright),
            Self::Text(text) if rise == 0.0 => push(text.replace(' ', "\u{a0}"), Face::Words),
            Self::Letter(_) => push(self.to_text(), Face::Italic),
            Self::Symbol(symbol) if !symbol.is_upright() => push(self.to_text(), Face::Italic),
            other => push(other.to_text(), Face::Upright),
        }
    }

    /// An estimate, on the generous side, of the width in units of the type's size.
    pub fn width(&self) -> f32 {
        let glyph = |c: char, face: Face| match c {
            '\u{a0}' | '\u{2009}' | ',' | '.' | ':' | '·' | 'i' | 'j' | 'l' | '/' => 0.28,
            '(' | ')' | 'f' | 'r' | 't' => 0.38,
            '+' | '−' | '=' | '<' | '>' | '×' | 'w' | 'ψ' | 'φ' => 0.74,
            '⋯' | '←' | '\u{2003}' | 'm' => 0.92,
            '\u{303}' | '\u{304}' => 0.0,
            'α' => 0.58,
            'A'..='Z' | 'Α'..='Ω' => 0.72,
            _ if face == Face::Words => 0.59,
            _ => 0.52,
        };
        let run = |run: &Run| {
            run.text.chars().map(|c| glyph(c, run.face)).sum::<f32>() * if run.rise == 0.0 { 1.0 } else { SCRIPT }
        };
        self.runs().iter().map(run).sum()
    }
}

/// The width of the formula with this source, in units of the type's size.
pub fn width(source: &str) -> f32 {
    Math::parse(source).width()
}

/// Words as the source of a label. Formulas may stand among them, between dollar signs.
pub fn words(prose: &str) -> String {
    let piece = |(index, piece): (usize, &str)| match index % 2 {
        0 if !piece.is_empty() => format!(r"\text{{{piece}}}"),
        _ => format!("{{{piece}}}"),
    };
    prose.split('$').enumerate().map(piece).collect()
}
