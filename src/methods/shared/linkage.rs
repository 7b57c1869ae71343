//! Bottom-up merging, turned into top-down steps.

use crate::model::progress::Progress;
use crate::model::sorting::sort_by;
use crate::model::trace::{Decision, Plan, Reason};
use crate::model::{Error, Graph, Tree};

/// The merges undone, last first. Takes O(n²) time and 4n² bytes.
pub(crate) fn plan(
    graph: &Graph,
    rule: kodama::Method,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let n = graph.n();
    if n < 2 {
        return Ok(Plan::new(n));
    }
    progress.reach("Merging clusters", 0.0)?;
    // Ward's rule squares the weights, and tiny ones would vanish. A power of two changes no digit.
    let is_squared = rule == kodama::Method::Ward && !graph.edges().is_empty();
    let unit =
        if is_squared { libm::scalbn(1.0, libm::ilogb(graph.largest_weight())) } else { 1.0 };
    let mut condensed = vec![0.0; n * (n - 1) / 2];
    for edge in graph.edges() {
        let (i, j) = (edge.i as usize, edge.j as usize);
        condensed[i * (2 * n - i - 1) / 2 + j - i - 1] = edge.weight / unit;
    }
    let dendrogram = kodama::linkage(&mut condensed, n, rule);
    // Freed before anything else is allocated, so that a later run can have the same memory.
    drop(condensed);
    let merges = dendrogram.steps();
    let children: Vec<_> = merges.iter().map(|m| (m.cluster1 as u32, m.cluster2 as u32)).collect();
    let reason = |merge: usize| Reason::Linkage { distance: unit * merges[merge].dissimilarity };
    let mut plan = Plan::from_tree(&Tree::new(n, &children)?, reason);
    // Distances never fall towards the root, and a stable sort leaves tied merges level by level.
    sort_by(&mut plan.decisions, |a, b| distance(b).total_cmp(&distance(a)));
    Ok(plan)
}

fn distance(decision: &Decision) -> f64 {
    if let Reason::Linkage { distance } = decision.reason { distance } else { 0.0 }
}

/// The pseudocode line that the linkage methods share.
pub(crate) fn line(reason: &Reason, _finishing: bool) -> Option<usize> {
    matches!(reason, Reason::Linkage { .. }).then_some(3)
}
