//! A tree of HTML or SVG elements. The page mounts it, and files print it.

use std::fmt::{self, Write};

use super::document::Hooks;

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Element {
        tag: &'static str,
        attributes: Vec<(&'static str, String)>,
        children: Vec<Node>,
    },
    /// Markup that a writer made, with all text in it already escaped.
    Raw(String),
}

impl Node {
    pub(super) fn new(tag: &'static str, children: Vec<Self>) -> Self {
        Self::Element { tag, attributes: Vec::new(), children }
    }

    /// Adds the attribute, unless its value is empty.
    pub(super) fn with(mut self, name: &'static str, value: impl Into<String>) -> Self {
        let value = value.into();
        if let (Self::Element { attributes, .. }, false) = (&mut self, value.is_empty()) {
            attributes.push((name, value));
        }
        self
    }

    pub(super) fn hooked(self, hooks: &Hooks) -> Self {
        let tied = self.with("data-is", &hooks.is).with("data-with", &hooks.with).with("data-act", &hooks.action);
        hooks.data.iter().fold(tied, |node, (name, value)| node.with(name, value))
    }
}

impl fmt::Display for Node {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Raw(markup) => out.write_str(markup),
            Self::Element { tag, attributes, children } => {
                write!(out, "<{tag}")?;
                attributes.iter().try_for_each(|(name, value)| write!(out, " {name}=\"{}\"", Escaped(value)))?;
                out.write_char('>')?;
                children.iter().try_for_each(|child| child.fmt(out))?;
                write!(out, "</{tag}>")
            }
        }
    }
}

/// Text that stays text in HTML and XML.
pub(super) struct Escaped<'a>(pub &'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '&' => out.write_str("&amp;"),
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            '"' => out.write_str("&quot;"),
            // XML has no way to write these.
            c if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => out.write_char(' '),
            c => out.write_char(c),
        })
    }
}
