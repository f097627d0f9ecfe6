//! Feng–Rao majority voting for a syndrome that the receiver has not got.

use super::iterate::RowStep;
use super::outcome::Failure;
use crate::algebra::{Element, Field};

/// One row's vote: for the value of the unknown syndrome that would make its μ zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Vote {
    /// The row.
    pub i: usize,
    /// The value.
    pub value: Element,
    /// −p: by so much would the footprint grow in this row if the value were wrong.
    pub weight: usize,
}

/// Fills in the ballot, and returns its winner. The μ in `steps` were summed with 0 for the unknown syndrome.
pub(super) fn vote(field: &Field, steps: &[RowStep], votes: &mut Vec<Vote>) -> Result<Element, Failure> {
    let voters = steps.iter().filter(|step| step.p < 0);
    votes.extend(voters.map(|step| Vote { i: step.i, value: field.neg(step.mu), weight: step.p.unsigned_abs() }));
    let (winner, most) = tally(votes).max_by_key(|&(_, weight)| weight).ok_or(Failure::NoVoter)?;
    if tally(votes).any(|(value, weight)| value != winner && weight == most) { Err(Failure::Tie) } else { Ok(winner) }
}

/// Each value that got a vote, with its total weight.
pub(crate) fn tally(votes: &[Vote]) -> impl Iterator<Item = (Element, usize)> + '_ {
    votes.iter().enumerate().filter_map(|(index, &Vote { value, .. })| {
        let total = || votes.iter().filter(|vote| vote.value == value).map(|vote| vote.weight).sum();
        votes[..index].iter().all(|earlier| earlier.value != value).then(|| (value, total()))
    })
}

/// The same, with the most votes first.
pub(crate) fn ranking(votes: &[Vote]) -> Vec<(Element, usize)> {
    let mut totals: Vec<_> = tally(votes).collect();
    totals.sort_by_key(|&(_, weight)| std::cmp::Reverse(weight));
    totals
}
