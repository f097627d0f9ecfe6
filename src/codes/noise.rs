//! A channel that strikes each symbol on its own, and the exact chance that it strikes too many.

use super::code::Code;
use super::rate::Rate;
use super::word::{Position, SymbolError};
use crate::error::{Result, refuse};
use crate::random::Random;

/// Each symbol is erased, or changed to any other with equal chance, or left alone. The rates add up to 1 at most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Channel {
    pub errors: Rate,
    pub erasures: Rate,
}

/// What a channel did to a word, by rising position.
#[derive(Debug, Default)]
pub(crate) struct Damage {
    pub errors: Vec<SymbolError>,
    pub erasures: Vec<Position>,
}

impl Channel {
    pub fn new(errors: Rate, erasures: Rate) -> Result<Self> {
        if errors.millionths() + erasures.millionths() > Rate::CERTAIN.millionths() {
            refuse!("errors and erasures add up to more than 100%; lower one of them");
        }
        Ok(Self { errors, erasures })
    }

    /// Takes one draw from `strikes` for each symbol, and the values of the errors from `values`.
    pub fn damage(self, code: &Code, strikes: &mut Random, values: &mut Random) -> Damage {
        let mut damage = Damage::default();
        for position in code.positions() {
            let draw = strikes.below(Rate::CERTAIN.millionths() as usize) as u64;
            if draw < self.errors.millionths() {
                damage.errors.push(SymbolError { position, value: values.nonzero(code.field(), code.alphabet()) });
            } else if draw < self.errors.millionths() + self.erasures.millionths() {
                damage.erasures.push(position);
            }
        }
        damage
    }

    /// The chance that a word gets e errors and s erasures with 2e + s at least the designed distance.
    ///
    /// It adds up the bad cases, since 1 less the good ones would round a small chance away.
    pub fn chance_beyond_radius(self, code: &Code) -> f64 {
        let (n, erased) = (code.length(), self.erasures.chance());
        let wrong_unless_erased = (self.errors.chance() / (1.0 - erased)).min(1.0);
        let beyond = |erasures: usize| -> f64 {
            if !code.corrects(0, erasures) {
                return 1.0;
            }
            let too_many = |&(errors, _): &(usize, f64)| !code.corrects(errors, erasures);
            binomial(n - erasures, wrong_unless_erased).filter(too_many).map(|(_, chance)| chance).sum()
        };
        binomial(n, erased).map(|(erasures, chance)| chance * beyond(erasures)).sum::<f64>().min(1.0)
    }
}

/// Each number of successes in n tries with its chance, apart from those too rare for a float.
fn binomial(n: usize, p: f64) -> impl Iterator<Item = (usize, f64)> {
    // Outwards from the likeliest number, and in proportion to it, so that nothing overflows.
    let (likeliest, odds) = ((((n + 1) as f64 * p) as usize).min(n), p / (1.0 - p));
    let growth = |k: usize| odds * (n - k) as f64 / (k + 1) as f64;
    let outwards = |next: &dyn Fn(usize, f64) -> Option<(usize, f64)>| -> Vec<(usize, f64)> {
        let terms = std::iter::successors(next(likeliest, 1.0), |&(k, share)| next(k, share));
        terms.take_while(|&(_, share)| share > 1e-300).collect()
    };
    let fewer = outwards(&|k, share| (k > 0).then(|| (k - 1, share / growth(k - 1))));
    let more = outwards(&|k, share| (k < n).then(|| (k + 1, share * growth(k))));
    let shares = [fewer, vec![(likeliest, 1.0)], more].concat();
    let total: f64 = shares.iter().map(|(_, share)| share).sum();
    shares.into_iter().map(move |(k, share)| (k, share / total))
}
