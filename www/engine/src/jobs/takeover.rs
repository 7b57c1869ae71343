//! Lets any method carry on from a run that the user has taken over, or improve a finished tree.

use peelcut::progress::Progress;
use peelcut::steps::Span;
use peelcut::unstable::plan::Plan;
use peelcut::{Error, Graph, Settings, Trace, cluster_with, improve};
use serde::{Deserialize, Serialize};

use crate::job::{Input, Job, Needs, Outbox, Refusal, WithTrees};

crate::jobs![Continue];

/// Hands a run to a method.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Continue {
    /// The splits so far.
    pub plan: Plan,
    /// The method, and its objective and seed.
    pub settings: Settings,
    /// What it is to do.
    pub task: Task,
}

/// How far a method carries on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    /// Makes its first split of this open cluster.
    Split(Span),
    /// Splits each of these open clusters down to single vertices.
    Finish(Vec<Span>),
    /// Searches for a better tree near the finished one.
    Improve,
}

impl Job for Continue {
    type Output = Trace;
    /// The best tree so far, while improving.
    type Update = Trace;
    const NEEDS: Needs = Needs::Graph;

    fn run(self, Input { graph, .. }: Input, outbox: &mut Outbox<Trace>) -> Result<Trace, Refusal> {
        let Self { mut plan, settings, task } = self;
        match task {
            Task::Split(span) => {
                let (members, mut inner) = solve(graph, &plan, span, &settings, outbox)?;
                inner.decisions.retain(|decision| decision.at.is_some());
                inner.decisions.truncate(1);
                plan.graft(span, &members, &inner);
            }
            Task::Finish(spans) => {
                for span in spans {
                    let (members, inner) = solve(graph, &plan, span, &settings, outbox)?;
                    plan.graft(span, &members, &inner);
                }
            }
            Task::Improve => {
                let start = Trace::new(graph, plan)?.tree()?;
                let Settings { objective, seed, .. } = settings;
                let better = improve(graph, &start, objective, seed, &mut WithTrees(outbox))?;
                return Ok(better.with_alike_neighbours(graph)?);
            }
        }
        Ok(Trace::new(graph, plan)?)
    }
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
