//! A method's run.

use peelcut::{Settings, Trace, cluster_with};
use serde::{Deserialize, Serialize};

use crate::job::{Input, Job, Needs, Outbox, Refusal, WithTrees};

crate::jobs![Cluster];

/// Runs a method. The worker also scores the run, since that takes a pass over every edge.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cluster(pub Settings);

impl Job for Cluster {
    type Output = Trace;
    /// The best tree so far.
    type Update = Trace;
    const NEEDS: Needs = Needs::Graph;

    fn run(self, Input { graph, .. }: Input, outbox: &mut Outbox<Trace>) -> Result<Trace, Refusal> {
        let trace = cluster_with(graph, &self.0, &mut WithTrees(outbox))?;
        Ok(trace.with_alike_neighbours(graph)?)
    }
}
