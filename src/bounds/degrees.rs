//! On a sparse graph, the weight that no cut takes stays uncut until many vertices are split off.
//!
//! Rev is nW less, for each t from 2 to n - 1, the weight inside the largest clusters of at most t
//! vertices. Follow the larger side down to the last cluster with more than t. At most n - t - 1
//! vertices are outside it, and its two sides hold at least what its best cut leaves. Putting a
//! vertex back on its better side adds at most half of its degree to that.

use crate::maxcut::outward;
use crate::model::Graph;
use crate::model::sum::{Sum, sum};

/// An upper bound on Rev, from a weight that every cut leaves uncut.
pub(super) fn rev_ceiling(graph: &Graph, uncut: f64) -> f64 {
    let degree = |vertex| sum(graph.row(vertex).1.iter().copied());
    let mut degrees: Vec<f64> = (0..graph.n() as u32).map(degree).collect();
    degrees.sort_unstable_by(f64::total_cmp);

    // At worst the vertices outside are the heaviest. Each turn is one t, from n - 1 down to 2.
    let mut outside = Sum::default();
    let mut lost = Sum::default();
    for &degree in degrees.iter().skip(2).rev() {
        // The step down covers the halving of a subnormal sum.
        lost.add((uncut - outside.value() / 2.0).next_down().max(0.0));
        outside.add(degree);
    }

    let most = graph.n() as f64 * graph.total_weight();
    outward::above(graph, most - lost.value(), most)
}

/// False if the bound is sure not to beat `rival`, since some cut takes half of the weight.
pub(super) fn may_beat(graph: &Graph, rival: f64) -> bool {
    rev_ceiling(graph, graph.total_weight() / 2.0) < rival
}
