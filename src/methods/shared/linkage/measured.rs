//! The clusters of a table under Lance and Williams's updates, without the full matrix.
//!
//! Two single vertices can be measured at any time, so only a merged cluster must keep its row of
//! distances. There are never more than n/2 of those, and on most tables about n/5. By then the
//! rows have shrunk too, since each merge empties a column.

use std::collections::VecDeque;
use std::ops::Range;

use fearless_simd::{Level, dispatch, f64x8, prelude::*};
use kodama::Method as Rule;

use super::chain::Clusters;
use crate::model::table::Points;
use crate::model::table::panels::Panels;

/// How many single vertices keep their row for a while. Few chains are longer than this, so a
/// vertex is seldom measured twice.
const MOST_CACHED: usize = 32;
/// The distances whose least is found in one go. Every row has a whole number of these.
const BLOCK: usize = 64;
/// The rows are closed up once only this share of their columns is in use. Doing so more often
/// costs more than the shorter rows save.
const LEAST_IN_USE: f64 = 0.75;

pub(super) struct MeasuredClusters<'a> {
    rule: Rule,
    /// What Ward's rule divides a distance by before squaring it.
    unit: f64,
    /// The vertices that have not merged.
    singles: Panels<'a>,
    slots: Vec<Slot>,
    /// The column of the single vertex at each position.
    single_columns: Vec<u32>,
    /// The single vertices that have a row, oldest first.
    cached: VecDeque<u32>,

    /// The slot that each column stands for, in ascending order.
    columns: Vec<u32>,
    /// For each column the size of its cluster, or 0 if it has none.
    sizes: Vec<f64>,
    /// For each column 0, or infinity if it has no cluster. Adding it is quicker than a branch.
    barred: Vec<f64>,
    in_use: usize,

    /// Row after row of distances. Those in a column with no cluster are stale, but finite.
    cells: Vec<f64>,
    /// The column of each row's own cluster. A spare row has the last, which no cluster has.
    owners: Vec<usize>,
    spare_rows: Vec<usize>,
}

/// Where a cluster is to be found.
#[derive(Clone, Copy)]
struct Slot {
    column: usize,
    row: Option<usize>,
    /// Its position among the single vertices, if it is one.
    position: usize,
}

impl<'a> MeasuredClusters<'a> {
    /// The rule is average, complete or Ward's, whose distances are squares.
    pub(super) fn new(points: &'a Points, rule: Rule, unit: f64) -> Self {
        let n = points.n();
        let mut clusters = Self {
            rule,
            unit,
            singles: Panels::all(points),
            slots: (0..n).map(|own| Slot { column: own, row: None, position: own }).collect(),
            single_columns: (0..n as u32).collect(),
            cached: VecDeque::new(),
            columns: (0..n as u32).collect(),
            sizes: vec![1.0; n],
            barred: Vec::new(),
            in_use: n,
            cells: Vec::new(),
            owners: Vec::new(),
            spare_rows: Vec::new(),
        };
        clusters.pad();
        clusters
    }

    /// Adds at least one empty column to those in use, up to a whole number of blocks.
    fn pad(&mut self) {
        let width = (self.in_use + 1).next_multiple_of(BLOCK);
        self.sizes.resize(width, 0.0);
        self.barred = vec![0.0; self.in_use];
        self.barred.resize(width, f64::INFINITY);
    }

    fn width(&self) -> usize {
        self.sizes.len()
    }

    fn span(&self, row: usize) -> Range<usize> {
        row * self.width()..(row + 1) * self.width()
    }

    /// A cluster's row. A single vertex that has none is measured.
    fn row(&mut self, slot: u32) -> usize {
        let Slot { column, row, .. } = self.slots[slot as usize];
        if let Some(row) = row {
            return row;
        }
        let width = self.width();
        let row = self.spare_rows.pop().unwrap_or_else(|| {
            self.cells.resize(self.cells.len() + width, 0.0);
            self.owners.push(width - 1);
            self.owners.len() - 1
        });
        let start = row * width;

        let (distances, _) = self.singles.measure_all(slot);
        if self.rule == Rule::Ward {
            let unit = self.unit;
            dispatch!(Level::new(), _simd => {
                for distance in distances.iter_mut() {
                    *distance = (*distance / unit) * (*distance / unit);
                }
            });
        }
        let cells = &mut self.cells[..];
        for (&column, &distance) in self.single_columns.iter().zip(&*distances) {
            cells[start + column as usize] = distance;
        }

        // Its distance to a merged cluster is in that cluster's row.
        for (other, &owner) in self.owners.iter().enumerate() {
            cells[start + owner] = cells[other * width + column];
        }

        self.owners[row] = column;
        self.slots[slot as usize].row = Some(row);
        self.cached.push_back(slot);
        row
    }

    fn release_row(&mut self, slot: u32) {
        if let Some(row) = self.slots[slot as usize].row.take() {
            self.owners[row] = self.width() - 1;
            self.spare_rows.push(row);
        }
    }

    /// Takes a vertex that is about to merge off the lists of single ones.
    fn remove_single(&mut self, slot: u32) {
        let position = self.slots[slot as usize].position;
        self.cached.retain(|&other| other != slot);
        self.singles.swap_remove(position);
        self.single_columns.swap_remove(position);
        if let Some(&moved) = self.singles.vertices().get(position) {
            self.slots[moved as usize].position = position;
        }
    }

    /// Drops the empty columns and the spare rows. Each cell moves towards the start, so none is
    /// overwritten before it has moved.
    fn close_up(&mut self) {
        let old_width = self.width();
        let old_columns = std::mem::take(&mut self.columns);
        let kept: Vec<_> = (0..old_width).filter(|&column| self.sizes[column] > 0.0).collect();
        self.columns = kept.iter().map(|&column| old_columns[column]).collect();
        self.sizes.retain(|&size| size > 0.0);
        self.pad();
        for (column, &slot) in self.columns.iter().enumerate() {
            self.slots[slot as usize].column = column;
        }
        for (column, &vertex) in self.single_columns.iter_mut().zip(self.singles.vertices()) {
            *column = self.slots[vertex as usize].column as u32;
        }

        let width = self.width();
        for (old_row, owner) in std::mem::take(&mut self.owners).into_iter().enumerate() {
            let Some(&slot) = old_columns.get(owner) else { continue };
            let row = self.owners.len();
            for (column, &old_column) in kept.iter().enumerate() {
                self.cells[row * width + column] = self.cells[old_row * old_width + old_column];
            }
            self.slots[slot as usize].row = Some(row);
            self.owners.push(self.slots[slot as usize].column);
        }
        self.cells.truncate(self.owners.len() * width);
        self.spare_rows.clear();
    }
}

impl Clusters for MeasuredClusters<'_> {
    fn first(&mut self) -> u32 {
        self.columns[self.sizes.iter().position(|&size| size > 0.0).unwrap_or(0)]
    }

    fn nearest(&mut self, own: u32) -> (f64, u32) {
        if self.cached.len() > MOST_CACHED
            && let Some(oldest) = self.cached.pop_front()
        {
            self.release_row(oldest);
        }
        let row = self.row(own);
        let column = self.slots[own as usize].column;

        self.barred[column] = f64::INFINITY;
        let (distance, nearest) = least(&self.cells[self.span(row)], &self.barred);
        self.barred[column] = 0.0;
        (distance, self.columns[nearest])
    }

    fn merge(&mut self, lower: u32, higher: u32) {
        let rows = [lower, higher].map(|slot| self.row(slot));
        let [gone, kept] = [lower, higher].map(|slot| self.slots[slot as usize].column);
        let sizes = [self.sizes[gone], self.sizes[kept]];
        for (slot, size) in [lower, higher].into_iter().zip(sizes) {
            if size < 2.0 {
                self.remove_single(slot);
            }
        }

        // The higher one's row becomes that of the merged cluster.
        let spans = rows.map(|row| self.span(row));
        let start = spans[1].start;
        if let Ok([from_lower, row]) = self.cells.get_disjoint_mut(spans) {
            let apart = from_lower[kept];
            combine(self.rule, from_lower, row, sizes, apart, &self.sizes);
            row[kept] = 0.0;
        }
        self.release_row(lower);

        // Every other row has a column for it.
        let width = self.width();
        let cells = &mut self.cells[..];
        for (other, &owner) in self.owners.iter().enumerate() {
            cells[other * width + kept] = cells[start + owner];
        }

        self.sizes[kept] = sizes[0] + sizes[1];
        self.sizes[gone] = 0.0;
        self.barred[gone] = f64::INFINITY;
        self.in_use -= 1;
        if (self.in_use as f64) < LEAST_IN_USE * self.columns.len() as f64 {
            self.close_up();
        }
    }
}

/// Turns the `second` row into that of two merged clusters, of sizes x and y and `apart` from each
/// other. The arithmetic is `kodama`'s, step for step, so that ties fall the same way.
fn combine(
    rule: Rule,
    first: &[f64],
    second: &mut [f64],
    [x, y]: [f64; 2],
    apart: f64,
    sizes: &[f64],
) {
    dispatch!(Level::new(), _simd => {
        let pairs = second.iter_mut().zip(first);
        match rule {
            Rule::Complete => {
                for (b, &a) in pairs {
                    *b = if a > *b { a } else { *b };
                }
            }
            Rule::Ward => {
                for ((b, a), z) in pairs.zip(sizes) {
                    *b = ((z + x) * a + (z + y) * *b - z * apart) / (x + y + z);
                }
            }
            _ => {
                for (b, a) in pairs {
                    *b = (x * a + y * *b) / (x + y);
                }
            }
        }
    });
}

/// The least of the distances that are not barred, and the first column that has it.
fn least(distances: &[f64], barred: &[f64]) -> (f64, usize) {
    let mut best = (f64::INFINITY, 0);
    let blocks = distances.as_chunks::<BLOCK>().0.iter().zip(barred.as_chunks::<BLOCK>().0);
    dispatch!(Level::new(), simd => {
        for (index, (distances, barred)) in blocks.enumerate() {
            let mut lowest = f64x8::splat(simd, f64::INFINITY);
            for (some, bars) in distances.as_chunks().0.iter().zip(barred.as_chunks().0) {
                let open = f64x8::load_array_ref(simd, some) + f64x8::load_array_ref(simd, bars);
                lowest = lowest.min(open);
            }
            // Few blocks set a record, and only those are searched one by one.
            if lowest.simd_lt(best.0).any_true() {
                for offset in 0..BLOCK {
                    if distances[offset] + barred[offset] < best.0 {
                        best = (distances[offset], index * BLOCK + offset);
                    }
                }
            }
        }
    });
    best
}
