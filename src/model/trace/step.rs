//! A scored decision.

use serde::{Deserialize, Serialize};

use super::{Reason, Span};
use crate::model::Score;

/// A cluster at some point of a run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(not(feature = "unstable"), non_exhaustive)]
pub struct Cluster {
    /// Its positions in the leaf order.
    pub span: Span,
    /// Its depth, with the root at 0.
    pub depth: u32,
    /// The weight between its own members.
    pub inside: f64,
}

/// A cluster divided in two.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(not(feature = "unstable"), non_exhaustive)]
pub struct Split {
    /// The cluster before.
    pub whole: Cluster,
    /// Its two sides, in leaf order.
    pub sides: [Cluster; 2],
    /// The weight between the sides.
    pub cut: f64,
}

impl Split {
    /// What the split adds to each objective.
    pub fn gain(&self) -> Score {
        Score {
            rev: f64::from(self.whole.span.size()) * self.cut,
            cost_h: f64::from(self.whole.depth + 1) * self.cut,
        }
    }

    /// How much worse the split makes the best end still possible.
    pub fn loss(&self) -> Score {
        let [a, b] = self.sides;
        Score {
            rev: f64::from(b.span.size()) * a.inside + f64::from(a.span.size()) * b.inside,
            cost_h: a.inside + b.inside,
        }
    }
}

/// Both counters part-way through a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(not(feature = "unstable"), non_exhaustive)]
pub struct Tally {
    /// What the splits so far have added.
    pub banked: Score,
    /// No ending beats this: a ceiling on Rev and a floor under Cost_H.
    pub limit: Score,
}

/// A decision with its effect.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(not(feature = "unstable"), non_exhaustive)]
pub struct Step {
    /// Why it was taken.
    pub reason: Reason,
    /// What it split. A branch splits nothing.
    pub split: Option<Split>,
}
