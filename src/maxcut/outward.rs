//! Turning a computed value into a true bound.

use crate::model::Graph;

/// Covers a compensated sum and some dozens of further operations, relative to their largest term.
const ERROR: f64 = 64.0 * f64::EPSILON;

/// An upper bound on a whole combination of weights, from one computed with terms up to `size`.
pub(crate) fn above(graph: &Graph, value: f64, size: f64) -> f64 {
    let value = (value + ERROR * size).next_up();
    if has_whole_weights(graph) { value.floor() } else { value }
}

/// The same for a lower bound on a quantity that is never negative.
pub(crate) fn below(graph: &Graph, value: f64, size: f64) -> f64 {
    let value = (value - ERROR * size).next_down();
    if value <= 0.0 {
        0.0
    } else if has_whole_weights(graph) {
        value.ceil()
    } else {
        value
    }
}

/// A lower bound on `a + b`, where `b` was computed from terms up to `size`.
pub(crate) fn least_sum(a: f64, b: f64, size: f64) -> f64 {
    a + b - ERROR * (a.abs() + size)
}

pub(crate) fn has_whole_weights(graph: &Graph) -> bool {
    graph.edges().iter().all(|edge| edge.weight.fract() == 0.0)
}
