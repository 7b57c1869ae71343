//! Proving a tree optimal for Rev and Dasgupta's cost, or as near to it as can be.

use super::search::faint;
use super::shared::subsets;
use super::{Method, Settings, cluster_with, improve};
use crate::bounds::{Bound, Effort, MAX_PROVEN, MOST_FOR_MODERATE, Multipliers, Proof};
use crate::bounds::{Tightest, is_as_good, tighten};
use crate::model::progress::{Part, Progress, Quiet};
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph, Objective, SimilarityScores, Trace, Tree};

/// How hard to work at a proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rigour {
    /// For a few seconds at most.
    Moderate,
    /// For up to about a minute, with branching.
    Full,
    /// The same, and keeping the four-point multipliers.
    WithMultipliers,
}

/// What is proven about a tree.
pub struct Certificate {
    /// The ceiling over Rev.
    pub rev: Bound,
    /// The floor under Dasgupta's cost, in a graph of similarities.
    pub cost: Option<Bound>,
    /// Whether the tree is proven optimal.
    pub is_optimal: bool,
    /// A better tree, if one turned up. Its origin says whether that one is proven optimal.
    pub better: Option<Trace>,
    /// The four-point multipliers, if they were wanted and the graph is small enough.
    pub multipliers: Option<Multipliers>,
}

/// Why a graph gets only the weaker bounds, if it does.
pub fn beyond_proof(graph: &Graph) -> Option<String> {
    let n = graph.n();
    (n > MAX_PROVEN).then(|| {
        format!("the four-point bound serves up to {MAX_PROVEN} vertices, and this graph has {n}")
    })
}

/// Bounds the optimum until the tree is proven to be it, or the bounds stall.
///
/// Cancelling gives what has been proven so far.
///
/// # Errors
/// The tree is unfinished, or is not on this graph.
pub fn certify(
    graph: &Graph,
    trace: &Trace,
    rigour: Rigour,
    progress: &mut dyn Progress,
) -> Result<Certificate, Error> {
    trace.check_size(graph.n())?;
    let tree = trace.tree()?;

    // A tree that its method proved needs no bound, except to have multipliers to show.
    let known = known_optimum(trace, Objective::Rev);
    let keeps_multipliers = rigour == Rigour::WithMultipliers;
    if let Some(known) = known.filter(|_| !keeps_multipliers) {
        return at_optimum(graph, trace, known.proof);
    }

    let polish = |start: &Tree, progress: &dyn Progress| polished(graph, start, progress);
    let is_easy = rigour == Rigour::Moderate || (known.is_some() && graph.n() <= MOST_FOR_MODERATE);
    let effort = if is_easy { Effort::Moderate } else { Effort::Full(&polish) };
    let found = tighten(graph, Some(tree.clone()), effort, keeps_multipliers, progress);
    let Tightest { mut rev, mut cost, best, is_closed, multipliers } = found;
    let mut rival = None;
    if let Some(best) = best.filter(|best| *best != tree) {
        let mut plan = Plan::from_tree(&best, |_| Reason::Search);
        plan.origin.optimal = is_closed.then_some(Objective::Rev);
        rival = Some(Trace::new(graph, plan)?);
    }

    // Where the bounds stall, the method's own proof stands, and a small graph can still be solved.
    if let Some(known) = known.filter(|_| !is_closed) {
        return Ok(Certificate { multipliers, ..at_optimum(graph, trace, known.proof)? });
    }
    let solves = !is_closed && !is_easy && graph.n() <= Method::Exact.max_vertices();
    if solves && let Ok(plan) = subsets::optimum(graph, Objective::Rev, &mut Quiet(progress)) {
        let plan = faint::mended(graph, &Settings::default(), plan)?;
        let optimum = Trace::new(graph, plan)?;
        Certificate { rev, cost, .. } = at_optimum(graph, &optimum, Proof::Exhaustive)?;
        rival = Some(optimum);
    }

    // A rival that only ties with the tree, but for rounding, is no better.
    let Some(rival) = rival else {
        return Ok(Certificate { rev, cost, is_optimal: is_closed, better: None, multipliers });
    };
    let is_optimal = is_as_good(graph, &tree, cost.unwrap_or(rev).value);
    let is_beaten = !is_optimal && !is_as_good(graph, &tree, own_score(graph, &rival)?);
    Ok(Certificate { rev, cost, is_optimal, better: is_beaten.then_some(rival), multipliers })
}

/// The tree of `best`, or a better one. Its origin says whether it is proven optimal.
///
/// Only a tree for Rev is certified, and only on a graph that the four-point bound serves.
///
/// # Errors
/// `progress` cancels the search.
pub fn proven_best(
    graph: &Graph,
    objective: Objective,
    seed: u64,
    rigour: Rigour,
    progress: &mut dyn Progress,
) -> Result<Trace, Error> {
    let settings = Settings { objective, seed, ..Settings::new(Method::Best) };
    if objective != Objective::Rev || graph.n() > MAX_PROVEN {
        return cluster_with(graph, &settings, progress);
    }

    let found = cluster_with(graph, &settings, &mut Part::nth(progress, 0, 2))?;
    let certificate = certify(graph, &found, rigour, &mut Part::nth(progress, 1, 2))?;
    if let Some(better) = certificate.better {
        return Ok(better);
    }
    let mut plan = found.into_plan();
    plan.origin.optimal = certificate.is_optimal.then_some(objective);
    Trace::new(graph, plan)
}

/// The tree's own score as a bound, if its method proved that none is better.
pub(crate) fn known_optimum(trace: &Trace, objective: Objective) -> Option<Bound> {
    // The search of `best` proves a tree only by the bounds that need no relaxation.
    let was_searched = trace.steps().first().is_some_and(|step| step.reason != Reason::Exact);
    let proof = match objective {
        _ if !was_searched => Proof::Exhaustive,
        Objective::Rev => Proof::Triples,
        Objective::CostH => Proof::LightestPairs,
    };
    let is_known = trace.plan().origin.optimal == Some(objective);
    is_known.then(|| Bound { value: objective.of(trace.score()), proof })
}

/// The search of `best`, from a tree that the multipliers suggest.
fn polished(graph: &Graph, start: &Tree, progress: &dyn Progress) -> Option<Tree> {
    let seed = Settings::default().seed;
    improve(graph, start, Objective::Rev, seed, &mut Quiet(progress)).ok()?.tree().ok()
}

/// The certificate of a tree that is known to be optimal, whose own scores are then the bounds.
fn at_optimum(graph: &Graph, optimum: &Trace, proof: Proof) -> Result<Certificate, Error> {
    let value = own_score(graph, optimum)?;
    Ok(Certificate {
        rev: Bound { value: optimum.score().rev, proof },
        cost: graph.similarities().map(|_| Bound { value, proof }),
        is_optimal: true,
        better: None,
        multipliers: None,
    })
}

/// Dasgupta's cost in a graph of similarities, and otherwise Rev.
fn own_score(graph: &Graph, trace: &Trace) -> Result<f64, Error> {
    match graph.similarities() {
        Some(network) => Ok(SimilarityScores::of(network, trace)?.dasgupta),
        None => Ok(trace.score().rev),
    }
}
