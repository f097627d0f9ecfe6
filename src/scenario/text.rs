//! Turning the bytes of a file into text, whichever editor saved it.

use std::borrow::Cow;

use crate::error::{InputError, Result, refuse};

/// The text of a file.
pub(crate) struct Text<'a> {
    pub content: Cow<'a, str>,
    /// Says so if the encoding had to be assumed.
    pub notice: Option<String>,
}

/// Bytes 0x80 to 0x9F in Windows-1252. From 0xA0 on it agrees with Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Reads UTF-8 and UTF-16, with or without a byte-order mark, and takes anything else for Windows-1252.
pub(crate) fn decode(bytes: &[u8]) -> Result<Text<'_>> {
    let certain = |content| Ok(Text { content, notice: None });
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] => refuse!("the file is UTF-32, or not text at all; save it as UTF-8"),
        [0xFF, 0xFE, rest @ ..] => certain(utf16(rest, u16::from_le_bytes)?),
        [0xFE, 0xFF, rest @ ..] => certain(utf16(rest, u16::from_be_bytes)?),
        [_, 0, ..] => certain(utf16(bytes, u16::from_le_bytes)?),
        [0, _, ..] => certain(utf16(bytes, u16::from_be_bytes)?),
        _ => {
            let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
            std::str::from_utf8(bytes)
                .map_or_else(|error| Ok(code_page(bytes, error.valid_up_to())), |text| certain(text.into()))
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>> {
    let (pairs, odd) = bytes.as_chunks();
    match char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<String, _>>() {
        Ok(text) if odd.is_empty() => Ok(text.into()),
        _ => refuse!("the file starts as UTF-16 but is damaged or cut off; save it again, as UTF-8"),
    }
}

fn code_page(bytes: &[u8], first_bad: usize) -> Text<'static> {
    let character = |&byte: &u8| match byte {
        0x80..0xA0 => WINDOWS_1252.chars().nth(usize::from(byte - 0x80)).unwrap_or_default(),
        _ => char::from(byte),
    };
    let line = bytes[..first_bad].iter().filter(|&&byte| byte == b'\n').count() + 1;
    let notice = format!(
        "line {line} is not UTF-8, so the file was read in the code page Windows-1252, where byte 0x{:02X} is “{}”; if \
         that is wrong, save the file as UTF-8",
        bytes[first_bad],
        character(&bytes[first_bad])
    );
    Text { content: bytes.iter().map(character).collect::<String>().into(), notice: Some(notice) }
}

impl super::Scenario {
    /// Reads a scenario file in any encoding that [`decode`] knows, with the notice if one had to be assumed.
    pub(crate) fn from_file(bytes: &[u8]) -> Result<(Self, Option<String>)> {
        crate::limits::SCENARIO_BYTES.check(bytes.len() as u64)?;
        let Text { content, notice } = decode(bytes)?;
        match (Self::from_json(&content), notice) {
            // Another code page can hide quotes and backslashes in its letters.
            (Err(error), Some(notice)) => {
                Err(InputError::new(format!("{}. Also, {notice}", error.message())).at(error.place()))
            }
            (scenario, notice) => Ok((scenario?, notice)),
        }
    }
}
