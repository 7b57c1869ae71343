//! Random splitting: the baseline that the peeling methods improve on.

use super::shared::Builder;
use super::{About, Finish, Settings};
use crate::model::progress::Progress;
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

pub(super) const ABOUT: About = About {
    title: "Random splits",
    guarantee: "Rev at least 2/3 of the optimum, in expectation",
    pseudocode: &[
        "while a cluster has two or more vertices:",
        "  toss a coin for each of its vertices",
        "  split heads from tails, if both occur",
    ],
    line: |reason, _| matches!(reason, Reason::Random).then_some(2),
    keeps_sparse: true,
    keeps_table: true,
    ..About::PLAIN
};

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    Builder::new(graph, settings.seed).finish(Finish::Random, progress)
}

/// The mean Rev of random splitting: a third vertex lies under a pair's ancestor 2 times in 3.
pub fn expected_random_rev(graph: &Graph) -> f64 {
    graph.total_weight() * (2 * graph.n() + 2) as f64 / 3.0
}
