//! The orders that functions can have.

/// The order ρ of a function: the order of its pole at Q. On the line it is the degree.
pub type Order = usize;

/// The index aκ + λ_b of the term x^(−a−1)·z*_b·dx of a differential. It may be negative.
pub type Index = isize;

/// The Weierstrass semigroup Λ at Q.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Semigroup {
    /// λ_b, the least order congruent to b modulo κ.
    apery: Vec<Order>,
    largest_apery: Order,
    genus: usize,
}

impl Semigroup {
    pub(crate) fn new(apery: Vec<Order>) -> Self {
        let genus = apery.iter().map(|lambda| lambda / apery.len()).sum();
        Self { largest_apery: apery.iter().copied().max().unwrap_or(0), genus, apery }
    }

    /// κ, the least positive order: that of x.
    pub fn kappa(&self) -> usize {
        self.apery.len()
    }

    /// The Apéry set λ_0, …, λ_(κ−1): the orders of the z_b.
    pub fn apery(&self) -> &[Order] {
        &self.apery
    }

    /// The number of gaps, Σ ⌊λ_b/κ⌋.
    pub fn genus(&self) -> usize {
        self.genus
    }

    /// Whether some function has this order.
    pub fn contains(&self, order: Order) -> bool {
        order >= self.largest_apery || order >= self.apery[order % self.kappa()]
    }

    /// The orders that occur, without end.
    pub fn nongaps(&self) -> impl Iterator<Item = Order> + '_ {
        (0..).filter(|&order| self.contains(order))
    }

    /// ν(m): the number of ordered pairs of nongaps with sum m.
    pub fn nu(&self, m: Order) -> usize {
        (0..=m).filter(|&order| self.contains(order) && self.contains(m - order)).count()
    }

    /// dim L(mQ): the monomials of order up to m.
    pub(crate) fn dimension(&self, m: Order) -> usize {
        self.nongaps_below(m + 1).count()
    }

    /// dim Ω(mQ): the x^a·z*_b·dx that vanish at least m times at Q. Each does so λ_b − (a + 1)κ − 1 times.
    pub(crate) fn differentials(&self, m: Order) -> usize {
        self.apery.iter().map(|lambda| lambda.saturating_sub(m + 1) / self.kappa()).sum()
    }

    pub(crate) fn gaps(&self) -> impl Iterator<Item = Order> + '_ {
        (0..self.largest_apery).filter(|&order| !self.contains(order))
    }

    pub(crate) fn nongaps_below(&self, bound: Order) -> impl Iterator<Item = Order> + '_ {
        self.nongaps().take_while(move |&order| order < bound)
    }

    /// The least ν(m) over nongaps m ≥ `first`. From 4g on, ν(m) = m + 1 − 2g only rises.
    pub(crate) fn order_bound(&self, first: Order) -> usize {
        (first..=first.max(4 * self.genus)).filter(|&m| self.contains(m)).map(|m| self.nu(m)).min().unwrap_or(1)
    }

    /// The least m₀ for which the order bound reaches this distance.
    pub(crate) fn max_order_for(&self, distance: usize) -> Order {
        (0..distance + 4 * self.genus).rfind(|&m| self.contains(m) && self.nu(m) < distance).unwrap_or(0)
    }

    /// The order aκ + λ_b of x^a·z_b.
    pub(crate) fn order_of(&self, a: usize, b: usize) -> Order {
        a * self.kappa() + self.apery[b]
    }

    /// The a and b with aκ + λ_b = `index`. At a gap or below zero, a is negative.
    pub(crate) fn split(&self, index: Index) -> (isize, usize) {
        let kappa = self.kappa() as isize;
        let b = index.rem_euclid(kappa) as usize;
        ((index - self.apery[b] as isize) / kappa, b)
    }

    /// The a and b of the monomial x^a·z_b whose order is this nongap.
    pub(crate) fn monomial(&self, order: Order) -> (usize, usize) {
        let b = order % self.kappa();
        (order.saturating_sub(self.apery[b]) / self.kappa(), b)
    }

    pub(crate) fn largest_apery(&self) -> Order {
        self.largest_apery
    }
}
