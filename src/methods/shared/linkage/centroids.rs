//! The clusters of Ward's linkage on points, each as its centroid and size: O(n) rows of memory.
//!
//! Merging clusters of x and y points adds xy/(x + y) times the squared distance between their
//! centroids to the squared error. The distance here is twice that, which is the square of SciPy's.

use fearless_simd::{Level, dispatch, f64x8, prelude::*};

use super::chain::Clusters;
use crate::model::table::Points;

/// The clusters that are measured at once, as two vectors so that their additions overlap.
const LANES: usize = 16;

/// One number for each cluster of a panel.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Lanes([f64; LANES]);

pub(super) struct Centroids {
    features: usize,
    /// Panel after panel, and within a panel feature after feature.
    coordinates: Vec<Lanes>,
    /// NaN where there is no cluster, so that no distance to it is ever the least.
    sizes: Vec<Lanes>,
    /// The slot at each position, and the position of each slot. The positions have no gaps.
    slots: Vec<u32>,
    positions: Vec<usize>,
}

impl Centroids {
    /// Distances are counted in `unit`.
    pub(super) fn new(points: &Points, unit: f64) -> Self {
        let n = points.n();
        let features = points.features();
        let panels = n.div_ceil(LANES);
        let mut centroids = Self {
            features,
            coordinates: vec![Lanes([0.0; LANES]); panels * features],
            sizes: vec![Lanes([f64::NAN; LANES]); panels],
            slots: (0..n as u32).collect(),
            positions: (0..n).collect(),
        };
        (0..n).for_each(|position| *centroids.size(position) = 1.0);

        // Far from the origin a mean would lose digits, so each feature starts from its median.
        for feature in 0..features {
            let value = |vertex: usize| points.row(vertex as u32)[feature];
            let mut values: Vec<_> = (0..n).map(value).collect();
            let median = *values.select_nth_unstable_by(n / 2, f64::total_cmp).1;
            for vertex in 0..n {
                *centroids.coordinate(vertex, feature) = (value(vertex) - median) / unit;
            }
        }
        centroids
    }

    fn coordinate(&mut self, position: usize, feature: usize) -> &mut f64 {
        &mut self.coordinates[position / LANES * self.features + feature].0[position % LANES]
    }

    fn size(&mut self, position: usize) -> &mut f64 {
        &mut self.sizes[position / LANES].0[position % LANES]
    }
}

impl Clusters for Centroids {
    fn first(&mut self) -> u32 {
        self.slots[0]
    }

    fn nearest(&mut self, own: u32) -> (f64, u32) {
        let position = self.positions[own as usize];
        let centroid: Vec<_> = (0..self.features).map(|f| *self.coordinate(position, f)).collect();
        let size = std::mem::replace(self.size(position), f64::NAN);

        let mut best = (f64::INFINITY, 0);
        let sizes = &self.sizes[..self.slots.len().div_ceil(LANES)];
        let panels = self.coordinates.chunks_exact(self.features).zip(sizes);
        dispatch!(Level::new(), simd => {
            for (panel, (coordinates, sizes)) in panels.enumerate() {
                let mut squares = [f64x8::splat(simd, 0.0); 2];
                for (&own, others) in centroid.iter().zip(coordinates) {
                    for (sum, others) in squares.iter_mut().zip(others.0.as_chunks().0) {
                        let gaps = f64x8::load_array_ref(simd, others) - own;
                        *sum += gaps * gaps;
                    }
                }
                for (half, others) in sizes.0.as_chunks().0.iter().enumerate() {
                    let others = f64x8::load_array_ref(simd, others);
                    let distances = squares[half] * (others * (2.0 * size) / (others + size));
                    // Few vectors set a record, and only those are searched one by one.
                    if distances.simd_lt(best.0).any_true() {
                        let first = panel * LANES + 8 * half;
                        for (position, distance) in (first..).zip(distances.to_array()) {
                            if distance < best.0 {
                                best = (distance, position);
                            }
                        }
                    }
                }
            }
        });

        *self.size(position) = size;
        (best.0, self.slots[best.1])
    }

    fn merge(&mut self, lower: u32, higher: u32) {
        let gone = self.positions[lower as usize];
        let kept = self.positions[higher as usize];
        let last = self.slots.len() - 1;

        // A step from one centroid towards the other leaves that of equal points exact.
        *self.size(kept) += *self.size(gone);
        let share = *self.size(gone) / *self.size(kept);
        for feature in 0..self.features {
            let step = *self.coordinate(gone, feature) - *self.coordinate(kept, feature);
            *self.coordinate(kept, feature) += share * step;
        }

        // The last cluster fills the gap.
        for feature in 0..self.features {
            *self.coordinate(gone, feature) = *self.coordinate(last, feature);
        }
        *self.size(gone) = *self.size(last);
        *self.size(last) = f64::NAN;
        self.positions[self.slots[last] as usize] = gone;
        self.slots.swap_remove(gone);
    }
}
