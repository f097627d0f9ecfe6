//! The parts of authors' formulas that our own never need, and how each medium sets them.

use crate::notation::markup::Escaped;
use crate::notation::math::Math;
use crate::notation::symbols::Sign;

#[derive(Clone, Debug, PartialEq)]
pub enum Construct {
    /// The name of a function, such as gcd.
    Operator(String),
    /// A letter or a digit of another alphabet.
    Lettered(Alphabet, char),
    Accented(&'static Accent, Math),
    /// Scripts right under and over their base.
    Limits {
        base: Math,
        under: Option<Math>,
        over: Option<Math>,
    },
    Root {
        index: Option<Math>,
        radicand: Math,
    },
    /// A fraction without its bar.
    Stack(Math, Math),
    /// Between brackets that grow with it.
    Fenced(Option<&'static Sign>, Math, Option<&'static Sign>),
    Grid(Grid),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alphabet {
    Upright,
    Bold,
    Blackboard,
    Script,
    Fraktur,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Accent {
    /// As the library names it, and as the page draws it.
    pub mark: char,
    glyph: char,
    /// For one letter, and for more.
    commands: [&'static str; 2],
    pub is_under: bool,
}

const fn accent(mark: char, glyph: char, commands: [&'static str; 2]) -> Accent {
    Accent { mark, glyph, commands, is_under: false }
}

pub(super) static ACCENTS: [Accent; 13] = [
    accent('‾', '¯', ["bar", "overline"]),
    accent('^', 'ˆ', ["hat", "widehat"]),
    accent('~', '˜', ["tilde", "widetilde"]),
    accent('→', '→', ["vec", "overrightarrow"]),
    accent('˙', '˙', ["dot"; 2]),
    accent('¨', '¨', ["ddot"; 2]),
    accent('ˇ', 'ˇ', ["check"; 2]),
    accent('˘', '˘', ["breve"; 2]),
    accent('´', '´', ["acute"; 2]),
    accent('`', '`', ["grave"; 2]),
    accent('⏞', '⏞', ["overbrace"; 2]),
    Accent { is_under: true, ..accent('⏟', '⏟', ["underbrace"; 2]) },
    Accent { is_under: true, ..accent('_', '_', ["underline"; 2]) },
];

/// An array, or equations one under another.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    /// For each column `l`, `c` or `r`, and whether a line stands to its left.
    pub columns: Vec<(char, bool)>,
    /// For each row its cells, and whether a line stands above it.
    pub rows: Vec<(Vec<Math>, bool)>,
    /// Whether the columns are the two sides of equations, which meet without a gap.
    pub is_aligned: bool,
}

impl Alphabet {
    /// Whether pdflatex's fonts have this character in it.
    pub(super) fn has(self, c: char) -> bool {
        match self {
            Self::Upright => c.is_ascii_alphabetic(),
            Self::Bold | Self::Fraktur => c.is_ascii_alphanumeric(),
            Self::Blackboard | Self::Script => c.is_ascii_uppercase(),
        }
    }

    /// Unicode has each alphabet in a row, but for the letters that it had before.
    fn glyph(self, c: char) -> char {
        let (first, earlier) = match self {
            Self::Bold if c.is_ascii_digit() => return char::from_u32(0x1D7CE + c as u32 - '0' as u32).unwrap_or(c),
            _ if c.is_ascii_digit() => return c,
            Self::Upright => return c,
            Self::Bold => (0x1D400, ""),
            Self::Blackboard => (0x1D538, "CℂHℍNℕPℙQℚRℝZℤ"),
            Self::Script => (0x1D49C, "BℬEℰFℱHℋIℐLℒMℳRℛ"),
            Self::Fraktur => (0x1D504, "CℭHℌIℑRℜZℨ"),
        };
        let place = if c.is_ascii_uppercase() { c as u32 - 'A' as u32 } else { c as u32 - 'a' as u32 + 26 };
        earlier.chars().skip_while(|&letter| letter != c).nth(1).or(char::from_u32(first + place)).unwrap_or(c)
    }

    fn command(self) -> &'static str {
        match self {
            Self::Upright => "mathrm",
            Self::Bold => "mathbf",
            Self::Blackboard => "mathbb",
            Self::Script => "mathcal",
            Self::Fraktur => "mathfrak",
        }
    }
}

impl Accent {
    pub(in crate::notation) fn is_brace(&self) -> bool {
        self.commands[0].ends_with("brace")
    }
}

type Writer<'a> = &'a dyn Fn(&Math) -> String;

impl Construct {
    /// Exactly one element. `part` gives one for each formula in here.
    pub(in crate::notation) fn to_mathml(&self, part: Writer<'_>) -> String {
        match self {
            Self::Operator(name) => format!("<mo lspace=\".1em\" rspace=\".1em\">{}</mo>", Escaped(name)),
            Self::Lettered(alphabet, c) => format!("<mi mathvariant=\"normal\">{}</mi>", alphabet.glyph(*c)),
            Self::Accented(Accent { mark: mark @ ('‾' | '_'), .. }, base) if *mark == '_' || !is_one_letter(base) => {
                format!("<mrow class=\"{}lined\">{}</mrow>", if *mark == '_' { "under" } else { "over" }, part(base))
            }
            Self::Accented(accent, base) => {
                let (tag, kind) = if accent.is_under { ("munder", "accentunder") } else { ("mover", "accent") };
                let manner =
                    if accent.is_brace() { "stretchy=\"true\"" } else { "stretchy=\"false\" class=\"accent\"" };
                format!("<{tag} {kind}=\"true\">{}<mo {manner}>{}</mo></{tag}>", part(base), accent.glyph)
            }
            Self::Limits { base, under, over } => {
                let tag =
                    format!("m{}{}", under.as_ref().map_or("", |_| "under"), over.as_ref().map_or("", |_| "over"));
                format!("<{tag}>{}</{tag}>", [base].into_iter().chain(under).chain(over).map(part).collect::<String>())
            }
            Self::Root { index: None, radicand } => format!("<msqrt>{}</msqrt>", part(radicand)),
            Self::Root { index: Some(index), radicand } => format!("<mroot>{}{}</mroot>", part(radicand), part(index)),
            Self::Stack(top, bottom) => format!("<mfrac linethickness=\"0\">{}{}</mfrac>", part(top), part(bottom)),
            Self::Fenced(open, inner, close) => {
                let fence = |sign: &Option<&Sign>| {
                    let set = |sign: &Sign| {
                        let manner = "stretchy=\"true\" symmetric=\"true\" lspace=\"0\" rspace=\"0\"";
                        format!("<mo {manner}>{}</mo>", Escaped(sign.glyph))
                    };
                    sign.map(set).unwrap_or_default()
                };
                format!("<mrow>{}{}{}</mrow>", fence(open), part(inner), fence(close))
            }
            Self::Grid(grid) => grid.to_mathml(part),
        }
    }

    pub(in crate::notation) fn to_latex(&self, part: Writer<'_>, escape: fn(&str) -> String) -> String {
        match self {
            Self::Operator(name) => format!("\\operatorname{{\\text{{\\upshape {}}}}}", escape(name)),
            Self::Lettered(alphabet, c) => format!("\\{}{{{c}}}", alphabet.command()),
            Self::Accented(accent, base) => {
                format!("\\{}{{{}}}", accent.commands[usize::from(!is_one_letter(base))], part(base))
            }
            Self::Limits { base, under, over } => {
                let script = |marker: char, script: &Option<Math>| {
                    script.as_ref().map(|script| format!("{marker}{{{}}}", part(script))).unwrap_or_default()
                };
                let limits =
                    format!("\\mathop{{{{}}{}}}\\limits{}{}", part(base), script('_', under), script('^', over));
                if base.is_relation() { format!("\\mathrel{{{limits}}}") } else { limits }
            }
            Self::Root { index: None, radicand } => format!("\\sqrt{{{}}}", part(radicand)),
            Self::Root { index: Some(index), radicand } => format!("\\sqrt[{{{}}}]{{{}}}", part(index), part(radicand)),
            Self::Stack(top, bottom) => format!("\\genfrac{{}}{{}}{{0pt}}{{}}{{{}}}{{{}}}", part(top), part(bottom)),
            Self::Fenced(open, inner, close) => {
                let [open, close] = [open, close].map(|sign| sign.map_or(".", |sign| sign.source));
                format!("\\left{open} {} \\right{close}", part(inner))
            }
            Self::Grid(grid) => grid.to_latex(part),
        }
    }

    pub(in crate::notation) fn to_text(&self) -> String {
        let script = |marker: char, script: &Option<Math>| {
            script.as_ref().map(|script| format!("{marker}({})", script.to_text())).unwrap_or_default()
        };
        match self {
            Self::Operator(name) => format!("{name} "),
            Self::Lettered(alphabet, c) => alphabet.glyph(*c).to_string(),
            Self::Accented(accent, base) => format!("{}({})", accent.commands[0], base.to_text()),
            Self::Limits { base, under, over } => [base.to_text(), script('_', under), script('^', over)].concat(),
            Self::Root { index, radicand } => format!("√{}({})", script('^', index), radicand.to_text()),
            Self::Stack(top, bottom) => format!("{} over {}", top.to_text(), bottom.to_text()),
            Self::Fenced(open, inner, close) => {
                let [open, close] = [open, close].map(|sign| sign.map_or("", |sign| sign.glyph));
                format!("{open}{}{close}", inner.to_text())
            }
            Self::Grid(grid) => {
                let row = |(cells, _): &(Vec<Math>, bool)| {
                    cells.iter().map(Math::to_text).collect::<Vec<_>>().join(if grid.is_aligned { "" } else { ", " })
                };
                grid.rows.iter().map(row).collect::<Vec<_>>().join("; ")
            }
        }
    }
}

fn is_one_letter(math: &Math) -> bool {
    math.to_text().chars().count() == 1
}

impl Grid {
    fn to_mathml(&self, part: Writer<'_>) -> String {
        let row = |(cells, is_ruled): &(Vec<Math>, bool)| {
            let cell = |(cell, (side, is_barred)): (&Math, &(char, bool))| {
                format!("<mtd class=\"{side}{}\">{}</mtd>", if *is_barred { " barred" } else { "" }, part(cell))
            };
            let class = if *is_ruled { " class=\"ruled\"" } else { "" };
            format!("<mtr{class}>{}</mtr>", cells.iter().zip(&self.columns).map(cell).collect::<String>())
        };
        let manner = if self.is_aligned { "class=\"array aligned\" displaystyle=\"true\"" } else { "class=\"array\"" };
        format!("<mtable {manner}>{}</mtable>", self.rows.iter().map(row).collect::<String>())
    }

    fn to_latex(&self, part: Writer<'_>) -> String {
        let row = |(cells, is_ruled): &(Vec<Math>, bool)| {
            let rule = if *is_ruled && !self.is_aligned { "\\hline " } else { "" };
            format!("{rule}{{}}{}", cells.iter().map(part).collect::<Vec<_>>().join(" & "))
        };
        let body = self.rows.iter().map(row).collect::<Vec<_>>().join(" \\\\ ");
        if self.is_aligned {
            return format!("{{\\begin{{aligned}}{body}\\end{{aligned}}}}");
        }
        let column = |&(side, is_barred): &(char, bool)| format!("{}{side}", if is_barred { "|" } else { "" });
        let columns: String = self.columns.iter().map(column).collect();
        format!("{{\\begin{{array}}{{@{{\\,}}{columns}@{{\\,}}}}{body}\\end{{array}}}}")
    }
}
