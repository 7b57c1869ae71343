//! Average linkage: clusters are as far apart as the mean of their pairs.

use super::shared::linkage;
use super::{About, Group, Settings};
use crate::model::progress::Progress;
use crate::model::trace::Plan;
use crate::model::{Error, Graph};

pub(super) const ABOUT: About = About {
    title: "Average linkage",
    group: Group::Linkage,
    guarantee: "Rev at least 2/3 of the optimum",
    pseudocode: &[
        "start with every vertex on its own",
        "until one cluster is left, merge the two",
        "  with the least mean weight between them",
        "undo the merges, last first",
    ],
    line: linkage::line,
    keeps_sparse: true,
    keeps_table: true,
    ..About::PLAIN
};

pub(super) fn plan(
    graph: &Graph,
    _: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    linkage::plan(graph, kodama::Method::Average, progress)
}
