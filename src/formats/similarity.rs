//! Similarities s as weights w = max s - s.

use super::{Format, ReadError, Reading, Result};
use crate::model::graph::{MAX_PAIRS, opposites};
use crate::model::{Edge, Graph};

/// The graph and max s for sorted similarities. A missing pair has similarity 0.
pub(super) fn to_graph(labels: Vec<String>, similar: Vec<Edge>) -> Result<(Graph, f64)> {
    if similar.iter().all(|edge| edge.weight >= 0.0) {
        let graph = Graph::from_similarities(Graph::new(labels, similar)?);
        let max = graph.similarity_max().unwrap_or(0.0);
        return Ok((graph, max));
    }
    // A network has no negative weight, so these are converted pair by pair.
    let n = labels.len();
    let missing = n * n.saturating_sub(1) / 2 - similar.len();
    let values = similar.iter().map(|edge| edge.weight).chain((missing > 0).then_some(0.0));
    let max = values.reduce(f64::max).unwrap_or(0.0);
    let weighted = similar.iter().filter(|edge| edge.weight < max).count()
        + if max > 0.0 { missing } else { 0 };
    if weighted > MAX_PAIRS {
        return Err(ReadError::new(format!(
            "Some similarities are negative, so every pair needs a weight, and {n} vertices make \
             {weighted}. The limit is 5 million: use at most 3,162 vertices, or no negative values."
        )));
    }
    Ok((Graph::new(labels, opposites(n, &similar, max))?, max))
}

/// Whether the file holds a sparse network that was read as dissimilarities. The edges of most such
/// networks mean "alike", which only the user can know.
pub fn may_mean_alike(reading: &Reading) -> bool {
    reading.similarity_max.is_none()
        && reading.format != Format::Features
        && reading.graph.is_network()
}
