//! Formulas and sentences as LaTeX.

use super::measure::flattened;
use crate::notation::figure::Ink;
use crate::notation::math::{Math, Tag};
use crate::notation::prose::{Inline, Prose};
use crate::notation::symbols::{SYMBOLS, Sign};
use crate::notation::tex::sign_for;

impl Math {
    /// Without colours or commands of ours, so that it can be pasted into any document.
    pub fn to_latex(&self) -> String {
        formula(self, false)
    }
}

fn formula(math: &Math, coloured: bool) -> String {
    let inner = |math: &Math| formula(math, coloured);
    let ink = math.symbol().filter(|_| coloured).and_then(|symbol| symbol.role.ink());
    match math {
        _ if ink.is_some() => format!("\\textcolor{{{}}}{{{}}}", ink.map_or("", Ink::name), formula(math, false)),
        Math::Letter(letter) => letter.to_string(),
        Math::Number(digits) => digits.clone(),
        Math::Text(text) if text.len() == 1 && text.bytes().all(|c| c.is_ascii_digit()) => text.clone(),
        Math::Text(text) | Math::Unknown(text) => format!("\\text{{{}}}", escape(text)),
        Math::Sign(sign) => sign.source.to_owned(),
        Math::Symbol(symbol) => symbol.latex.to_owned(),
        Math::Row(items) => items.iter().map(inner).collect::<Vec<_>>().join(" "),
        Math::Script { base, sub, sup } => {
            let script = |marker: char, script: &Option<Box<Math>>| {
                // TeX raises a ' by itself.
                let set = |script: &Math| if script.is_prime() { r"\prime".to_owned() } else { inner(script) };
                script.as_ref().map(|script| format!("{marker}{{{}}}", set(script)))
            };
            let simple = !matches!(**base, Math::Row(_) | Math::Script { .. } | Math::Tagged(..));
            let base = if simple { inner(base) } else { format!("{{{}}}", inner(base)) };
            [Some(base), script('_', sub), script('^', sup)].into_iter().flatten().collect()
        }
        Math::Fraction(top, bottom) => format!("\\frac{{{}}}{{{}}}", inner(top), inner(bottom)),
        Math::Matrix(rows) => {
            let columns = vec!["c"; rows.iter().map(Vec::len).fold(1, usize::max)].join("@{\\;\\;}");
            let rows: Vec<String> =
                rows.iter().map(|row| row.iter().map(inner).collect::<Vec<_>>().join(" & ")).collect();
            format!(
                "{{\\left(\\begin{{array}}{{@{{}}{columns}@{{}}}} {} \\end{{array}}\\right)}}",
                rows.join(" \\\\ {}")
            )
        }
        Math::Tagged(Tag::New, changed) if coloured => format!("\\changed{{{}}}", inner(changed)),
        Math::Tagged(_, tagged) => inner(tagged),
        Math::Construct(construct) => construct.to_latex(&inner, escape),
    }
}

/// Text that stays text. What the standard fonts lack is named by its code point.
pub(super) fn escape(text: &str) -> String {
    const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi \
         rho varsigma sigma tau upsilon varphi chi psi omega";
    const ACCENTED: &str = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝčćěłńňőřśšůűźžżČĆŁŘŚŠŽ‘’“”–—…";
    let math = |command: &str| format!("\\ensuremath{{{command}}}");
    let character = |c: char| match c {
        '#' | '%' | '&' | '_' => format!("\\{c}"),
        '$' => "{\\upshape\\char36}".to_owned(),
        '\\' => math("\\backslash"),
        '{' | '}' => math(&format!("\\{c}")),
        '<' | '>' | '|' => math(&c.to_string()),
        '^' | '~' => format!("\\{c}{{}}"),
        '"' => "{''}".to_owned(),
        // In braces, so that they neither join into ligatures nor start an optional argument.
        '[' | ']' | '`' | '-' | '*' => format!("{{{c}}}"),
        ' '..='~' => c.to_string(),
        _ if c.is_whitespace() || c.is_control() => " ".to_owned(),
        _ if ACCENTED.contains(c) => c.to_string(),
        'α'..='ω' if c != 'ο' => {
            math(&format!("\\{}", GREEK.split(' ').nth(c as usize - 'α' as usize).unwrap_or("alpha")))
        }
        '₀'..='₉' => math(&format!("{{}}_{}", c as u32 - '₀' as u32)),
        '▲' => math("\\blacktriangle"),
        '●' => math("\\bullet"),
        '✓' => math("\\checkmark"),
        '✕' => math("\\times"),
        _ => {
            let glyph = c.to_string();
            let sign = sign_for(c).map(|sign| sign.source.to_owned());
            let symbol = || SYMBOLS.iter().find(|symbol| symbol.glyph == glyph).map(|symbol| symbol.latex.to_owned());
            let raised = || "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == c).map(|digit| format!("{{}}^{digit}"));
            sign.or_else(symbol)
                .or_else(raised)
                .map_or_else(|| format!("{{[U+{:04X}]}}", c as u32), |command| math(&command))
        }
    };
    let (mut characters, mut escaped) = (text.chars().peekable(), String::new());
    while let Some(c) = characters.next() {
        match characters.peek().and_then(|&mark| accent(mark)).filter(|_| c.is_ascii_alphabetic()) {
            Some(command) => {
                escaped += &format!("\\{command}{{{c}}}");
                characters.next();
            }
            None => escaped += &character(c),
        }
    }
    escaped
}

/// TeX's accent for a combining mark. Text that has been through a Mac may have its accents apart from their letters.
fn accent(mark: char) -> Option<char> {
    const MARKS: &str = "\u{300}\u{301}\u{302}\u{303}\u{307}\u{308}\u{30a}\u{30b}\u{30c}\u{327}";
    MARKS.chars().zip("`'^~.\"rHvc".chars()).find_map(|(known, command)| (known == mark).then_some(command))
}

/// In the typewriter's face. A line may end anywhere in it, since an address has no spaces.
pub(super) fn typewritten(text: &str) -> String {
    let character = |c: char| match c {
        '\\' | '{' | '}' | '_' | '^' | '~' | '"' | '<' | '>' | '|' => format!("\\char{}{{}}", c as u32),
        _ => escape(&c.to_string()),
    };
    format!("\\texttt{{{}}}", text.chars().map(character).collect::<Vec<_>>().join("\\allowbreak{}"))
}

impl Prose {
    /// With the colours and commands of our own preamble.
    pub fn to_latex(&self) -> String {
        self.as_latex(true)
    }

    pub(super) fn as_latex(&self, coloured: bool) -> String {
        let inline = |inline: &Inline| match inline {
            Inline::Text(text) => escape(text),
            Inline::Strong(inner) => format!("\\textbf{{{}}}", inner.as_latex(coloured)),
            Inline::Emphasis(inner) => format!("\\emph{{{}}}", inner.as_latex(coloured)),
            Inline::Code(text) => typewritten(text),
            Inline::Link(words, link) => {
                let address = link.shown_after(words).map(|shown| format!(" ({})", typewritten(shown)));
                let is_address = words.to_text() == link.address();
                let words = if is_address { typewritten(link.address()) } else { words.as_latex(coloured) };
                words + &address.unwrap_or_default()
            }
            Inline::Math(math) => {
                let item = |item: &Math| match item {
                    // TeX breaks a formula after + and =, but after these only when told to.
                    Math::Sign(Sign { source: source @ ("," | r"\quad"), .. }) => format!("{source}\\allowbreak"),
                    Math::Fraction(..) => format!("{{\\displaystyle{}}}", formula(item, coloured)),
                    item => formula(item, coloured),
                };
                format!("\\({}\\)", flattened(math).into_iter().map(item).collect::<Vec<_>>().join(" "))
            }
        };
        self.0.iter().map(inline).collect()
    }
}
