//! The clusters of a table under Lance and Williams's updates, without the full matrix.
//!
//! Two single vertices can be measured at any time, so only a merged cluster must keep its row of
//! distances. There are never more than n/2 of those, and on most tables about n/10.

use std::collections::VecDeque;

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

pub(super) struct MeasuredClusters<'a> {
    rule: Rule,
    /// What Ward's rule divides a distance by before squaring it.
    unit: f64,
    /// The vertices that have not merged, and the position of each among them.
    singles: Panels<'a>,
    positions: Vec<usize>,
    /// Each slot's distance to every slot, or nothing. Those to empty slots are stale, but finite.
    rows: Vec<Vec<f64>>,
    /// The slots that have a row: merged clusters, and the latest single vertices, oldest first.
    merged: Vec<u32>,
    cached: VecDeque<u32>,
    spare_rows: Vec<Vec<f64>>,
    /// 0 for an empty slot.
    sizes: Vec<f64>,
    /// Infinity for an empty slot, and otherwise 0. Adding it is quicker than a branch.
    barred: Vec<f64>,
    first: usize,
}

impl<'a> MeasuredClusters<'a> {
    /// The rule is average, complete or Ward's, whose distances are squares.
    pub(super) fn new(points: &'a Points, rule: Rule, unit: f64) -> Self {
        let n = points.n();
        let padded = |value: f64, padding: f64| {
            let mut all = vec![padding; n.next_multiple_of(BLOCK)];
            all[..n].fill(value);
            all
        };
        Self {
            rule,
            unit,
            singles: Panels::all(points),
            positions: (0..n).collect(),
            rows: vec![Vec::new(); n],
            merged: Vec::new(),
            cached: VecDeque::new(),
            spare_rows: Vec::new(),
            sizes: padded(1.0, 0.0),
            barred: padded(0.0, f64::INFINITY),
            first: 0,
        }
    }

    /// Gives a single vertex its row, unless it has one.
    fn ensure_row(&mut self, slot: u32) {
        if !self.rows[slot as usize].is_empty() {
            return;
        }
        let mut row = self.spare_rows.pop().unwrap_or_else(|| vec![0.0; self.sizes.len()]);

        let (distances, vertices) = self.singles.measure_all(slot);
        if self.rule == Rule::Ward {
            let unit = self.unit;
            dispatch!(Level::new(), _simd => {
                for distance in distances.iter_mut() {
                    *distance = (*distance / unit) * (*distance / unit);
                }
            });
        }
        for (&vertex, &distance) in vertices.iter().zip(&*distances) {
            row[vertex as usize] = distance;
        }
        for &cluster in &self.merged {
            row[cluster as usize] = self.rows[cluster as usize][slot as usize];
        }

        self.rows[slot as usize] = row;
        self.cached.push_back(slot);
    }

    /// Takes a cluster off the lists, and gives its row.
    fn take(&mut self, slot: u32) -> Vec<f64> {
        if self.sizes[slot as usize] > 1.0 {
            self.merged.retain(|&other| other != slot);
        } else {
            self.cached.retain(|&other| other != slot);
            let position = self.positions[slot as usize];
            self.singles.swap_remove(position);
            if let Some(&moved) = self.singles.vertices().get(position) {
                self.positions[moved as usize] = position;
            }
        }
        std::mem::take(&mut self.rows[slot as usize])
    }
}

impl Clusters for MeasuredClusters<'_> {
    fn first(&mut self) -> u32 {
        while self.barred[self.first] > 0.0 {
            self.first += 1;
        }
        self.first as u32
    }

    fn nearest(&mut self, own: u32) -> (f64, u32) {
        if self.cached.len() > MOST_CACHED
            && let Some(oldest) = self.cached.pop_front()
        {
            self.spare_rows.push(std::mem::take(&mut self.rows[oldest as usize]));
        }
        self.ensure_row(own);

        self.barred[own as usize] = f64::INFINITY;
        let (distance, slot) = least(&self.rows[own as usize], &self.barred);
        self.barred[own as usize] = 0.0;
        (distance, slot as u32)
    }

    fn merge(&mut self, lower: u32, higher: u32) {
        self.ensure_row(lower);
        self.ensure_row(higher);
        let from_lower = self.take(lower);
        let mut row = self.take(higher);
        let [lower, higher] = [lower as usize, higher as usize];

        // The arithmetic is `kodama`'s, step for step, so that ties fall the same way.
        let [x, y] = [self.sizes[lower], self.sizes[higher]];
        let apart = from_lower[higher];
        let rule = self.rule;
        let sizes = &self.sizes;
        dispatch!(Level::new(), _simd => {
            let pairs = row.iter_mut().zip(&from_lower);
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
        row[higher] = 0.0;

        // Every other row has a column for the merged cluster.
        for &other in self.merged.iter().chain(&self.cached) {
            self.rows[other as usize][higher] = row[other as usize];
        }

        self.rows[higher] = row;
        self.merged.push(higher as u32);
        self.sizes[higher] = x + y;
        self.sizes[lower] = 0.0;
        self.barred[lower] = f64::INFINITY;
        self.spare_rows.push(from_lower);
    }
}

/// The least of the distances that are not barred, and the first slot that has it.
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
