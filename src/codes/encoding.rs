//! From messages to codewords, and back.

use super::code::{Code, Definition};
use super::interpolation::Interpolation;
use super::word::Position;
use crate::algebra::Element;
use crate::error::{Result, refuse};
use crate::random::Random;

impl Code {
    /// The k positions that carry a message unchanged. In a Reed–Solomon code they are the first k, and in a BCH code
    /// those of the highest powers. In an evaluation code they fix the codeword too, but are not its message.
    pub fn message_positions(&self) -> Vec<Position> {
        let checks = match self.definition() {
            Definition::Cyclic(cyclic) if cyclic.is_bch => cyclic.check_positions(self.length()),
            Definition::Goppa(goppa) => goppa.check_positions(self.length()),
            _ => self.check_positions.positions().collect(),
        };
        let mut free = vec![true; self.all_points().len()];
        checks.into_iter().for_each(|position| free[position.index()] = false);
        self.positions().filter(|position| free[position.index()]).collect()
    }

    /// The codeword that has `message` at the [message positions](Code::message_positions). In an evaluation code, the
    /// values of the function that has `message` as its coefficients, by rising order.
    pub fn encode(&self, message: &[Element]) -> Result<Vec<Element>> {
        self.check_symbols(message, self.parameters().k, "a message")?;
        let Definition::Evaluation(evaluation) = self.definition() else {
            return Ok(self.codeword(message.iter().copied()));
        };
        let function = evaluation.function(message);
        Ok(self.positions().map(|position| self.value(&function, position)).collect())
    }

    /// The message that [`Code::encode`] turns into this codeword.
    pub fn message(&self, codeword: &[Element]) -> Result<Vec<Element>> {
        self.check_codeword(codeword)?;
        Ok(match self.definition() {
            Definition::Evaluation(evaluation) => evaluation.message(self, codeword),
            _ => self.message_positions().into_iter().map(|position| codeword[position.index()]).collect(),
        })
    }

    /// Row i of the generator matrix, for i < k: the codeword of the message with a 1 there and zeros elsewhere.
    pub(crate) fn generator_row(&self, i: usize) -> Vec<Element> {
        let message: Vec<_> = (0..self.parameters().k).map(|j| Element::from_index(usize::from(i == j))).collect();
        self.encode(&message).unwrap_or_default()
    }

    /// A codeword drawn uniformly.
    pub fn random_codeword(&self, random: &mut Random) -> Vec<Element> {
        self.codeword(std::iter::repeat_with(|| random.element(self.field(), self.alphabet())))
    }

    /// Some word with these syndromes, given by order. Its symbols may lie outside the code's subfield.
    pub(crate) fn word_with_syndromes(&self, syndromes: &[Element]) -> Result<Vec<Element>> {
        if self.left_out().len() > 0 {
            refuse!("the syndromes of this code depend on the points that it leaves out; give a received word");
        }
        let mut word = vec![Element::ZERO; self.length()];
        let mut missing: Vec<Element> = syndromes.iter().map(|&syndrome| self.field().neg(syndrome)).collect();
        self.cancel(&mut missing, &mut word, &self.check_positions);
        self.checks().forget_saved(&mut missing);
        if let Some(order) = missing.iter().position(|syndrome| !syndrome.is_zero()) {
            refuse!("no word has these syndromes: that of order {order} follows from the lower ones; correct it");
        }
        Ok(word)
    }

    /// The symbols that this codeword would have at the points that are left out.
    pub(crate) fn symbols_left_out(&self, codeword: &[Element]) -> Vec<Element> {
        let (Definition::Evaluation(evaluation), 1..) = (self.definition(), self.left_out().len()) else {
            return Vec::new();
        };
        let function = evaluation.function(&evaluation.message(self, codeword));
        self.left_out().map(|position| self.value(&function, position)).collect()
    }

    /// On the line, changes the symbols at the erased positions so that a word without other errors is a codeword.
    pub(crate) fn fill_erasures(&self, word: &mut [Element], erasures: &[Position]) {
        let erased = Interpolation::new(self.curve(), self.points(), erasures.iter().copied(), erasures.len());
        self.cancel(&mut self.syndromes_of_valid(word), word, &erased);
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
        match self.definition() {
            Definition::Cyclic(cyclic) if cyclic.is_bch => cyclic.complete(self.field(), &mut word),
            Definition::Goppa(goppa) => goppa.complete(self.field(), &mut word),
            _ => self.cancel(&mut self.syndromes_of_valid(&word), &mut word, &self.check_positions),
        }
        word
    }

    /// Adds to the word, at the free positions, what cancels these syndromes. One that is left out has no symbol.
    fn cancel(&self, syndromes: &mut [Element], word: &mut [Element], free: &Interpolation) {
        let field = self.field();
        let add = |position: Position, change| {
            if let Some(symbol) = word.get_mut(position.index()) {
                *symbol = field.add(*symbol, field.div(change, self.multipliers()[position.index()]));
            }
        };
        free.cancel(field, syndromes, |position| self.column(position), add);
    }
}
