//! The forerunner of Algorithm 1, by Charikar, Chatziafratis and Niazadeh (SODA 2019).

use super::shared::peeling::{self, static_profile};
use super::{About, Settings, peel};
use crate::model::progress::Progress;
use crate::model::trace::Plan;
use crate::model::{Error, Graph};

pub(super) const ABOUT: About = About {
    title: "Peel-off by initial degree",
    guarantee: "Rev at least 0.667078 of the optimum in expectation, as the better of it and \
                random splits, at the default γ",
    pseudocode: &[
        "for each initial degree ≥ γ · 2W/n:",
        "  peel that vertex off",
        "stop peeling, whatever was peeled",
        "split the rest by one max-cut",
        "finish every cluster still open",
    ],
    line: peel::line,
    ..About::PLAIN
};

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    progress.reach("Peeling", 0.0)?;
    peeling::open(graph, &static_profile(graph), settings.gamma_or_default(), None, settings.seed)
        .finish(settings.finish, progress)
}
