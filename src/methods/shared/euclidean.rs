//! Whether weights can be the distances between points, in any number of dimensions.

use crate::model::Graph;
use crate::model::table::Points;

/// Of a larger graph, only so many vertices are tested.
const MOST_TESTED: usize = 200;
/// The error allowed in a squared distance, as a share of the largest. Files round their numbers.
const ROUNDING: f64 = 1e-5;

/// Whether the weights are shown not to be Euclidean distances.
///
/// Seen from one point, distances give the inner products of the others. Those of real points make
/// a positive semidefinite matrix, which has a Cholesky factor.
pub(crate) fn is_refuted(graph: &Graph) -> bool {
    if graph.points().is_some_and(Points::is_euclidean) {
        return false;
    }
    let spread = (0..graph.n() as u32).step_by(graph.n().div_ceil(MOST_TESTED).max(1));
    if graph.points().is_some() && !graph.can_list_pairs() {
        return is_refuted(&graph.induced(&spread.collect::<Vec<_>>()));
    }

    // The heaviest pair gives the origin and the unit.
    let Some(heaviest) = graph.edges().iter().max_by(|a, b| a.weight.total_cmp(&b.weight)) else {
        return false;
    };
    let tested: Vec<_> = spread.chain([heaviest.j]).collect();
    let square = |a, b| (graph.weight(a, b) / heaviest.weight).powi(2);
    let norms: Vec<_> = tested.iter().map(|&vertex| square(heaviest.i, vertex)).collect();

    // The factor grows a row at a time, and fails where a diagonal entry has no root.
    let mut factor: Vec<Vec<f64>> = Vec::new();
    for (&vertex, norm) in tested.iter().zip(&norms) {
        let mut row = Vec::new();
        for (k, earlier) in factor.iter().enumerate() {
            let product = (norm + norms[k] - square(vertex, tested[k])) / 2.0;
            let known: f64 = row.iter().zip(earlier).map(|(a, b)| a * b).sum();
            row.push((product - known) / earlier[k]);
        }
        let left = norm + ROUNDING * tested.len() as f64 - row.iter().map(|a| a * a).sum::<f64>();
        if left <= 0.0 {
            return true;
        }
        row.push(left.sqrt());
        factor.push(row);
    }
    false
}
