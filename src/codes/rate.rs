//! How often a channel strikes a symbol.

use std::fmt;

use crate::error::{Result, quoted, refuse};

const MOST_IN_A_LIST: usize = 40;
const MOST_STEPS_IN_A_RANGE: u64 = 12;

/// A probability in whole millionths, so that it draws and prints the same on every platform.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rate(u64);

impl Rate {
    pub const CERTAIN: Self = Self(1_000_000);

    pub fn from_millionths(millionths: u64) -> Self {
        Self(millionths).min(Self::CERTAIN)
    }

    pub fn millionths(self) -> u64 {
        self.0
    }

    pub fn chance(self) -> f64 {
        self.0 as f64 / Self::CERTAIN.0 as f64
    }

    /// 1, 2, 5, 10, 20 and so on, in millionths.
    pub fn round_steps() -> impl Iterator<Item = u64> {
        (0..6).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u64.pow(power)))
    }

    /// `5%` or `0.05`.
    pub fn parse(text: &str) -> Result<Self> {
        let text = text.trim();
        let (number, unit) = text.strip_suffix('%').map_or((text, 1e6), |number| (number.trim_end(), 1e4));
        match number.parse::<f64>().map(|number| number * unit) {
            Ok(millionths) if millionths > 0.0 && millionths < 0.999 => {
                refuse!("{} is below the least rate; use 0.0001% or more, or 0", quoted(text))
            }
            Ok(millionths) if (0.0..=1e6).contains(&millionths) => Ok(Self(millionths.round() as u64)),
            _ => refuse!("{} is no rate; write one from 0 to 1, as in 0.05, or up to 100%, as in 5%", quoted(text)),
        }
    }

    /// Rates between commas or spaces, rising and each once. `1%-10%` stands for about ten, in round steps.
    pub fn list(text: &str) -> Result<Vec<Self>> {
        let closed = |text: String, (loose, tight): (&str, &str)| text.replace(loose, tight);
        let signs = [("..", "-"), ("–", "-"), (" %", "%"), (" - ", "-")];
        let text = signs.into_iter().fold(text.split_whitespace().collect::<Vec<_>>().join(" "), closed);
        let mut rates = Vec::new();
        for item in text.split([',', ';', ' ']).filter(|item| !item.is_empty()) {
            // The sign of an exponent, as in 1e-3, makes no range.
            match item.match_indices('-').find(|&(at, _)| at > 0 && !item[..at].ends_with(['e', 'E'])) {
                Some((at, _)) => rates.extend(Self::range(&item[..at], &item[at + 1..])?),
                None => rates.push(Self::parse(item)?),
            }
        }
        rates.sort_unstable();
        rates.dedup();
        if rates.len() > MOST_IN_A_LIST {
            refuse!("a list has at most {MOST_IN_A_LIST} rates, and this has {}; leave some out", rates.len());
        }
        Ok(rates)
    }

    fn range(first: &str, last: &str) -> Result<impl Iterator<Item = Self>> {
        // In 1-10% the sign is meant for both ends.
        let sign = if last.ends_with('%') && !first.ends_with('%') { "%" } else { "" };
        let (Self(first), Self(last)) = (Self::parse(&format!("{first}{sign}"))?, Self::parse(last)?);
        if first > last {
            refuse!("the first rate of the range is above the last; swap them");
        }
        let step = Self::round_steps().find(|step| last - first <= MOST_STEPS_IN_A_RANGE * step).unwrap_or(1);
        Ok((first..last).step_by(step as usize).chain([last]).map(Self))
    }
}

impl fmt::Display for Rate {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}%", self.0 as f64 / 1e4)
    }
}
