//! Our quantities and the engine's values inside an author's formula. Each becomes one character, its stand-in.

use super::signs;
use crate::error::{InputError, Result, quoted, refuse};
use crate::limits;
use crate::notation::parse::token_length;
use crate::notation::symbols::{SYMBOLS, Symbol};

/// Stand-ins are the characters of Unicode's last two planes, which are for private use.
const FIRST_STAND_IN: u32 = 0xF_0000;

/// Our own tree has these as TeX has them, where the library has something else.
const OURS: [&str; 2] = ["dots", "bmod"];

/// They would define commands, or make characters that were never typed.
const REFUSED: [&str; 8] =
    ["def", "let", "futurelet", "newcommand", "renewcommand", "providecommand", "char", "sideset"];

/// What the stand-ins in a text stand for, as sources in our own part of TeX.
#[derive(Clone, Debug, Default)]
pub struct Insets(Vec<String>);

impl Insets {
    pub fn is_stand_in(c: char) -> bool {
        c as u32 >= FIRST_STAND_IN
    }

    pub fn add(&mut self, source: String) -> char {
        self.0.push(source);
        char::from_u32(FIRST_STAND_IN + self.0.len() as u32 - 1).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    pub fn source(&self, stand_in: char) -> Option<&str> {
        self.0.get((stand_in as u32).checked_sub(FIRST_STAND_IN)? as usize).map(String::as_str)
    }

    /// The text with each source in the place of its stand-in.
    pub fn spelt_out(&self, text: &str) -> String {
        text.chars().map(|c| self.source(c).map_or_else(|| c.to_string(), str::to_owned)).collect()
    }

    /// The text in pieces, each of words and then the source of the formula that follows them, if one does.
    pub fn pieces<'a>(&'a self, text: &'a str) -> impl Iterator<Item = (&'a str, Option<&'a str>)> {
        text.split_inclusive(Self::is_stand_in)
            .map(|piece| (piece.trim_end_matches(Self::is_stand_in), piece.chars().last().and_then(|c| self.source(c))))
    }
}

/// The Greek letters that stand for our quantities. The others are the author's own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Quantities(Vec<&'static str>);

impl Quantities {
    pub fn none() -> Self {
        Self::default()
    }

    pub fn all() -> Self {
        let is_letter = |name: &&str| signs::all().any(|sign| sign.source.strip_prefix('\\') == Some(name));
        Self(SYMBOLS.iter().map(|symbol| symbol.name).filter(is_letter).collect())
    }

    /// `all`, `none`, or names between commas or spaces.
    pub fn list(names: &str) -> Result<Self> {
        let Self(all) = Self::all();
        let known = |name: &str| {
            all.iter().copied().find(|known| *known == name.trim_start_matches('\\')).ok_or_else(|| {
                InputError::new(format!("{} is unknown; use all, none, or some of {}", quoted(name), all.join(", ")))
            })
        };
        match names.to_ascii_lowercase().as_str() {
            "all" => Ok(Self(all)),
            "none" => Ok(Self::none()),
            _ => names.split([',', ' ']).filter(|name| !name.is_empty()).map(known).collect::<Result<_>>().map(Self),
        }
    }
}

/// The formula with stand-ins for our commands, and our `\matrix{a & b ; c & d}` as TeX's.
pub(super) fn expand(source: &str, quantities: &Quantities, insets: &mut Insets) -> Result<String> {
    limits::EXPRESSION_LENGTH.check(source.chars().count() as u64)?;
    limits::FORMULA_COMMANDS.check(source.matches('\\').count() as u64)?;
    let letters = Quantities::all();
    let is_ours = |name: &str| match letters.0.contains(&name) {
        true => quantities.0.contains(&name),
        false => OURS.contains(&name) || Symbol::named(name).is_some(),
    };
    // For each open brace, whether it is that of a matrix.
    let (mut expanded, mut open, mut tokens) = (String::new(), Vec::new(), tokens(source).peekable());
    while let Some(token) = tokens.next() {
        match (token, token.strip_prefix('\\').unwrap_or_default()) {
            (_, name) if REFUSED.contains(&name) => {
                refuse!("formulas do not take {}; write out what it would stand for", quoted(token))
            }
            ("%", _) => refuse!("% starts a comment in TeX, and would hide the rest; write \\% for the sign"),
            (_, "matrix") => {
                while tokens.next_if(|token| token.trim().is_empty()).is_some() {}
                open.extend(tokens.next_if_eq(&"{").map(|_| true));
                expanded += r"\begin{pmatrix}";
            }
            (_, name) if is_ours(name) => expanded.push(insets.add(token.to_owned())),
            (_, "mod") => expanded.extend([' ', insets.add(r"\bmod".to_owned())]),
            (_, "mathscr") => expanded += r"\mathcal",
            (_, "bm") => expanded += r"\boldsymbol",
            (_, "mbox") => expanded += r"\text",
            (";", _) if open.last() == Some(&true) => expanded += r"\\ ",
            ("{", _) => {
                open.push(false);
                expanded.push('{');
            }
            ("}", _) => expanded += if open.pop() == Some(true) { r"\end{pmatrix}" } else { "}" },
            _ => expanded += token,
        }
    }
    Ok(expanded)
}

/// Each command, and each other character.
pub(super) fn tokens(mut source: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let (token, rest) = source.split_at(token_length(source));
        source = rest;
        (!token.is_empty()).then_some(token)
    })
}
