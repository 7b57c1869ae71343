//! The two ways to score a tree.

use serde::{Deserialize, Serialize};

use crate::model::named::by_name;

/// What a tree is judged by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Objective {
    /// Each weight times the leaves under the pair's lowest common ancestor. Higher is better.
    #[default]
    Rev,
    /// Each weight times the pair's number of common ancestors. Lower is better.
    CostH,
}

/// A value of both objectives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Score {
    /// Rev.
    pub rev: f64,
    /// Cost_H.
    pub cost_h: f64,
}

by_name!(Objective, "objective");

impl Objective {
    /// Both objectives.
    pub const ALL: &'static [Self] = &[Self::Rev, Self::CostH];

    /// The name on the command line and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Rev => "rev",
            Self::CostH => "cost-h",
        }
    }

    /// This objective's part of a score.
    pub fn of(self, score: Score) -> f64 {
        match self {
            Self::Rev => score.rev,
            Self::CostH => score.cost_h,
        }
    }

    /// Whether `a` is strictly better than `b`.
    pub(crate) fn prefers(self, a: f64, b: f64) -> bool {
        match self {
            Self::Rev => a > b,
            Self::CostH => a < b,
        }
    }
}
