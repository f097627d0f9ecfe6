//! Counts of trials, which come out the same in whatever order they are added up.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Trial;
use crate::curves::Order;
use crate::decode::Footprint;

/// How often something happened, and the first trial in which it did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Count {
    pub times: u64,
    pub first: u64,
}

impl Count {
    fn add(&mut self, more: Self) {
        if more.times > 0 && (self.times == 0 || more.first < self.first) {
            self.first = more.first;
        }
        self.times += more.times;
    }

    pub fn rate(self, trials: u64) -> f64 {
        self.times as f64 / trials.max(1) as f64
    }

    /// Wilson's 95% confidence interval for the rate.
    pub fn interval(self, trials: u64) -> (f64, f64) {
        const Z: f64 = 1.959_964;
        let (n, rate) = (trials.max(1) as f64, self.rate(trials));
        let centre = rate + Z * Z / (2.0 * n);
        let spread = Z * (rate * (1.0 - rate) / n + Z * Z / (4.0 * n * n)).sqrt();
        let scale = 1.0 + Z * Z / n;
        // Rounding would leave a speck above 0, which a logarithmic axis would show.
        (if self.times == 0 { 0.0 } else { (centre - spread) / scale }, ((centre + spread) / scale).min(1.0))
    }
}

/// The counts in one case.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    /// In the order of [`super::Verdict`].
    pub verdicts: [Count; 3],
    pub footprints: BTreeMap<Footprint, Count>,
}

impl Tally {
    pub fn trials(&self) -> u64 {
        self.verdicts.iter().map(|count| count.times).sum()
    }

    /// The trials that did not give back what was sent.
    pub fn lost(&self) -> Count {
        let [_, mut lost, other_codeword] = self.verdicts;
        lost.add(other_codeword);
        lost
    }
}

/// The counts so far, by case.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Listed", into = "Listed")]
pub(crate) struct Results(pub BTreeMap<usize, Tally>);

impl Results {
    pub fn add(&mut self, trial: Trial) {
        let (tally, once) = (self.0.entry(trial.case).or_default(), Count { times: 1, first: trial.number });
        tally.verdicts[trial.verdict as usize].add(once);
        if let Some(footprint) = trial.footprint {
            tally.footprints.entry(footprint).or_default().add(once);
        }
    }

    /// Takes in the counts of other trials.
    pub fn merge(&mut self, other: Self) {
        for (case, more) in other.0 {
            let tally = self.0.entry(case).or_default();
            tally.verdicts.iter_mut().zip(more.verdicts).for_each(|(count, more)| count.add(more));
            for (footprint, more) in more.footprints {
                tally.footprints.entry(footprint).or_default().add(more);
            }
        }
    }

    pub fn trials(&self) -> u64 {
        self.0.values().map(Tally::trials).sum()
    }
}

/// As a web worker sends them. A key in JSON cannot be a footprint.
type Listed = Vec<(usize, [Count; 3], Vec<(Vec<Order>, Count)>)>;

impl From<Results> for Listed {
    fn from(results: Results) -> Self {
        let by_corners = |(footprint, count): (Footprint, Count)| (footprint.corners().to_vec(), count);
        let listed = |(case, tally): (usize, Tally)| {
            (case, tally.verdicts, tally.footprints.into_iter().map(by_corners).collect())
        };
        results.0.into_iter().map(listed).collect()
    }
}

impl From<Listed> for Results {
    fn from(listed: Listed) -> Self {
        let mut results = Self::default();
        for (case, verdicts, footprints) in listed {
            let footprints = footprints.into_iter().map(|(corners, count)| (Footprint::new(corners), count)).collect();
            results.0.insert(case, Tally { verdicts, footprints });
        }
        results
    }
}
