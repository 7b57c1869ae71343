//! One max-uncut bisection, then average linkage: the method of Ahmadian and others (AISTATS 2020),
//! as analysed by Alon, Azar and Vainstein (COLT 2020).
//!
//! The halves that keep the most similarity inside are those with the most dissimilarity between.

use super::shared::{Builder, best_by_rev, halves, linkage};
use super::{About, Finish, Group, Settings};
use crate::model::progress::{Part, Progress};
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

pub(super) const ABOUT: About = About {
    title: "Bisection, then linkage",
    group: Group::Cited,
    guarantee: "Moseley-Wang reward at least 1/3 of the optimum",
    guarantee_at: |n| {
        let (numerator, denominator) = match n {
            3..=halves::MAX_EXACT if n % 2 == 0 => (2 * n - 2, 3 * n),
            5..=halves::MAX_EXACT => (2 * n - 3, 3 * n + 3),
            _ => return None,
        };
        let reward = "Moseley-Wang reward at least";
        let share = 1000 * numerator / denominator;
        Some(format!("{reward} 0.{share} of the optimum, as every bisection is tried"))
    },
    pseudocode: &[
        "find halves with the most weight between",
        "keep the better of two trees:",
        "  split those halves",
        "  do not",
        "each finished by average linkage",
    ],
    line: |reason, _| match reason {
        Reason::Bisection { .. } => Some(2),
        Reason::Linkage { .. } => Some(4),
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
    progress.reach("Finding a bisection", 0.0)?;

    // A half's cut is the sum of its degrees, less twice the weight inside it.
    let price = |vertex| -graph.row(vertex).1.iter().sum::<f64>() / 2.0;
    let prices: Vec<_> = (0..n as u32).map(price).collect();
    let half = halves::cheapest(graph, &prices, settings.seed);

    // The guarantee is for the better of two trees: with that first split, and without it.
    let reason = Reason::Bisection { is_exact: n <= halves::MAX_EXACT };
    let bisected = Builder::divided(graph, &half, reason, settings.seed)
        .finish(Finish::Average, &mut Part::nth(progress, 1, 3))?;
    let linked = linkage::plan(graph, kodama::Method::Average, &mut Part::nth(progress, 2, 3))?;
    best_by_rev(graph, bisected, [linked])
}
