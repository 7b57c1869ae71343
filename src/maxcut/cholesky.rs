//! Dense Cholesky factorisation, as a test that a matrix is positive definite.

use fearless_simd::{Level, dispatch, f64x8, prelude::*};

use crate::model::progress::Report;

/// A smaller pivot counts as failure, so that underflow is nothing beside rounding error.
pub(super) const SMALLEST_PIVOT: f64 = 1e-100;
/// Rows in a panel, so that one of its columns fills a cache line.
const HEIGHT: usize = 8;
/// Panels that are factorised together, while each earlier one is in the cache.
const GROUP: usize = 4;

/// One column of a panel.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Column([f64; HEIGHT]);

/// The lower triangle of a symmetric matrix, in panels of rows.
pub(super) struct LowerTriangle {
    panels: Vec<Vec<Column>>,
}

impl LowerTriangle {
    /// A zero matrix, padded to whole panels with the identity.
    pub(super) fn new(n: usize) -> Self {
        let panel = |index| vec![Column::default(); index * HEIGHT];
        let mut triangle = Self { panels: (1..=n.div_ceil(HEIGHT)).map(panel).collect() };
        (n..n.next_multiple_of(HEIGHT)).for_each(|row| triangle.set(row, row, 1.0));
        triangle
    }

    /// Sets an entry on or below the diagonal.
    pub(super) fn set(&mut self, row: usize, column: usize, value: f64) {
        self.panels[row / HEIGHT][column].0[row % HEIGHT] = value;
    }

    /// Whether the factorisation runs to its end, and finds every pivot positive.
    pub(super) fn factorises(mut self, report: Report) -> bool {
        let count = self.panels.len();
        for first in (0..count).step_by(GROUP) {
            // The work grows with the cube of the rows that are done.
            let share = first as f64 / count as f64;
            if report(share * share * share).is_err() {
                return false;
            }

            // From left to right, each panel of pivots solves one square of every panel in the
            // group that lies below it.
            let end = count.min(first + GROUP);
            for pivots in 0..end {
                let (upper, lower) = self.panels[..end].split_at_mut(pivots + 1);
                let upper = &mut upper[pivots];
                if pivots >= first && !factorise_corner(upper) {
                    return false;
                }
                for panel in &mut lower[first.saturating_sub(pivots + 1)..] {
                    dispatch!(Level::new(), simd => solve_tile(simd, panel, upper));
                }
            }
        }
        true
    }
}

/// Factorises the square at the end of a panel whose other columns are done.
fn factorise_corner(panel: &mut [Column]) -> bool {
    for column in panel.len() - HEIGHT..panel.len() {
        let (done, rest) = panel.split_at_mut(column);
        let Column(entries) = &mut rest[0];
        let row = column % HEIGHT;

        // Take off what the earlier columns account for.
        for Column(earlier) in &*done {
            entries.iter_mut().zip(earlier).for_each(|(entry, x)| *entry -= x * earlier[row]);
        }

        // What is left on the diagonal is the pivot, whose root scales the column.
        if entries[row].is_nan() || entries[row] < SMALLEST_PIVOT {
            return false;
        }
        let root = entries[row].sqrt();
        *entries = entries.map(|entry| entry / root);
        entries[..row].fill(0.0);
        entries[row] = root;
    }
    true
}

/// Computes the square of `panel` that lies under the corner of the finished panel `upper`.
#[expect(clippy::inline_always, clippy::needless_range_loop)]
#[inline(always)]
fn solve_tile<S: Simd>(simd: S, panel: &mut [Column], upper: &[Column]) {
    let (upper, corner) = upper.split_at(upper.len() - HEIGHT);
    let (done, tile) = panel.split_at_mut(upper.len());

    // This many columns fill eight registers. Each entry's sum has the same order at any width.
    let width = S::f64s::LEN;
    for first in (0..HEIGHT).step_by(width) {
        // Nearly all of the time goes here: the products with the columns left of the square.
        let mut sums = [f64x8::splat(simd, 0.0); HEIGHT];
        for (own, factors) in done.iter().zip(upper) {
            let own = f64x8::load_array_ref(simd, &own.0);
            for offset in 0..width {
                sums[offset] += own * factors.0[first + offset];
            }
        }

        // Inside the square, each column depends on those before it.
        for (column, &sum) in (first..first + width).zip(&sums) {
            let mut entries = f64x8::load_array_ref(simd, &tile[column].0) - sum;
            for (own, factors) in tile[..column].iter().zip(corner) {
                entries -= f64x8::load_array_ref(simd, &own.0) * factors.0[column];
            }
            (entries / corner[column].0[column]).store_array(&mut tile[column].0);
        }
    }
}
