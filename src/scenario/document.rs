//! The scenario as it is written, before any field gives its symbols a value.

use serde::Serialize;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::algebra::Element;

/// The only version of the format so far.
pub(super) const VERSION: u64 = 1;

/// A code, and a word to decode. `docs/formats.md` describes the JSON.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Scenario {
    pub(super) version: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) title: Option<String>,
    pub(crate) field: FieldSpec,
    pub(crate) code: CodeSpec,
    #[serde(skip_serializing_if = "Syndromes::is_default")]
    pub(crate) syndromes: Syndromes,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) sent: Option<Vec<Symbol>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) errors: Vec<ErrorSpec>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) received: Option<Vec<Symbol>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) erasures: Vec<u64>,
}

impl Scenario {
    /// A code with the zero word and no error.
    pub(crate) fn of_code(field: FieldSpec, code: CodeSpec) -> Self {
        let (errors, erasures, syndromes) = Default::default();
        Self { version: VERSION, title: None, field, code, syndromes, sent: None, errors, received: None, erasures }
    }

    /// The title, if there is one.
    pub fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    /// The document as JSON, on one line.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct FieldSpec {
    pub order: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub modulus: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub primitive: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "family", rename_all = "kebab-case")]
pub(crate) enum CodeSpec {
    ReedSolomon {
        n: u64,
        k: u64,
        first_root: i64,
        descending: bool,
    },
    Grs {
        k: u64,
        points: Vec<Symbol>,
        #[serde(skip_serializing_if = "Option::is_none")]
        multipliers: Option<Vec<Symbol>>,
    },
    #[serde(untagged)]
    OnePoint {
        #[serde(flatten)]
        curve: CurveSpec,
        max_order: u64,
        #[serde(skip_serializing_if = "Option::is_none")]
        points: Option<Vec<Vec<Symbol>>>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "family", rename_all = "kebab-case")]
pub(crate) enum CurveSpec {
    Hermitian,
    NormTrace { subfield: u64 },
    Plane { equation: String },
    Klein,
    Suzuki,
    Curve { generators: Vec<GeneratorSpec>, relations: Vec<String> },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct GeneratorSpec {
    pub name: String,
    pub order: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Family {
    #[strum(message = "Reed–Solomon")]
    ReedSolomon,
    #[strum(message = "Generalised Reed–Solomon")]
    Grs,
    #[strum(message = "Hermitian")]
    Hermitian,
    #[strum(message = "Norm-trace")]
    NormTrace,
    #[strum(message = "Plane curve")]
    Plane,
    #[strum(message = "Klein quartic")]
    Klein,
    #[strum(message = "Suzuki")]
    Suzuki,
    #[strum(message = "Custom curve")]
    Curve,
}

impl CodeSpec {
    pub fn family(&self) -> Family {
        match self {
            Self::ReedSolomon { .. } => Family::ReedSolomon,
            Self::Grs { .. } => Family::Grs,
            Self::OnePoint { curve, .. } => match curve {
                CurveSpec::Hermitian => Family::Hermitian,
                CurveSpec::NormTrace { .. } => Family::NormTrace,
                CurveSpec::Plane { .. } => Family::Plane,
                CurveSpec::Klein => Family::Klein,
                CurveSpec::Suzuki => Family::Suzuki,
                CurveSpec::Curve { .. } => Family::Curve,
            },
        }
    }
}

/// A field element as it was written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub(crate) enum Symbol {
    Integer(u64),
    Text(String),
}

impl Symbol {
    pub fn list(word: &[Element]) -> Vec<Self> {
        word.iter().map(|&element| element.into()).collect()
    }

    pub fn text(&self) -> String {
        match self {
            Self::Integer(integer) => integer.to_string(),
            Self::Text(text) => text.clone(),
        }
    }

    pub fn joined(symbols: &[Self]) -> String {
        symbols.iter().map(Self::text).collect::<Vec<_>>().join(", ")
    }
}

impl From<Element> for Symbol {
    fn from(element: Element) -> Self {
        Self::Integer(element.integer().into())
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct ErrorSpec {
    pub position: u64,
    pub value: Symbol,
}

impl From<&crate::codes::SymbolError> for ErrorSpec {
    fn from(error: &crate::codes::SymbolError) -> Self {
        Self { position: error.position.number() as u64, value: error.value.into() }
    }
}

/// Which syndromes the decoder is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Syndromes {
    #[default]
    Received,
    All,
}

impl Syndromes {
    #[allow(clippy::trivially_copy_pass_by_ref, reason = "serde passes a reference")]
    fn is_default(&self) -> bool {
        *self == Self::Received
    }
}
