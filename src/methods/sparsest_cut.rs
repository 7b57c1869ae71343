//! Recursive sparsest cut, which Dasgupta proposed for his cost (arXiv:1510.05043).
//!
//! A split's sparsity is the mean similarity of the pairs that it parts. Among dissimilarities, the
//! sparsest cut is the one of the largest mean weight.

use super::shared::multilevel::{Network, sparse_cut};
use super::shared::{exhaustive, top_down};
use super::{About, Group, Settings};
use crate::model::graph::MAX_COMPLETE;
use crate::model::progress::Progress;
use crate::model::seeded::generator;
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

/// Up to this size of graph, every cut of every cluster is tried.
const MAX_EXACT: usize = 20;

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
    max_vertices: MAX_COMPLETE,
};

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let (n, mut random) = (graph.n(), generator(settings.seed));
    let exact_up_to = match n {
        0..=MAX_EXACT => MAX_EXACT,
        21..=200 => 12,
        _ => 7,
    };
    top_down::plan(n, progress, |members| {
        let (size, cluster) = (members.len(), graph.induced(members));
        if cluster.edges().is_empty() {
            return (top_down::in_half(size), Reason::Sparsest { is_exact: true });
        }
        let network = Network::opposite(&cluster);
        let (side, is_exact) = match network.between_components() {
            Some(side) => (side, true),
            None if size <= exact_up_to => {
                let matrix = network.matrix();
                (exhaustive::best_split(size, &matrix, |a, b, cut| cut / (a.size * b.size)), true)
            }
            None => (sparse_cut(&network, 2, &mut random), false),
        };
        (side, Reason::Sparsest { is_exact })
    })
}
