//! Every sign and every named quantity that a formula can hold.

use super::figure::Ink;

/// How a sign is spaced, and whether a line may break after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Binary,
    Relation,
    Comma,
    Open,
    Close,
    Large,
    /// Set like a variable.
    Letter,
    /// Set upright, without space.
    Plain,
    Space,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Sign {
    /// As it is typed, which is also its LaTeX.
    pub source: &'static str,
    pub glyph: &'static str,
    pub kind: Kind,
}

const fn sign(source: &'static str, glyph: &'static str, kind: Kind) -> Sign {
    Sign { source, glyph, kind }
}

pub(super) static SIGNS: &[Sign] = &[
    sign("+", "+", Kind::Binary),
    sign(r"\alpha", "α", Kind::Letter),
    sign("=", "=", Kind::Relation),
    sign("-", "−", Kind::Binary),
    sign(",", ",", Kind::Comma),
    sign("(", "(", Kind::Open),
    sign(")", ")", Kind::Close),
    sign("[", "[", Kind::Open),
    sign("]", "]", Kind::Close),
    sign(r"\{", "{", Kind::Open),
    sign(r"\}", "}", Kind::Close),
    sign(r"\lfloor", "⌊", Kind::Open),
    sign(r"\rfloor", "⌋", Kind::Close),
    sign("<", "<", Kind::Relation),
    sign(">", ">", Kind::Relation),
    sign(":", ":", Kind::Relation),
    sign(r"\le", "≤", Kind::Relation),
    sign(r"\ge", "≥", Kind::Relation),
    sign(r"\ne", "≠", Kind::Relation),
    sign(r"\equiv", "≡", Kind::Relation),
    sign(r"\in", "∈", Kind::Relation),
    sign(r"\gets", "←", Kind::Relation),
    sign(r"\to", "→", Kind::Relation),
    sign(r"\cdot", "·", Kind::Binary),
    sign(r"\times", "×", Kind::Binary),
    sign(r"\bmod", "mod", Kind::Binary),
    sign(r"\sum", "∑", Kind::Large),
    sign(r"\prod", "∏", Kind::Large),
    sign(r"\max", "max", Kind::Large),
    sign(r"\min", "min", Kind::Large),
    sign(r"\deg", "deg", Kind::Large),
    sign(r"\cdots", "⋯", Kind::Plain),
    sign(r"\dots", "…", Kind::Plain),
    sign(r"\infty", "∞", Kind::Plain),
    sign(r"\emptyset", "∅", Kind::Plain),
    sign(r"\ell", "ℓ", Kind::Plain),
    sign(r"\beta", "β", Kind::Letter),
    sign("/", "/", Kind::Plain),
    sign("|", "|", Kind::Plain),
    sign("*", "∗", Kind::Plain),
    sign("'", "′", Kind::Plain),
    sign("?", "?", Kind::Plain),
    sign(".", ".", Kind::Plain),
    sign(r"\,", "\u{2009}", Kind::Space),
    sign(r"\quad", "\u{2003}", Kind::Space),
];

/// The colour of a quantity, which is the same everywhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    Locator,
    Auxiliary,
    Discrepancy,
    Footprint,
    Error,
}

impl Role {
    pub(super) fn ink(self) -> Option<Ink> {
        match self {
            Self::Plain => None,
            Self::Locator => Some(Ink::Locator),
            Self::Auxiliary => Some(Ink::Auxiliary),
            Self::Discrepancy => Some(Ink::Discrepancy),
            Self::Footprint => Some(Ink::Footprint),
            Self::Error => Some(Ink::Error),
        }
    }
}

/// One of the chapter's quantities.
#[derive(Debug, PartialEq, Eq)]
pub struct Symbol {
    /// It is typed as a backslash and this name.
    pub name: &'static str,
    /// A letter, perhaps with a combining accent.
    pub glyph: &'static str,
    pub latex: &'static str,
    pub role: Role,
    /// One line, as prose.
    pub definition: &'static str,
}

const fn symbol(
    name: &'static str,
    glyph: &'static str,
    latex: &'static str,
    role: Role,
    definition: &'static str,
) -> Symbol {
    Symbol { name, glyph, latex, role, definition }
}

pub static SYMBOLS: &[Symbol] = &[
    symbol(
        "f",
        "f",
        "f",
        Role::Locator,
        "A candidate for a locator, which is a function that vanishes at every error.",
    ),
    symbol(
        "phi",
        "φ",
        r"\varphi",
        Role::Locator,
        r"The evaluator: the terms of $\f\S$ that are no tests. For a locator they are all of it.",
    ),
    symbol(
        "g",
        "g",
        "g",
        Role::Auxiliary,
        "The spare: an earlier candidate, scaled to fail its test by 1. The chapter starts it at 0.",
    ),
    symbol("psi", "ψ", r"\psi", Role::Auxiliary, r"The evaluator that goes with $\g$."),
    symbol(
        "ft",
        "f\u{303}",
        r"\tilde{f}",
        Role::Locator,
        r"The candidate times $\z_j$, reduced by the equations of the curve.",
    ),
    symbol(
        "mu",
        "μ",
        r"\mu",
        Role::Discrepancy,
        "The discrepancy: by how much the candidate fails this test. 0 is a pass.",
    ),
    symbol("m", "m", "m", Role::Plain, "The number of the iteration, and the order that it tests."),
    symbol("M", "M", "M", Role::Plain, "The last iteration that the key equation needs for this footprint."),
    symbol("d", "d", "d", Role::Plain, "The order of the candidate before this iteration; on the line, its degree."),
    symbol(
        "c",
        "c",
        "c",
        Role::Plain,
        r"The corner of the columns: the first in its class that has no pivot. Without erasures it is $\d$.",
    ),
    symbol("r", "r", "r", Role::Plain, r"The power of $x$ that brings $\ft$ to the order $\m$."),
    symbol(
        "p",
        "p",
        "p",
        Role::Plain,
        r"The steps of $x$ from the spare’s column to the tested one. Below 0, no pivot stands above.",
    ),
    symbol("U", "U", "U", Role::Plain, r"The matrix of the update. It acts alike on $(\f, \g)$ and on $(\phi, \psi)$."),
    symbol(
        "Delta",
        "Δ",
        r"\Delta",
        Role::Footprint,
        "The footprint: the rows with a pivot, in the end one for each error. On a curve each erasure adds one.",
    ),
    symbol(
        "s",
        "s",
        "s",
        Role::Plain,
        r"A syndrome: the sum over the errors of the value, times $\v$ if there is one, times a monomial at
          that point.",
    ),
    symbol("S", "S", "S", Role::Plain, "The series that has all the syndromes as its coefficients."),
    symbol(
        "Sbar",
        "S\u{304}",
        r"\bar{S}",
        Role::Plain,
        r"One period of the syndromes as a polynomial: $\S\cdot(x^{\q-1} - 1)$.",
    ),
    symbol("e", "e", "e", Role::Error, "An error value: the received symbol less the sent one."),
    symbol("u", "u", "u", Role::Plain, "A symbol of the received word."),
    symbol(
        "v",
        "v",
        "v",
        Role::Plain,
        "The multiplier of a position in the checks. On the line it includes the erasure locator.",
    ),
    symbol("P", "P", "P", Role::Plain, "A point of the curve. Each position of a word has one."),
    symbol("Q", "Q", "Q", Role::Plain, "The point at infinity: the only place where the functions have poles."),
    symbol(
        "rho",
        "ρ",
        r"\rho",
        Role::Plain,
        "The order of a function: that of its pole at infinity. On the line it is the degree.",
    ),
    symbol("kappa", "κ", r"\kappa", Role::Plain, "The order of $x$, which is also the number of rows."),
    symbol(
        "lambda",
        "λ",
        r"\lambda",
        Role::Plain,
        r"The least order with a given remainder modulo $\kappa$. Together they are the Apéry set.",
    ),
    symbol(
        "Lambda",
        "Λ",
        r"\Lambda",
        Role::Plain,
        "The semigroup: all orders of polynomials in the coordinates. The others are gaps.",
    ),
    symbol(
        "z",
        "z",
        "z",
        Role::Plain,
        r"$\z_b$ is the monomial of order $\lambda_b$. Every monomial is a power of $x$ times one of them.",
    ),
    symbol("zs", "z", "z", Role::Plain, r"The dual basis, in which $\S$ and the evaluators are written."),
    symbol("nu", "ν", r"\nu", Role::Plain, "The number of ordered pairs of nongaps with a given sum."),
    symbol("n", "n", "n", Role::Plain, "The length of the code: the number of its points."),
    symbol("k", "k", "k", Role::Plain, "The dimension of the code: the number of symbols in a message."),
    symbol("t", "t", "t", Role::Plain, "The radius: so many errors are always corrected. Two erasures count as one."),
    symbol("q", "q", "q", Role::Plain, "The number of elements in the field."),
    symbol(
        "genus",
        "γ",
        r"\gamma",
        Role::Plain,
        "The number of gaps: the genus, unless the curve is singular. The chapter writes $g$.",
    ),
    symbol(
        "mo",
        "m",
        "m",
        Role::Plain,
        "The highest order of a check, and so of a syndrome that the received word gives.",
    ),
    symbol("sigmax", "σ", r"\sigma", Role::Plain, "The highest order of a candidate, once the footprint is complete."),
    symbol("deltamax", "δ", r"\delta", Role::Plain, "The largest member of the footprint, once it is complete."),
    symbol(
        "sigma",
        "σ",
        r"\sigma",
        Role::Locator,
        r"Berlekamp’s locator: $\f$ read backwards. Its roots are the inverses of the nonzero error points.",
    ),
    symbol("omega", "ω", r"\omega", Role::Locator, r"Berlekamp’s evaluator: $\phi$ read backwards."),
    symbol("step", "r", "r", Role::Plain, "The number of the step. Each step reads one more term."),
    symbol("Syn", "S", "S", Role::Plain, "A syndrome, or a term of the sequence: what the register has to produce."),
    symbol(
        "conn",
        "Λ",
        r"\Lambda",
        Role::Locator,
        "The connection polynomial: the register’s taps. In a decoder it becomes the error locator.",
    ),
    symbol("L", "L", "L", Role::Footprint, "The length of the shortest register for the terms read so far."),
    symbol("disc", "Δ", r"\Delta", Role::Discrepancy, "The discrepancy: the term, less the register’s prediction."),
    symbol(
        "B",
        "B",
        "B",
        Role::Auxiliary,
        r"The correction polynomial: an earlier $\conn$, scaled to miss by 1 and shifted. At first it is 1.",
    ),
    symbol("Om", "Ω", r"\Omega", Role::Locator, r"The error evaluator: $\conn$ times the syndromes’ polynomial."),
    symbol("X", "X", "X", Role::Plain, r"The point of a position. For an error, $1/\X$ is a root of $\conn$."),
    symbol("h", "h", "h", Role::Plain, r"A polynomial of degree below $\k$. Its graph over the points is a codeword."),
    symbol(
        "tau",
        "τ",
        r"\tau",
        Role::Plain,
        "The radius of a list: it has every codeword with at most so many errors.",
    ),
    symbol(
        "Qxy",
        "Q",
        "Q",
        Role::Locator,
        r"A polynomial in $x$ and $y$, whose zeros are a curve through the received points. $\Qxy_{j}$ is row $j$.",
    ),
    symbol("mult", "s", "s", Role::Plain, "The multiplicity: how often the curve has to pass through each point."),
    symbol("ydeg", "ℓ", r"\ell", Role::Plain, r"The highest power of $y$ in $\Qxy$, and so the longest list possible."),
    symbol("F", "𝔽", r"\mathbb{F}", Role::Plain, "The finite field with this many elements."),
];

/// Commands that stand for a quantity with its fixed index.
pub(super) const FIXED_INDICES: [(&str, &str); 3] = [("mo", "0"), ("sigmax", "max"), ("deltamax", "max")];

impl Symbol {
    /// Greek capitals are not slanted.
    pub(super) fn is_upright(&self) -> bool {
        self.glyph.starts_with(|c| ('Α'..='Ω').contains(&c))
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        SYMBOLS.iter().find(|symbol| symbol.name == name)
    }
}
