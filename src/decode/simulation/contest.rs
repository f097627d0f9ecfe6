//! Several codes carry a message of the same length over the same channels.

use std::ops::Range;
use std::sync::Arc;

use super::{Simulation, Trial, Verdict};
use crate::algebra::Element;
use crate::codes::{Channel, Code, Damage, SymbolError};
use crate::decode::{Decoder, Received};
use crate::error::Result;
use crate::random::Random;

/// Its cases are each code on each channel. A trial is one message, which is lost if any of its words is.
#[derive(Debug)]
pub(crate) struct Contest {
    pub codes: Vec<Arc<Code>>,
    /// The symbols of a message.
    pub message: usize,
    pub channels: Vec<Channel>,
    pub trials: u64,
    pub seed: u64,
}

/// One word of a message.
pub(crate) struct Transmission {
    pub sent: Vec<Element>,
    pub damage: Damage,
}

impl Contest {
    /// The words that a message takes.
    pub fn words(&self, code: usize) -> usize {
        self.message.div_ceil(self.codes[code].parameters().k)
    }

    pub fn case(&self, code: usize, channel: usize) -> usize {
        code * self.channels.len() + channel
    }

    pub fn code_of(&self, case: usize) -> usize {
        case / self.channels.len()
    }

    /// The chance that some word of a message is beyond the radius.
    pub fn exact_loss(&self, code: usize, channel: Channel) -> f64 {
        // 1 − (1 − p)^words, in a way that does not round a small p away.
        -f64::exp_m1(self.words(code) as f64 * f64::ln_1p(-channel.chance_beyond_radius(&self.codes[code])))
    }

    /// The first word of this trial that does not come back, with its place in the message.
    pub fn first_loss(
        &self,
        decoders: &mut [Decoder],
        case: usize,
        number: u64,
    ) -> Result<Option<(usize, Transmission, Verdict)>> {
        let (index, channel) = (self.code_of(case), self.channels[case % self.channels.len()]);
        // The draws for where the channel strikes are apart from the rest, so every code meets the same strikes. They
        // depend on the rates alone, so a count does not change with the other channels of the list.
        let branch = (channel.errors.millionths() << 20 | channel.erasures.millionths()) << 24 | number;
        let (mut strikes, mut symbols) = (Random::branch(self.seed, branch), Random::branch(!self.seed, branch));
        let code = &*self.codes[index];
        for word in 0..self.words(index) {
            let (sent, damage) = (code.random_codeword(&mut symbols), channel.damage(code, &mut strikes, &mut symbols));
            let mut arrived = SymbolError::added_to(code.field(), &sent, &damage.errors);
            damage.erasures.iter().for_each(|erased| arrived[erased.index()] = Element::ZERO);
            let received = Received::with_erasures(arrived, damage.erasures.clone());
            match Verdict::of(decoders[index].decode(&received)?, &sent) {
                Verdict::Right => {}
                verdict => return Ok(Some((word, Transmission { sent, damage }, verdict))),
            }
        }
        Ok(None)
    }
}

impl Simulation for Contest {
    fn cases(&self) -> Range<usize> {
        0..self.codes.len() * self.channels.len()
    }

    fn trials(&self) -> u64 {
        self.trials
    }

    fn decoders(&self) -> Vec<Decoder> {
        self.codes.iter().cloned().map(Decoder::new).collect()
    }

    fn trial(&self, decoders: &mut [Decoder], case: usize, number: u64) -> Result<Trial> {
        let verdict = self.first_loss(decoders, case, number)?.map_or(Verdict::Right, |(.., verdict)| verdict);
        Ok(Trial { case, number, verdict, footprint: None })
    }
}
