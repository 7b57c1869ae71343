//! Ward's linkage: each merge adds the least to the squared error about the clusters' centroids.

use super::shared::{euclidean, linkage};
use super::{About, Group, Settings};
use crate::model::progress::Progress;
use crate::model::trace::Plan;
use crate::model::{Error, Graph};

pub(super) const ABOUT: About = About {
    title: "Ward’s linkage",
    group: Group::Linkage,
    pseudocode: &[
        "start with every vertex on its own",
        "until one cluster is left, merge the two",
        "  that add the least squared error",
        "undo the merges, last first",
    ],
    line: linkage::line,
    keeps_table: true,
    fills_pairs: true,
    ..About::PLAIN
};

pub(super) fn plan(
    graph: &Graph,
    _: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let mut plan = linkage::plan(graph, kodama::Method::Ward, progress)?;
    plan.origin.lacks_points = euclidean::is_refuted(graph);
    Ok(plan)
}
