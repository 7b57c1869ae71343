//! Lets any method carry on from a run that the user has taken over.

use peelcut::progress::Progress;
use peelcut::steps::Span;
use peelcut::unstable::plan::Plan;
use peelcut::{Error, Graph, Settings, Trace, cluster_with};

/// The run with one more split: the method's first on the cluster.
pub(super) fn split(
    graph: &Graph,
    mut plan: Plan,
    span: Span,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Trace, Error> {
    let (members, mut inner) = solve(graph, &plan, span, settings, progress)?;
    inner.decisions.retain(|decision| decision.at.is_some());
    inner.decisions.truncate(1);
    plan.graft(span, &members, &inner);
    Trace::new(graph, plan)
}

/// The run with each of the clusters split down to single vertices.
pub(super) fn finish(
    graph: &Graph,
    mut plan: Plan,
    spans: &[Span],
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Trace, Error> {
    for &span in spans {
        let (members, inner) = solve(graph, &plan, span, settings, progress)?;
        plan.graft(span, &members, &inner);
    }
    Trace::new(graph, plan)
}

/// The method's run on a cluster as a graph of its own.
fn solve(
    graph: &Graph,
    plan: &Plan,
    span: Span,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<(Vec<u32>, Plan), Error> {
    let mut members = plan.members(span).to_vec();
    members.sort_unstable();
    let inner = cluster_with(&graph.induced(&members), settings, progress)?.into_plan();
    Ok((members, inner))
}
