//! The Reed–Solomon codes of standards. All of them list the highest power first.

use std::sync::LazyLock;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use super::cyclic::Conventions;
use crate::algebra::{Element, Field};
use crate::error::{InputError, Result};
use crate::names::Named;

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray, serde::Serialize)]
#[strum(serialize_all = "kebab-case")]
#[serde(into = "&str")]
pub(crate) enum Standard {
    #[strum(message = "QR")]
    Qr,
    #[strum(message = "Data Matrix")]
    DataMatrix,
    #[strum(message = "Aztec")]
    Aztec,
    #[strum(serialize = "pdf417", message = "PDF417")]
    Pdf417,
    #[strum(message = "DVB")]
    Dvb,
    #[strum(message = "CCSDS")]
    Ccsds,
    #[strum(message = "CCSDS in the dual basis")]
    CcsdsDual,
    #[strum(message = "MATLAB")]
    Matlab,
}

impl Standard {
    /// The moduli of its binary fields, as numbers.
    fn moduli(self) -> &'static [u64] {
        match self {
            Self::Qr | Self::Dvb => &[0x11D],
            Self::DataMatrix => &[0x12D],
            Self::Aztec => &[0x13, 0x43, 0x12D, 0x409, 0x1069],
            Self::Pdf417 => &[],
            Self::Ccsds | Self::CcsdsDual => &[0x187],
            Self::Matlab => &[7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643],
        }
    }

    /// The orders of its fields, rising.
    pub fn orders(self) -> Vec<u64> {
        if self == Self::Pdf417 {
            vec![929]
        } else {
            self.moduli().iter().map(|modulus| 1 << modulus.ilog2()).collect()
        }
    }

    /// Its modulus for this order, unless that is a prime or none of its orders.
    pub fn modulus(self, order: u64) -> Option<u64> {
        self.moduli().iter().copied().find(|modulus| 1 << modulus.ilog2() == order)
    }

    /// Its field of this order. In each, α is the least primitive element.
    pub fn field(self, order: u64) -> Result<Field> {
        if !self.orders().contains(&order) {
            let orders: Vec<String> = self.orders().iter().map(u64::to_string).collect();
            return Err(self.contradiction(&orders.join(" or ")).at("order"));
        }
        Field::custom(order, self.modulus(order).map(|modulus| modulus.to_string()).as_deref(), None)
    }

    pub fn conventions(self) -> Conventions {
        let (first_root, root_step) = match self {
            Self::Qr | Self::Dvb => (0, 1),
            Self::Ccsds | Self::CcsdsDual => (112, 11),
            Self::DataMatrix | Self::Aztec | Self::Pdf417 | Self::Matlab => (1, 1),
        };
        Conventions { first_root, root_step, descending: true }
    }

    /// Its n and k, if it has only one code.
    pub fn size(self) -> Option<(u64, u64)> {
        match self {
            Self::Dvb => Some((204, 188)),
            Self::Ccsds | Self::CcsdsDual => Some((255, 223)),
            _ => None,
        }
    }

    /// The refusal of a key for which the standard has another value.
    pub fn contradiction(self, own: &dyn std::fmt::Display) -> InputError {
        InputError::new(format!("the standard {} has {own} here; write that, or leave the standard out", self.title()))
    }
}

/// How the symbols of words, messages and errors are written. The decoder's own quantities are always conventional.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    Conventional,
    /// That of CCSDS: bit 7 − k of the byte for u is Tr(u·α^(117k)).
    Dual,
}

/// The byte of each element, and the element of each byte.
static DUAL: LazyLock<[[Element; 256]; 2]> = LazyLock::new(|| {
    let field = Standard::CcsdsDual.field(256).expect("the standards are tested");
    let mut tables = [[Element::ZERO; 256]; 2];
    for u in field.elements() {
        let byte = (0..8).fold(0, |byte, k| 2 * byte + field.trace(field.mul(u, field.exp(117 * k)), 2).index());
        (tables[0][u.index()], tables[1][byte]) = (Element::from_index(byte), u);
    }
    tables
});

impl Basis {
    pub fn of(standard: Option<Standard>) -> Self {
        if standard == Some(Standard::CcsdsDual) { Self::Dual } else { Self::Conventional }
    }

    /// The symbol that is written for an element.
    pub fn write(self, element: Element) -> Element {
        if self == Self::Dual { DUAL[0][element.index()] } else { element }
    }

    /// The element for which a symbol is written.
    pub fn read(self, symbol: Element) -> Element {
        if self == Self::Dual { DUAL[1][symbol.index()] } else { symbol }
    }

    pub fn write_word(self, word: &[Element]) -> Vec<Element> {
        word.iter().map(|&element| self.write(element)).collect()
    }
}
