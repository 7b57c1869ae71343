//! How a user asks for flat clusters. Saved documents hold these, so nothing here is renamed.

use serde::{Deserialize, Serialize};

use crate::model::Heights;
use crate::model::named::by_name;

/// How the places to cut a tree are chosen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CutBy {
    /// By distance, unless that explains less than 0.9 of what the cut by gain explains. The trees
    /// of linkage methods and of networks of similarities are always cut by distance.
    #[default]
    Auto,
    /// Takes out, one at a time, the branch whose removal lowers the scatter most.
    Gain,
    /// Undoes the splits that stand highest by [`Heights::Distance`].
    Distance,
    /// Undoes the splits of the largest clusters.
    Size,
    /// Undoes the splits nearest the root.
    Depth,
}

by_name!(CutBy, "way to cut");

impl CutBy {
    /// Every way to cut.
    pub const ALL: &'static [Self] =
        &[Self::Auto, Self::Gain, Self::Distance, Self::Size, Self::Depth];

    /// The name on the command line and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Gain => "gain",
            Self::Distance => "distance",
            Self::Size => "size",
            Self::Depth => "depth",
        }
    }

    /// The axis on which the cut is one level line, if there is always such an axis.
    pub fn heights(self) -> Option<Heights> {
        match self {
            Self::Auto | Self::Gain => None,
            Self::Distance => Some(Heights::Distance),
            Self::Size => Some(Heights::Size),
            Self::Depth => Some(Heights::Depth),
        }
    }
}

impl From<Heights> for CutBy {
    fn from(heights: Heights) -> Self {
        match heights {
            Heights::Distance => Self::Distance,
            Heights::Size => Self::Size,
            Heights::Depth => Self::Depth,
        }
    }
}

/// A request for flat clusters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(not(feature = "unstable"), non_exhaustive)]
pub struct FlatCut {
    /// How many clusters to make, or [`SUGGESTED`](Self::SUGGESTED).
    pub count: u32,
    /// How to choose the branches.
    pub by: CutBy,
    /// Whether each vertex then moves to the cluster with the nearest mean, until none moves.
    #[serde(default)]
    pub consolidate: bool,
}

impl FlatCut {
    /// The count that leaves the choice to a [`Survey`](crate::flat::Survey).
    pub const SUGGESTED: u32 = 0;

    /// A cut whose clusters are not consolidated.
    pub fn new(count: u32, by: impl Into<CutBy>) -> Self {
        Self { count, by: by.into(), consolidate: false }
    }

    /// The axis of the cut, if the tree alone settles its clusters. Other cuts need the weights.
    pub fn level(self) -> Option<Heights> {
        self.by.heights().filter(|_| !self.consolidate && self.count != Self::SUGGESTED)
    }
}
