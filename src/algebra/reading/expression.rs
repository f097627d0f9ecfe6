//! The grammar of typed mathematics: `2a + 1`, `α²`, `\alpha^{2}`, `y^2 = x^3 + x`, `Z(9)^2`.

use winnow::ascii::{Caseless, digit1, hex_digit1, multispace0};
use winnow::combinator::{alt, delimited, opt, preceded, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::one_of;

use super::spelling::normalise;
use crate::error::{Result, quoted, refuse};
use crate::limits;

/// An expression as it was typed, before any field gives it a value.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expression {
    /// A multiple of 1.
    Decimal(u64),
    /// An element by its integer.
    Hexadecimal(u64),
    Alpha,
    /// The modulus's root as `β`, or under Magma's names, `F.1` and `w`.
    Root,
    /// SageMath's `z4`: the generator of the field of that degree.
    GeneratorOfDegree(u64),
    /// GAP's `Z(9)`: the generator of the field of that order.
    GeneratorOfOrder(u64),
    /// An index into the names that the parser was given.
    Variable(usize),
    Negative(Box<Self>),
    Power(Box<Self>, i64),
    Product(Vec<Self>),
    Sum(Vec<Self>),
}

/// Two expressions that are to be equal. A lone expression is to be zero.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Equation(pub Expression, pub Expression);

impl Equation {
    pub fn parse(text: &str, variables: &[&str]) -> Result<Self> {
        limits::EXPRESSION_LENGTH.check(text.chars().count() as u64)?;
        let (left, right) = text.split_once("==").or_else(|| text.split_once('=')).unwrap_or((text, "0"));
        Ok(Self(Expression::parse(left, variables)?, Expression::parse(right, variables)?))
    }

    pub fn difference(&self) -> Expression {
        Expression::Sum(vec![self.0.clone(), Expression::Negative(Box::new(self.1.clone()))])
    }
}

impl Expression {
    pub fn parse(text: &str, variables: &[&str]) -> Result<Self> {
        limits::EXPRESSION_LENGTH.check(text.chars().count() as u64)?;
        let plain = normalise(text);
        check_brackets(&plain)?;
        let mut rest = plain.trim();
        if rest.is_empty() {
            refuse!("something is missing here; write a value such as 1 or a^2");
        }
        let mut grammar = Grammar { variables, furthest: rest.len() };
        match grammar.sum(&mut rest) {
            Ok(expression) if rest.trim().is_empty() => Ok(expression),
            _ => {
                let plain = plain.trim();
                let near = plain[plain.len() - grammar.furthest.min(rest.len())..].trim();
                let place = if near.is_empty() { "its end".to_owned() } else { quoted(near) };
                let names: String = variables.iter().map(|name| format!("{name}, ")).collect();
                refuse!(
                    "cannot read {} at {place}; use {names}a for α, numbers, +, -, * and ^ with a whole exponent",
                    quoted(text.trim())
                )
            }
        }
    }

    /// Whether it names an element by anything but a number.
    pub fn has_named_element(&self) -> bool {
        match self {
            Self::Decimal(_) | Self::Hexadecimal(_) | Self::Variable(_) => false,
            Self::Alpha | Self::Root | Self::GeneratorOfDegree(_) | Self::GeneratorOfOrder(_) => true,
            Self::Negative(inner) | Self::Power(inner, _) => inner.has_named_element(),
            Self::Product(parts) | Self::Sum(parts) => parts.iter().any(Self::has_named_element),
        }
    }
}

/// Bounds the parser's recursion before it starts.
fn check_brackets(text: &str) -> Result<()> {
    let (mut depth, mut deepest) = (0_u64, 0);
    for c in text.chars() {
        match c {
            '(' => depth += 1,
            ')' if depth == 0 => refuse!("a bracket closes that was never opened; remove it or add its partner"),
            ')' => depth -= 1,
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    limits::BRACKET_DEPTH.check(deepest)?;
    if depth > 0 {
        refuse!("a bracket is never closed; add its partner");
    }
    Ok(())
}

type Parsed<T> = winnow::Result<T, EmptyError>;

struct Grammar<'a> {
    variables: &'a [&'a str],
    /// The fewest bytes that were ever left to read, which is where a failure is reported.
    furthest: usize,
}

impl Grammar<'_> {
    fn sum(&mut self, input: &mut &str) -> Parsed<Expression> {
        let mut terms = Vec::new();
        loop {
            let negative = signs(input)?;
            let term = self.product(input)?;
            terms.push(if negative { Expression::Negative(Box::new(term)) } else { term });
            if !input.trim_start().starts_with(['+', '-']) {
                return Ok(single_or(terms, Expression::Sum));
            }
        }
    }

    fn product(&mut self, input: &mut &str) -> Parsed<Expression> {
        let mut factors = vec![self.power(input)?];
        loop {
            let operator = preceded(multispace0, opt(one_of(['*', '/']))).parse_next(input)?;
            // A number needs its *, or x2 would silently be 2x.
            if operator.is_none() && !input.starts_with(|c: char| c.is_alphabetic() || c == '(') {
                return Ok(single_or(factors, Expression::Product));
            }
            let negative = operator.is_some() && signs(input)?;
            let factor = self.power(input)?;
            let factor = if negative { Expression::Negative(Box::new(factor)) } else { factor };
            factors.push(if operator == Some('/') { Expression::Power(Box::new(factor), -1) } else { factor });
        }
    }

    fn power(&mut self, input: &mut &str) -> Parsed<Expression> {
        let base = self.atom(input)?;
        let exponent = alt((delimited((multispace0, '('), exponent, (multispace0, ')')), exponent));
        Ok(match opt(preceded((multispace0, '^'), exponent)).parse_next(input)? {
            Some(exponent) => Expression::Power(Box::new(base), exponent),
            None => base,
        })
    }

    fn atom(&mut self, input: &mut &str) -> Parsed<Expression> {
        multispace0.parse_next(input)?;
        self.furthest = self.furthest.min(input.len());
        if opt('(').parse_next(input)?.is_some() {
            let inner = self.sum(input)?;
            (multispace0, ')').parse_next(input)?;
            return Ok(inner);
        }
        if opt(Caseless("alpha")).parse_next(input)?.is_some() {
            return Ok(Expression::Alpha);
        }
        if let Some((index, length)) = self.variable(input) {
            *input = &input[length..];
            return Ok(Expression::Variable(index));
        }
        // Other systems' names stand for elements only, so that a mistyped variable is not taken for one.
        let foreign = self.variables.is_empty();
        let order = (number, opt(preceded('^', number)))
            .verify_map(|(p, n): (u64, Option<u64>)| p.checked_pow(u32::try_from(n.unwrap_or(1)).ok()?));
        alt((
            preceded(Caseless("0x"), hex_digit1)
                .verify_map(|digits| u64::from_str_radix(digits, 16).ok())
                .map(Expression::Hexadecimal),
            number.map(Expression::Decimal),
            delimited(Caseless("Z("), order, ')').map(Expression::GeneratorOfOrder),
            preceded(Caseless("z"), number).verify(|_| foreign).map(Expression::GeneratorOfDegree),
            alt(((one_of(char::is_alphabetic), ".1").void(), Caseless("w").void()))
                .verify(|()| foreign)
                .value(Expression::Root),
            Caseless("beta").value(Expression::Root),
            Caseless("a").value(Expression::Alpha),
        ))
        .parse_next(input)
    }

    /// The longest name at the start of the input, preferring one in the same letter case.
    fn variable(&self, input: &str) -> Option<(usize, usize)> {
        let starts = |name: &str| input.get(..name.len()).is_some_and(|start| start.eq_ignore_ascii_case(name));
        let names = self.variables.iter().enumerate().filter(|(_, name)| starts(name));
        names.max_by_key(|(_, name)| (name.len(), input.starts_with(**name))).map(|(index, name)| (index, name.len()))
    }
}

fn single_or(items: Vec<Expression>, many: fn(Vec<Expression>) -> Expression) -> Expression {
    <[Expression; 1]>::try_from(items).map_or_else(many, |[single]| single)
}

/// Any run of signs; true if it negates.
fn signs(input: &mut &str) -> Parsed<bool> {
    let sign = preceded(multispace0, one_of(['+', '-']));
    repeat(0.., sign).fold(|| false, |negative, sign| negative ^ (sign == '-')).parse_next(input)
}

fn number(input: &mut &str) -> Parsed<u64> {
    digit1.parse_to().parse_next(input)
}

fn exponent(input: &mut &str) -> Parsed<i64> {
    let negative = signs(input)?;
    let size: i64 = preceded(multispace0, digit1.parse_to()).parse_next(input)?;
    Ok(if negative { -size } else { size })
}
