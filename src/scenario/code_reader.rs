//! Reading what a scenario is about: its field, and its code or its sequence.

use super::document::{CodeSpec, CurveSpec, Family, FieldSpec, GeneratorSpec};
use super::json::{Json, MISSING, Object, missing};
use super::reader::{symbols, word};
use crate::codes::{BchSize, CurveSize, Standard};
use crate::error::{At, InputError, Result};
use crate::names::Named;

/// The keys `field`, `code` and `sequence` of a scenario.
pub(super) fn field_and_code(top: &Object<'_>) -> Result<(FieldSpec, CodeSpec)> {
    let field = top.optional("field", field)?;
    let code = match (top.optional("code", code)?, top.optional("sequence", word)?) {
        (Some(code), None) => code,
        (None, Some(terms)) => CodeSpec::Sequence { terms },
        (None, None) => return Err(missing(if field.is_some() { "code" } else { "field" })),
        (Some(_), Some(_)) => {
            return Err(InputError::new("a sequence has no code; remove one, or give syndromes").at("sequence"));
        }
    };
    let field = field.or_else(|| implied_order(&code).map(FieldSpec::of_order)).ok_or_else(|| missing("field"))?;
    Ok((field, code))
}

/// The order of the field that a standard fixes. MATLAB takes the least that is large enough.
fn implied_order(code: &CodeSpec) -> Option<u64> {
    let CodeSpec::ReedSolomon { n, standard: Some(standard), .. } = *code else { return None };
    match standard.orders()[..] {
        [only] => Some(only),
        ref orders => orders.iter().copied().find(|&order| order > n && standard == Standard::Matlab),
    }
}

fn field(json: &Json) -> Result<FieldSpec> {
    let object = json.object()?;
    object.only(&["order", "modulus", "primitive"])?;
    let modulus = |json: &Json| json.text().or_else(|_| json.natural().map(|number| number.to_string()));
    Ok(FieldSpec {
        order: object.required("order", Json::natural)?,
        modulus: object.optional("modulus", modulus)?,
        primitive: object.optional("primitive", Json::natural)?,
    })
}

fn code(json: &Json) -> Result<CodeSpec> {
    let object = json.object()?;
    let families = Family::all().filter(|&family| family != Family::Sequence);
    let families: Vec<_> = families.map(|family| (family, family.name())).collect();
    let only = |keys: &[&str]| object.only(&[&["family"], keys].concat());
    let k = || object.required("k", Json::natural);
    match object.required("family", |json| json.choice(&families))? {
        Family::ReedSolomon => {
            only(&["n", "k", "first_root", "descending", "root_step", "standard"])?;
            reed_solomon(&object)
        }
        Family::Grs => {
            only(&["k", "points", "multipliers"])?;
            let (k, points) = (k()?, object.required("points", symbols)?);
            Ok(CodeSpec::Grs { k, points, multipliers: object.optional("multipliers", symbols)? })
        }
        Family::Evaluation => {
            only(&["k", "points"])?;
            Ok(CodeSpec::Evaluation { k: k()?, points: object.required("points", symbols)? })
        }
        Family::Bch => {
            only(&["n", "k", "distance", "first_root", "descending", "subfield", "root_step"])?;
            Ok(CodeSpec::Bch {
                n: object.required("n", Json::natural)?,
                size: size(&object, &[("k", BchSize::Dimension), ("distance", BchSize::Distance)])?,
                first_root: object.optional("first_root", Json::integer)?.unwrap_or(1),
                descending: object.optional("descending", Json::boolean)?.unwrap_or(false),
                subfield: object.optional("subfield", Json::natural)?,
                root_step: object.optional("root_step", Json::natural)?,
            })
        }
        Family::Goppa => {
            only(&["polynomial", "subfield", "points"])?;
            Ok(CodeSpec::Goppa {
                polynomial: object.required("polynomial", Json::text)?,
                subfield: object.optional("subfield", Json::natural)?,
                points: object.optional("points", symbols)?,
            })
        }
        family => one_point(family, &object),
    }
}

fn reed_solomon(object: &Object<'_>) -> Result<CodeSpec> {
    let standards: Vec<_> = Standard::all().map(|standard| (standard, standard.name())).collect();
    let standard = object.optional("standard", |json| json.choice(&standards))?;
    let (size, own) = (standard.and_then(Standard::size), standard.map(Standard::conventions));
    let keys = Agreeing { object, standard };
    Ok(CodeSpec::ReedSolomon {
        n: keys.value("n", Json::natural, size.map(|(n, _)| n))?.ok_or_else(|| missing("n"))?,
        k: keys.value("k", Json::natural, size.map(|(_, k)| k))?.ok_or_else(|| missing("k"))?,
        first_root: keys.value("first_root", Json::integer, own.map(|own| own.first_root))?.unwrap_or(0),
        descending: keys.value("descending", Json::boolean, own.map(|own| own.descending))?.unwrap_or(false),
        root_step: keys.value("root_step", Json::natural, own.map(|own| own.root_step))?.filter(|&step| step != 1),
        standard,
    })
}

/// Keys that a standard fills in, and that may not contradict it.
struct Agreeing<'a> {
    object: &'a Object<'a>,
    standard: Option<Standard>,
}

impl Agreeing<'_> {
    fn value<T>(&self, key: &str, read: fn(&Json) -> Result<T>, own: Option<T>) -> Result<Option<T>>
    where
        T: PartialEq + std::fmt::Display,
    {
        match (self.object.optional(key, read)?, own, self.standard) {
            (Some(given), Some(own), Some(standard)) if given != own => Err(standard.contradiction(&own).at(key)),
            (given, own, _) => Ok(given.or(own)),
        }
    }
}

fn one_point(family: Family, object: &Object<'_>) -> Result<CodeSpec> {
    let own_keys: &[&str] = match family {
        Family::NormTrace => &["subfield"],
        Family::Plane => &["equation"],
        Family::Curve => &["generators", "relations"],
        _ => &[],
    };
    object.only(&[&["family", "max_order", "distance", "message_order", "improved", "points"], own_keys].concat())?;
    let curve = match family {
        Family::NormTrace => CurveSpec::NormTrace { subfield: object.required("subfield", Json::natural)? },
        Family::Plane => CurveSpec::Plane { equation: object.required("equation", Json::text)? },
        Family::Curve => CurveSpec::Curve {
            generators: object.required("generators", |json| json.list(generator))?,
            relations: object.required("relations", |json| json.list(Json::text))?,
        },
        Family::Klein => CurveSpec::Klein,
        Family::Suzuki => CurveSpec::Suzuki,
        _ => CurveSpec::Hermitian,
    };
    let sizes: [SizeKey<_>; 3] = [
        ("max_order", CurveSize::MaxOrder),
        ("distance", CurveSize::Distance),
        ("message_order", CurveSize::MessageOrder),
    ];
    let size = match (size(object, &sizes)?, object.optional("improved", Json::boolean)?) {
        (CurveSize::Distance(distance), Some(true)) => CurveSize::Improved(distance),
        (_, Some(true)) => {
            return Err(InputError::new("an improved code is fixed by its designed distance; give that"))
                .at("improved");
        }
        (size, _) => size,
    };
    let points = object.optional("points", |json| json.list(symbols))?;
    Ok(CodeSpec::OnePoint { curve, size, points })
}

type SizeKey<T> = (&'static str, fn(u64) -> T);

/// The one key, among these, that fixes the size of the code.
fn size<T>(object: &Object<'_>, keys: &[SizeKey<T>]) -> Result<T> {
    let mut found = None;
    for &(key, size) in keys {
        let Some(value) = object.optional(key, Json::natural)? else { continue };
        if let Some((other, _)) = found.replace((key, size(value))) {
            return Err(InputError::new(format!("{other} fixes the code already; keep one of the two"))).at(key);
        }
    }
    found.map(|(_, size)| size).ok_or_else(|| {
        let others: Vec<&str> = keys[1..].iter().map(|(key, _)| *key).collect();
        InputError::new(format!("{MISSING}, or {}", others.join(" or "))).at(keys[0].0)
    })
}

fn generator(json: &Json) -> Result<GeneratorSpec> {
    let object = json.object()?;
    object.only(&["name", "order"])?;
    Ok(GeneratorSpec { name: object.required("name", Json::text)?, order: object.required("order", Json::natural)? })
}
