//! A fixed matrix that is multiplied by many vectors.

use super::byte_matrix::ByteMatrix;
use super::field::{Element, Field};

#[derive(Clone, Debug)]
pub(crate) struct Matrix {
    rows: usize,
    /// Column by column.
    entries: Vec<Element>,
    /// The same, where that is quicker to multiply.
    packed: Option<ByteMatrix>,
}

impl Matrix {
    /// From its columns, one after another, each of so many rows.
    pub fn new(field: &Field, rows: usize, entries: Vec<Element>) -> Self {
        let columns = entries.len().checked_div(rows).unwrap_or(0);
        let packed = ByteMatrix::new(field, rows, columns, |row, column| entries[column * rows + row]);
        Self { rows, entries, packed }
    }

    /// The matrix whose columns are so many first rows of this one.
    pub fn transposed(&self, field: &Field, rows: usize) -> Self {
        let columns = self.columns();
        let mut entries = vec![Element::ZERO; rows * columns];
        for column in 0..columns {
            let places = entries.iter_mut().skip(column).step_by(columns);
            places.zip(self.column(column)).for_each(|(place, &entry)| *place = entry);
        }
        Self::new(field, columns, entries)
    }

    pub fn columns(&self) -> usize {
        self.entries.len().checked_div(self.rows).unwrap_or(0)
    }

    pub fn column(&self, index: usize) -> &[Element] {
        &self.entries[index * self.rows..][..self.rows]
    }

    /// Sets `target` to the first entries of Σ cⱼ·columnⱼ.
    pub fn times(&self, field: &Field, factors: impl Iterator<Item = Element> + Clone, target: &mut [Element]) {
        if let Some(packed) = &self.packed {
            return packed.times(factors, target);
        }
        target.fill(Element::ZERO);
        factors.enumerate().for_each(|(index, c)| field.add_scaled(target, c, self.column(index)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    /// The sizes lie on both sides of a block and of the least that is packed. The root of 0x11B is not primitive.
    #[test]
    fn a_product_is_the_sum_of_its_terms_in_every_layout() {
        let binary = (1..=9).map(|degree| Field::new(1 << degree));
        let others = [Field::custom(256, Some("0x11B"), None), Field::new(9), Field::new(343)];
        for field in binary.chain(others).map(Result::unwrap) {
            for (rows, columns) in [(0, 0), (5, 7), (1, 400), (31, 20), (32, 40), (97, 5)] {
                let mut random = Random::new(1);
                let mut draw = |count| (0..count).map(|_| random.element(&field, field.order())).collect::<Vec<_>>();
                let (entries, factors) = (draw(rows * columns), draw(columns));
                let sum = |row| field.sum((0..columns).map(|j| field.mul(factors[j], entries[j * rows + row])));
                let matrix = Matrix::new(&field, rows, entries.clone());
                for matrix in [matrix.transposed(&field, rows).transposed(&field, columns), matrix] {
                    let mut product = draw(rows);
                    matrix.times(&field, factors.iter().copied(), &mut product);
                    assert_eq!(product, (0..rows).map(sum).collect::<Vec<_>>(), "{field:?}, {rows} by {columns}");
                }
            }
        }
    }
}
