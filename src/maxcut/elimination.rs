//! Sparse Cholesky factorisation: vertices of low degree go first, and leave a small dense core.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Form;
use super::cholesky::{LowerTriangle, SMALLEST_PIVOT};
use crate::model::progress::Report;

/// A vertex with more neighbours is cheaper to leave to the dense factorisation.
const HIGHEST_DEGREE: usize = 96;
/// A vertex is also left once it neighbours more than one in this many of those that remain, since
/// the dense factorisation is so much quicker for each entry.
const DENSE_SPEEDUP: usize = 16;
/// With a mean degree above one in this many vertices, too few have a low degree to look for them.
const SPARSE_RATIO: usize = 8;
/// The largest dense factorisation: 64 MB, and 10^10 products.
const LARGEST_CORE: usize = 4000;

/// What a factorisation says about a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Definiteness {
    /// Every pivot was positive.
    Definite,
    /// Some pivot was not, or the work was cancelled.
    Unproven,
    /// The dense core would pass its limit.
    TooLarge,
}

/// False if [`factorise`] is sure to find the form too large.
pub(crate) fn may_fit(form: &Form) -> bool {
    form.n <= LARGEST_CORE || is_sparse(form)
}

fn is_sparse(form: &Form) -> bool {
    2 * form.edges.len() < form.n * HIGHEST_DEGREE.min(form.n / SPARSE_RATIO)
}

/// Factorises the matrix with the form's weights off the diagonal, and this diagonal.
///
/// A positive shift would fill the matrix. Instead it gets a last row and column of its own, with
/// the shift in every entry: eliminating that row would subtract the shift everywhere.
pub(super) fn factorise(form: &Form, diagonal: &[f64], report: Report) -> Definiteness {
    let bordered = form.shift > 0.0;
    let border = (0..if bordered { form.n } else { 0 }).map(|i| (i, form.n, form.shift));
    let mut entries = form.terms().chain(border);
    let mut diagonal = diagonal.to_vec();
    diagonal.extend(bordered.then_some(form.shift));

    let mut sparse = SparseMatrix { rows: vec![Some(Vec::new()); diagonal.len()], diagonal };
    if is_sparse(form) {
        entries.by_ref().for_each(|entry| sparse.insert(entry));
        if !sparse.eliminate_low_degrees() {
            return Definiteness::Unproven;
        }
    }

    // A dense form has skipped the stage above, so its entries go straight to the core.
    let Some(mut core) = sparse.into_core() else { return Definiteness::TooLarge };
    entries.for_each(|(i, j, value)| core.set(j, i, value));
    if core.factorises(report) { Definiteness::Definite } else { Definiteness::Unproven }
}

/// Columns in ascending order, each with its entry.
type Row = Vec<(u32, f64)>;

/// A symmetric matrix part of the way through its factorisation.
struct SparseMatrix {
    /// The entries off the diagonal, by column. An eliminated vertex has no row.
    rows: Vec<Option<Row>>,
    diagonal: Vec<f64>,
}

impl SparseMatrix {
    fn insert(&mut self, (i, j, value): (usize, usize, f64)) {
        for (row, column) in [(i, j), (j, i)] {
            self.rows[row].get_or_insert_default().push((column as u32, value));
        }
    }

    /// Eliminates the vertex of least degree, which fills in least, while that is cheap.
    ///
    /// Returns whether every pivot was positive.
    fn eliminate_low_degrees(&mut self) -> bool {
        let mut queue = BinaryHeap::new();
        for (vertex, row) in self.rows.iter().flatten().enumerate() {
            queue.push(Reverse((row.len(), vertex)));
        }

        let mut left = self.rows.len();
        let mut spare = Row::new();
        while let Some(Reverse((degree, vertex))) = queue.pop() {
            if degree > HIGHEST_DEGREE.min(left / DENSE_SPEEDUP) {
                break;
            }

            // A vertex is queued anew whenever its degree changes, so this entry may be stale.
            let Some(mut factors) = self.rows[vertex].take_if(|row| row.len() == degree) else {
                continue;
            };
            left -= 1;

            // Its row over the root of its pivot is one column of the factor.
            let pivot = self.diagonal[vertex];
            if pivot.is_nan() || pivot < SMALLEST_PIVOT {
                return false;
            }
            for (_, factor) in &mut factors {
                *factor /= pivot.sqrt();
            }

            // Subtract that column times its transpose, which joins all of its neighbours.
            for &(other, factor) in &factors {
                self.diagonal[other as usize] -= factor * factor;
                let row = self.rows[other as usize].get_or_insert_default();
                subtract(row, factor, &factors, &mut spare);
                row.clear();
                row.extend(
                    spare.iter().filter(|entry| entry.0 != other && entry.0 as usize != vertex),
                );
                queue.push(Reverse((row.len(), other as usize)));
            }
        }
        true
    }

    /// The rows that are left as a dense matrix, unless they are too many.
    fn into_core(self) -> Option<LowerTriangle> {
        let size = self.rows.iter().flatten().count();
        let mut core = (size <= LARGEST_CORE).then(|| LowerTriangle::new(size))?;

        let mut places = vec![0; self.rows.len()];
        let left = self.rows.into_iter().enumerate().filter_map(|(v, row)| Some((v, row?)));
        for (place, (vertex, row)) in left.enumerate() {
            places[vertex] = place;
            core.set(place, place, self.diagonal[vertex]);
            for (other, value) in row.into_iter().take_while(|entry| (entry.0 as usize) < vertex) {
                core.set(place, places[other as usize], value);
            }
        }
        Some(core)
    }
}

/// Sets `out` to `row` less `scale` times `factors`.
#[inline(never)]
fn subtract(mut row: &[(u32, f64)], scale: f64, factors: &[(u32, f64)], out: &mut Row) {
    out.clear();
    for &(column, factor) in factors {
        let (before, rest) = row.split_at(row.iter().take_while(|entry| entry.0 < column).count());
        out.extend_from_slice(before);

        // A column that the row lacks is filled in.
        let (old, after) = match rest {
            [(first, value), after @ ..] if *first == column => (*value, after),
            _ => (0.0, rest),
        };
        out.push((column, old - scale * factor));
        row = after;
    }
    out.extend_from_slice(row);
}
