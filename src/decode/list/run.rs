//! One list decoding, from the word to the list, kept so that any step can be looked at again.

use super::interpolation::{Condition, Repair, Rows};
use super::reach::Reach;
use super::roots::{Branch, search};
use crate::algebra::{Element, Polynomial};
use crate::codes::{Code, SymbolError, dual_multipliers};
use crate::decode::{Decoded, Received};

/// The rows are kept so many times in a run. Those in between are computed again.
const CHECKPOINTS: usize = 16;

#[derive(Debug)]
pub struct ListRun {
    pub reach: Reach,
    /// For each position, what a symbol is multiplied by to be a value of h.
    pub scales: Vec<Element>,
    /// One for each condition.
    pub repairs: Vec<Repair>,
    checkpoints: Vec<Rows>,
    /// The rows at the end. The lightest is Q.
    pub last: Rows,
    pub levels: Vec<Vec<Branch>>,
    /// The nearest first.
    pub candidates: Vec<Candidate>,
}

/// A polynomial that the search for roots arrives at.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    pub h: Polynomial,
    pub decoded: Decoded,
    pub in_subfield: bool,
}

impl ListRun {
    pub fn new(code: &Code, received: &Received, reach: Reach) -> Self {
        let (field, scales) = (code.field(), scales(code));
        let kept = code.positions().filter(|position| !received.erasures.contains(position));
        let conditions = kept.flat_map(|at| {
            let y = field.mul(received.word[at.index()], scales[at.index()]);
            Condition::at(at, code.point(at).x, y, reach.multiplicity)
        });
        let (mut rows, mut repairs, mut checkpoints) = (Rows::new(reach), Vec::new(), Vec::new());
        for condition in conditions {
            checkpoints.extend(repairs.len().is_multiple_of(spacing(reach)).then(|| rows.clone()));
            let repair = rows.test(field, condition);
            rows.update(field, &repair);
            repairs.push(repair);
        }
        let levels = search(field, &rows.polynomials[rows.lightest()], reach.shape.k);
        let found = levels.get(reach.shape.k - 1).into_iter().flatten().flat_map(Branch::continued);
        let mut candidates: Vec<_> =
            found.map(|h| Candidate::new(code, received, &scales, Polynomial::new(h))).collect();
        candidates.sort_by_cached_key(|Candidate { decoded, .. }| (decoded.errors.len(), decoded.codeword.clone()));
        Self { reach, scales, repairs, checkpoints, last: rows, levels, candidates }
    }

    /// The first condition at each point.
    pub fn points(&self) -> impl Iterator<Item = Condition> + '_ {
        self.repairs.iter().step_by(self.reach.conditions_at_a_point()).map(|repair| repair.condition)
    }

    /// The rows after so many conditions.
    pub fn rows(&self, code: &Code, done: usize) -> Rows {
        let checkpoint = (done / spacing(self.reach)).min(self.checkpoints.len() - 1);
        let mut rows = self.checkpoints[checkpoint].clone();
        let since = self.repairs.iter().take(done).skip(checkpoint * spacing(self.reach));
        since.for_each(|repair| rows.update(code.field(), repair));
        rows
    }

    pub fn keeps(&self, candidate: &Candidate) -> bool {
        candidate.in_subfield && candidate.decoded.errors.len() <= self.reach.radius
    }

    pub fn kept(&self) -> impl Iterator<Item = &Candidate> {
        self.candidates.iter().filter(|candidate| self.keeps(candidate))
    }

    pub fn list(&self) -> impl Iterator<Item = &Decoded> {
        self.kept().map(|candidate| &candidate.decoded)
    }
}

fn spacing(reach: Reach) -> usize {
    reach.conditions().div_ceil(CHECKPOINTS)
}

/// v_j·Π (x_j − x_i), which turns a word that passes the checks into the values of a polynomial.
fn scales(code: &Code) -> Vec<Element> {
    let (field, points) = (code.field(), code.points().iter().map(|point| point.x).collect::<Vec<_>>());
    code.multipliers().iter().zip(dual_multipliers(field, &points)).map(|(&v, dual)| field.div(v, dual)).collect()
}

impl Candidate {
    fn new(code: &Code, received: &Received, scales: &[Element], h: Polynomial) -> Self {
        let field = code.field();
        let values = code.points().iter().zip(scales).map(|(point, &scale)| field.div(h.value(field, point.x), scale));
        let codeword: Vec<Element> = values.collect();
        let changes = || received.word.iter().zip(&codeword).map(|(&old, &new)| field.sub(old, new));
        let errors = code.positions().zip(changes()).map(|(position, value)| SymbolError { position, value });
        let errors: Vec<SymbolError> =
            errors.filter(|error| !error.value.is_zero() && !received.erasures.contains(&error.position)).collect();
        let in_subfield = code.first_outside_subfield(changes()).is_none();
        let within_radius = code.corrects(errors.len(), received.erasures.len());
        Self { h, decoded: Decoded { codeword, errors, within_radius }, in_subfield }
    }
}
