//! A proven optimum of either objective.

use super::search::faint;
use super::shared::subsets;
use super::{About, Group, Settings};
use crate::model::progress::Progress;
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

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
    let optimum = subsets::optimum(graph, settings.objective, progress)?;

    // Similarities that are lost in rounding max - s could not decide between the tied trees.
    faint::mended(graph, settings, optimum)
}
