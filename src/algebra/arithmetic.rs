//! Arithmetic in a finite field, by table.
//!
//! Products come from logarithms: αⁱ·αʲ = αⁱ⁺ʲ. Sums are exclusive or in characteristic 2, and otherwise come from the
//! values of 1 + αᵏ, as αⁱ + αʲ = αⁱ(1 + αʲ⁻ⁱ). Fields of up to 256 elements also keep every sum and product, for the
//! loops over vectors in which decoding spends its time.

use super::field::{Element, Field};

/// A result for each pair of bytes, so that indexing needs no bounds check.
type Square = Box<[[u8; 256]; 256]>;

#[derive(Clone)]
pub(super) struct Tables {
    /// αᵏ for k < 2(q − 1), then zeros.
    powers: Vec<Element>,
    /// The logarithm of each element. Zero has 2(q − 1), which sends every product with it into the zeros above.
    logarithms: Vec<u32>,
    /// The logarithm of 1 + αᵏ; empty in characteristic 2.
    successors: Vec<u32>,
    squares: Squares,
}

#[derive(Clone)]
enum Squares {
    None,
    Binary { products: Square },
    Odd { products: Square, sums: Square },
}

impl Tables {
    /// From the characteristic and the integers of 1, α, …, α^(q−2).
    pub fn new(p: usize, cycle: &[usize]) -> Self {
        let units = cycle.len();
        let mut powers: Vec<Element> = cycle.iter().chain(cycle).map(|&power| Element::from_index(power)).collect();
        powers.resize(4 * units + 1, Element::ZERO);
        let mut logarithms = vec![2 * units as u32; units + 1];
        for (exponent, &power) in cycle.iter().enumerate() {
            logarithms[power] = exponent as u32;
        }
        let plus_one = |&power: &usize| logarithms[power - power % p + (power + 1) % p];
        let successors = if p == 2 { Vec::new() } else { cycle.iter().map(plus_one).collect() };
        let mut tables = Self { powers, logarithms, successors, squares: Squares::None };
        if units < 256 {
            let products = tables.square(Self::mul);
            tables.squares = match p {
                2 => Squares::Binary { products },
                _ => Squares::Odd { products, sums: tables.square(Self::add) },
            };
        }
        tables
    }

    pub fn order(&self) -> usize {
        self.logarithms.len()
    }

    fn square(&self, operation: fn(&Self, Element, Element) -> Element) -> Square {
        let mut square = Box::new([[0; 256]; 256]);
        for a in 0..self.order() {
            for b in 0..self.order() {
                square[a][b] = operation(self, Element::from_index(a), Element::from_index(b)).index() as u8;
            }
        }
        square
    }

    fn mul(&self, a: Element, b: Element) -> Element {
        self.powers[(self.logarithms[a.index()] + self.logarithms[b.index()]) as usize]
    }

    fn add(&self, a: Element, b: Element) -> Element {
        if self.successors.is_empty() || a.is_zero() || b.is_zero() {
            return Element::from_index(a.index() ^ b.index());
        }
        let (i, j) = (self.logarithms[a.index()], self.logarithms[b.index()]);
        self.powers[(i.min(j) + self.successors[i.abs_diff(j) as usize]) as usize]
    }

    fn add_scaled(&self, target: &mut [Element], c: Element, source: &[Element]) {
        let (pairs, times_c) = (target.iter_mut().zip(source), &self.powers[self.logarithms[c.index()] as usize..]);
        let product = |s: Element| times_c[self.logarithms[s.index()] as usize];
        match self.successors.is_empty() {
            true => pairs.for_each(|(t, &s)| *t = Element::from_index(t.index() ^ product(s).index())),
            false => pairs.for_each(|(t, &s)| *t = self.add(*t, product(s))),
        }
    }
}

#[inline(always)]
fn byte(element: Element) -> usize {
    element.index() & 255
}

#[inline(always)]
fn element(byte: u8) -> Element {
    Element::from_index(usize::from(byte))
}

/// Operands must be elements of this field.
impl Field {
    /// a + b.
    #[inline]
    pub fn add(&self, a: Element, b: Element) -> Element {
        match &self.tables.squares {
            Squares::Binary { .. } => Element::from_index(a.index() ^ b.index()),
            Squares::Odd { sums, .. } => element(sums[byte(a)][byte(b)]),
            Squares::None => self.tables.add(a, b),
        }
    }

    /// a·b.
    #[inline]
    pub fn mul(&self, a: Element, b: Element) -> Element {
        match &self.tables.squares {
            Squares::Binary { products } | Squares::Odd { products, .. } => element(products[byte(a)][byte(b)]),
            Squares::None => self.tables.mul(a, b),
        }
    }

    /// −a.
    #[inline]
    pub fn neg(&self, a: Element) -> Element {
        self.mul(Element::from_index(self.characteristic() - 1), a)
    }

    /// a − b.
    #[inline]
    pub fn sub(&self, a: Element, b: Element) -> Element {
        self.add(a, self.neg(b))
    }

    /// 1/a, unless a is zero.
    #[inline]
    pub fn inverse(&self, a: Element) -> Option<Element> {
        self.log(a).map(|exponent| self.tables.powers[self.order() - 1 - exponent])
    }

    /// a/b, for a divisor that the mathematics guarantees to be nonzero. Dividing by zero gives zero.
    #[inline]
    pub(crate) fn div(&self, a: Element, b: Element) -> Element {
        self.mul(a, self.inverse(b).unwrap_or_default())
    }

    /// α to the power `exponent`.
    pub fn exp(&self, exponent: usize) -> Element {
        self.tables.powers[exponent % (self.order() - 1)]
    }

    /// The k < q − 1 with αᵏ = a, unless a is zero.
    #[inline]
    pub fn log(&self, a: Element) -> Option<usize> {
        (!a.is_zero()).then(|| self.tables.logarithms[a.index()] as usize)
    }

    /// a to the power `exponent`. Zero gives 1 for the exponent 0, and otherwise zero.
    pub fn pow(&self, a: Element, exponent: i64) -> Element {
        match self.log(a) {
            Some(log) => self.exp(log * exponent.rem_euclid(self.order() as i64 - 1) as usize),
            None if exponent == 0 => Element::ONE,
            None => Element::ZERO,
        }
    }

    pub(crate) fn sum(&self, terms: impl IntoIterator<Item = Element>) -> Element {
        terms.into_iter().fold(Element::ZERO, |sum, term| self.add(sum, term))
    }

    /// Σ aₖbₖ over the length of the shorter.
    #[inline]
    pub(crate) fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        let pairs = a.iter().zip(b);
        match &self.tables.squares {
            Squares::Binary { products } => element(pairs.fold(0, |sum, (&a, &b)| sum ^ products[byte(a)][byte(b)])),
            Squares::Odd { products, sums } => {
                element(pairs.fold(0, |sum, (&a, &b)| sums[usize::from(products[byte(a)][byte(b)])][usize::from(sum)]))
            }
            Squares::None => self.sum(pairs.map(|(&a, &b)| self.tables.mul(a, b))),
        }
    }

    /// target += c·source, over the length of the shorter.
    #[inline(always)]
    pub(crate) fn add_scaled(&self, target: &mut [Element], c: Element, source: &[Element]) {
        if c.is_zero() {
            return;
        }
        let pairs = target.iter_mut().zip(source);
        match &self.tables.squares {
            // Each growth does this, and elimination over F2 within a large field does nothing else.
            _ if c == Element::ONE && self.characteristic() == 2 => {
                pairs.for_each(|(t, &s)| *t = Element::from_index(t.index() ^ s.index()));
            }
            Squares::Binary { products } => {
                let times_c = &products[byte(c)];
                pairs.for_each(|(t, &s)| *t = Element::from_index(t.index() ^ usize::from(times_c[byte(s)])));
            }
            Squares::Odd { products, sums } => {
                let times_c = &products[byte(c)];
                pairs.for_each(|(t, &s)| *t = element(sums[usize::from(times_c[byte(s)])][byte(*t)]));
            }
            Squares::None => self.tables.add_scaled(target, c, source),
        }
    }

    /// The value and the derivative at x of the polynomial whose coefficients, by rising degree, stand `stride` apart.
    #[inline(always)]
    pub(crate) fn horner(&self, coefficients: &[Element], stride: usize, x: Element) -> (Element, Element) {
        #[inline(always)]
        fn rule(list: &[Element], stride: usize, step: impl Fn(Element, Element) -> Element) -> (Element, Element) {
            let (mut value, mut slope) = Default::default();
            for degree in (0..list.len().div_ceil(stride)).rev() {
                (value, slope) = (step(value, list[degree * stride]), step(slope, value));
            }
            (value, slope)
        }
        match &self.tables.squares {
            // In characteristic 2, E(x²) + x·O(x²) has the derivative O(x²), which saves half of the steps.
            Squares::Binary { products } => {
                let times_square = &products[byte(self.mul(x, x))];
                let at = |degree: usize| coefficients.get(degree * stride).map_or(0, |&c| byte(c) as u8);
                let (mut even, mut odd) = (0_u8, 0_u8);
                for half in (0..coefficients.len().div_ceil(2 * stride)).rev() {
                    even = times_square[usize::from(even)] ^ at(2 * half);
                    odd = times_square[usize::from(odd)] ^ at(2 * half + 1);
                }
                (element(even ^ products[byte(x)][usize::from(odd)]), element(odd))
            }
            Squares::Odd { products, sums } => {
                rule(coefficients, stride, |sum, c| element(sums[byte(c)][usize::from(products[byte(x)][byte(sum)])]))
            }
            Squares::None => rule(coefficients, stride, |sum, c| self.tables.add(self.tables.mul(x, sum), c)),
        }
    }

    /// target *= c.
    #[inline]
    pub(crate) fn scale(&self, target: &mut [Element], c: Element) {
        match &self.tables.squares {
            Squares::Binary { products } | Squares::Odd { products, .. } => {
                let times_c = &products[byte(c)];
                target.iter_mut().for_each(|entry| *entry = element(times_c[byte(*entry)]));
            }
            Squares::None => target.iter_mut().for_each(|entry| *entry = self.tables.mul(c, *entry)),
        }
    }
}
