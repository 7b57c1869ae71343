//! The two objectives that are stated for similarities.

use serde::{Deserialize, Serialize};

use super::sum::sum;
use super::visibility::page_only;
use super::{Error, Graph, Trace};

/// A value of both objectives for similarities. They add up to n times the total similarity.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(not(feature = "unstable"), non_exhaustive)]
pub struct SimilarityScores {
    /// Dasgupta's cost: each similarity times the leaves under the pair's lowest common ancestor.
    /// Lower is better.
    pub dasgupta: f64,
    /// Moseley and Wang's reward: each similarity times the other leaves. Higher is better.
    pub moseley_wang: f64,
}

impl SimilarityScores {
    /// Both objectives of a finished run, from the [similarities](Graph::similarities) themselves.
    ///
    /// # Errors
    /// The trace and the network differ in size.
    pub fn of(network: &Graph, trace: &Trace) -> Result<Self, Error> {
        let scored = Trace::new(network, trace.plan().clone())?;
        // Summed apart, since either can be tiny beside the other.
        let moseley_wang = sum(scored.splits().map(|split| split.loss().rev));
        Ok(Self { dasgupta: scored.score().rev, moseley_wang })
    }

    page_only! {
        /// The same from a Rev, for weights max - s that no longer have their similarities.
        fn from_rev(graph: &Graph, max: f64, rev: f64) -> Self {
            let n = graph.n() as f64;
            // Every binary tree has this Rev on a complete graph of unit weights.
            let dasgupta = max * ((n * n * n - n) / 3.0) - rev;
            let total = max * (n * (n - 1.0) / 2.0) - graph.total_weight();
            Self { dasgupta, moseley_wang: n * total - dasgupta }
        }
    }
}
