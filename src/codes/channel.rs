//! Random errors and random words.

use std::cmp::Reverse;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use super::code::Code;
use super::interpolation::Interpolation;
use super::word::{Position, SymbolError};
use crate::error::{Result, refuse};
use crate::limits;
use crate::random::Random;

/// Where random errors fall.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Placement {
    /// Anywhere, every set of positions being as likely as any other.
    #[default]
    #[strum(message = "Anywhere")]
    Scattered,
    /// In general position: the footprint skips no nongap.
    #[strum(message = "In general position")]
    Generic,
    /// Filling one vertical line after another, the fullest lines first.
    #[strum(message = "On a vertical line")]
    Vertical,
}

impl Code {
    /// An error of this weight with random nonzero values, by rising position.
    pub fn random_errors(&self, weight: usize, placement: Placement, random: &mut Random) -> Result<Vec<SymbolError>> {
        self.check_has_words()?;
        limits::ERRORS.check(weight as u64)?;
        if weight > self.length() {
            refuse!("a word of length {} cannot hold {weight} errors; choose fewer", self.length());
        }
        let mut positions: Vec<Position> = self.positions().collect();
        random.choose(&mut positions, if placement == Placement::Scattered { weight } else { self.length() });
        match placement {
            Placement::Scattered => {}
            Placement::Generic => {
                let bound = self.semigroup().nongaps().nth(weight).unwrap_or(0);
                positions =
                    Interpolation::new(self.curve(), self.points(), positions.into_iter(), bound).positions().collect();
            }
            Placement::Vertical => {
                let mut lines = vec![(0, 0); self.field().order()];
                for (turn, &position) in positions.iter().enumerate() {
                    let (fullness, last_turn) = &mut lines[self.point(position).x.index()];
                    (*fullness, *last_turn) = (*fullness + 1, turn);
                }
                positions.sort_by_key(|&position| Reverse(lines[self.point(position).x.index()]));
            }
        }
        if positions.len() < weight {
            refuse!("no {weight} points of this code are in general position; choose fewer errors");
        }
        positions.truncate(weight);
        positions.sort_by_key(|position| position.index());
        Ok(positions
            .into_iter()
            .map(|position| SymbolError { position, value: random.nonzero(self.field(), self.alphabet()) })
            .collect())
    }

    /// The logarithm to base 10 of the chance that a random word with so many erasures is within the radius of a
    /// codeword: the size of a ball over the number of syndromes.
    pub(crate) fn log_chance_to_decode(&self, erasures: usize) -> f64 {
        let (n, q) = (self.length().saturating_sub(erasures), self.alphabet() as f64);
        // Each sphere is measured by the outermost so far, which keeps the numbers small.
        let (mut log_sphere, mut ball) = (0.0, 1.0);
        for weight in 1..=self.radius_beside(erasures).min(n) {
            let growth = (n + 1 - weight) as f64 * (q - 1.0) / weight as f64;
            (log_sphere, ball) = (log_sphere + growth.log10(), ball / growth + 1.0);
        }
        log_sphere + f64::log10(ball) - n.saturating_sub(self.parameters().k) as f64 * q.log10()
    }
}
