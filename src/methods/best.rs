//! The strongest tree that can be found in about a second, or a few on the largest graphs.

use super::search::{self, Incumbent, faint, sparse};
use super::shared::subsets;
use super::{About, Group, Method, Settings};
use crate::model::progress::{Part, Progress};
use crate::model::table::Points;
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

pub(super) const ABOUT: About = About {
    title: "Best tree found",
    group: Group::Optimum,
    guarantee: "Optimal up to 18 vertices, and never worse than the other quick methods",
    guarantee_at: |n| {
        (n > MOST_FOR_ALL).then(|| "Never worse than average, single or complete linkage".into())
    },
    pseudocode: &[
        "if a proof is quick: solve it exactly",
        "else take the other methods' best tree",
        "  move subtrees about, ever less freely",
        "  solve its small clusters exactly",
        "  split as in the best tree seen",
    ],
    line: |reason, _| match reason {
        Reason::Exact => Some(0),
        Reason::Search => Some(4),
        _ => None,
    },
    keeps_sparse: true,
    keeps_table: true,
    ..About::PLAIN
};

/// Where the try for a proven optimum, the starting trees and the search end on the progress bar.
const TRYING: f64 = 0.1;
const STARTING: f64 = 0.3;
const SEARCHING: f64 = 0.95;
/// The search starts from the best of these trees and a random one.
const STARTS: [Method; 7] = {
    use Method::{Average, Complete, MaxCut, Peel, PeelSchedule, PeelStatic, Single};
    [Peel, PeelSchedule, PeelStatic, MaxCut, Average, Single, Complete]
};
/// Up to this size its result is then held against every other method's, which seldom wins.
const MOST_FOR_ALL: usize = 200;

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    if sparse::serves(graph, settings.objective) {
        return on_network(graph, settings, progress);
    }

    if graph.points().is_some() && !graph.can_list_pairs() {
        return on_large_table(graph, settings, progress);
    }
    let trying = &mut Part::new(progress, 0.0..TRYING);
    if let Some(optimum) = subsets::quick_optimum(graph, settings.objective, trying)? {
        return faint::mended(graph, settings, optimum);
    }

    // The search never loses what it starts with, so it inherits every guarantee of these.
    let mut starting = Part::new(progress, TRYING..STARTING);
    let random = Method::Random.plan(graph, settings, &mut starting)?;
    let mut best = Incumbent::new(graph, settings.objective, random)?;
    best.announce(&mut starting);
    offer_each(&mut best, &STARTS, settings, &mut starting)?;

    search::search(&mut best, settings.seed, &mut Part::new(progress, STARTING..SEARCHING))?;

    if graph.n() <= MOST_FOR_ALL && !best.is_optimal() {
        let is_done = |m: &Method| m.group() == Group::Optimum || STARTS.contains(m);
        let rest: Vec<_> = Method::ALL.iter().copied().filter(|m| !is_done(m)).collect();
        offer_each(&mut best, &rest, settings, &mut Part::new(progress, SEARCHING..1.0))?;
    }
    faint::mended(graph, settings, best.into_plan())
}

/// The same from the methods that list no pairs. Bisecting k-means stands in for the max-cuts.
fn on_large_table(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    use Method::{Average, Complete, KMeans, Single, Ward};
    // Average linkage goes first, so that even the earliest stop leaves a tree with a guarantee.
    let first = Average.plan(graph, settings, &mut Part::new(progress, 0.0..TRYING))?;
    let mut best = Incumbent::new(graph, settings.objective, first)?;
    best.announce(progress);

    // Without coordinates, k-means would take longer than all the rest.
    let has_coordinates = graph.points().is_some_and(Points::is_euclidean);
    let others: &[_] =
        if has_coordinates { &[KMeans, Ward, Complete, Single] } else { &[Ward, Complete, Single] };
    offer_each(&mut best, others, settings, &mut Part::new(progress, TRYING..STARTING))?;

    search::search(&mut best, settings.seed, &mut Part::new(progress, STARTING..1.0))?;
    Ok(best.into_plan())
}

/// The same for Dasgupta's cost, from the methods that need no more than the edges.
fn on_network(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    use Method::{Average, Complete, Random, Single, SparsestCut};
    let mut others = Vec::new();
    let starting = &mut Part::new(progress, 0.0..TRYING);
    for (index, method) in [Average, Single, Complete, Random].into_iter().enumerate() {
        others.push(method.plan(graph, settings, &mut Part::nth(starting, index, 5))?);
    }
    let first = SparsestCut.plan(graph, settings, &mut Part::nth(starting, 4, 5))?;
    sparse::search(graph, first, others, settings.seed, &mut Part::new(progress, TRYING..1.0))
}

fn offer_each(
    best: &mut Incumbent,
    methods: &[Method],
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<(), Error> {
    for (index, &method) in methods.iter().enumerate() {
        let part = &mut Part::nth(progress, index, methods.len());
        best.offer(method.plan(best.graph, &Settings { method, ..*settings }, part)?, progress)?;
    }
    Ok(())
}
