//! A field and a code as the texts of a form. The texts become JSON, so that one reader checks forms and files alike.

use std::collections::BTreeMap;
use std::str::FromStr;

use serde_json::{Value, json};

use super::code_reader::field_and_code;
use super::document::{CodeSpec, Family, FieldSpec, GeneratorSpec, Scenario, Symbol};
use super::entries::*;
pub(crate) use super::entries::{Entry, Size};
use super::json::{Json, MISSING};
use crate::algebra::Field;
use crate::codes::Standard;
use crate::error::{At, InputError, Result, quoted, refuse};
use crate::names::Named;

/// What the user has typed, good or bad.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CodeForm {
    pub family: Family,
    texts: BTreeMap<&'static str, String>,
}

impl CodeForm {
    pub fn of(field: &FieldSpec, code: &CodeSpec) -> Self {
        let document = json!(Scenario::of_code(field.clone(), code.clone()));
        let text = |entry: &Entry| (entry.key, text_of(entry.key.split('.').fold(&document, |json, key| &json[key])));
        Self { family: code.family(), texts: of_family(code.family()).into_iter().flatten().map(text).collect() }
    }

    pub fn text(&self, entry: Entry) -> &str {
        self.texts.get(entry.key).map_or("", String::as_str)
    }

    /// Types into one entry, and brings those that it overrules into line.
    pub fn set(&mut self, entry: Entry, text: impl ToString) {
        let text = text.to_string();
        if SIZES.contains(&entry) && !text.trim().is_empty() {
            SIZES.iter().for_each(|size| drop(self.texts.remove(size.key)));
        }
        if [MAX_ORDER, MESSAGE_ORDER].contains(&entry) && !text.trim().is_empty() {
            self.texts.remove(IMPROVED.key);
        }
        if let (STANDARD, Ok(standard)) = (entry, Standard::named(&text)) {
            self.follow(standard);
        } else if let (STANDARD, Ok(left)) = (entry, Standard::named(self.text(STANDARD))) {
            // The code stays as it was, now in so many words.
            let modulus = whole_number(self.text(ORDER)).ok().and_then(|order| left.modulus(order));
            self.texts.extend(modulus.map(|modulus| (MODULUS.key, format!("0x{modulus:X}"))));
        }
        self.texts.insert(entry.key, text);
    }

    fn follow(&mut self, standard: Standard) {
        let (orders, own) = (standard.orders(), standard.conventions());
        let typed = whole_number(self.text(ORDER)).ok();
        let order = [typed, Some(256)].into_iter().flatten().find(|order| orders.contains(order)).unwrap_or(orders[0]);
        self.set(ORDER, order);
        self.set(MODULUS, "");
        self.set(PRIMITIVE, "");
        self.set(FIRST_ROOT, own.first_root);
        self.set(ROOT_STEP, own.root_step);
        self.set(DESCENDING, own.descending);
        if let Some((n, k)) = standard.size() {
            self.set(N, n);
            self.set(K, k);
        }
    }

    /// The family's main entries, and those that few will need.
    pub fn entries(&self) -> [&'static [Entry]; 2] {
        of_family(self.family)
    }

    /// The entry that an error is about, if it is about one.
    pub fn entry_of(&self, error: &InputError) -> Option<Entry> {
        let key = error.place().split(['[', ',']).next()?;
        let entry = self.entries().into_iter().flatten().copied().find(|entry| entry.key == key)?;
        Some(if SIZES.contains(&entry) && self.has(CORRECTS) { CORRECTS } else { entry })
    }

    pub fn specs(&self) -> Result<(FieldSpec, CodeSpec)> {
        if let Some(errors) = self.optional(CORRECTS, whole_number)? {
            let (entry, size) = self.size_to_correct(errors)?;
            let mut sized = self.clone();
            sized.set(entry, size);
            return sized.specs();
        }
        let mut document = json!({});
        if self.family != Family::Sequence {
            document["code"] = json!({ "family": self.family.name() });
        }
        for &entry in self.entries().into_iter().flatten().filter(|&&entry| self.has(entry)) {
            *entry.key.split('.').fold(&mut document, |json, key| &mut json[key]) = self.value(entry)?;
        }
        field_and_code(&Json::parse(&document.to_string())?.object()?).map_err(|error| {
            let key = match error.place() {
                "field" => ORDER.key,
                "code" => SEQUENCE.key,
                place => place,
            };
            if error.message().starts_with(MISSING) {
                InputError::new("this is empty; fill it in").at(key)
            } else {
                error
            }
        })
    }

    fn value(&self, entry: Entry) -> Result<Value> {
        Ok(match entry {
            LINE_POINTS | GOPPA_POINTS | MULTIPLIERS => json!(self.list(entry, symbols)?),
            POINTS => json!(self.list(entry, points)?),
            GENERATORS => json!(self.read(entry, |text| items(text).map(generator).collect::<Result<Vec<_>>>())?),
            RELATIONS => json!(items(self.text(entry)).collect::<Vec<_>>()),
            _ if entry.size == Size::Number => json!(self.read(entry, whole_number::<i64>)?),
            _ => json!(self.text(entry)),
        })
    }

    pub(super) fn field(&self) -> Result<Field> {
        let modulus = self.optional(MODULUS, |text| Ok(text.to_owned()))?;
        FieldSpec {
            order: self.read(ORDER, whole_number)?,
            modulus,
            primitive: self.optional(PRIMITIVE, whole_number)?,
        }
        .build()
    }

    pub(super) fn list<T>(&self, entry: Entry, read: fn(&Field, &str) -> Result<T>) -> Result<T> {
        let field = self.field()?;
        self.read(entry, |text| read(&field, text))
    }

    pub(super) fn has(&self, entry: Entry) -> bool {
        !self.text(entry).trim().is_empty()
    }

    pub(super) fn read<T>(&self, entry: Entry, read: impl Fn(&str) -> Result<T>) -> Result<T> {
        read(self.text(entry)).at(entry.key)
    }

    pub(super) fn optional<T>(&self, entry: Entry, read: impl Fn(&str) -> Result<T>) -> Result<Option<T>> {
        self.has(entry).then(|| self.read(entry, read)).transpose()
    }
}

/// A value of a scenario as it is typed into its entry.
fn text_of(value: &Value) -> String {
    let joined = |items: &[Value], joint| items.iter().map(text_of).collect::<Vec<_>>().join(joint);
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Object(_) => format!("{}: {}", text_of(&value["name"]), value["order"]),
        Value::Array(items) => match items.first() {
            Some(Value::Array(_)) => {
                items.iter().map(|point| format!("({})", text_of(point))).collect::<Vec<_>>().join("; ")
            }
            Some(Value::String(relation)) if relation.contains('=') => joined(items, "; "),
            _ => joined(items, ", "),
        },
        Value::Bool(_) | Value::Number(_) => value.to_string(),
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
