//! Proven bounds on the best possible tree.
//!
//! | Bound | Files |
//! |---|---|
//! | Rev, by counting | `triples`, `degrees` |
//! | Rev, by a semidefinite relaxation | `rev`, `ascent` |
//! | Cost_H | `cost_h`, `lightest`, `ascent` |
//! | Dasgupta's cost, by counting | `similarity` |
//! | A table with too many pairs to list | `histogram` |
//! | Rev and Dasgupta's cost alike, as one `problem` | `four_point`, `levels` |
//!
//! `tighten` runs those that a graph's size affords, and keeps the tightest in a `bracket`.

mod ascent;
mod bracket;
mod cost_h;
mod degrees;
mod four_point;
mod histogram;
mod levels;
mod lightest;
mod problem;
mod rev;
mod similarity;
#[cfg(test)]
mod tests;
mod tighten;
mod triples;

use serde::{Deserialize, Serialize};

pub use self::four_point::{Choice, MAX_VERTICES as MAX_PROVEN, Multipliers, Quartet, SmallTree};
pub use self::problem::TOLERANCE;
pub use self::similarity::similarity_bound;
pub(crate) use self::tighten::{Effort, MOST_FOR_MODERATE, Tightest, is_as_good, settle, tighten};
use crate::model::progress::{Progress, Silent};
use crate::model::{Graph, Objective};

const STAGE: &str = "Proving a bound";

/// A value that no tree beats, and the argument for it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(not(feature = "unstable"), non_exhaustive)]
pub struct Bound {
    /// At least the best Rev, or at most the best Cost_H.
    pub value: f64,
    /// Why it holds.
    pub proof: Proof,
}

/// The argument behind a [`Bound`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(not(feature = "unstable"), non_exhaustive)]
pub enum Proof {
    /// Rev: of any three vertices, some pair is joined first.
    Triples,
    /// Rev: a tree, or each of its cuts, is a point of a semidefinite relaxation.
    Semidefinite,
    /// Cost_H: the few clusters of each level must hold some pairs, at best the lightest.
    LightestPairs,
    /// Cost_H: no level cuts more than a semidefinite relaxation allows.
    Levels,
    /// Rev and Dasgupta's cost: what a tree says of three vertices limits what it says of a fourth.
    FourPoint,
    /// Dasgupta's cost: every level of a tree must cut the paths between the pairs that it parts.
    Flows,
    /// Rev and Dasgupta's cost: every level of a tree is a point of a semidefinite relaxation.
    Vectors,
    /// Every split of every set was tried or ruled out.
    Exhaustive,
}

impl Proof {
    /// A few words for a person.
    pub fn name(self) -> &'static str {
        match self {
            Self::Triples => "triple bound",
            Self::Semidefinite => "semidefinite bound",
            Self::LightestPairs => "lightest-pairs bound",
            Self::Levels => "semidefinite level bound",
            Self::FourPoint => "four-point bound",
            Self::Flows => "level bound from flows",
            Self::Vectors => "level bound from vectors",
            Self::Exhaustive => "exhaustive search",
        }
    }
}

/// A proven upper bound on the Rev, or lower bound on the Cost_H, of every tree on this graph.
///
/// It is the best of the bounds that the graph's size affords in a few seconds. It allows for
/// rounding error, and is a whole number if every weight is.
///
/// ```
/// use peelcut::{Edge, Graph, Objective, bound};
///
/// let edges = (0..3).map(|i| Edge { i, j: (i + 1) % 3, weight: 1.0 }).collect();
/// let triangle = Graph::new(["a", "b", "c"].map(String::from).into(), edges)?;
/// assert_eq!(bound(&triangle, Objective::Rev), 8.0);
/// assert_eq!(bound(&triangle, Objective::CostH), 4.0);
/// # Ok::<(), peelcut::Error>(())
/// ```
pub fn bound(graph: &Graph, objective: Objective) -> f64 {
    bound_with(graph, objective, &mut Silent).value
}

/// [`bound`], naming its proof and reporting its [progress](crate::progress).
///
/// Cancelling gives the best bound so far, which is weaker but just as proven.
///
/// ```
/// use peelcut::progress::Silent;
/// use peelcut::{Edge, Graph, Objective, Proof, bound_with};
///
/// let edges = (0..3).map(|i| Edge { i, j: (i + 1) % 3, weight: 1.0 }).collect();
/// let triangle = Graph::new(["a", "b", "c"].map(String::from).into(), edges)?;
/// let ceiling = bound_with(&triangle, Objective::Rev, &mut Silent);
/// assert_eq!((ceiling.value, ceiling.proof), (8.0, Proof::Triples));
/// assert_eq!(ceiling.proof.name(), "triple bound");
/// # Ok::<(), peelcut::Error>(())
/// ```
pub fn bound_with(graph: &Graph, objective: Objective, progress: &mut dyn Progress) -> Bound {
    match objective {
        Objective::Rev => tighten(graph, None, Effort::Moderate, false, progress).rev,
        Objective::CostH => relaxed_bound(graph, objective, progress),
    }
}

/// The part of [`bound_with`] that takes under a second up to a few hundred vertices: all but the
/// four-point bound and the level bounds from flows and vectors.
pub fn relaxed_bound(graph: &Graph, objective: Objective, progress: &mut dyn Progress) -> Bound {
    progress.report(STAGE, 0.0);
    if let Some(points) = graph.points().filter(|_| !graph.can_list_pairs()) {
        return histogram::bound(graph, points, objective);
    }
    if let Some(max) = graph.similarity_max().filter(|_| !graph.can_list_pairs()) {
        return similarity::unlisted(graph.network(), max, objective);
    }

    // A factorisation that fails starts again, but progress should not go back.
    let mut furthest = 0.0_f64;
    let mut report = |share: f64| {
        furthest = furthest.max(share);
        progress.reach(STAGE, furthest)
    };
    match objective {
        Objective::Rev => rev::ceiling(graph, &mut report),
        Objective::CostH => cost_h::floor(graph, &mut report),
    }
}

/// The part of [`bound`] that needs no relaxation.
pub fn quick_bound(graph: &Graph, objective: Objective) -> f64 {
    if let Some(points) = graph.points().filter(|_| !graph.can_list_pairs()) {
        return histogram::bound(graph, points, objective).value;
    }
    match objective {
        Objective::Rev => triples::rev_ceiling(graph),
        Objective::CostH => cost_h::from_levels(graph, &lightest::uncut_floors(graph)),
    }
}
