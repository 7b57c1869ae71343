//! The search for Dasgupta's cost, on a large sparse network of similarities.
//!
//! Its traces are scored on the network itself, so what they call Rev is that cost.

use rand::Rng;

use super::anneal::descend;
use super::incumbent::as_found;
use super::parts;
use super::regraft::{Goal, Mover};
use super::round::STAGE;
use crate::methods::sparsest_cut;
use crate::model::progress::{Progress, Quiet};
use crate::model::seeded::{Generator, generator};
use crate::model::trace::{Plan, Split};
use crate::model::{Error, Graph, Objective, Trace};

/// A smaller network is searched through all its pairs, like any graph.
pub(super) const FEWEST_VERTICES: usize = 201;
/// The rounds of cutting afresh, and the vertices and edges that they may pass over in all.
const MOST_ROUNDS: usize = 12;
const ROOM_FOR_ROUNDS: usize = 1_500_000;
/// Moving subtrees mends a smaller cluster sooner than cutting it afresh would.
const SMALLEST_PART: f64 = 30.0;
/// The work of moving subtrees for each vertex and edge, and in all.
const WORK: usize = 400;
const MOST_WORK: usize = 200_000_000;
/// Where the rounds end on the progress bar.
const CUTTING: f64 = 0.8;

/// Whether this search takes the place of the one over all pairs.
pub(crate) fn serves(graph: &Graph, objective: Objective) -> bool {
    let is_sparse = graph.n() >= FEWEST_VERTICES && (graph.is_sparse() || !graph.can_list_pairs());
    is_sparse && objective == Objective::Rev && graph.similarities().is_some()
}

/// Improves the cheapest of some finished plans.
///
/// The sparsest cut is not always the best to make. So ever smaller clusters are cut afresh, and
/// each keeps whichever of its two trees costs less.
pub(crate) fn search(
    graph: &Graph,
    first: Plan,
    others: Vec<Plan>,
    seed: u64,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let network = graph.network();
    let n = graph.n() as f64;
    let random = &mut generator(seed);
    let mut best = Trace::new(network, first)?;
    for plan in others {
        best = cheaper(network, best, plan)?;
    }

    let rounds = MOST_ROUNDS.min(ROOM_FOR_ROUNDS / size(network));
    for round in 0..rounds {
        let done = round as f64 / rounds as f64;
        announce(graph, &best, progress);
        progress.reach("Cutting clusters afresh", CUTTING * done)?;
        // The top of the tree holds most of the cost, and gets most of the rounds.
        let largest = n * libm::pow(SMALLEST_PART / n, done * done);
        let is_chosen = |split: &Split| f64::from(split.whole.span.size()) <= largest;
        let plan = parts::rebuilt(graph, &best, is_chosen, |part, plan| {
            let fresh = sparsest_cut::draft(part, random.next_u64(), &mut Quiet(progress))?;
            Ok(cheaper(part.network(), Trace::new(part.network(), plan)?, fresh)?.into_plan())
        })?;
        best = cheaper(network, best, plan)?;
    }

    progress.reach(STAGE, CUTTING)?;
    polished(network, best, random)
}

/// Makes improving moves only.
pub(super) fn polished(
    network: &Graph,
    start: Trace,
    random: &mut Generator,
) -> Result<Plan, Error> {
    let mut mover = Mover::new(network, Goal::Dasgupta, &start);
    descend(&mut mover, (WORK * size(network)).min(MOST_WORK) as u64, random);
    as_found(cheaper(network, start, mover.tree.plan())?.into_plan())
}

/// A tie goes to the tree in hand.
pub(super) fn cheaper(network: &Graph, held: Trace, offer: Plan) -> Result<Trace, Error> {
    let offer = Trace::new(network, offer)?;
    Ok(if offer.score().rev < held.score().rev { offer } else { held })
}

fn size(network: &Graph) -> usize {
    network.n() + network.edges().len()
}

#[cfg_attr(not(feature = "unstable"), expect(unused_variables))]
fn announce(graph: &Graph, best: &Trace, progress: &mut dyn Progress) {
    // The observer wants the tree's scores on the graph, and not on its network.
    #[cfg(feature = "unstable")]
    progress.improved(&|| {
        let scored = as_found(best.plan().clone()).and_then(|plan| Trace::new(graph, plan));
        scored.unwrap_or_else(|_| Trace::unstarted(graph)).if_stopped()
    });
}
