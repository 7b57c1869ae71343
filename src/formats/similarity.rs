//! Similarities s as weights w = max s - s, and the objectives that are stated for them.

use serde::{Deserialize, Serialize};

use super::{ReadError, Result};
use crate::model::graph::MAX_PAIRS;
use crate::model::{Edge, Graph};

/// A tree's value for the similarities that its graph was converted from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SimilarityScores {
    /// Dasgupta's cost. Lower is better.
    pub dasgupta: f64,
    /// Moseley and Wang's revenue. Higher is better.
    pub moseley_wang: f64,
}

/// Both similarity objectives of a finished tree, from its Rev on the converted graph.
pub fn similarity_scores(graph: &Graph, similarity_max: f64, rev: f64) -> SimilarityScores {
    let n = graph.n() as f64;
    // Every binary tree has this Rev on a complete graph of unit weights.
    let dasgupta = similarity_max * ((n * n * n - n) / 3.0) - rev;
    let total = similarity_max * (n * (n - 1.0) / 2.0) - graph.total_weight();
    SimilarityScores { dasgupta, moseley_wang: n * total - dasgupta }
}

/// The weights and max s for sorted similarities. A missing pair has similarity 0.
pub(super) fn to_weights(n: usize, similar: &[Edge]) -> Result<(Vec<Edge>, f64)> {
    let pairs = n * n.saturating_sub(1) / 2;
    let missing = pairs - similar.len();
    let values = similar.iter().map(|edge| edge.weight).chain((missing > 0).then_some(0.0));
    let max = values.reduce(f64::max).unwrap_or(0.0);
    let weighted = similar.iter().filter(|edge| edge.weight < max).count()
        + if max > 0.0 { missing } else { 0 };
    if weighted > MAX_PAIRS {
        return Err(ReadError::new(format!(
            "As similarities, {n} vertices make {weighted} weighted pairs, since a missing pair \
             is the most different of all. The limit is 5 million: use at most 3,162 vertices."
        )));
    }
    let mut given = similar.iter().peekable();
    let mut edges = Vec::with_capacity(weighted);
    for i in 0..n as u32 {
        for j in i + 1..n as u32 {
            let s = given.next_if(|edge| (edge.i, edge.j) == (i, j)).map_or(0.0, |e| e.weight);
            edges.extend((s < max).then_some(Edge { i, j, weight: max - s }));
        }
    }
    Ok((edges, max))
}
