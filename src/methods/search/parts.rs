//! Rebuilding clusters on their own. Under either objective, the best tree inside a cluster does
//! not depend on the rest.

use crate::model::trace::{Decision, Plan, Span, Split};
use crate::model::{Error, Graph, Trace};

/// A finished trace's tree, with the largest clusters whose split is `chosen` rebuilt.
///
/// `rebuild` is given the graph among a cluster's members, and the present tree over that graph.
pub(super) fn rebuilt(
    graph: &Graph,
    trace: &Trace,
    chosen: impl Fn(&Split) -> bool,
    mut rebuild: impl FnMut(&Graph, Plan) -> Result<Plan, Error>,
) -> Result<Plan, Error> {
    let mut plan = Plan { order: trace.plan().order.clone(), ..Plan::default() };
    let mut parts: Vec<(Span, Vec<Decision>)> = Vec::new();
    let mut part_at = vec![None; graph.n()];

    // Sort the splits into those that stay and those of each chosen cluster. Parents come first,
    // so a cluster inside a chosen one is already claimed.
    for step in trace.steps() {
        let Some(split) = step.split else { continue };
        let span = split.whole.span;
        let at = split.sides[1].span.start;
        if part_at[at as usize].is_none() && chosen(&split) {
            part_at[span.range()].fill(Some(parts.len()));
            parts.push((span, Vec::new()));
        }
        let (decisions, start) = match part_at[at as usize].map(|part| &mut parts[part]) {
            Some((span, decisions)) => (decisions, span.start),
            None => (&mut plan.decisions, 0),
        };
        decisions.push(Decision { at: Some(at - start), reason: step.reason });
    }

    // Each part numbers its members from 0, in ascending order.
    for (span, decisions) in parts {
        let mut members = plan.members(span).to_vec();
        members.sort_unstable();
        let local = |&vertex| members.partition_point(|&member| member < vertex) as u32;
        let order = plan.members(span).iter().map(local).collect();
        let inner = Plan { order, decisions, ..Plan::default() };
        plan.graft(span, &members, &rebuild(&graph.induced(&members), inner)?);
    }
    Ok(plan)
}
