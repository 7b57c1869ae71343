//! The strongest tree that can be found in about a second, or a few on the largest graphs.

use super::search::{self, Incumbent};
use super::shared::subsets;
use super::{About, Method, Settings};
use crate::model::progress::{Part, Progress};
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

pub(super) const ABOUT: About = About {
    title: "Best tree found",
    guarantee: "Optimal up to 18 vertices, and never worse than the other quick methods",
    pseudocode: &[
        "if a proof is quick: solve it exactly",
        "else take the other methods' best tree",
        "  move subtrees about, ever less freely",
        "  solve its small clusters exactly",
        "  split as in the best tree seen",
    ],
    line: |reason, _| match reason {
        Reason::Exact => Some(0),
        Reason::Search => Some(4),
        _ => None,
    },
    ..About::PLAIN
};

/// Where the try for a proven optimum, and then the other methods, end on the progress bar.
const TRYING: f64 = 0.1;
const STARTING: f64 = 0.3;

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let trying = &mut Part::new(progress, 0.0..TRYING);
    if let Some(optimum) = subsets::quick_optimum(graph, settings.objective, trying)? {
        return Ok(optimum);
    }
    let others: Vec<_> = Method::ALL
        .iter()
        .filter(|m| !matches!(m, Method::Best | Method::Exact | Method::Random))
        .collect();
    let run = |method: Method, progress: &mut dyn Progress| {
        method.plan(graph, &Settings { method, ..*settings }, progress)
    };
    let mut starting = Part::new(progress, TRYING..STARTING);
    let mut best = Incumbent::new(graph, settings.objective, run(Method::Random, &mut starting)?)?;
    best.announce(&mut starting);
    for (index, &&method) in others.iter().enumerate() {
        let plan = run(method, &mut Part::nth(&mut starting, index, others.len()))?;
        best.offer(plan, &mut starting)?;
    }
    search::search(&mut best, settings.seed, &mut Part::new(progress, STARTING..1.0))?;
    Ok(best.into_plan())
}
