//! The paper's two proofs as inequalities on one graph, and a search for a method's bad graphs.

mod claim;
mod cost;
mod expectation;
mod layers;
mod parameters;
mod rev;
mod standing;
mod worst;

pub use claim::{Claim, Hypothesis, Statement};
pub use cost::{CostCase, CostProof};
pub use layers::{Layer, Layers};
pub use parameters::{COST_RATIO, CUT_RATIO, EPSILON_LIMIT, KNEE, Parameters, REV_RATIO};
pub use rev::{MadeCut, RevCase, RevProof};
pub use standing::{Judge, Scoring, Standing, proven_ratio};
pub use worst::{Found, MAX_SEARCHED, Search};

use crate::methods::certify::{Rigour, proven_best};
use crate::methods::{Method, Settings, cluster_with};
use crate::model::progress::Progress;
use crate::model::{Error, Graph, Objective, Trace};

/// Up to here, trying to prove the best tree optimal takes less time than finding it did.
const MOST_CERTIFIED: usize = 50;

/// The tree that a proof compares with: the optimum up to 21 vertices, then the best tree found.
/// Its origin says whether it is proven optimal.
///
/// # Errors
/// `progress` cancels.
pub fn reference(
    graph: &Graph,
    objective: Objective,
    seed: u64,
    progress: &mut dyn Progress,
) -> Result<Trace, Error> {
    let is_small = graph.n() <= Method::Exact.max_vertices();
    if !is_small && graph.n() <= MOST_CERTIFIED {
        return proven_best(graph, objective, seed, Rigour::Moderate, progress);
    }
    let method = if is_small { Method::Exact } else { Method::Best };
    cluster_with(graph, &Settings { objective, seed, ..Settings::new(method) }, progress)
}
