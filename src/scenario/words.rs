//! Giving the words of a scenario their values, in whichever form they were written.

use super::document::{Symbol, Word};
use crate::algebra::reading::polynomial_text::has_variable;
use crate::algebra::reading::word_text::{Marked, is_erasure};
use crate::algebra::{Element, Field};
use crate::codes::{Code, Definition, Position};
use crate::decode::Received;
use crate::error::{At, Result, refuse};
use crate::limits;

/// What is expected of a list of symbols, which decides how a text is read.
#[derive(Clone, Copy)]
struct Shape<'a> {
    field: &'a Field,
    alphabet: usize,
    length: Option<usize>,
    /// How the terms of a polynomial run, if one may stand for the list.
    terms: Option<Direction>,
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Rising,
    Falling,
}

impl<'a> Shape<'a> {
    fn any(field: &'a Field) -> Self {
        Self { field, alphabet: field.order(), length: None, terms: None }
    }

    fn of_word(code: &'a Code) -> Self {
        let terms = match code.definition() {
            Definition::Cyclic(cyclic) if cyclic.conventions.descending => Some(Direction::Falling),
            Definition::Cyclic(_) => Some(Direction::Rising),
            _ => None,
        };
        Self { field: code.field(), alphabet: code.alphabet(), length: Some(code.length()), terms }
    }

    fn read(self, word: &Word) -> Result<Marked> {
        let symbols = match word {
            Word::Text(text) => return self.read_text(text),
            Word::List(symbols) => symbols,
        };
        limits::LENGTH.check(symbols.len() as u64)?;
        let value = |(index, symbol): (usize, &Symbol)| match symbol {
            Symbol::Text(text) if is_erasure(text.trim()) => Ok(None),
            symbol => symbol.value(self.field).at_index(index).map(Some),
        };
        symbols.iter().enumerate().map(value).collect()
    }

    fn read_text(self, text: &str) -> Result<Marked> {
        let listed = self.field.parse_marked(text);
        let has_length = |marked: &Marked| match self.length {
            Some(length) => marked.word.len() == length,
            None => marked.word.len() > 1 && self.alphabet > 2,
        };
        if listed.as_ref().is_ok_and(has_length) {
            return listed;
        }
        match self.digits(text) {
            Some(digits) if has_length(&digits) || !listed.as_ref().is_ok_and(|list| list.word.len() > 1) => Ok(digits),
            Some(bits) if self.alphabet == 2 => Ok(bits),
            // A variable with no sign of a sum is more likely a slip of the finger.
            _ if listed.is_err() && has_variable(text, 'x') && !text.contains([',', '\'']) => {
                self.polynomial(text).or_else(|error| if text.contains(['^', '+']) { Err(error) } else { listed })
            }
            _ => listed,
        }
    }

    /// A string with one digit for each symbol. Only bits may stand in groups.
    fn digits(self, text: &str) -> Option<Marked> {
        let text = text.trim().trim_matches(['"', '\'', '(', ')', '[', ']']);
        let text = text.strip_prefix("0b").unwrap_or(text);
        let base = if self.alphabet == self.field.characteristic() && self.alphabet < 10 { self.alphabet } else { 2 };
        let digit = |c: char| match c {
            '?' => Some(None),
            _ => Some(Some(Element::from_index(c.to_digit(base as u32)? as usize))),
        };
        let between_groups = |c: char| self.alphabet == 2 && (c.is_whitespace() || c == '_');
        text.chars().filter(|&c| !between_groups(c)).map(digit).collect()
    }

    fn polynomial(self, text: &str) -> Result<Marked> {
        let (Some(direction), Some(length)) = (self.terms, self.length) else {
            refuse!("a polynomial stands only for a Reed–Solomon or BCH word, or for a message; list the symbols");
        };
        let polynomial = self.field.parse_polynomial(text, "x")?;
        if let Some(degree) = polynomial.degree().filter(|&degree| degree >= length) {
            refuse!("this has degree {degree}, and {length} symbols reach only to x^{}; check the code", length - 1);
        }
        let degree = |index: usize| if direction == Direction::Rising { index } else { length - 1 - index };
        Ok((0..length).map(|index| Some(polynomial.coefficient(degree(index)))).collect())
    }
}

/// So many symbols of the code, in the decoder's basis.
fn checked(code: &Code, mut symbols: Vec<Element>, length: usize, what: &str) -> Result<Vec<Element>> {
    code.check_symbols(&symbols, length, what)?;
    let basis = code.basis();
    symbols.iter_mut().for_each(|symbol| *symbol = basis.read(*symbol));
    Ok(symbols)
}

fn arrived(code: &Code, Marked { word, erased }: Marked) -> Result<Received> {
    let erasures = erased.into_iter().map(Position::from_index).collect();
    Ok(Received::with_erasures(checked(code, word, code.length(), "a word")?, erasures))
}

/// A pasted word of this code, erased where it has a `?`.
pub(super) fn pasted(code: &Code, text: &str) -> Result<Received> {
    arrived(code, Shape::of_word(code).read_text(text)?)
}

impl Word {
    /// As a word that arrived, erased where it has a `?`.
    pub(super) fn received(&self, code: &Code) -> Result<Received> {
        arrived(code, Shape::of_word(code).read(self)?)
    }

    pub(super) fn codeword(&self, code: &Code) -> Result<Vec<Element>> {
        let word = checked(code, Shape::of_word(code).read(self)?.whole()?, code.length(), "a word")?;
        code.check_codeword(&word).map(|()| word)
    }

    /// The codeword of this message.
    pub(super) fn encoded(&self, code: &Code) -> Result<Vec<Element>> {
        let (shape, k) = (Shape::of_word(code), code.parameters().k);
        let terms = shape.terms.or(code.is_on_line().then_some(Direction::Rising));
        match (Shape { length: Some(k), terms, ..shape }.read(self), self, code.definition()) {
            (Err(_), Self::Text(text), Definition::Evaluation(evaluation)) if names_a_function(code, text) => {
                let function = code.curve().parse(text)?;
                if let Some(order) = function.order().filter(|&order| order > evaluation.message_order) {
                    refuse!("this function has order {order}; a message has at most {}", evaluation.message_order);
                }
                Ok(code.positions().map(|position| code.value(&function, position)).collect())
            }
            (message, ..) => code.encode(&checked(code, message?.whole()?, k, "a message")?),
        }
    }

    /// As the received syndromes: by order, with zero at the gaps.
    pub(super) fn syndromes(&self, code: &Code) -> Result<Vec<Element>> {
        let count = code.check_count();
        let unnamed = match self {
            Self::Text(text) if text.matches('=').count() > 1 => &Self::Text(without_names(text)),
            _ => self,
        };
        let given = Shape { length: Some(count), ..Shape::any(code.field()) }.read(unnamed)?.whole()?;
        if given.len() != count {
            refuse!("this code has {count} checks, and these are {} syndromes; give one for each", given.len());
        }
        let mut syndromes = vec![Element::ZERO; code.check_bound()];
        code.check_orders().zip(given).for_each(|(order, syndrome)| syndromes[order] = syndrome);
        Ok(syndromes)
    }

    pub(super) fn sequence(&self, field: &Field) -> Result<Vec<Element>> {
        if let Self::List(terms) = self {
            limits::SEQUENCE.check(terms.len() as u64)?;
        }
        Shape::any(field).read(self)?.whole()
    }

    /// The number of symbols, without a code. A polynomial does not tell it.
    pub(super) fn length(&self, field: &Field, alphabet: usize) -> Result<Option<usize>> {
        let shape = Shape { alphabet, ..Shape::any(field) };
        match shape.read(self) {
            Err(_) if has_variable(&self.text(), 'x') => Ok(None),
            read => read.map(|marked| Some(marked.word.len())),
        }
    }
}

/// Whether the text has a coordinate of a curve whose generators are its coordinates as they were typed.
fn names_a_function(code: &Code, text: &str) -> bool {
    let curve = code.curve();
    let as_typed =
        curve.coordinates.iter().all(|coordinate| coordinate.name == curve.generators[coordinate.generator].name);
    let mut initials = curve.generators.iter().filter_map(|generator| generator.name.to_lowercase().chars().next());
    !code.is_on_line() && as_typed && initials.any(|initial| has_variable(text, initial))
}

/// The values in `S1 = a^3, S2 = 1`.
fn without_names(text: &str) -> String {
    let values = text.split([',', ';', '\n']).filter_map(|item| item.rsplit('=').next()).map(str::trim);
    values.filter(|value| !value.is_empty()).collect::<Vec<_>>().join(", ")
}
