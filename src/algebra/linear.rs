//! Gauss–Jordan elimination, one row at a time.

use super::field::{Element, Field};

/// The reduced row echelon form of the rows inserted so far.
#[derive(Clone, Debug, Default)]
pub(crate) struct Echelon {
    /// Each row with its pivot column, in the order of insertion. A pivot is 1, and is alone in its column.
    rows: Vec<(usize, Vec<Element>)>,
}

impl Echelon {
    pub fn of(field: &Field, rows: impl IntoIterator<Item = Vec<Element>>) -> Self {
        let mut echelon = Self::default();
        rows.into_iter().for_each(|row| echelon.insert(field, row));
        echelon
    }

    pub fn insert(&mut self, field: &Field, mut row: Vec<Element>) {
        for (pivot, earlier) in &self.rows {
            let c = field.neg(row[*pivot]);
            field.add_scaled(&mut row[*pivot..], c, &earlier[*pivot..]);
        }
        let Some(pivot) = row.iter().position(|entry| !entry.is_zero()) else { return };
        let inverse = field.div(Element::ONE, row[pivot]);
        field.scale(&mut row[pivot..], inverse);
        for (_, earlier) in &mut self.rows {
            let c = field.neg(earlier[pivot]);
            field.add_scaled(&mut earlier[pivot..], c, &row[pivot..]);
        }
        self.rows.push((pivot, row));
    }

    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    pub fn rows(&self) -> impl Iterator<Item = &[Element]> {
        self.rows.iter().map(|(_, row)| row.as_slice())
    }

    /// The pivot column of each row.
    pub fn pivots(&self) -> impl Iterator<Item = usize> {
        self.rows.iter().map(|(pivot, _)| *pivot)
    }

    /// The first of `width` columns that depends on those before it.
    pub fn first_free_column(&self, width: usize) -> Option<usize> {
        (0..width).find(|column| self.rows.iter().all(|(pivot, _)| pivot != column))
    }

    /// The vector orthogonal to every row that has a 1 in the first free column and zeros after it.
    pub fn kernel_vector(&self, field: &Field, width: usize) -> Option<Vec<Element>> {
        let free = self.first_free_column(width)?;
        let mut vector = vec![Element::ZERO; width];
        vector[free] = Element::ONE;
        for (pivot, row) in &self.rows {
            vector[*pivot] = field.neg(row[free]);
        }
        Some(vector)
    }
}

pub(crate) fn transposed(matrix: &[Vec<Element>]) -> Vec<Vec<Element>> {
    (0..matrix.first().map_or(0, Vec::len)).map(|column| matrix.iter().map(|row| row[column]).collect()).collect()
}

/// The rows of matrix − λ·I.
pub(crate) fn minus_identity<'a>(
    field: &'a Field,
    matrix: &'a [Vec<Element>],
    lambda: Element,
) -> impl Iterator<Item = Vec<Element>> + 'a {
    matrix.iter().cloned().enumerate().map(move |(index, mut row)| {
        row[index] = field.sub(row[index], lambda);
        row
    })
}
