//! The scatter of points in Euclidean space, from their means, in O(rows × features).

use super::{Means, sizes, unit};
use crate::cutting::gain::BranchSums;
use crate::model::{Graph, Trace};

/// A table's rows, scaled so that their squares are in range.
pub struct Rows {
    width: usize,
    values: Vec<f64>,
}

impl Rows {
    /// The rows, if the graph's weights are the Euclidean distances between them.
    pub fn of(graph: &Graph) -> Option<Self> {
        let points = graph.points().filter(|p| p.is_euclidean() && p.features() > 0)?;
        // Measured from the first row, a column's offset costs no digits.
        let from_first = |v| points.row(v).iter().zip(points.row(0)).map(|(x, first)| x - first);
        let mut values: Vec<_> = (0..graph.n() as u32).flat_map(from_first).collect();
        let unit = unit(values.iter().fold(0.0, |largest, x| x.abs().max(largest)));
        for value in &mut values {
            *value *= unit;
        }
        Some(Self { width: points.features(), values })
    }

    fn row(&self, vertex: usize) -> &[f64] {
        &self.values[vertex * self.width..][..self.width]
    }

    /// The scatter of all the clusters of a cut.
    pub fn scatter(&self, cluster_of: &[u32]) -> f64 {
        let centres = Centres::new(self, cluster_of);
        let own = |(vertex, &cluster): (usize, &u32)| {
            squared_distance(self.row(vertex), centres.mean(cluster as usize))
        };
        cluster_of.iter().enumerate().map(own).sum()
    }
}

/// The mean of each cluster.
pub struct Centres<'a> {
    rows: &'a Rows,
    means: Vec<f64>,
}

impl<'a> Centres<'a> {
    pub fn new(rows: &'a Rows, cluster_of: &[u32]) -> Self {
        let sizes = sizes(cluster_of);
        let mut means = vec![0.0; sizes.len() * rows.width];
        for (vertex, &cluster) in cluster_of.iter().enumerate() {
            add(&mut means[cluster as usize * rows.width..], rows.row(vertex));
        }
        for (mean, size) in means.chunks_mut(rows.width).zip(sizes) {
            for value in mean {
                *value /= size;
            }
        }
        Self { rows, means }
    }

    fn mean(&self, cluster: usize) -> &[f64] {
        &self.means[cluster * self.rows.width..][..self.rows.width]
    }
}

impl Means for Centres<'_> {
    fn distances(&self, vertex: usize, to_each: &mut [f64]) {
        for (cluster, distance) in to_each.iter_mut().enumerate() {
            *distance = squared_distance(self.rows.row(vertex), self.mean(cluster));
        }
    }

    fn update(&mut self, _before: &[u32], after: &[u32]) {
        *self = Self::new(self.rows, after);
    }
}

/// For each branch, the sum of its rows' offsets from the mean of their cluster.
pub struct Branches<'a> {
    rows: &'a Rows,
    order: &'a [u32],
    offsets: Vec<f64>,
    cluster_size: f64,
}

impl<'a> Branches<'a> {
    pub fn new(rows: &'a Rows, trace: &'a Trace) -> Self {
        let offsets = vec![0.0; rows.values.len()];
        Self { rows, order: trace.order(), offsets, cluster_size: 0.0 }
    }
}

impl BranchSums for Branches<'_> {
    fn start(&mut self, members: &[u32]) {
        let width = self.rows.width;
        let row = |position: u32| self.rows.row(self.order[position as usize] as usize);
        self.cluster_size = members.len() as f64;
        let mut total = vec![0.0; width];
        for &position in members {
            add(&mut total, row(position));
        }
        for &position in members {
            let offsets = &mut self.offsets[position as usize * width..][..width];
            for ((offset, value), total) in offsets.iter_mut().zip(row(position)).zip(&total) {
                *offset = value - total / self.cluster_size;
            }
        }
    }

    fn join(&mut self, first: u32, second: u32, _fork: usize) {
        let width = self.rows.width;
        let (before, after) = self.offsets.split_at_mut(second as usize * width);
        add(&mut before[first as usize * width..], &after[..width]);
    }

    /// The sum of squares between the branch and the rest, whose offsets add up to its opposite.
    fn gain(&self, first: u32, size: u32) -> f64 {
        let offsets = &self.offsets[first as usize * self.rows.width..][..self.rows.width];
        let size = f64::from(size);
        let squared: f64 = offsets.iter().map(|offset| offset * offset).sum();
        squared * self.cluster_size / (size * (self.cluster_size - size))
    }
}

fn add(totals: &mut [f64], terms: &[f64]) {
    for (total, term) in totals.iter_mut().zip(terms) {
        *total += term;
    }
}

fn squared_distance(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum()
}
