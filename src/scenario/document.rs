//! The scenario as it is written, before any field gives its symbols a value.

use serde::{Serialize, Serializer};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::algebra::Element;
use crate::codes::{Basis, BchSize, Conventions, CurveSize, Position, Standard};

/// The only version of the format so far.
pub(super) const VERSION: u64 = 1;

/// A code, and a word to decode. `docs/formats.md` describes the JSON.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Scenario {
    pub(super) version: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) title: Option<String>,
    pub(crate) field: FieldSpec,
    #[serde(flatten, serialize_with = "code_or_sequence")]
    pub(crate) code: CodeSpec,
    /// 0 or 1: the number of the first position, in `errors`, `erasures` and all output.
    #[serde(skip_serializing_if = "is_one")]
    pub(crate) first_position: u64,
    #[serde(skip_serializing_if = "Syndromes::is_default")]
    pub(crate) syndromes: Syndromes,
    /// The list under the key `syndromes`. It goes with a real receiver, which leaves that key free.
    #[serde(rename = "syndromes", skip_serializing_if = "Option::is_none")]
    pub(super) given_syndromes: Option<Word>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) sent: Option<Word>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) message: Option<Word>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) errors: Vec<ErrorSpec>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) received: Option<Word>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) erasures: Vec<u64>,
}

impl Scenario {
    /// A code with the zero word and no error.
    pub(crate) fn of_code(field: FieldSpec, code: CodeSpec) -> Self {
        let (title, syndromes, given_syndromes, sent, message, errors, received, erasures) = Default::default();
        let (version, first_position) = (VERSION, 1);
        Self {
            version,
            title,
            field,
            code,
            first_position,
            syndromes,
            given_syndromes,
            sent,
            message,
            errors,
            received,
            erasures,
        }
    }

    /// The number by which this scenario counts a position.
    pub fn number_of(&self, position: Position) -> usize {
        position.index().saturating_add(self.first_position as usize)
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

fn code_or_sequence<S: Serializer>(code: &CodeSpec, serializer: S) -> Result<S::Ok, S::Error> {
    match code {
        CodeSpec::Sequence { terms } => serializer.collect_map([("sequence", terms)]),
        code => serializer.collect_map([("code", code)]),
    }
}

#[allow(clippy::trivially_copy_pass_by_ref, reason = "serde passes a reference")]
fn is_one(number: &u64) -> bool {
    *number == 1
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
        /// None for 1.
        #[serde(skip_serializing_if = "Option::is_none")]
        root_step: Option<u64>,
        /// The other keys agree with it.
        #[serde(skip_serializing_if = "Option::is_none")]
        standard: Option<Standard>,
    },
    Grs {
        k: u64,
        points: Vec<Symbol>,
        #[serde(skip_serializing_if = "Option::is_none")]
        multipliers: Option<Vec<Symbol>>,
    },
    Evaluation {
        k: u64,
        points: Vec<Symbol>,
    },
    Bch {
        n: u64,
        #[serde(flatten)]
        size: BchSize,
        first_root: i64,
        descending: bool,
        #[serde(skip_serializing_if = "Option::is_none")]
        subfield: Option<u64>,
        #[serde(skip_serializing_if = "Option::is_none")]
        root_step: Option<u64>,
    },
    Goppa {
        polynomial: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        subfield: Option<u64>,
        #[serde(skip_serializing_if = "Option::is_none")]
        points: Option<Vec<Symbol>>,
    },
    /// No code at all. The terms stand here because their number fixes what stands in for one.
    Sequence {
        terms: Word,
    },
    #[serde(untagged)]
    OnePoint {
        #[serde(flatten)]
        curve: CurveSpec,
        #[serde(flatten)]
        size: CurveSize,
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
    #[strum(message = "Evaluation code")]
    Evaluation,
    #[strum(message = "BCH")]
    Bch,
    #[strum(message = "Goppa")]
    Goppa,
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
    #[strum(message = "Sequence")]
    Sequence,
}

impl CodeSpec {
    pub fn of_standard(standard: Standard, n: u64, k: u64) -> Self {
        let Conventions { first_root, root_step, descending } = standard.conventions();
        let (root_step, standard) = (Some(root_step).filter(|&step| step != 1), Some(standard));
        Self::ReedSolomon { n, k, first_root, descending, root_step, standard }
    }

    pub fn standard(&self) -> Option<Standard> {
        if let Self::ReedSolomon { standard, .. } = self { *standard } else { None }
    }

    pub fn basis(&self) -> Basis {
        Basis::of(self.standard())
    }

    pub fn family(&self) -> Family {
        match self {
            Self::ReedSolomon { .. } => Family::ReedSolomon,
            Self::Grs { .. } => Family::Grs,
            Self::Evaluation { .. } => Family::Evaluation,
            Self::Bch { .. } => Family::Bch,
            Self::Goppa { .. } => Family::Goppa,
            Self::Sequence { .. } => Family::Sequence,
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

/// A list of symbols as it was written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub(crate) enum Word {
    List(Vec<Symbol>),
    /// In any form that can be pasted.
    Text(String),
}

impl Word {
    pub fn of(elements: &[Element]) -> Self {
        Self::List(Symbol::list(elements))
    }

    pub fn text(&self) -> String {
        match self {
            Self::List(symbols) => symbols.iter().map(Symbol::text).collect::<Vec<_>>().join(", "),
            Self::Text(text) => text.clone(),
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
