//! A field and a code as the texts of a form.

use std::str::FromStr;

use super::document::{CodeSpec, CurveSpec, Family, FieldSpec, GeneratorSpec, Symbol};
use crate::algebra::Field;
use crate::error::{At, InputError, Result, quoted, refuse};

/// One box of the form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    /// Its key in the scenario, which is also the place that an error names.
    pub key: &'static str,
    pub label: &'static str,
    pub hint: &'static str,
    pub size: Size,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Size {
    Number,
    Line,
    Tick,
}

const fn entry(key: &'static str, label: &'static str, hint: &'static str, size: Size) -> Entry {
    Entry { key, label, hint, size }
}

const ORDER: Entry = entry("field.order", "Field order", "", Size::Number);
const MODULUS: Entry = entry("field.modulus", "Modulus", "Conway polynomial", Size::Line);
const PRIMITIVE: Entry = entry("field.primitive", "α, as an integer", "least", Size::Number);
const N: Entry = entry("code.n", "Length n", "", Size::Number);
const K: Entry = entry("code.k", "Dimension k", "", Size::Number);
const FIRST_ROOT: Entry = entry("code.first_root", "First root", "0", Size::Number);
const DESCENDING: Entry = entry("code.descending", "Descending order, as in QR codes", "", Size::Tick);
const LINE_POINTS: Entry = entry("code.points", "Points", "0, 1, a, a^2", Size::Line);
const MULTIPLIERS: Entry = entry("code.multipliers", "Check multipliers", "all 1", Size::Line);
const SUBFIELD: Entry = entry("code.subfield", "Subfield order", "", Size::Number);
const EQUATION: Entry = entry("code.equation", "Equation", "y^2 = x^3 + x", Size::Line);
const GENERATORS: Entry = entry("code.generators", "Generators and their orders", "x: 3, u: 5, v: 7", Size::Line);
const RELATIONS: Entry = entry("code.relations", "Relations", "u^2 = xv; uv = x^4 + u", Size::Line);
const MAX_ORDER: Entry = entry("code.max_order", "Highest check order", "", Size::Number);
const POINTS: Entry = entry("code.points", "Points", "all, or a list: (1, a); (a, 1)", Size::Line);

/// What the user has typed, good or bad.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CodeForm {
    pub family: Family,
    texts: Vec<(&'static str, String)>,
}

impl CodeForm {
    pub fn of(field: &FieldSpec, code: &CodeSpec) -> Self {
        let mut form = Self { family: code.family(), texts: Vec::new() };
        form.set(ORDER, field.order);
        field.modulus.iter().for_each(|modulus| form.set(MODULUS, modulus));
        field.primitive.iter().for_each(|primitive| form.set(PRIMITIVE, primitive));
        match code {
            CodeSpec::ReedSolomon { n, k, first_root, descending } => {
                form.set(N, n);
                form.set(K, k);
                form.set(FIRST_ROOT, first_root);
                form.set(DESCENDING, descending);
            }
            CodeSpec::Grs { k, points, multipliers } => {
                form.set(K, k);
                form.set(LINE_POINTS, Symbol::joined(points));
                multipliers.iter().for_each(|list| form.set(MULTIPLIERS, Symbol::joined(list)));
            }
            CodeSpec::OnePoint { curve, max_order, points } => {
                form.set(MAX_ORDER, max_order);
                let points: Vec<String> =
                    points.iter().flatten().map(|point| format!("({})", Symbol::joined(point))).collect();
                form.set(POINTS, points.join("; "));
                match curve {
                    CurveSpec::NormTrace { subfield } => form.set(SUBFIELD, subfield),
                    CurveSpec::Plane { equation } => form.set(EQUATION, equation),
                    CurveSpec::Curve { generators, relations } => {
                        let generators: Vec<String> =
                            generators.iter().map(|spec| format!("{}: {}", spec.name, spec.order)).collect();
                        form.set(GENERATORS, generators.join(", "));
                        form.set(RELATIONS, relations.join("; "));
                    }
                    CurveSpec::Hermitian | CurveSpec::Klein | CurveSpec::Suzuki => {}
                }
            }
        }
        form
    }

    pub fn text(&self, entry: Entry) -> &str {
        self.texts.iter().find(|(key, _)| *key == entry.key).map_or("", |(_, text)| text)
    }

    pub fn set(&mut self, entry: Entry, text: impl ToString) {
        self.texts.retain(|(key, _)| *key != entry.key);
        self.texts.push((entry.key, text.to_string()));
    }

    /// The family's main entries, and those that few will need.
    pub fn entries(&self) -> [&'static [Entry]; 2] {
        let seldom_on_curves: &[Entry] = &[MODULUS, PRIMITIVE, POINTS];
        match self.family {
            Family::ReedSolomon => [&[ORDER, N, K], &[FIRST_ROOT, DESCENDING, MODULUS, PRIMITIVE]],
            Family::Grs => [&[ORDER, K, LINE_POINTS, MULTIPLIERS], &[MODULUS, PRIMITIVE]],
            Family::NormTrace => [&[ORDER, SUBFIELD, MAX_ORDER], seldom_on_curves],
            Family::Plane => [&[ORDER, MAX_ORDER, EQUATION], seldom_on_curves],
            Family::Curve => [&[ORDER, MAX_ORDER, GENERATORS, RELATIONS], seldom_on_curves],
            Family::Hermitian | Family::Klein | Family::Suzuki => [&[ORDER, MAX_ORDER], seldom_on_curves],
        }
    }

    /// The entry that an error is about, if it is about one.
    pub fn entry_of(&self, error: &InputError) -> Option<Entry> {
        let key = error.place().split(['[', ',']).next()?;
        self.entries().into_iter().flatten().copied().find(|entry| entry.key == key)
    }

    pub fn specs(&self) -> Result<(FieldSpec, CodeSpec)> {
        let field_spec = FieldSpec {
            order: self.read(ORDER, whole_number)?,
            modulus: self.optional(MODULUS, |text| Ok(text.to_owned()))?,
            primitive: self.optional(PRIMITIVE, whole_number)?,
        };
        let field = field_spec.build()?;
        let code = match self.family {
            Family::ReedSolomon => CodeSpec::ReedSolomon {
                n: self.read(N, whole_number)?,
                k: self.read(K, whole_number)?,
                first_root: self.optional(FIRST_ROOT, whole_number)?.unwrap_or(0),
                descending: self.text(DESCENDING) == "true",
            },
            Family::Grs => CodeSpec::Grs {
                k: self.read(K, whole_number)?,
                points: self.read(LINE_POINTS, |text| symbols(&field, text))?,
                multipliers: self.optional(MULTIPLIERS, |text| symbols(&field, text))?,
            },
            _ => CodeSpec::OnePoint {
                curve: self.curve()?,
                max_order: self.read(MAX_ORDER, whole_number)?,
                points: self.optional(POINTS, |text| points(&field, text))?,
            },
        };
        Ok((field_spec, code))
    }

    fn curve(&self) -> Result<CurveSpec> {
        Ok(match self.family {
            Family::NormTrace => CurveSpec::NormTrace { subfield: self.read(SUBFIELD, whole_number)? },
            Family::Plane => CurveSpec::Plane { equation: self.text(EQUATION).to_owned() },
            Family::Curve => CurveSpec::Curve {
                generators: self.read(GENERATORS, |text| items(text).map(generator).collect())?,
                relations: items(self.text(RELATIONS)).map(str::to_owned).collect(),
            },
            Family::Klein => CurveSpec::Klein,
            Family::Suzuki => CurveSpec::Suzuki,
            _ => CurveSpec::Hermitian,
        })
    }

    fn read<T>(&self, entry: Entry, read: impl Fn(&str) -> Result<T>) -> Result<T> {
        read(self.text(entry)).at(entry.key)
    }

    fn optional<T>(&self, entry: Entry, read: impl Fn(&str) -> Result<T>) -> Result<Option<T>> {
        (!self.text(entry).trim().is_empty()).then(|| self.read(entry, read)).transpose()
    }
}

pub(crate) fn whole_number<T: FromStr>(text: &str) -> Result<T> {
    text.trim().replace('−', "-").parse().map_err(|_| match text.trim() {
        "" => InputError::new("this is empty; type a whole number"),
        digits if digits.bytes().all(|c| c.is_ascii_digit()) => {
            InputError::new(format!("{} is too large; type a smaller number", quoted(digits)))
        }
        other => InputError::new(format!("{} does not fit here; type a whole number, such as 4", quoted(other))),
    })
}

fn items(text: &str) -> impl Iterator<Item = &str> {
    text.split([';', ',', '\n']).map(str::trim).filter(|item| !item.is_empty())
}

fn generator(text: &str) -> Result<GeneratorSpec> {
    let Some((name, order)) = text.split_once([':', '=', ' ']) else {
        refuse!("{} has no order; write it as in x: 3", quoted(text))
    };
    Ok(GeneratorSpec { name: name.to_owned(), order: whole_number(order.trim_start_matches([':', '=', ' ']))? })
}

fn symbols(field: &Field, text: &str) -> Result<Vec<Symbol>> {
    Ok(Symbol::list(&field.parse_word(text)?))
}

fn points(field: &Field, text: &str) -> Result<Vec<Vec<Symbol>>> {
    let text = text.replace("), (", ");(").replace("),(", ");(").replace(") (", ");(");
    let listed = text
        .trim()
        .trim_start_matches('[')
        .trim_end_matches(']')
        .split([';', '\n'])
        .filter(|point| !point.trim().is_empty());
    listed.enumerate().map(|(index, point)| symbols(field, point).at_index(index)).collect()
}
