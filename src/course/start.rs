//! The first thing that a visitor sees: a short text as a codeword, damaged, and repaired by a real receiver.
//!
//! The code is the Hermitian [64, 40] code over F16. A symbol is one hexadecimal digit, so two make a byte.

use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

use crate::algebra::Element;
use crate::codes::{Position, SymbolError};
use crate::decode::simulation::Verdict;
use crate::error::{Result, refuse};
use crate::notation::{Prose, counted};
use crate::random::Random;
use crate::scenario::Scenario;
use crate::study::Study;

const CODE: &str = r#"{"version": 1, "field": {"order": 16}, "code": {"family": "hermitian", "max_order": 29}}"#;
const FIRST_TEXT: &str = "MEET ME AT THE GATE.";
const FIRST_DAMAGE: [usize; 7] = [9, 10, 11, 27, 28, 45, 46];
/// Shown for bytes that are no character, or one that cannot be seen.
const UNREADABLE: char = '¿';

/// A text, its damage, and the decoding of the two.
#[derive(Debug, PartialEq)]
pub struct Demonstration {
    text: String,
    damaged: BTreeSet<usize>,
    /// The position of each tile. Those of the message come first: the curve's first 40 points cannot carry one.
    positions: Vec<Position>,
    pub study: Rc<Study>,
}

/// One symbol of the word, as it arrives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tile {
    pub digit: char,
    pub is_check: bool,
    pub damaged: bool,
}

/// One character of a text that a word holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Letter {
    pub character: char,
    pub tiles: Range<usize>,
    /// Whether one of its tiles was damaged on the way.
    pub was_hit: bool,
    /// Whether it differs from what was sent.
    pub is_wrong: bool,
}

impl Demonstration {
    pub fn first() -> Result<Self> {
        let blank = Study::new(Scenario::from_json(CODE)?)?;
        Self::on(&blank, FIRST_TEXT, FIRST_DAMAGE.into())
    }

    pub fn with_text(&self, text: &str) -> Result<Self> {
        Self::on(&self.study, text, self.damaged.clone())
    }

    /// With these tiles damaged, and no others.
    pub fn with_damage(&self, tiles: BTreeSet<usize>) -> Result<Self> {
        Self::on(&self.study, &self.text, tiles)
    }

    fn on(study: &Study, text: &str, mut damaged: BTreeSet<usize>) -> Result<Self> {
        let (code, field) = (study.code(), study.field());
        let mut positions = code.message_positions();
        let room = positions.len() / 2;
        if text.len() > room {
            let wide = if text.is_ascii() { "" } else { ", and some of these count for two or more" };
            refuse!("this word has room for {room} characters{wide}; shorten the text");
        }
        let checks: Vec<Position> = code.positions().filter(|position| !positions.contains(position)).collect();
        positions.extend(checks);
        damaged.retain(|&tile| tile < positions.len());

        let bytes = text.bytes().chain(std::iter::repeat(b' ')).take(room);
        let digits = bytes.flat_map(|byte| [byte / 16, byte % 16]).map(|digit| field.element(digit.into()));
        let sent = code.encode(&digits.collect::<Result<Vec<_>>>()?)?;
        let mut errors = Vec::new();
        for &tile in &damaged {
            errors.push(SymbolError { position: positions[tile], value: field.element(change_at(tile))? });
        }
        errors.sort_by_key(|error| error.position);

        let mut scenario = study.scenario.with_word(&sent, &errors);
        scenario.title = Some(format!("The message “{}”", text.trim_end()));
        let setup = scenario.setup_on(study.setup.code().clone())?;
        Ok(Self { text: text.to_owned(), damaged, positions, study: Rc::new(Study::of(scenario, setup)) })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn damaged(&self) -> &BTreeSet<usize> {
        &self.damaged
    }

    /// Damage in a few short streaks: at least half of what is always repaired, and no more than that.
    pub fn scratches(&self, random: &mut Random) -> BTreeSet<usize> {
        let (radius, mut tiles) = (self.study.radius(), BTreeSet::new());
        let wanted = radius - random.below(radius / 2 + 1);
        while tiles.len() < wanted {
            let first = random.below(self.positions.len());
            let length = (1 + random.below(3)).min(wanted - tiles.len());
            tiles.extend(first..self.positions.len().min(first + length));
        }
        tiles
    }

    pub fn tiles(&self) -> Vec<Tile> {
        let message = self.study.code().parameters().k;
        let tile = |(index, digit): (usize, u8)| Tile {
            digit: char::from_digit(digit.into(), 16).unwrap_or(UNREADABLE).to_ascii_uppercase(),
            is_check: index >= message,
            damaged: self.damaged.contains(&index),
        };
        self.digits(&self.study.setup.received().word).enumerate().map(tile).collect()
    }

    /// The text as it arrives.
    pub fn arrived(&self) -> Vec<Letter> {
        self.letters(&self.study.setup.received().word)
    }

    /// The text in the codeword that the decoder found, unless it gave up.
    pub fn decoded(&self) -> Option<Vec<Letter>> {
        self.study.trace.outcome().decoded().map(|decoded| self.letters(&decoded.codeword))
    }

    pub fn verdict(&self) -> Verdict {
        self.study.verdict().unwrap_or(Verdict::Failed)
    }

    /// What to say under the picture of the footprint.
    pub fn account(&self) -> Prose {
        let cells = counted(self.study.final_footprint().orders(self.study.semigroup()).len(), "green cell");
        Prose::parse(&match self.verdict() {
            _ if self.damaged.is_empty() => {
                "Nothing is damaged, and every check holds. Damage a tile, and a staircase of green cells starts \
                 to grow here: the **footprint**."
                    .to_owned()
            }
            Verdict::Failed => format!(
                "**Too much damage.** The decoder got to {cells}, but found no repair that passes every check, \
                 and says so. Tap a red tile to mend it."
            ),
            Verdict::Right if self.damaged.len() > self.study.radius() => {
                "This is more damage than is always repaired, but this time the checks were enough. The \
                 **footprint** still has one green cell for each damaged tile."
                    .to_owned()
            }
            Verdict::Right => {
                "This staircase is the **footprint**. The decoder builds it from the checks alone, and it ends \
                 with one green cell for each damaged tile. A cell is a monomial in $x$ and $y$, \
                 and its number says how early that is tried."
                    .to_owned()
            }
            Verdict::OtherCodeword => format!(
                "**Too much damage.** With {cells}, the decoder found another word that passes every check. \
                 It cannot know that this is not yours."
            ),
        })
    }

    /// The words on the button that steps through this decoding.
    pub fn invitation(&self) -> &'static str {
        match (self.verdict(), self.damaged.len()) {
            (Verdict::Right, 0) => "Watch how it checked ›",
            (Verdict::Right, 1) => "Watch how it found it ›",
            (Verdict::Right, _) => "Watch how it found them ›",
            _ => "Watch where it went wrong ›",
        }
    }

    /// A word in the order of the tiles.
    fn digits<'a>(&'a self, word: &'a [Element]) -> impl Iterator<Item = u8> + 'a {
        self.positions.iter().map(|position| word[position.index()].integer() as u8)
    }

    fn letters(&self, word: &[Element]) -> Vec<Letter> {
        let digits: Vec<u8> = self.digits(word).take(self.study.code().parameters().k).collect();
        let bytes: Vec<u8> = digits.chunks_exact(2).map(|pair| 16 * pair[0] + pair[1]).collect();
        let sent = |index: usize| self.text.as_bytes().get(index).copied().unwrap_or(b' ');
        let (mut letters, mut start) = (Vec::new(), 0);
        for chunk in bytes.utf8_chunks() {
            let valid = chunk.valid().chars().map(|character| (character, character.len_utf8()));
            for (character, length) in valid.chain(chunk.invalid().iter().map(|_| (UNREADABLE, 1))) {
                let tiles = 2 * start..2 * (start + length);
                letters.push(Letter {
                    character: if character.is_control() { UNREADABLE } else { character },
                    was_hit: self.damaged.range(tiles.clone()).next().is_some(),
                    is_wrong: (start..start + length).any(|index| bytes[index] != sent(index)),
                    tiles,
                });
                start += length;
            }
        }
        letters
    }
}

/// What damage adds to a tile. It is the same each time, so that a stroke leaves the tiles behind it as they are, and
/// small in a byte's first digit, so that a damaged letter is mostly another letter.
fn change_at(tile: usize) -> u64 {
    match tile % 2 {
        0 => [2, 1, 3][tile / 2 % 3],
        _ => 1 + (tile as u64 / 2 * 7 + 6) % 15,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text_of(letters: &[Letter]) -> String {
        letters.iter().map(|letter| letter.character).collect()
    }

    #[test]
    fn the_tiles_spell_the_text_in_hexadecimal() {
        let clean = Demonstration::first().unwrap().with_damage(BTreeSet::new()).unwrap();
        let digits: String = clean.tiles().iter().map(|tile| tile.digit).collect();
        assert_eq!(&digits[..40], "4D454554204D452041542054484520474154452E");
        assert_eq!((digits.len(), clean.study.radius()), (64, 9));
    }

    #[test]
    fn any_text_comes_back_from_scratches() {
        let (first, mut random) = (Demonstration::first().unwrap(), Random::new(1));
        for text in ["", "Hi", "Bras-Amorós ✓", "12345678901234567890", "<b>$**"] {
            for _ in 0..20 {
                let scratched = first.with_text(text).unwrap().with_damage(first.scratches(&mut random)).unwrap();
                assert_eq!(text_of(&scratched.decoded().unwrap()).trim_end(), text);
                assert_eq!(scratched.study.found_errors().unwrap().len(), scratched.damaged().len());
                let footprint = scratched.study.final_footprint().orders(scratched.study.semigroup());
                assert_eq!(footprint.len(), scratched.damaged().len());
                assert!(scratched.arrived().iter().all(|letter| letter.is_wrong == letter.was_hit));
            }
        }
    }

    #[test]
    fn heavy_damage_is_not_repaired() {
        let ruined = Demonstration::first().unwrap().with_damage((0..30).collect()).unwrap();
        assert!(!ruined.study.has_all_syndromes());
        assert_eq!((ruined.verdict(), ruined.decoded()), (Verdict::Failed, None));
        assert!(ruined.account().to_text().starts_with("Too much damage. The decoder got to"));
    }

    #[test]
    fn a_long_text_is_refused() {
        let first = Demonstration::first().unwrap();
        assert!(first.with_text(&"x".repeat(21)).unwrap_err().message().contains("room for 20"));
        assert!(first.with_text(&"é".repeat(11)).unwrap_err().message().contains("two or more"));
    }
}
