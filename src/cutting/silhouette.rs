//! Rousseeuw's silhouette: how much nearer a vertex is to its own cluster than to the next.

use serde::{Deserialize, Serialize};

use super::Clusters;
use super::sample::sample;
use super::scatter::sizes;
use crate::model::Graph;
use crate::model::graph::DenseRows;

/// Up to this size every vertex is measured. That takes a pass over all pairs.
const MOST_EXACT: usize = 2_000;
/// The mean of this many is within about 0.01 of the mean of all.
const SAMPLED: usize = 500;

/// The mean silhouette of a cut.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Silhouette {
    /// From −1 to 1, and higher for clusters that stand further apart.
    pub mean: f64,
    /// Whether the mean is over a sample of 500 vertices, as it is when there are more than 2,000.
    /// Each of those is still measured against all vertices.
    pub is_estimate: bool,
}

/// The silhouette of a graph's clusters, if there are at least two. A vertex alone counts as 0.
///
/// # Panics
/// The clusters are those of a graph of another size.
pub fn silhouette(graph: &Graph, clusters: &Clusters) -> Option<Silhouette> {
    (clusters.count() > 1).then(|| silhouettes(graph, &[clusters.numbers()])[0])
}

/// Those of several cuts, in one pass over the weights.
pub(super) fn silhouettes(graph: &Graph, cuts: &[&[u32]]) -> Vec<Silhouette> {
    let is_estimate = graph.n() > MOST_EXACT;
    let vertices = sample(graph.n(), if is_estimate { SAMPLED } else { MOST_EXACT });
    let sizes: Vec<_> = cuts.iter().map(|cut| sizes(cut)).collect();
    let mut rows = DenseRows::new(graph);
    let mut totals = vec![0.0; cuts.len()];
    for &vertex in &vertices {
        let weights = rows.row(vertex);
        for ((total, cut), sizes) in totals.iter_mut().zip(cuts).zip(&sizes) {
            let mut sums = vec![0.0; sizes.len()];
            for (weight, &cluster) in weights.iter().zip(*cut) {
                sums[cluster as usize] += weight;
            }
            *total += width(&sums, sizes, cut[vertex as usize] as usize);
        }
    }
    let mean = |total| Silhouette { mean: total / vertices.len().max(1) as f64, is_estimate };
    totals.into_iter().map(mean).collect()
}

/// One vertex's silhouette, from the sum of its weights to each cluster. Some may be empty.
pub(super) fn width(sums: &[f64], sizes: &[f64], own: usize) -> f64 {
    let others = (0..sums.len()).filter(|&cluster| cluster != own && sizes[cluster] > 0.0);
    let next = others.map(|cluster| sums[cluster] / sizes[cluster]).reduce(f64::min);
    let Some(next) = next.filter(|_| sizes[own] > 1.0) else { return 0.0 };
    let within = sums[own] / (sizes[own] - 1.0);
    if within.max(next) > 0.0 { (next - within) / within.max(next) } else { 0.0 }
}
