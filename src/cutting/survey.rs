//! The same tree cut into 2 to 12 clusters, to help choose how many.

use serde::{Deserialize, Serialize};

use super::clusters::Cutter;
use super::colours::COLOURS;
use super::silhouette::silhouettes;
use super::{Clusters, FlatCut, Silhouette};
use crate::model::{Error, Graph, Trace};

/// One way to cut, with its scores.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Candidate {
    /// The clusters, which know the share that they explain.
    pub clusters: Clusters,
    /// Their silhouette, which is 0 for a single cluster.
    pub silhouette: Silhouette,
}

/// A tree's cuts into 1 to 12 clusters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Survey {
    /// Never empty.
    candidates: Vec<Candidate>,
}

impl Survey {
    /// Cuts as `request` says at every count. Its own count is not looked at.
    ///
    /// # Errors
    /// The trace and the graph differ in size.
    pub fn new(graph: &Graph, trace: &Trace, request: FlatCut) -> Result<Self, Error> {
        let count = COLOURS.min(graph.n()) as u32;
        let all = Cutter::new(graph, trace, FlatCut { count, ..request })?.all()?;
        let scores = silhouettes(graph, &all.iter().map(Clusters::numbers).collect::<Vec<_>>());
        let candidate = |(clusters, silhouette)| Candidate { clusters, silhouette };
        Ok(Self { candidates: all.into_iter().zip(scores).map(candidate).collect() })
    }

    /// The cuts in ascending order of count, from 1.
    pub fn candidates(&self) -> &[Candidate] {
        &self.candidates
    }

    /// The cut that has the highest silhouette, and the fewest clusters among equals.
    /// Noise has one too: ask [`shows_groups`](crate::flat::shows_groups) as well.
    pub fn suggested(&self) -> &Candidate {
        let most_first = self.candidates.iter().rev();
        let best = most_first.max_by(|a, b| a.silhouette.mean.total_cmp(&b.silhouette.mean));
        best.unwrap_or(&self.candidates[0])
    }
}
