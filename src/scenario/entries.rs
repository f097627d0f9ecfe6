//! The boxes of the form for a field and a code, and which of them each family has.

use super::document::Family;
use crate::codes::Standard;
use crate::names::Named;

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

impl Entry {
    /// The texts that it takes, each with a title, if they are few enough for a list.
    pub fn choices(self) -> Vec<(&'static str, &'static str)> {
        let standards = Standard::all().map(|standard| (standard.name(), standard.title()));
        if self == STANDARD { [("", "None")].into_iter().chain(standards).collect() } else { Vec::new() }
    }
}

const fn entry(key: &'static str, label: &'static str, hint: &'static str, size: Size) -> Entry {
    Entry { key, label, hint, size }
}

pub(super) const ORDER: Entry = entry("field.order", "Field order", "", Size::Number);
pub(super) const MODULUS: Entry = entry("field.modulus", "Modulus", "Conway polynomial", Size::Line);
pub(super) const PRIMITIVE: Entry = entry("field.primitive", "α, as an integer", "least", Size::Number);
pub(super) const N: Entry = entry("code.n", "Length n", "", Size::Number);
pub(super) const K: Entry = entry("code.k", "Dimension k", "", Size::Number);
/// The only entry that is no key of a scenario.
pub(super) const CORRECTS: Entry = entry("code.corrects", "Errors to correct", "", Size::Number);
pub(super) const STANDARD: Entry = entry("code.standard", "Standard", "qr, ccsds, matlab, …", Size::Line);
pub(super) const FIRST_ROOT: Entry = entry("code.first_root", "First root", "0", Size::Number);
const BCH_FIRST_ROOT: Entry = Entry { hint: "1", ..FIRST_ROOT };
pub(super) const ROOT_STEP: Entry = entry("code.root_step", "Root step", "1", Size::Number);
const BCH_ROOT_STEP: Entry = Entry { hint: "by n", ..ROOT_STEP };
pub(super) const DESCENDING: Entry = entry("code.descending", "Descending order, as in QR codes", "", Size::Tick);
pub(super) const LINE_POINTS: Entry = entry("code.points", "Points", "0, 1, a, a^2", Size::Line);
pub(super) const GOPPA_POINTS: Entry = Entry { hint: "all but the roots", ..LINE_POINTS };
pub(super) const MULTIPLIERS: Entry = entry("code.multipliers", "Check multipliers", "all 1", Size::Line);
pub(super) const SUBFIELD: Entry = entry("code.subfield", "Subfield order", "", Size::Number);
const ALPHABET: Entry = Entry { hint: "prime", ..SUBFIELD };
pub(super) const POLYNOMIAL: Entry = entry("code.polynomial", "Goppa polynomial", "x^2 + x + 1", Size::Line);
const EQUATION: Entry = entry("code.equation", "Equation", "y^2 = x^3 + x", Size::Line);
pub(super) const GENERATORS: Entry =
    entry("code.generators", "Generators and their orders", "x: 3, u: 5, v: 7", Size::Line);
pub(super) const RELATIONS: Entry = entry("code.relations", "Relations", "u^2 = xv; uv = x^4 + u", Size::Line);
pub(super) const MAX_ORDER: Entry = entry("code.max_order", "Highest check order", "", Size::Number);
pub(super) const DISTANCE: Entry = entry("code.distance", "Designed distance", "", Size::Number);
pub(super) const IMPROVED: Entry = entry("code.improved", "Improved: only the checks it needs", "", Size::Tick);
pub(super) const MESSAGE_ORDER: Entry =
    entry("code.message_order", "Highest order of a message function", "", Size::Number);
pub(super) const POINTS: Entry = entry("code.points", "Points", "all, or a list: (1, a); (a, 1)", Size::Line);
pub(super) const SEQUENCE: Entry = entry("sequence", "Terms", "0010001111, or 1, a, a^2", Size::Line);

/// The ways to say how large a code is. Typing in one empties the others.
pub(super) const SIZES: [Entry; 6] = [K, MAX_ORDER, DISTANCE, MESSAGE_ORDER, POLYNOMIAL, CORRECTS];

/// The family's main entries, and those that few will need.
pub(super) fn of_family(family: Family) -> [&'static [Entry]; 2] {
    let seldom_on_curves: &[Entry] = &[DISTANCE, IMPROVED, MESSAGE_ORDER, MODULUS, PRIMITIVE, POINTS];
    match family {
        Family::ReedSolomon => {
            [&[ORDER, N, K, CORRECTS, STANDARD], &[FIRST_ROOT, ROOT_STEP, DESCENDING, MODULUS, PRIMITIVE]]
        }
        Family::Grs => [&[ORDER, K, CORRECTS, LINE_POINTS, MULTIPLIERS], &[MODULUS, PRIMITIVE]],
        Family::Evaluation => [&[ORDER, K, CORRECTS, LINE_POINTS], &[MODULUS, PRIMITIVE]],
        Family::Bch => [
            &[ORDER, N, K, DISTANCE, CORRECTS],
            &[ALPHABET, BCH_FIRST_ROOT, BCH_ROOT_STEP, DESCENDING, MODULUS, PRIMITIVE],
        ],
        Family::Goppa => [&[ORDER, CORRECTS, POLYNOMIAL], &[ALPHABET, GOPPA_POINTS, MODULUS, PRIMITIVE]],
        Family::NormTrace => [&[ORDER, SUBFIELD, MAX_ORDER, CORRECTS], seldom_on_curves],
        Family::Plane => [&[ORDER, MAX_ORDER, CORRECTS, EQUATION], seldom_on_curves],
        Family::Curve => [&[ORDER, MAX_ORDER, CORRECTS, GENERATORS, RELATIONS], seldom_on_curves],
        Family::Hermitian | Family::Klein | Family::Suzuki => [&[ORDER, MAX_ORDER, CORRECTS], seldom_on_curves],
        Family::Sequence => [&[ORDER, SEQUENCE], &[MODULUS, PRIMITIVE]],
    }
}
