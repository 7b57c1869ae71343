//! No cut is heavier than the optimum of its relaxation.

use super::{Form, Relaxation, outward, proven_minimum};
use crate::model::Graph;
use crate::model::progress::Report;

/// A weight that no cut exceeds, from the dual of the semidefinite relaxation.
///
/// It is verified by a Cholesky factorisation with allowance for rounding, and is a whole number
/// if every weight is. Where the factorisation is too large it is the total weight.
pub fn max_cut_upper_bound(graph: &Graph) -> f64 {
    let total = graph.total_weight();
    let share = 1.0 - uncut_share(2, least_mean_product(graph, &mut |_| Ok(())));
    outward::above(graph, share * total, total)
}

/// A weight that every cut leaves uncut.
pub(crate) fn least_uncut(graph: &Graph, report: Report) -> f64 {
    let total = graph.total_weight();
    outward::below(graph, uncut_share(2, least_mean_product(graph, report)) * total, total)
}

/// A lower bound on the weighted mean of X(i,j), over positive semidefinite X with a unit diagonal.
pub(crate) fn least_mean_product(graph: &Graph, report: Report) -> f64 {
    let form = Form::of(graph);
    if form.edges.is_empty() {
        return -1.0;
    }

    // No product of unit vectors is below -1, so that serves where nothing is proven.
    let least = proven_minimum(&form, &mut Relaxation::for_bound(form.n), report);
    least.map_or(-1.0, |least| (least / (graph.total_weight() / form.unit)).max(-1.0))
}

/// The share of the weight inside k clusters, from the weighted mean of their X.
///
/// With each cluster at a corner of a regular simplex, X is 1 inside and -1 / (k - 1) between.
pub(crate) fn uncut_share(k: usize, mean_product: f64) -> f64 {
    (1.0 + (k - 1) as f64 * mean_product) / k as f64
}
