//! Checking a scenario against its field and its code.

use std::sync::Arc;

use super::document::{CodeSpec, CurveSpec, ErrorSpec, FieldSpec, Scenario, Symbol, Syndromes};
use crate::algebra::{Element, Field};
use crate::codes::{Code, SymbolError};
use crate::curves::Curve;
use crate::decode::{Decoder, Outcome, Received, Recorder, Trace};
use crate::error::{At, InputError, Result, refuse};
use crate::limits;

/// A scenario that has been checked, and is ready to decode.
#[derive(Clone, Debug)]
pub struct Setup {
    code: Arc<Code>,
    received: Received,
    /// Unknown when the scenario gives only a received word.
    pub(crate) truth: Option<Truth>,
    started: Decoder,
}

/// What really happened on the way, which a real receiver is not told.
#[derive(Clone, Debug)]
pub(crate) struct Truth {
    pub sent: Vec<Element>,
    /// By rising position.
    pub errors: Vec<SymbolError>,
}

impl Setup {
    /// The code.
    pub fn code(&self) -> &Arc<Code> {
        &self.code
    }

    /// The word that arrives.
    pub fn received(&self) -> &Received {
        &self.received
    }

    /// A decoder that is about to do its first iteration on that word.
    pub fn decoder(&self) -> Decoder {
        self.started.clone()
    }

    /// Decodes, and keeps every step.
    pub fn trace(&self) -> Trace {
        Recorder::new(self.decoder()).finish()
    }
}

impl Scenario {
    /// Checks the scenario and decodes its word.
    pub fn decode(&self) -> Result<Outcome> {
        Ok(self.setup()?.started.run().clone())
    }

    /// Builds the code and the word, or says what is wrong and where.
    pub fn setup(&self) -> Result<Setup> {
        self.check_keys()?;
        self.setup_on(Arc::new(self.code.build(self.field.build()?).at("code")?))
    }

    /// The same on a code that was already built from this scenario's field and code.
    pub(crate) fn setup_on(&self, code: Arc<Code>) -> Result<Setup> {
        self.check_keys()?;
        let word = |symbols: &[Symbol]| {
            let word = elements(code.field(), symbols)?;
            code.check_symbols(&word, code.length(), "a word").map(|()| word)
        };
        let (word, truth) = match &self.received {
            Some(symbols) => (word(symbols).at("received")?, None),
            None => {
                let sent = self.sent.as_deref().map(word).transpose().at("sent")?;
                let sent = sent.unwrap_or_else(|| vec![Element::ZERO; code.length()]);
                code.check_codeword(&sent).at("sent")?;
                let errors = errors(&code, &self.errors).at("errors")?;
                (SymbolError::added_to(code.field(), &sent, &errors), Some(Truth { sent, errors }))
            }
        };
        let erasures = code.distinct_positions(self.erasures.iter().copied(), 1, "").at("erasures")?;
        let received = Received::with_erasures(word, erasures);
        let mut started = Decoder::new(code.clone());
        match &truth {
            Some(truth) if self.syndromes == Syndromes::All => {
                started.start_with_all_syndromes(&truth.sent, &truth.errors)?
            }
            _ => started.start(&received)?,
        }
        Ok(Setup { code, received, truth, started })
    }

    /// Refuses what can be refused without building anything.
    fn check_keys(&self) -> Result<()> {
        limits::ERRORS.check(self.errors.len() as u64).at("errors")?;
        let (place, message) = if self.received.is_some() && (self.sent.is_some() || !self.errors.is_empty()) {
            ("received", "a received word stands in place of sent and errors; remove it or them")
        } else if self.syndromes == Syndromes::All && self.received.is_some() {
            (
                "syndromes",
                r#""all" needs the error, which a received word does not tell; use "received", or give errors"#,
            )
        } else if self.syndromes == Syndromes::All && !self.erasures.is_empty() {
            ("syndromes", r#""all" does not go with erasures; use "received", or remove the erasures"#)
        } else {
            return Ok(());
        };
        Err(InputError::new(message).at(place))
    }
}

impl FieldSpec {
    pub fn build(&self) -> Result<Field> {
        Field::custom(self.order, self.modulus.as_deref(), self.primitive).at("field")
    }
}

impl CodeSpec {
    fn build(&self, field: Field) -> Result<Code> {
        match self {
            Self::ReedSolomon { n, k, first_root, descending } => {
                Code::reed_solomon(field, *n, *k, *first_root, *descending)
            }
            Self::Grs { k, points, multipliers } => {
                let points = elements(&field, points).at("points")?;
                let multipliers =
                    multipliers.as_ref().map(|list| elements(&field, list)).transpose().at("multipliers")?;
                let multipliers = multipliers.unwrap_or_else(|| vec![Element::ONE; points.len()]);
                Code::generalised_reed_solomon(field, *k, &points, &multipliers)
            }
            Self::OnePoint { curve, max_order, points: None } => Code::one_point(curve.build(field)?, *max_order),
            Self::OnePoint { curve, max_order, points: Some(points) } => {
                limits::LENGTH.check(points.len() as u64).at("points")?;
                let point = |(index, symbols): (usize, &Vec<Symbol>)| elements(&field, symbols).at_index(index);
                let points = points.iter().enumerate().map(point).collect::<Result<Vec<_>>>().at("points")?;
                Code::on_points(curve.build(field)?, *max_order, &points)
            }
        }
    }
}

impl CurveSpec {
    fn build(&self, field: Field) -> Result<Curve> {
        match self {
            Self::Hermitian => Curve::hermitian(field),
            Self::NormTrace { subfield } => Curve::norm_trace(field, *subfield).at("subfield"),
            Self::Plane { equation } => Curve::plane(field, equation).at("equation"),
            Self::Klein => Curve::klein(field),
            Self::Suzuki => Curve::suzuki(field),
            Self::Curve { generators, relations } => {
                let generators: Vec<_> = generators.iter().map(|spec| (spec.name.as_str(), spec.order)).collect();
                Curve::from_relations(field, &generators, &relations.iter().map(String::as_str).collect::<Vec<_>>())
            }
        }
    }
}

impl Symbol {
    pub fn value(&self, field: &Field) -> Result<Element> {
        match self {
            Self::Integer(integer) => field.element(*integer),
            Self::Text(text) => field.parse(text),
        }
    }
}

fn elements(field: &Field, symbols: &[Symbol]) -> Result<Vec<Element>> {
    limits::LENGTH.check(symbols.len() as u64)?;
    symbols.iter().enumerate().map(|(index, symbol)| symbol.value(field).at_index(index)).collect()
}

fn errors(code: &Code, specs: &[ErrorSpec]) -> Result<Vec<SymbolError>> {
    let positions = code.distinct_positions(specs.iter().map(|spec| spec.position), 1, "position")?;
    let nonzero = |symbol: &Symbol| match symbol.value(code.field())? {
        Element::ZERO => refuse!("an error value of 0 changes nothing; give a nonzero value, or remove this error"),
        value => Ok(value),
    };
    let mut errors = Vec::new();
    for (index, (spec, position)) in specs.iter().zip(positions).enumerate() {
        errors.push(SymbolError { position, value: nonzero(&spec.value).at("value").at_index(index)? });
    }
    errors.sort_by_key(|error| error.position.index());
    Ok(errors)
}
