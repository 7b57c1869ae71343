//! Recursive sparsest cut, which Dasgupta proposed for his cost (arXiv:1510.05043).
//!
//! A split's sparsity is the mean similarity of the pairs that it parts. Among dissimilarities, the
//! sparsest cut is the one of the largest mean weight.

use super::shared::multilevel::{Network, sparse_cut};
use super::shared::{exhaustive, top_down};
use super::{About, Group, Settings};
use crate::model::progress::Progress;
use crate::model::seeded::generator;
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

/// Up to this size of graph, every cut of every cluster is tried.
const MAX_EXACT: usize = 20;
/// So it is in any cluster up to this size.
const ALWAYS_EXACT: usize = 7;
/// A graph of middling size has few clusters, so it can afford to try every cut of larger ones.
const MOST_MIDDLING: usize = 200;
const MIDDLING_EXACT: usize = 12;
/// The cut that is found varies with the random grouping, so the best of a few is taken.
const TRIES: usize = 3;

pub(super) const ABOUT: About = About {
    title: "Recursive sparsest cut",
    group: Group::Cited,
    guarantee: "Dasgupta’s cost at most 8 times the optimum, up to 20 vertices",
    guarantee_at: |n| {
        Some(if n <= MAX_EXACT {
            "Dasgupta’s cost at most 8 times the optimum, as every cut is tried".into()
        } else {
            "None above 20 vertices, where the cuts are not proven sparsest".into()
        })
    },
    pseudocode: &[
        "while a cluster has two or more vertices:",
        "  seek the cut least alike across, per pair",
        "  if it is small: try every cut",
        "  else: shrink it, cut that, and refine",
    ],
    line: |reason, _| match reason {
        Reason::Sparsest { is_exact } => Some(if *is_exact { 2 } else { 3 }),
        _ => None,
    },
    keeps_sparse: true,
    fills_pairs: true,
    ..About::PLAIN
};

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let exact_up_to = match graph.n() {
        n if n <= MAX_EXACT => MAX_EXACT,
        n if n <= MOST_MIDDLING => MIDDLING_EXACT,
        _ => ALWAYS_EXACT,
    };
    cuts(graph, exact_up_to, TRIES, settings.seed, progress)
}

/// A quicker run, whose tree varies more with the seed.
pub(super) fn draft(graph: &Graph, seed: u64, progress: &mut dyn Progress) -> Result<Plan, Error> {
    cuts(graph, ALWAYS_EXACT, 1, seed, progress)
}

/// The whole graph is cut in `tries` tries. A smaller cluster matters less, and gets fewer.
fn cuts(
    graph: &Graph,
    exact_up_to: usize,
    tries: usize,
    seed: u64,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let n = graph.n();
    let mut random = generator(seed);
    let mut places = vec![None; n];
    top_down::plan(n, progress, |members| {
        let size = members.len();

        // Two vertices, or a cluster with no weight, leave nothing to choose.
        let network = match graph.similarities() {
            _ if size == 2 => None,
            Some(similar) => Some(Network::among(similar, members, &mut places)),
            None => Network::opposite(&graph.induced(members)),
        };
        let Some(network) = network else {
            return (top_down::in_half(size), Reason::Sparsest { is_exact: true });
        };

        // No cut is sparser than one that parts no similarity at all.
        let tries = (tries as f64 * libm::sqrt(size as f64 / n as f64)).round() as u32;
        let (side, is_exact) = match network.between_components() {
            Some(side) => (side, true),
            None if size <= exact_up_to => {
                let matrix = network.matrix();
                (exhaustive::best_split(size, &matrix, |a, b, cut| cut / (a.size * b.size)), true)
            }
            None => (sparse_cut(&network, tries, &mut random), false),
        };
        (side, Reason::Sparsest { is_exact })
    })
}
