//! Codes whose words, read as polynomials, have consecutive powers of β as roots: Reed–Solomon and BCH codes.

use super::code::{Code, Definition};
use super::word::Position;
use crate::algebra::{Element, Field, Polynomial, gcd};
use crate::error::{At, InputError, Result, refuse};
use crate::limits;

/// The conventions in which the sources of such codes differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Conventions {
    /// b: the checks are the values at β^b, β^(b+1), ….
    pub first_root: i64,
    /// β = α^step.
    pub root_step: u64,
    /// Whether a word lists its highest power first.
    pub descending: bool,
}

/// What fixes the size of a BCH code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
pub(crate) enum BchSize {
    #[serde(rename = "k")]
    Dimension(u64),
    #[serde(rename = "distance")]
    Distance(u64),
}

/// A Reed–Solomon or BCH code as the multiples of its generator polynomial.
#[derive(Clone, Debug)]
pub(crate) struct Cyclic {
    pub conventions: Conventions,
    pub beta: Element,
    /// The order of β. A code shorter than this is a shortened one.
    pub period: usize,
    /// The exponents of the generator's roots, as powers of β: the coset of each check that brings a new one.
    pub cosets: Vec<Vec<usize>>,
    pub generator: Polynomial,
    /// Whether it was given as a BCH code, whose message stands at the highest powers.
    pub is_bch: bool,
}

impl Cyclic {
    /// As yet without a root.
    fn new(field: &Field, n: usize, conventions: Conventions, is_bch: bool) -> Result<Self> {
        let step = (conventions.root_step % (field.order() as u64 - 1)) as usize;
        let period = (field.order() - 1) / gcd(field.order() - 1, step);
        if period < n {
            refuse!("the powers of α^{step} repeat after {period}, so they cannot be {n} points; choose another step");
        }
        Ok(Self {
            conventions,
            beta: field.exp(step),
            period,
            cosets: Vec::new(),
            generator: Polynomial::one(),
            is_bch,
        })
    }

    /// For each check in turn, the roots that it adds over the subfield of order `alphabet`: a coset, or none.
    fn new_roots(&self, alphabet: usize) -> impl Iterator<Item = Vec<usize>> + use<> {
        let (period, mut taken) = (self.period, vec![false; self.period]);
        let first = self.conventions.first_root.rem_euclid(period as i64) as usize;
        (first..first + period).map(move |exponent| {
            let conjugates = std::iter::successors(Some(exponent % period), |&last| Some(last * alphabet % period));
            conjugates.take_while(|&exponent| !std::mem::replace(&mut taken[exponent], true)).collect()
        })
    }

    /// The product of x − β^i over one coset.
    pub fn minimal_polynomial(&self, field: &Field, coset: &[usize]) -> Polynomial {
        Polynomial::with_roots(field, coset.iter().map(|&exponent| field.pow(self.beta, exponent as i64)))
    }

    /// The position of the term x^`degree` in a word of length n, and the other way round.
    pub fn index_of(&self, degree: usize, n: usize) -> usize {
        if self.conventions.descending { n - 1 - degree } else { degree }
    }

    fn into_code(mut self, field: Field, n: usize, checks: usize, alphabet: usize) -> Result<Code> {
        self.cosets = self.new_roots(alphabet).take(checks).filter(|coset| !coset.is_empty()).collect();
        self.generator = self.minimal_polynomial(&field, &self.cosets.concat());
        let points: Vec<Element> = (0..n).map(|j| field.pow(self.beta, self.index_of(j, n) as i64)).collect();
        let multipliers: Vec<Element> = points.iter().map(|&x| field.pow(x, self.conventions.first_root)).collect();
        let code = Code::generalised_reed_solomon(field, (n - checks) as u64, &points, &multipliers)?;
        Ok(code.in_subfield(alphabet, n - self.degree()).defined_as(Definition::Cyclic(self)))
    }

    fn degree(&self) -> usize {
        self.generator.degree().unwrap_or(0)
    }

    /// The positions of the powers below the generator's degree.
    pub(super) fn check_positions(&self, n: usize) -> Vec<Position> {
        (0..self.degree()).map(|degree| Position::from_index(self.index_of(degree, n))).collect()
    }

    /// Makes a word a multiple of the generator, by changing those positions.
    pub(super) fn complete(&self, field: &Field, word: &mut [Element]) {
        let n = word.len();
        let polynomial = Polynomial::new((0..n).map(|degree| word[self.index_of(degree, n)]).collect());
        for (degree, c) in polynomial.divide(field, &self.generator).1.terms() {
            let symbol = &mut word[self.index_of(degree, n)];
            *symbol = field.sub(*symbol, c);
        }
    }
}

impl Code {
    /// The Reed–Solomon code whose generator polynomial has the roots α^b, α^(b+1), …, for b = `first_root`.
    /// Position j has the point α^(j−1), or α^(n−j) if `descending`, as in QR codes. Any n < q will do.
    pub fn reed_solomon(field: Field, n: u64, k: u64, first_root: i64, descending: bool) -> Result<Self> {
        Self::reed_solomon_by(field, n, k, Conventions { first_root, root_step: 1, descending })
    }

    /// The b from which textbooks number the syndromes S_b, S_(b+1), …: the first root, and 1 for a sequence.
    pub(crate) fn first_syndrome(&self) -> i64 {
        match self.definition() {
            Definition::Cyclic(cyclic) if cyclic.conventions.first_root.unsigned_abs() < cyclic.period as u64 => {
                cyclic.conventions.first_root
            }
            Definition::Cyclic(cyclic) => cyclic.conventions.first_root.rem_euclid(cyclic.period as i64),
            _ => self.is_for_sequence().into(),
        }
    }

    pub(crate) fn reed_solomon_by(field: Field, n: u64, k: u64, conventions: Conventions) -> Result<Self> {
        let (n, alphabet) = (length(&field, n).at("n")?, field.order());
        let checks = super::reed_solomon::check_count(n as u64, k).at("k")?;
        Cyclic::new(&field, n, conventions, false).at("root_step")?.into_code(field, n, checks, alphabet)
    }

    /// The words of a Reed–Solomon code that lie in the subfield of order `subfield`.
    pub(crate) fn bch(field: Field, subfield: u64, n: u64, size: BchSize, conventions: Conventions) -> Result<Self> {
        let (n, alphabet) = (length(&field, n).at("n")?, field.subfield(subfield).at("subfield")?);
        let cyclic = Cyclic::new(&field, n, conventions, true).at("root_step")?;
        let left = cyclic.new_roots(alphabet).scan(n, |k, coset| {
            *k = k.saturating_sub(coset.len());
            Some(*k).filter(|&k| k > 0)
        });
        let dimensions: Vec<usize> = std::iter::once(n).chain(left).collect();
        let checks = match size {
            BchSize::Dimension(k) => checks_for_dimension(&dimensions, k).at("k")?,
            BchSize::Distance(distance) => checks_for_distance(&dimensions, distance).at("distance")?,
        };
        cyclic.into_code(field, n, checks, alphabet)
    }
}

fn length(field: &Field, n: u64) -> Result<usize> {
    let n = limits::LENGTH.check(n)?;
    if n == 0 || n >= field.order() {
        refuse!("over {field:?} the length runs from 1 to {}, not {n}", field.order() - 1);
    }
    Ok(n)
}

/// The most checks that leave this dimension, where `dimensions` has the dimension for each number of checks.
fn checks_for_dimension(dimensions: &[usize], k: u64) -> Result<usize> {
    let checks = dimensions.iter().rposition(|&dimension| dimension as u64 == k).ok_or_else(|| {
        let above = dimensions.iter().rfind(|&&dimension| dimension as u64 > k);
        let below = dimensions.iter().find(|&&dimension| (dimension as u64) < k);
        let nearest: Vec<String> = below.into_iter().chain(above).map(usize::to_string).collect();
        InputError::new(format!("no BCH code of this length has dimension {k}; choose {}", nearest.join(" or ")))
    })?;
    limits::CHECKS.check(checks as u64)
}

fn checks_for_distance(dimensions: &[usize], distance: u64) -> Result<usize> {
    if !(1..=dimensions.len() as u64).contains(&distance) {
        refuse!("the designed distance of these codes runs from 1 to {}, not {distance}", dimensions.len());
    }
    limits::CHECKS.check(distance - 1)
}
