//! Reading a word as people paste it: from SageMath, Magma, GAP, Python, a spreadsheet or a hex dump.

use crate::algebra::field::{Element, Field};
use crate::error::{InputError, Result, quoted, refuse};
use crate::limits;

/// A list of elements, some of which were written as `?`.
#[derive(Debug, Default)]
pub(crate) struct Marked {
    /// With zero at those.
    pub word: Vec<Element>,
    /// Their indices, rising.
    pub erased: Vec<usize>,
}

impl Marked {
    /// The list, where no `?` is allowed.
    pub fn whole(self) -> Result<Vec<Element>> {
        let message = "a ? marks an erasure, which only a received word can have; give the symbol";
        let refusal = |index: &usize| InputError::new(message).at(&format!("symbol {}", index + 1));
        self.erased.first().map(refusal).map_or(Ok(self.word), Err)
    }
}

impl FromIterator<Option<Element>> for Marked {
    fn from_iter<I: IntoIterator<Item = Option<Element>>>(symbols: I) -> Self {
        let mut marked = Self::default();
        for symbol in symbols {
            marked.erased.extend(symbol.is_none().then_some(marked.word.len()));
            marked.word.push(symbol.unwrap_or_default());
        }
        marked
    }
}

/// A `?`, or the `??` that stands for a byte.
pub(crate) fn is_erasure(symbol: &str) -> bool {
    matches!(symbol, "?" | "??")
}

impl Field {
    /// Reads a list of elements, of any length.
    ///
    /// ```
    /// let field = keyeq::algebra::Field::new(9)?;
    /// assert_eq!(field.parse_word("[ Z(9)^2, 0*Z(3), Z(3) ]")?, field.parse_word("4 0 2")?);
    /// # Ok::<(), keyeq::InputError>(())
    /// ```
    pub fn parse_word(&self, text: &str) -> Result<Vec<Element>> {
        self.parse_marked(text)?.whole()
    }

    /// The same, with `?` for an erased symbol.
    pub(crate) fn parse_marked(&self, text: &str) -> Result<Marked> {
        let unmarked = |word| Marked { word, erased: Vec::new() };
        if let Some(word) = self.plain_integers(text) {
            return Ok(unmarked(word));
        }
        limits::SCENARIO_BYTES.check(text.len() as u64)?;
        let text = text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        // GAP ends a broken line with a backslash, but in a dump that is the byte 0x5C.
        let (dump, joined) = (hex_dump(text), text.replace("\\\n", "").replace("\\\r\n", ""));
        let text = without_wrappers(&joined);
        if let Some(bytes) = dump.or_else(|| python_bytes(text)).or_else(|| hex_dump(text)) {
            return each_symbol(&bytes, |&byte| self.element(u64::from(byte))).map(unmarked);
        }
        let mut symbols = split_symbols(text);
        if self.order() == 256 && symbols.len() == 1 && symbols[0].contains("??") && symbols[0].is_ascii() {
            symbols = symbols[0].as_bytes().chunks(2).map(|pair| String::from_utf8_lossy(pair).into_owned()).collect();
        }
        // An erased symbol must not sway the choice between decimal and hexadecimal, so a known one stands in for it.
        let erased: Vec<usize> = (0..symbols.len()).filter(|&index| is_erasure(&symbols[index])).collect();
        let known = symbols.iter().find(|symbol| !is_erasure(symbol)).map_or("0", String::as_str);
        let filled: Vec<&str> = symbols.iter().map(|symbol| if is_erasure(symbol) { known } else { symbol }).collect();
        let mut word = match self.hexadecimal_symbols(&filled)? {
            Some(integers) if !erased.is_empty() && integers.len() != symbols.len() => {
                refuse!("it is not clear how many symbols each ? stands for; put spaces between all symbols");
            }
            Some(integers) => each_symbol(&integers, |&integer| self.element(integer))?,
            None => each_symbol(&symbols, |symbol| self.parse(if is_erasure(symbol) { "0" } else { symbol }))?,
        };
        erased.iter().for_each(|&index| word[index] = Element::ZERO);
        Ok(Marked { word, erased })
    }

    /// The form that `keyeq` itself writes, read quickly because word lists are long.
    fn plain_integers(&self, text: &str) -> Option<Vec<Element>> {
        let mut word = vec![Element::ZERO; text.len() / 2 + 1];
        // Where a number ends is a matter of chance, so no branch depends on it: each byte writes the value so far.
        let (mut count, mut value, mut largest, mut in_number) = (0, 0_u32, 0, false);
        for byte in text.bytes() {
            let is_digit = byte != b' ';
            word[count] = Element::from_index(value as usize);
            count += usize::from(in_number & !is_digit);
            value = value.wrapping_mul(10).wrapping_add(u32::from(byte % 16)) & u32::from(is_digit).wrapping_neg();
            (largest, in_number) = (largest.max(value), is_digit);
        }
        word[count] = Element::from_index(value as usize);
        word.truncate(count + usize::from(in_number));
        ((largest as usize) < self.order() && has_only_plain_numbers(text.as_bytes())).then_some(word)
    }

    /// The integers of bare hexadecimal symbols, such as `40 d2 75` or `40d275`.
    fn hexadecimal_symbols(&self, symbols: &[&str]) -> Result<Option<Vec<u64>>> {
        let width = symbols.first().map_or(0, |symbol| symbol.len());
        // Long lines are those of `xxd -p`, whose last may be short.
        let wrapped = width >= 16;
        let fits = |(index, symbol): (usize, &&str)| {
            let short_last = wrapped && index + 1 == symbols.len() && symbol.len() < width;
            (symbol.len() == width || short_last) && symbol.bytes().all(|c| c.is_ascii_hexdigit())
        };
        if width == 0 || self.order() < 16 || !symbols.iter().enumerate().all(fits) {
            return Ok(None);
        }
        // In characteristic 2 nobody writes 1a or 2a for a multiple of α; elsewhere only b to f give hex away.
        let first_telling = if self.characteristic() == 2 && width > 1 { b'a' } else { b'b' };
        let lettered = symbols.iter().any(|symbol| symbol.bytes().any(|c| c.to_ascii_lowercase() >= first_telling));
        let run_together = wrapped || (symbols.len() == 1 && width > 5);
        if !lettered && !run_together {
            let padded = symbols.iter().find(|symbol| width.is_multiple_of(2) && symbol.starts_with('0'));
            let reads_as_hex = |s: &&str| usize::from_str_radix(s, 16).is_ok_and(|integer| integer < self.order());
            let differs = symbols.iter().any(|symbol| symbol.trim_start_matches('0').len() > 1);
            if let Some(padded) = padded.filter(|_| differs && symbols.iter().all(reads_as_hex)) {
                refuse!(
                    "symbols such as {} are ambiguous: they may be decimal or hexadecimal; put 0x before each \
                     hexadecimal one, or drop the leading zeros of decimal ones",
                    quoted(padded)
                );
            }
            return Ok(None);
        }
        let digits = width.min(if self.order() <= 256 { 2 } else { 4 });
        Ok(symbols.iter().map(|symbol| hex_groups(symbol, digits)).collect::<Option<Vec<_>>>().map(|all| all.concat()))
    }
}

/// Whether there are only digits and spaces, and no number has a 0 in front, as a hexadecimal one might.
fn has_only_plain_numbers(bytes: &[u8]) -> bool {
    // A fold looks at many bytes at once, where a search that can stop early cannot.
    let is_plain = bytes.iter().fold(true, |so_far, &byte| so_far & (byte.is_ascii_digit() | (byte == b' ')));
    let from = |start: usize| bytes.get(start..).unwrap_or_default();
    let pads = |((&before, &first), &second): ((&u8, &u8), &u8)| (before == b' ') & (first == b'0') & (second != b' ');
    let is_padded = from(0).iter().zip(from(1)).zip(from(2)).map(pads).fold(false, |so_far, pads| so_far | pads);
    is_plain && !is_padded && !matches!(bytes, [b'0', b'0'..=b'9', ..])
}

fn each_symbol<T>(symbols: &[T], read: impl Fn(&T) -> Result<Element>) -> Result<Vec<Element>> {
    let named = |(index, symbol)| read(symbol).map_err(|error| error.at(&format!("symbol {}", index + 1)));
    symbols.iter().enumerate().map(named).collect()
}

fn hex_groups(text: &str, digits: usize) -> Option<Vec<u64>> {
    let group = |start| u64::from_str_radix(text.get(start..start + digits)?, 16).ok();
    text.bytes().all(|c| c.is_ascii_hexdigit()).then(|| (0..text.len()).step_by(digits).map(group).collect())?
}

/// The list inside `[…]`, `(…)`, `vector(F, […])`, `GF([…], order=9)`, `bytearray(…)` and their like.
fn without_wrappers(text: &str) -> &str {
    let text = text.trim().trim_end_matches(';').trim_end();
    let text =
        ["bytearray(", "bytes("].iter().find_map(|call| text.strip_prefix(call)?.strip_suffix(')')).unwrap_or(text);
    if python_bytes(text).is_some() {
        return text;
    }
    let mut text = match (text.find('['), text.rfind(']')) {
        (Some(open), Some(close)) if open < close && is_one_group(&text[open..=close]) => {
            let (before, after) = (text[..open].trim_end(), &text[close + 1..]);
            let called = before.starts_with(char::is_alphabetic) && before.contains('(') && after.ends_with(')');
            let named = (before.is_empty() || before.ends_with(['=', '!'])) && after.is_empty();
            if called || named { &text[open..=close] } else { text }
        }
        _ => text,
    };
    for _ in 0..2 {
        if is_one_group(text) {
            text = text[1..text.len() - 1].trim();
        }
    }
    text
}

/// Whether the bracket that opens the text is the one that closes it.
fn is_one_group(text: &str) -> bool {
    let mut depth = 0;
    let closes = |c: u8| {
        depth += i32::from(b"([{".contains(&c)) - i32::from(b")]}".contains(&c));
        depth == 0
    };
    text.starts_with(['(', '[', '{']) && text.bytes().position(closes) == Some(text.len() - 1)
}

/// The bytes of a Python literal such as `b'@\xd2u'`.
fn python_bytes(text: &str) -> Option<Vec<u8>> {
    let inside = |quote: char| text.strip_prefix('b')?.strip_prefix(quote)?.strip_suffix(quote);
    let mut rest = inside('\'').or_else(|| inside('"')).filter(|inner| inner.is_ascii())?.bytes();
    let mut bytes = Vec::new();
    while let Some(byte) = rest.next() {
        bytes.push(match byte {
            b'\\' => match rest.next()? {
                b'x' => (char::from(rest.next()?).to_digit(16)? * 16 + char::from(rest.next()?).to_digit(16)?) as u8,
                b'n' => b'\n',
                b'r' => b'\r',
                b't' => b'\t',
                escaped @ (b'\\' | b'\'' | b'"') => escaped,
                _ => return None,
            },
            byte => byte,
        });
    }
    Some(bytes)
}

/// The bytes in the output of `xxd`, `hexdump -C` or `od -t x1`, whose lines start with an offset.
fn hex_dump(text: &str) -> Option<Vec<u8>> {
    let mut bytes: Vec<u8> = Vec::new();
    let (mut previous, mut repeats) = (Vec::new(), false);
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        if line == "*" {
            repeats = true;
            continue;
        }
        let (offset, rest) = line.split_once([' ', ':']).unwrap_or((line, ""));
        let xxd = line[offset.len()..].starts_with(':');
        let radix = if offset.len() == 7 && !xxd { 8 } else { 16 };
        let offset = usize::from_str_radix(offset, radix).ok().filter(|_| offset.len() >= 6 || xxd)?;
        // A star stands for copies of the line above it.
        while repeats && !previous.is_empty() && bytes.len() < offset.min(2 * limits::LENGTH.most) {
            bytes.extend(&previous);
        }
        let data = if xxd { rest.trim_start().split("  ").next() } else { rest.split(['|', '>']).next() }?;
        // Plain `hexdump` swaps the bytes of its four-digit groups, so only xxd's are trusted.
        let groups = data.split_whitespace().map(|group| hex_groups(group, 2).filter(|_| xxd || group.len() == 2));
        previous = groups.collect::<Option<Vec<_>>>()?.concat().into_iter().map(|byte| byte as u8).collect();
        if offset != bytes.len() {
            return None;
        }
        bytes.extend(&previous);
        repeats = false;
    }
    (!bytes.is_empty()).then_some(bytes)
}

/// Splits at commas, semicolons or tabs if there are any, and otherwise at spaces that are not inside a sum.
fn split_symbols(text: &str) -> Vec<String> {
    let unquoted = |symbol: &str| symbol.trim().trim_matches(['"', '\'', '“', '”', '‘', '’']).trim().to_owned();
    let separators = [',', ';', '\t'];
    if text.contains(separators) {
        let padding = |c: char| c.is_whitespace() || separators.contains(&c);
        // A line may end with a separator where a long list wraps. An empty cell within a line stays, and is refused.
        let lines = text.lines().map(|line| line.trim_end_matches(padding).trim_start_matches(' '));
        let cells = |line: &str| -> Vec<String> {
            let separators = if line.contains([',', ';']) { &separators[..2] } else { &separators[2..] };
            line.split(separators).map(unquoted).collect()
        };
        return lines.filter(|line| !line.is_empty()).flat_map(cells).collect();
    }
    let operators = ['+', '-', '−', '–', '*', '^', '·'];
    let mut symbols: Vec<String> = Vec::new();
    for piece in text.split_whitespace() {
        let continues = piece.starts_with(['+', '*', '^', '·']) || piece.trim_matches(operators).is_empty();
        match symbols.last_mut() {
            Some(last) if continues || last.ends_with(operators) => last.push_str(piece),
            _ => symbols.push(piece.to_owned()),
        }
    }
    symbols.iter().map(|symbol| unquoted(symbol)).collect()
}
