//! Sentences with formulas in them.

use std::borrow::Cow;

use super::math::Math;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose(pub Vec<Inline>);

#[derive(Clone, Debug, PartialEq)]
pub enum Inline {
    Text(String),
    Strong(Prose),
    Emphasis(Prose),
    Code(String),
    Link(Prose, Link),
    Math(Math),
}

/// An address that runs no script.
#[derive(Clone, Debug, PartialEq)]
pub struct Link(String);

impl Link {
    /// Takes those of the web, of mail and of this page, and those without a scheme.
    pub fn new(address: &str) -> Option<Self> {
        let lower = address.to_ascii_lowercase();
        let is_known = ["https://", "http://", "mailto:", "#"].iter().any(|start| lower.starts_with(start));
        let is_relative = !address.is_empty() && !address.split('#').next()?.contains(':');
        (is_known || is_relative).then(|| Self(address.to_owned()))
    }

    pub(super) fn address(&self) -> &str {
        &self.0
    }

    /// Whether it leads to another view of this page.
    pub(super) fn is_inward(&self) -> bool {
        self.0.starts_with('#')
    }

    /// What a medium without links puts behind these words.
    pub(super) fn shown_after(&self, words: &Prose) -> Option<&str> {
        Some(self.0.trim_start_matches("mailto:")).filter(|shown| !self.is_inward() && *shown != words.to_text())
    }
}

/// Sentences are wrapped like the code around them, so a line break with its indentation is one space.
fn unwrapped(source: &str) -> Cow<'_, str> {
    match source.contains('\n') {
        true => source.lines().map(str::trim).collect::<Vec<_>>().join(" ").into(),
        false => source.into(),
    }
}

impl Prose {
    /// Reads `$formulas$` and `**strong words**`. Users' text never goes through here, but through [`Prose::plain`].
    pub fn parse(source: &str) -> Self {
        let source = unwrapped(source);
        let mut inlines = Vec::new();
        for (index, part) in source.split("**").enumerate() {
            let pieces = part.split('$').enumerate().filter(|(_, piece)| !piece.is_empty());
            let pieces = pieces.map(|(index, piece)| match index % 2 {
                0 => Inline::Text(piece.to_owned()),
                _ => Inline::Math(Math::parse(piece)),
            });
            match index % 2 {
                0 => inlines.extend(pieces),
                _ => inlines.push(Inline::Strong(Self(pieces.collect()))),
            }
        }
        Self(inlines)
    }

    /// Text that stays as it is.
    pub fn plain(text: impl Into<String>) -> Self {
        Self(vec![Inline::Text(text.into())])
    }

    pub fn math(source: &str) -> Self {
        Self(vec![Inline::Math(Math::parse(source))])
    }

    /// As one formula, for a figure.
    pub fn as_label(&self) -> Math {
        let item = |inline: &Inline| match inline {
            Inline::Text(text) | Inline::Code(text) => Math::Text(text.clone()),
            Inline::Strong(inner) | Inline::Emphasis(inner) | Inline::Link(inner, _) => inner.as_label(),
            Inline::Math(math) => math.clone(),
        };
        Math::Row(self.0.iter().map(item).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn formulas(&self) -> Vec<&Math> {
        let mut formulas = Vec::new();
        for inline in &self.0 {
            match inline {
                Inline::Text(_) | Inline::Code(_) => {}
                Inline::Strong(inner) | Inline::Emphasis(inner) | Inline::Link(inner, _) => {
                    formulas.extend(inner.formulas())
                }
                Inline::Math(math) => formulas.push(math),
            }
        }
        formulas
    }

    pub fn push_text(&mut self, text: &str) {
        match self.0.last_mut() {
            Some(Inline::Text(last)) => last.push_str(text),
            _ if text.is_empty() => {}
            _ => self.0.push(Inline::Text(text.to_owned())),
        }
    }

    /// Without space at either end.
    pub fn trimmed(mut self) -> Self {
        if let Some(Inline::Text(first)) = self.0.first_mut() {
            *first = first.trim_start().to_owned();
        }
        if let Some(Inline::Text(last)) = self.0.last_mut() {
            last.truncate(last.trim_end().len());
        }
        self.0.retain(|inline| *inline != Inline::Text(String::new()));
        self
    }

    pub fn then(mut self, more: Self) -> Self {
        self.0.extend(more.0);
        self
    }
}
