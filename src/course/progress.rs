//! What a learner has done, in the form in which the browser keeps it.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::course::practice::Exercise;
use crate::scenario::Scenario;

const VERSION: u64 = 1;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    version: u64,
    /// For each lesson, the last page reached, from 1.
    lessons: BTreeMap<String, usize>,
    /// For each scenario's fingerprint, the questions that were answered rightly.
    practice: BTreeMap<String, BTreeSet<String>>,
}

impl Default for Progress {
    fn default() -> Self {
        Self { version: VERSION, lessons: BTreeMap::new(), practice: BTreeMap::new() }
    }
}

/// Names a scenario whatever its title: the 64-bit FNV-1a hash of its JSON.
pub fn fingerprint(scenario: &Scenario) -> String {
    let mut untitled = scenario.clone();
    untitled.title = None;
    let hash = untitled
        .to_json()
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    format!("{hash:016x}")
}

impl Progress {
    /// `None` if the text is damaged or of a later version. It must then be left as it is.
    pub fn from_json(text: &str) -> Option<Self> {
        serde_json::from_str(text).ok().filter(|progress: &Self| progress.version == VERSION)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Takes in what another tab has saved.
    pub fn merge(&mut self, other: Self) {
        other.lessons.iter().for_each(|(lesson, &page)| self.reach(lesson, page));
        other
            .practice
            .into_iter()
            .for_each(|(scenario, solved)| self.practice.entry(scenario).or_default().extend(solved));
    }

    pub fn pages_read(&self, lesson: &str) -> usize {
        self.lessons.get(lesson).copied().unwrap_or(0)
    }

    pub fn reach(&mut self, lesson: &str, page: usize) {
        self.lessons.insert(lesson.to_owned(), page.max(self.pages_read(lesson)));
    }

    pub fn has_solved(&self, fingerprint: &str, exercise: Exercise) -> bool {
        self.practice.get(fingerprint).is_some_and(|solved| solved.contains(&exercise.id()))
    }

    pub fn solve(&mut self, fingerprint: &str, exercise: Exercise) {
        self.practice.entry(fingerprint.to_owned()).or_default().insert(exercise.id());
    }
}
