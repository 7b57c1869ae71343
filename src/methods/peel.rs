//! Algorithm 1 of Rahgoshay and Salavatipour (arXiv:2111.06863).

use super::shared::peeling::{self, peel_profile};
use super::{About, Settings};
use crate::model::progress::Progress;
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

pub(super) const ABOUT: About = About {
    title: "Peel-off (Algorithm 1)",
    guarantee: "Rev at least 0.6929 of the optimum in expectation, as the better of it and \
                random splits, at the default γ and R*",
    pseudocode: &[
        "while the largest degree ≥ γ · 2W/n:",
        "  peel that vertex off, update degrees",
        "R = peeled weight / W; compare with R*",
        "if R ≤ R*: split the rest by one max-cut",
        "finish every cluster still open",
    ],
    line,
    ..About::PLAIN
};

pub(super) fn line(reason: &Reason, finishing: bool) -> Option<usize> {
    match reason {
        Reason::Peel { .. } | Reason::PeelStatic { .. } => Some(1),
        Reason::Branch { .. } => Some(2),
        _ if finishing => Some(4),
        Reason::MaxCut { .. } => Some(3),
        _ => None,
    }
}

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    progress.reach("Peeling", 0.0)?;
    let gamma = settings.gamma_or_default();
    let r_star = settings.r_star_or_default();
    peeling::open(graph, &peel_profile(graph), gamma, Some(r_star), settings.seed)
        .finish(settings.finish, progress)
}
