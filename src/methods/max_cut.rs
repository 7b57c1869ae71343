//! Recursive max-cut, which is near the optimum for Cost_H and can be far from it for Rev.

use super::shared::Builder;
use super::{About, Finish, Settings};
use crate::model::progress::Progress;
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

pub(super) const ABOUT: About = About {
    title: "Recursive max-cut",
    guarantee: "Cost_H at most 1.3977 times the optimum in expectation, and unlucky draws are \
        repeated",
    pseudocode: &[
        "while a cluster has two or more vertices:",
        "  relax its vertices to unit vectors",
        "  round by hyperplanes, then move vertices",
        "  split it along that cut",
    ],
    line: |reason, _| matches!(reason, Reason::MaxCut { .. }).then_some(3),
    ..About::PLAIN
};

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    Builder::new(graph, settings.seed).finish(Finish::MaxCut, progress)
}
