//! The parts that several methods are made from.

mod builder;
pub(super) mod euclidean;
pub(super) mod exhaustive;
pub(super) mod forecast;
pub(super) mod halves;
pub(super) mod linkage;
mod max_tree;
pub(super) mod multilevel;
pub(super) mod peeling;
pub(super) mod subsets;
pub(super) mod top_down;

pub(super) use builder::Builder;

use crate::model::trace::Plan;
use crate::model::{Error, Graph, Trace};

/// Figures this close, relatively, count as equal, so that rounding never decides a comparison.
pub(super) const TOLERANCE: f64 = 1e-12;

/// The plan with the highest Rev. A tie goes to the earliest.
pub(super) fn best_by_rev(
    graph: &Graph,
    first: Plan,
    others: impl IntoIterator<Item = Plan>,
) -> Result<Plan, Error> {
    let mut best = Trace::new(graph, first)?;
    for plan in others {
        let trace = Trace::new(graph, plan)?;
        if trace.score().rev > best.score().rev * (1.0 + TOLERANCE) {
            best = trace;
        }
    }
    Ok(best.into_plan())
}
