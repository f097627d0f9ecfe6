//! The text in a message of bytes: plain, or packed as QR and Data Matrix symbols pack it.

use super::code::Code;
use super::standard::Standard;
use crate::algebra::Element;

const ALPHANUMERIC: &[u8; 45] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:";

impl Code {
    /// Whether its symbols are best read as bytes.
    pub(crate) fn has_bytes(&self) -> bool {
        self.alphabet() == 256 && self.is_on_line() && !self.is_for_sequence()
    }

    /// The text that a message spells, if all of it is text.
    pub(crate) fn text_of(&self, message: &[Element]) -> Option<String> {
        let bytes: Vec<u8> = message.iter().map(|symbol| symbol.integer() as u8).collect();
        let unpacked = match self.standard() {
            _ if !self.has_bytes() => return None,
            Some(Standard::DataMatrix) => data_matrix(&bytes)?,
            None | Some(Standard::Qr) => qr(&bytes).unwrap_or(bytes),
            Some(_) => bytes,
        };
        String::from_utf8(unpacked).ok().filter(|text| !text.is_empty() && !text.contains(char::is_control))
    }
}

/// The segments of a QR symbol of version 1 to 9, if the message is all of them and their padding.
fn qr(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut bits = bytes.iter().flat_map(|byte| (0..8).rev().map(move |bit| usize::from(byte >> bit & 1)));
    let mut read = |count: usize| (0..count).try_fold(0, |number, _| Some(2 * number + bits.next()?));
    let mut text = Vec::new();
    while let Some(mode @ 1..) = read(4) {
        // The bits of the count, the characters' base, and the bits of a group of one, two or three of them.
        let (count_bits, base, group_bits): (_, usize, &[usize]) = match mode {
            1 => (10, 10, &[4, 7, 10]),
            2 => (9, 45, &[6, 11]),
            4 => (8, 256, &[8]),
            _ => return None,
        };
        let mut left = read(count_bits)?;
        while left > 0 {
            let size = left.min(group_bits.len());
            let group = read(group_bits[size - 1]).filter(|&group| group < base.pow(size as u32))?;
            let digits = (0..size as u32).rev().map(|place| group / base.pow(place) % base);
            text.extend(digits.map(|digit| if base == 256 { digit as u8 } else { ALPHANUMERIC[digit] }));
            left -= size;
        }
    }
    let padding = &bytes[bytes.len() - bits.count() / 8..];
    padding.iter().zip([0xEC, 0x11].iter().cycle()).all(|(byte, pad)| byte == pad).then_some(text)
}

/// Data Matrix's ASCII encodation: a character plus 1, or a pair of digits plus 130, up to the pad 129.
fn data_matrix(bytes: &[u8]) -> Option<Vec<u8>> {
    let characters = |&byte: &u8| match byte {
        1..=128 => Some(vec![byte - 1]),
        130..=229 => Some(format!("{:02}", byte - 130).into_bytes()),
        _ => None,
    };
    Some(bytes.iter().take_while(|&&byte| byte != 129).map(characters).collect::<Option<Vec<_>>>()?.concat())
}
