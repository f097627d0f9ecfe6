//! A matrix over a field of characteristic 2 with up to 256 elements, packed so that one operation adds many entries.
//!
//! Let 2 stand for the root of the modulus. Then c·v is the sum of 2ᵇ·v over the bits b of c. So to add up multiples of
//! the columns, each is added into two bins, by the halves of its factor. That takes only exclusive or, and what is
//! left is to double eight times, by Horner's rule.

use super::field::{Element, Field};

/// So many rows are worked on at once.
const BLOCK: usize = 32;
const LEAST_ENTRIES: usize = 400;
const LOWEST_BITS: u64 = u64::from_le_bytes([1; 8]);

/// The entries of one column in one block of rows, a byte each.
#[derive(Clone, Copy, Debug, Default)]
struct Lanes([u64; BLOCK / 8]);

impl Lanes {
    #[inline(always)]
    fn add(&mut self, other: Self) {
        self.0 = std::array::from_fn(|k| self.0[k] ^ other.0[k]);
    }

    /// A bit that leaves at the place `top` comes back as `carry`.
    #[inline(always)]
    fn double(&mut self, top: usize, carry: u64) {
        for word in &mut self.0 {
            let leaving = *word >> top & LOWEST_BITS;
            *word = ((*word ^ (leaving << top)) << 1) ^ (leaving * carry);
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct ByteMatrix {
    columns: usize,
    /// Block by block, and in each block column by column. The last block is filled up with zeros.
    lanes: Vec<Lanes>,
    /// The place of an element's highest bit, and twice that bit.
    top: usize,
    carry: u64,
}

impl ByteMatrix {
    /// The matrix with `entry(row, column)`, if the field allows it and it is large enough to pay for the bins.
    pub fn new(field: &Field, rows: usize, columns: usize, entry: impl Fn(usize, usize) -> Element) -> Option<Self> {
        if field.characteristic() != 2 || !(4..=256).contains(&field.order()) || rows * columns < LEAST_ENTRIES {
            return None;
        }
        let mut lanes = vec![Lanes::default(); rows.div_ceil(BLOCK) * columns];
        for (block, lanes) in lanes.chunks_mut(columns).enumerate() {
            for (column, Lanes(words)) in lanes.iter_mut().enumerate() {
                for (lane, row) in (block * BLOCK..rows).take(BLOCK).enumerate() {
                    words[lane / 8] |= u64::from(entry(row, column).integer()) << (8 * (lane % 8));
                }
            }
        }
        let top = field.degree() - 1;
        let carry = field.mul(field.root(), Element::from_index(1 << top)).integer().into();
        Some(Self { columns, lanes, top, carry })
    }

    /// Sets `target` to the first entries of Σ cⱼ·columnⱼ.
    pub fn times(&self, factors: impl Iterator<Item = Element> + Clone, target: &mut [Element]) {
        for (block, target) in self.lanes.chunks(self.columns).zip(target.chunks_mut(BLOCK)) {
            let bytes = self.block_times(block, factors.clone()).0.map(u64::to_le_bytes);
            target
                .iter_mut()
                .zip(bytes.as_flattened())
                .for_each(|(entry, &byte)| *entry = Element::from_index(byte.into()));
        }
    }

    fn block_times(&self, block: &[Lanes], factors: impl Iterator<Item = Element>) -> Lanes {
        let mut bins = [[Lanes::default(); 16]; 2];
        for (c, &lanes) in factors.zip(block) {
            bins[0][c.index() % 16].add(lanes);
            bins[1][c.index() / 16 % 16].add(lanes);
        }
        let mut sum = Lanes::default();
        for bins in bins[..=self.top / 4].iter_mut().rev() {
            for bit in [8, 4, 2, 1] {
                sum.double(self.top, self.carry);
                // The bins with this bit go into the sum, and then join those that agree in the lower bits.
                for lower in 0..bit {
                    let with_bit = bins[bit + lower];
                    sum.add(with_bit);
                    bins[lower].add(with_bit);
                }
            }
        }
        sum
    }
}
