//! Reading a formula from the small part of TeX's syntax in which our own sentences are written.

use super::math::{Math, Tag};
use super::symbols::{FIXED_INDICES, SIGNS, Symbol};

/// Lessons are users' files, so nesting is bounded.
const DEEPEST: usize = 200;

impl Math {
    /// Never fails: what it does not know becomes [`Math::Unknown`].
    pub fn parse(source: &str) -> Self {
        let mut parser = Parser { rest: source, depth: 0 };
        let mut items = parser.row();
        items.extend((!parser.rest.is_empty()).then(|| Self::Unknown(parser.rest.to_owned())));
        Self::row(items)
    }
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn row(&mut self) -> Vec<Math> {
        let mut items = Vec::new();
        loop {
            self.rest = self.rest.trim_start();
            if self.rest.is_empty() || self.rest.starts_with(['}', '&', ';']) {
                return items;
            }
            let base = self.atom(usize::MAX);
            items.push(self.scripts(base));
        }
    }

    fn scripts(&mut self, base: Math) -> Math {
        let (mut sub, mut sup) = (None, None);
        if let Math::Symbol(symbol) = base {
            let fixed = FIXED_INDICES.iter().find(|(name, _)| *name == symbol.name);
            sub = fixed.map(|(_, index)| Box::new(Math::Text((*index).to_owned())));
            sup = (symbol.name == "zs").then(|| Box::new(Math::parse("*")));
        }
        loop {
            if self.eat("_") {
                sub = Some(Box::new(self.atom(1)));
            } else if self.eat("^") {
                sup = Some(Box::new(self.atom(1)));
            } else if sub.is_none() && sup.is_none() {
                return base;
            } else {
                return Math::Script { base: Box::new(base), sub, sup };
            }
        }
    }

    /// As in TeX, a script without braces takes one digit only.
    fn atom(&mut self, most_digits: usize) -> Math {
        if self.depth == DEEPEST {
            return Math::Unknown(self.take(self.rest.len()).to_owned());
        }
        self.depth += 1;
        let atom = if self.eat("{") { self.group() } else { self.token(most_digits) };
        self.depth -= 1;
        atom
    }

    fn group(&mut self) -> Math {
        let items = self.row();
        if self.eat("}") { Math::row(items) } else { Math::Unknown("{".to_owned()) }
    }

    fn token(&mut self, most_digits: usize) -> Math {
        let digits = self.rest.bytes().take_while(u8::is_ascii_digit).take(most_digits).count();
        let length = match self.rest.chars().next() {
            None => return Math::Row(Vec::new()),
            Some('0'..='9') => return Math::Number(self.take(digits).to_owned()),
            Some(letter) if letter.is_ascii_alphabetic() => {
                self.take(1);
                return Math::Letter(letter);
            }
            Some(_) => token_length(self.rest),
        };
        let token = self.take(length);
        match SIGNS.iter().find(|sign| sign.source == token) {
            Some(sign) => Math::Sign(sign),
            None => token
                .strip_prefix('\\')
                .and_then(|name| self.command(name))
                .unwrap_or_else(|| Math::Unknown(token.to_owned())),
        }
    }

    fn command(&mut self, name: &str) -> Option<Math> {
        let tag = match name {
            "text" => return Some(Math::Text(self.verbatim()?)),
            "frac" => return Some(Math::Fraction(Box::new(self.atom(1)), Box::new(self.atom(1)))),
            "matrix" => return self.matrix(),
            "is" => Tag::Is(self.verbatim()?),
            "with" => Tag::With(self.verbatim()?),
            "new" => Tag::New,
            "dim" => Tag::Dim,
            _ => return Symbol::named(name).map(Math::Symbol),
        };
        Some(Math::Tagged(tag, Box::new(self.atom(1))))
    }

    fn verbatim(&mut self) -> Option<String> {
        let (inside, rest) = self.rest.trim_start().strip_prefix('{')?.split_once('}')?;
        self.rest = rest;
        Some(inside.to_owned())
    }

    /// `\matrix{a & b ; c & d}`.
    fn matrix(&mut self) -> Option<Math> {
        self.eat("{").then_some(())?;
        let mut rows = vec![Vec::new()];
        loop {
            let entry = Math::row(self.row());
            rows.last_mut()?.push(entry);
            if self.eat(";") {
                rows.push(Vec::new());
            } else if !self.eat("&") {
                return self.eat("}").then_some(Math::Matrix(rows));
            }
        }
    }
}

/// The bytes of the command or the character with which the source starts.
pub(super) fn token_length(source: &str) -> usize {
    let first = |text: &str| text.chars().next().map_or(0, char::len_utf8);
    match source.strip_prefix('\\') {
        Some(name) => 1 + name.bytes().take_while(u8::is_ascii_alphabetic).count().max(first(name)),
        None => first(source),
    }
}
