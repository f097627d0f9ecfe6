//! Making codewords.

use super::code::Code;
use super::interpolation::Interpolation;
use super::word::Position;
use crate::algebra::Element;
use crate::error::Result;
use crate::random::Random;

impl Code {
    /// The k positions that carry a message unchanged. In a Reed–Solomon code they are the first k.
    pub fn message_positions(&self) -> Vec<Position> {
        let mut free = vec![true; self.length()];
        self.check_positions.positions().for_each(|position| free[position.index()] = false);
        self.positions().filter(|position| free[position.index()]).collect()
    }

    /// The codeword that has `message` at the [message positions](Code::message_positions).
    pub fn encode(&self, message: &[Element]) -> Result<Vec<Element>> {
        self.check_symbols(message, self.parameters().k, "a message")?;
        Ok(self.codeword(message.iter().copied()))
    }

    /// A codeword drawn uniformly.
    pub fn random_codeword(&self, random: &mut Random) -> Vec<Element> {
        self.codeword(std::iter::repeat_with(|| random.element(self.field())))
    }

    /// Changes the symbols at the erased positions so that a word without other errors is a codeword.
    pub(crate) fn fill_erasures(&self, word: &mut [Element], erasures: &[Position]) {
        let erased = Interpolation::new(self.curve(), self.points(), erasures.iter().copied(), erasures.len());
        self.satisfy_checks(word, &erased);
    }

    /// What the symbols outside these positions add to each check.
    pub(crate) fn syndromes_without(&self, word: &[Element], left_out: &[Position]) -> Vec<Element> {
        let mut known = word.to_vec();
        left_out.iter().for_each(|position| known[position.index()] = Element::ZERO);
        self.syndromes_of_valid(&known)
    }

    fn codeword(&self, message: impl Iterator<Item = Element>) -> Vec<Element> {
        let mut word = vec![Element::ZERO; self.length()];
        self.message_positions()
            .into_iter()
            .zip(message)
            .for_each(|(position, symbol)| word[position.index()] = symbol);
        self.satisfy_checks(&mut word, &self.check_positions);
        word
    }

    fn satisfy_checks(&self, word: &mut [Element], free: &Interpolation) {
        let field = self.field();
        let mut syndromes = self.syndromes_of_valid(word);
        for (position, check) in free.last_to_first() {
            let change = field.neg(field.dot(check.coefficients(), &syndromes));
            field.add_scaled(&mut syndromes, change, self.column(*position));
            let symbol = &mut word[position.index()];
            *symbol = field.add(*symbol, field.div(change, self.multipliers()[position.index()]));
        }
    }
}
