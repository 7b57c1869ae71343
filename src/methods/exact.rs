//! A proven optimum of either objective.

use super::search::{Incumbent, faint, search};
use super::shared::subsets;
use super::{About, Group, Settings};
use crate::bounds::settle;
use crate::model::progress::{Part, Progress, Quiet};
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph, Objective, Tree};

/// From this size, solving every set can take seconds.
const FEWEST_FOR_BOUND: usize = 19;
/// A weight that is a smaller share of the total could be lost in the bound's tolerance.
const LIGHTEST_FOR_BOUND: f64 = 1e-7;
/// Where a quick try of the subsets, and then the four-point bound, end on the progress bar.
const TRIED: f64 = 0.1;
const BOUNDED: f64 = 0.3;

pub(super) const ABOUT: About = About {
    title: "Exact optimum",
    group: Group::Optimum,
    guarantee: "Optimal for the chosen objective",
    pseudocode: &[
        "for each set of vertices, smallest first:",
        "  value = its best split + both sides'",
        "from the whole graph down:",
        "  take each cluster's best split",
    ],
    line: |reason, _| matches!(reason, Reason::Exact).then_some(3),
    max_vertices: subsets::MAX_VERTICES,
    ..About::PLAIN
};

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let optimum = if suits_bound(graph, settings.objective) {
        by_quickest_proof(graph, progress)?
    } else {
        subsets::optimum(graph, settings.objective, progress)?
    };

    // Similarities that are lost in rounding max - s could not decide between the tied trees.
    faint::mended(graph, settings, optimum)
}

fn suits_bound(graph: &Graph, objective: Objective) -> bool {
    let network = graph.network();
    let lightest = LIGHTEST_FOR_BOUND * network.total_weight();
    objective == Objective::Rev
        && graph.n() >= FEWEST_FOR_BOUND
        && network.edges().iter().all(|edge| edge.weight >= lightest)
}

/// An optimum of Rev. Each of the three ways is quicker than the next, but may fail.
fn by_quickest_proof(graph: &Graph, progress: &mut dyn Progress) -> Result<Plan, Error> {
    let trying = &mut Part::new(progress, 0.0..TRIED);
    if let Some(optimum) = subsets::quick_optimum(graph, Objective::Rev, trying)? {
        return Ok(optimum);
    }

    // Where few sets can be ruled out, branching on the four-point bound often still succeeds.
    let polish = |start: &Tree, progress: &dyn Progress| polished(graph, start, progress).ok();
    if let Some(tree) = settle(graph, &polish, &mut Part::new(progress, TRIED..BOUNDED)) {
        progress.may_go_on()?;
        let mut optimum = Plan::from_tree(&tree, |_| Reason::Exact);
        optimum.origin.optimal = Some(Objective::Rev);
        return Ok(optimum);
    }
    Ok(subsets::optimum(graph, Objective::Rev, &mut Part::new(progress, BOUNDED..1.0))?)
}

/// The local search of `best`, which gives the branching a very good tree to beat.
fn polished(graph: &Graph, start: &Tree, progress: &dyn Progress) -> Result<Tree, Error> {
    let start = Plan::from_tree(start, |_| Reason::Search);
    let mut best = Incumbent::new(graph, Objective::Rev, start)?;
    search(&mut best, Settings::default().seed, &mut Quiet(progress))?;
    best.trace().tree()
}
