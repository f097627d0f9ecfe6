//! The many spellings of one field element, brought to one.

use super::expression::Expression;
use crate::algebra::field::{Element, Field};
use crate::algebra::multivariate::{Expander, constant_of};
use crate::error::{Result, quoted, refuse};

impl Field {
    /// Reads an element. Text that is only a number (`7`, `0x1D`) is the element with that integer; any other is an
    /// expression in α, such as `a^2`, `α²`, `\alpha^{2}`, `2a + 1` or `-1`.
    pub fn parse(&self, text: &str) -> Result<Element> {
        let text = text.trim();
        let exact = written_as_real(text).map(|number| number.to_string());
        let digits = exact.as_deref().unwrap_or(text);
        if !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit()) {
            match digits.parse() {
                Ok(integer) => return self.element(integer),
                Err(_) => refuse!("{} is outside {self:?}; use an integer below {}", quoted(text), self.order()),
            }
        }
        let value = Expander::new(self).expand(&Expression::parse(text, &[])?)?;
        Ok(constant_of(&value).unwrap_or_default())
    }
}

/// A whole number as spreadsheets and NumPy write it: 7.0, or 7.000e+00.
fn written_as_real(text: &str) -> Option<u32> {
    let is_real = text.starts_with(|c: char| c.is_ascii_digit()) && text.contains(['.', '+']);
    let real: f64 = text.parse().ok().filter(|_| is_real)?;
    (real == f64::from(real as u32)).then_some(real as u32)
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

/// Rewrites typographic and LaTeX forms in plain ASCII: `α⁻²` becomes `a^(-2)`.
pub(super) fn normalise(text: &str) -> String {
    let mut text = text.to_owned();
    let words = [("\\alpha", " alpha "), ("\\cdot", "*"), ("\\times", "*"), ("\\left", ""), ("\\right", "")];
    for (from, to) in words.into_iter().chain([("\\beta", "β"), ("\\,", " "), ("**", "^"), ("$.1", "F.1"), ("$", "")])
    {
        if text.contains(from) {
            text = text.replace(from, to);
        }
    }
    let mut plain = String::with_capacity(text.len());
    let mut raised = false;
    for c in text.chars() {
        let superscript = SUPERSCRIPTS.chars().zip("0123456789-+".chars()).find(|&(high, _)| high == c);
        if superscript.is_some() != raised {
            raised = !raised;
            plain.push_str(if raised { "^(" } else { ")" });
        }
        match superscript.map_or(c, |(_, low)| low) {
            'α' | 'Α' | '𝛼' | 'ɑ' => plain.push_str(" alpha "),
            'β' => plain.push_str(" beta "),
            '−' | '–' | '—' | '‐' | '‑' => plain.push('-'),
            '·' | '⋅' | '×' | '∗' => plain.push('*'),
            '{' | '[' => plain.push('('),
            '}' | ']' => plain.push(')'),
            '\u{200b}' | '\u{feff}' | '\u{2062}' => {}
            c if c.is_whitespace() => plain.push(' '),
            c => plain.push(c),
        }
    }
    if raised {
        plain.push(')');
    }
    plain
}
