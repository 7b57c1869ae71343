//! Local search over trees, for either objective.
//!
//! A round on the whole graph settles the top of the tree. Later rounds take ever smaller clusters
//! as graphs of their own, and the smallest are solved exactly.

mod anneal;
pub(super) mod faint;
mod incumbent;
mod linked;
mod parts;
mod pull;
mod regraft;
mod round;
pub(super) mod sparse;

pub(super) use incumbent::Incumbent;

use super::shared::subsets;
use crate::model::progress::{Part, Progress, Quiet};
use crate::model::seeded::{Generator, generator};
use crate::model::trace::{Plan, Reason, Split};
use crate::model::{Error, Graph, Objective, Trace, Tree};

/// Clusters up to this size are solved exactly.
const EXACT_PART: usize = 10;
/// The shares of the work for the whole graph, and for the last polish.
const FIRST_SHARE: f64 = 0.5;
const LAST_SHARE: f64 = 0.05;
/// A round's largest cluster, over that of the round before. Near halves must fit.
const SHRINK: f64 = 0.58;
/// The share of the work left for clusters that the next round gets.
const NEXT_SHARE: f64 = 0.35;
/// Where the try for a proven optimum ends on the progress bar of [`improve`].
const TRYING: f64 = 0.2;
/// The work of a search. A small graph has few trees worth trying, so its work grows with n². From
/// about 66 vertices it is a second's worth, and it rises to two seconds' at 2,000 vertices.
const WORK_PER_CELL: u64 = 30_000;
const BASE_WORK: u64 = 130_000_000;
const WORK_PER_VERTEX: u64 = 50_000;
const MOST_VERTICES_PAID: u64 = 2000;

/// A tree at least as good as `start`, found by the search that `best` uses.
///
/// ```
/// use peelcut::progress::Silent;
/// use peelcut::{Edge, Graph, Objective, Tree, improve};
///
/// let labels = ["cat", "lynx", "oak", "elm"].map(String::from).into();
/// let pairs = [(0, 1, 1.0), (2, 3, 1.0), (0, 2, 5.0), (0, 3, 5.0), (1, 2, 5.0), (1, 3, 5.0)];
/// let graph = Graph::new(labels, pairs.map(|(i, j, weight)| Edge { i, j, weight }).into())?;
///
/// let mixed = Tree::new(4, &[(0, 2), (1, 3), (4, 5)])?;
/// assert_eq!(mixed.score(&graph)?.rev, 68.0);
/// assert_eq!(improve(&graph, &mixed, Objective::Rev, 1, &mut Silent)?.score().rev, 84.0);
/// # Ok::<(), peelcut::Error>(())
/// ```
///
/// # Errors
/// The tree and the graph differ in size, Cost_H is asked of too large a network of
/// similarities, or `progress` cancels.
pub fn improve(
    graph: &Graph,
    start: &Tree,
    objective: Objective,
    seed: u64,
    progress: &mut dyn Progress,
) -> Result<Trace, Error> {
    progress.may_go_on()?;
    let start = Plan::from_tree(start, |_| Reason::Search);
    if sparse::serves(graph, objective) {
        return Trace::new(graph, sparse::search(graph, start, Vec::new(), seed, progress)?);
    }
    if graph.points().is_none() {
        graph.check_pairs("a search for Cost_H")?;
    }

    let mut best = Incumbent::new(graph, objective, start)?;
    match subsets::quick_optimum(graph, objective, &mut Part::new(progress, 0.0..TRYING))? {
        Some(optimum) => best.offer_optimum(optimum, progress)?,
        None => search(&mut best, seed, &mut Part::new(progress, TRYING..1.0))?,
    }
    Trace::new(graph, best.into_plan())
}

/// Improves a tree until its graph's work is spent, or it is proven optimal.
pub(super) fn search(
    best: &mut Incumbent,
    seed: u64,
    progress: &mut dyn Progress,
) -> Result<(), Error> {
    best.seek_proof();
    let random = &mut generator(seed);
    let n = best.graph.n();
    let work = |share: f64| (share * deserved_work(n) as f64) as u64;

    // The top of the tree holds most of the score, and gets half of the work.
    if !best.is_optimal() {
        round::run(best, work(FIRST_SHARE), random, &mut Part::new(progress, 0.0..FIRST_SHARE))?;
    }

    // A move inside a cluster costs only as much as that cluster is large.
    let mut largest = n;
    let mut done = FIRST_SHARE;
    while largest > EXACT_PART && !best.is_optimal() {
        largest = EXACT_PART.max((SHRINK * largest as f64) as usize);
        let share = NEXT_SHARE * (1.0 - LAST_SHARE - done);
        let part = &mut Part::new(progress, done..done + share);
        improve_clusters(best, largest, work(share), random, part)?;
        done += share;
    }

    // What changed inside the clusters may have opened moves between them.
    if !best.is_optimal() {
        round::polish(best, work(LAST_SHARE), random, &mut Part::new(progress, done..1.0))?;
    }
    best.balance_weightless_clusters()
}

/// The work for a graph of n vertices. A unit takes about 8 ns.
fn deserved_work(n: usize) -> u64 {
    let n = n as u64;
    (WORK_PER_CELL * n * n).min(BASE_WORK + WORK_PER_VERTEX * n.min(MOST_VERTICES_PAID))
}

/// Shares `work` among the largest clusters of at most `largest` vertices.
fn improve_clusters(
    best: &mut Incumbent,
    largest: usize,
    work: u64,
    random: &mut Generator,
    progress: &mut dyn Progress,
) -> Result<(), Error> {
    let n = best.graph.n();
    let objective = best.objective;
    let mut done = 0;
    let is_chosen = |s: &Split| s.whole.span.size() as usize <= largest && s.loss().cost_h > 0.0;
    let plan = parts::rebuilt(best.graph, best.trace(), is_chosen, |graph, plan| {
        progress.reach(round::STAGE, done as f64 / n as f64)?;
        done += graph.n();
        if graph.n() <= EXACT_PART {
            return Ok(subsets::optimum(graph, objective, &mut Quiet(progress))?);
        }
        let mut part = Incumbent::new(graph, objective, plan)?;
        let work = (work * graph.n() as u64 / n as u64).min(deserved_work(graph.n()));
        round::run(&mut part, work, random, &mut Quiet(progress))?;
        Ok(part.into_plan())
    })?;
    best.offer(plan, progress)
}
