//! What a radius takes: how often Q has to vanish at each point, and its degree in y.

use crate::codes::Code;
use crate::decode::Received;
use crate::error::{Result, refuse};

/// No multiplicity beyond this is affordable on any code.
const MOST_MULTIPLICITY: usize = 256;

/// The Reed–Solomon code that is left when the erased positions are dropped. A subfield code lies inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub n: usize,
    pub k: usize,
    field_order: usize,
}

/// The least multiplicity s, and then the least degree ℓ in y, that reach a radius τ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reach {
    pub shape: Shape,
    pub radius: usize,
    pub multiplicity: usize,
    pub y_degree: usize,
}

impl Shape {
    pub fn of(code: &Code, received: &Received) -> Result<Self> {
        code.check_has_words()?;
        if !code.is_on_line() {
            refuse!("list decoding is for Reed–Solomon codes and the others on the line; a curve has none here");
        }
        let (n, k) = (code.length() - received.erasures.len(), code.length() - code.check_bound());
        if n < k {
            refuse!("there are more erasures than checks, so the list would be far too long; erase fewer symbols");
        }
        Ok(Self { n, k, field_order: code.field().order() })
    }

    /// Half the distance, which Welch–Berlekamp reaches.
    pub fn unique_radius(self) -> usize {
        (self.n - self.k) / 2
    }

    /// Guruswami and Sudan's limit: the largest τ with (n − τ)² > n(k − 1).
    pub fn limit(self) -> usize {
        self.n - (self.n * (self.k - 1)).isqrt() - 1
    }

    /// None beyond the limit, and where the multiplicity would be absurd.
    pub fn reach(self, radius: usize) -> Option<Reach> {
        let with_multiplicity = |multiplicity| {
            let start = Reach { shape: self, radius, multiplicity, y_degree: 0 };
            let (mut monomials, columns) = (0, (0..).map(|j| start.monomials_with(j)).take_while(|&count| count > 0));
            let y_degree = columns.into_iter().position(|count| {
                monomials += count as u64;
                monomials > start.conditions() as u64
            })?;
            Some(Reach { y_degree, ..start })
        };
        (1..=MOST_MULTIPLICITY).filter(|_| radius <= self.limit()).find_map(with_multiplicity)
    }

    /// The radii from half the distance on, as far as they take no more than this work.
    pub fn within(self, most_work: u64) -> impl Iterator<Item = Reach> {
        let radii = self.unique_radius()..=self.limit();
        radii.map_while(move |radius| self.reach(radius).filter(|reach| reach.work() <= most_work))
    }

    pub fn affordable(self, radius: usize, most_work: u64) -> Result<Reach> {
        if let Some(reach) = self.reach(radius).filter(|reach| reach.work() <= most_work) {
            return Ok(reach);
        }
        let largest = self.within(most_work).last().map_or(self.unique_radius(), |reach| reach.radius);
        if radius > self.limit() {
            refuse!(
                "the radius {radius} is out of reach, as (n − τ)² has to be above n(k − 1), here with n = {} and \
                 k = {}; the largest that can be decoded in good time is {largest}",
                self.n,
                self.k
            );
        }
        refuse!("the radius {radius} would take too long on this code; the largest that would not is {largest}")
    }
}

impl Reach {
    /// x weighs 1, and y as much as a message's degree.
    pub fn y_weight(self) -> usize {
        self.shape.k - 1
    }

    /// s(n − τ): a codeword within the radius gives Q(x, h(x)) so many roots, so Q has to weigh less.
    pub fn weight_bound(self) -> usize {
        self.multiplicity * (self.shape.n - self.radius)
    }

    pub fn conditions_at_a_point(self) -> usize {
        self.multiplicity * (self.multiplicity + 1) / 2
    }

    pub fn conditions(self) -> usize {
        self.shape.n * self.conditions_at_a_point()
    }

    /// The number of monomials x^i·y^j, for this j, that are light enough.
    pub fn monomials_with(self, j: usize) -> usize {
        self.weight_bound().saturating_sub(j * self.y_weight())
    }

    /// The same for all j up to ℓ. They outnumber the conditions.
    pub fn monomials(self) -> usize {
        (0..=self.y_degree).map(|j| self.monomials_with(j)).sum()
    }

    /// Each condition goes over every row, of about as many terms as there are conditions. Each coefficient of a root
    /// is sought through the whole field, unless Q is linear.
    pub fn work(self) -> u64 {
        let [conditions, rows, k, q] =
            [self.conditions(), self.y_degree + 1, self.shape.k, self.shape.field_order].map(|count| count as u64);
        conditions.pow(2).saturating_mul(rows).saturating_add(if rows > 2 { k * q * rows } else { 0 })
    }
}
