//! After Naumov, Yaroslavtsev and Avdiukhin (arXiv:2012.08466): the best of three trees around a
//! balanced Max-2-SAT.
//!
//! With a clause "i or j" for each pair, the false variables are the half with the least weight
//! inside. The order of peeling is that of conditional expectations, so no step rests on luck.

use super::shared::{Builder, best_by_rev, halves, linkage};
use super::{About, Finish, Group, Settings};
use crate::model::progress::{Part, Progress};
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

pub(super) const ABOUT: About = About {
    title: "Balanced Max-2-SAT",
    group: Group::Cited,
    guarantee: "Rev at least 2/3 of the optimum, and 16/21 up to 22 vertices",
    guarantee_at: |n| {
        Some(if n <= halves::MAX_EXACT {
            "Rev at least 16/21 = 0.7619 of the optimum, as every half is tried".into()
        } else {
            "Rev at least 2/3 of the optimum. The authors’ 0.74 needs a stronger solver".into()
        })
    },
    pseudocode: &[
        "T = the half with the least weight inside",
        "keep the best of three trees:",
        "  split T from the rest",
        "  peel the rest off T, one at a time",
        "  do neither",
        "each finished by average linkage",
    ],
    line: |reason, _| match reason {
        Reason::LightestHalf { .. } => Some(2),
        Reason::PeelHalf { .. } => Some(3),
        Reason::Linkage { .. } => Some(5),
        _ => None,
    },
    ..About::PLAIN
};

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let n = graph.n();
    if n < 2 {
        return Ok(Plan::new(n));
    }
    progress.reach("Finding the lightest half", 0.0)?;
    let half = halves::cheapest(graph, &vec![0.0; n], settings.seed);

    // Which of the three trees is best depends on where the weight lies, so all are built.
    let reason = Reason::LightestHalf { is_exact: n <= halves::MAX_EXACT };
    let bisected = Builder::divided(graph, &half, reason, settings.seed)
        .finish(Finish::Average, &mut Part::nth(progress, 1, 4))?;
    let peeled = Builder::peeled(graph, &peels(graph, &half), settings.seed)
        .finish(Finish::Average, &mut Part::nth(progress, 2, 4))?;
    let linked = linkage::plan(graph, kodama::Method::Average, &mut Part::nth(progress, 3, 4))?;
    best_by_rev(graph, bisected, [peeled, linked])
}

/// The vertices outside the half. Next is always the one with the most of twice its weight to those
/// still waiting and three times its weight to the half.
fn peels(graph: &Graph, half: &[bool]) -> Vec<(u32, Reason)> {
    let links = |vertex: u32| {
        let (neighbours, weights) = graph.row(vertex);
        neighbours.iter().map(|&other| other as usize).zip(weights)
    };
    let score =
        |vertex| links(vertex).map(|(other, w)| if half[other] { 3.0 * w } else { 2.0 * w });
    let mut scores: Vec<f64> = (0..graph.n() as u32).map(|vertex| score(vertex).sum()).collect();

    // Each choice does at least as well as a random order of the rest would on average.
    let mut waiting: Vec<_> = (0..graph.n()).filter(|&vertex| !half[vertex]).collect();
    let mut peels = Vec::new();
    while let Some(next) =
        (0..waiting.len()).min_by(|&a, &b| scores[waiting[b]].total_cmp(&scores[waiting[a]]))
    {
        let vertex = waiting.remove(next);
        peels.push((vertex as u32, Reason::PeelHalf { score: scores[vertex].max(0.0) }));
        links(vertex as u32).for_each(|(other, weight)| scores[other] -= 2.0 * weight);
    }
    peels
}
