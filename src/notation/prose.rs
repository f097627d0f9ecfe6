//! Sentences with formulas in them.

use std::borrow::Cow;

use super::math::Math;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose(pub Vec<Inline>);

#[derive(Clone, Debug, PartialEq)]
pub enum Inline {
    Text(String),
    Strong(Prose),
    Math(Math),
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
            Inline::Text(text) => Math::Text(text.clone()),
            Inline::Strong(inner) => inner.as_label(),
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
                Inline::Text(_) => {}
                Inline::Strong(inner) => formulas.extend(inner.formulas()),
                Inline::Math(math) => formulas.push(math),
            }
        }
        formulas
    }

    pub fn then(mut self, more: Self) -> Self {
        self.0.extend(more.0);
        self
    }
}
