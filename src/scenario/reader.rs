//! Reading a scenario from JSON.

use super::document::{
    CodeSpec, CurveSpec, ErrorSpec, Family, FieldSpec, GeneratorSpec, Scenario, Symbol, Syndromes, VERSION,
};
use super::json::{Json, Object};
use crate::error::{InputError, Result, refuse};
use crate::limits;
use crate::names::Named;

impl Scenario {
    /// Reads the document. What depends on the field and the code is checked by [`Scenario::setup`].
    pub fn from_json(text: &str) -> Result<Self> {
        limits::SCENARIO_BYTES.check(text.len() as u64)?;
        let text = text.trim_start_matches('\u{feff}');
        if text.trim().is_empty() {
            refuse!("the scenario is empty; it is a JSON object with the keys version, field and code");
        }
        let json = Json::parse(text)?;
        let top = json.object()?;
        // The version comes first: a later one may well have keys that are unknown here.
        let version = top.optional("version", version)?.unwrap_or(VERSION);
        top.only(&["version", "title", "field", "code", "syndromes", "sent", "errors", "received", "erasures"])?;
        let modes = [(Syndromes::Received, "received"), (Syndromes::All, "all")];
        Ok(Self {
            version,
            title: top.optional("title", Json::text)?,
            field: top.required("field", field)?,
            code: top.required("code", code)?,
            syndromes: top.optional("syndromes", |json| json.choice(&modes))?.unwrap_or_default(),
            sent: top.optional("sent", symbols)?,
            errors: top.optional("errors", |json| json.list(error))?.unwrap_or_default(),
            received: top.optional("received", symbols)?,
            erasures: top.optional("erasures", |json| json.list(Json::natural))?.unwrap_or_default(),
        })
    }
}

fn version(json: &Json) -> Result<u64> {
    match json.natural()? {
        VERSION => Ok(VERSION),
        0 => refuse!("there is no version 0; write {VERSION}"),
        later => refuse!("version {later} is later than this keyeq, which reads version {VERSION}; update keyeq"),
    }
}

fn field(json: &Json) -> Result<FieldSpec> {
    let object = json.object()?;
    object.only(&["order", "modulus", "primitive"])?;
    Ok(FieldSpec {
        order: object.required("order", Json::natural)?,
        modulus: object.optional("modulus", Json::text)?,
        primitive: object.optional("primitive", Json::natural)?,
    })
}

fn code(json: &Json) -> Result<CodeSpec> {
    let object = json.object()?;
    let families: Vec<_> = Family::all().map(|family| (family, family.name())).collect();
    let family = object.required("family", |json| json.choice(&families))?;
    let one_point = |keys: &[&str], curve: &dyn Fn(&Object<'_>) -> Result<CurveSpec>| {
        object.only(&[&["family", "max_order", "points"], keys].concat())?;
        Ok(CodeSpec::OnePoint {
            curve: curve(&object)?,
            max_order: object.required("max_order", Json::natural)?,
            points: object.optional("points", |json| json.list(symbols))?,
        })
    };
    match family {
        Family::ReedSolomon => {
            object.only(&["family", "n", "k", "first_root", "descending"])?;
            Ok(CodeSpec::ReedSolomon {
                n: object.required("n", Json::natural)?,
                k: object.required("k", Json::natural)?,
                first_root: object.optional("first_root", Json::integer)?.unwrap_or(0),
                descending: object.optional("descending", Json::boolean)?.unwrap_or(false),
            })
        }
        Family::Grs => {
            object.only(&["family", "k", "points", "multipliers"])?;
            Ok(CodeSpec::Grs {
                k: object.required("k", Json::natural)?,
                points: object.required("points", symbols)?,
                multipliers: object.optional("multipliers", symbols)?,
            })
        }
        Family::Hermitian => one_point(&[], &|_| Ok(CurveSpec::Hermitian)),
        Family::Klein => one_point(&[], &|_| Ok(CurveSpec::Klein)),
        Family::Suzuki => one_point(&[], &|_| Ok(CurveSpec::Suzuki)),
        Family::NormTrace => one_point(&["subfield"], &|object| {
            Ok(CurveSpec::NormTrace { subfield: object.required("subfield", Json::natural)? })
        }),
        Family::Plane => one_point(&["equation"], &|object| {
            Ok(CurveSpec::Plane { equation: object.required("equation", Json::text)? })
        }),
        Family::Curve => one_point(&["generators", "relations"], &|object| {
            Ok(CurveSpec::Curve {
                generators: object.required("generators", |json| json.list(generator))?,
                relations: object.required("relations", |json| json.list(Json::text))?,
            })
        }),
    }
}

fn generator(json: &Json) -> Result<GeneratorSpec> {
    let object = json.object()?;
    object.only(&["name", "order"])?;
    Ok(GeneratorSpec { name: object.required("name", Json::text)?, order: object.required("order", Json::natural)? })
}

fn error(json: &Json) -> Result<ErrorSpec> {
    let object = json.object()?;
    object.only(&["position", "value"])?;
    Ok(ErrorSpec { position: object.required("position", Json::natural)?, value: object.required("value", symbol)? })
}

fn symbols(json: &Json) -> Result<Vec<Symbol>> {
    json.list(symbol)
}

fn symbol(json: &Json) -> Result<Symbol> {
    json.text().map(Symbol::Text).or_else(|_| json.natural().map(Symbol::Integer)).map_err(|_| {
        InputError::new(
            r#"this is outside the field; an element is an integer from 0 up, or text such as "a^2" or "-1""#,
        )
    })
}
