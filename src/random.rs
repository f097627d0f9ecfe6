//! Seeded randomness that gives the same draws on every platform.

use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

use crate::algebra::{Element, Field};

/// A seeded source of draws. Links and worksheets name seeds, so the sequence of draws never changes.
#[derive(Clone, Debug)]
pub struct Random(Pcg32);

impl Random {
    /// The sequence of draws that `seed` names.
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::seed_from_u64(seed))
    }

    /// An independent sequence for each `branch`, so that one trial can be repeated without those before it.
    pub(crate) fn branch(seed: u64, branch: u64) -> Self {
        Self::new(Self::new(seed).0.next_u64() ^ branch)
    }

    /// A number below `bound`. Drawn from 64 bits, so the bias is far below what an experiment can see.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound.max(1) as u64) as usize
    }

    /// An element of the subfield of this order.
    pub(crate) fn element(&mut self, field: &Field, subfield: usize) -> Element {
        field.subfield_element(self.below(subfield), subfield)
    }

    pub(crate) fn nonzero(&mut self, field: &Field, subfield: usize) -> Element {
        field.subfield_element(1 + self.below(subfield - 1), subfield)
    }

    /// Keeps `count` of the items, chosen and ordered at random.
    pub(crate) fn choose<T>(&mut self, items: &mut Vec<T>, count: usize) {
        for index in 0..count.min(items.len()) {
            let other = index + self.below(items.len() - index);
            items.swap(index, other);
        }
        items.truncate(count);
    }
}
