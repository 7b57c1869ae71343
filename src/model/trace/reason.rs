//! Why a step was taken. Saved documents hold these, so a variant or field is never renamed.

use serde::{Deserialize, Serialize};

/// What follows the peeling phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(not(feature = "unstable"), non_exhaustive)]
pub enum Branch {
    /// Straight to the finish.
    Random,
    /// One max-cut, then the finish.
    MaxCut,
}

/// The rule behind a step, with the figures that it compared.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(not(feature = "unstable"), non_exhaustive)]
pub enum Reason {
    /// The first side is one vertex, whose degree among those left reached the threshold.
    #[cfg_attr(not(feature = "unstable"), non_exhaustive)]
    Peel {
        /// Its current degree.
        degree: f64,
        /// Gamma times the original mean degree.
        threshold: f64,
    },
    /// The first side is one vertex, whose degree in the whole graph reached the threshold.
    #[cfg_attr(not(feature = "unstable"), non_exhaustive)]
    PeelStatic {
        /// Its initial degree.
        degree: f64,
        /// Gamma times the mean degree.
        threshold: f64,
    },
    /// Peeling stops and a branch is chosen. This step splits nothing.
    #[cfg_attr(not(feature = "unstable"), non_exhaustive)]
    Branch {
        /// The largest degree left, which fell short.
        degree: f64,
        /// Gamma times the original mean degree.
        threshold: f64,
        /// The share of the total weight that was peeled.
        r: f64,
        /// What R was compared with, unless the method always cuts.
        r_star: Option<f64>,
        /// The branch taken.
        taken: Branch,
    },
    /// A coin per vertex.
    Random,
    /// Goemans-Williamson on the cluster, with its members in ascending order.
    #[cfg_attr(not(feature = "unstable"), non_exhaustive)]
    MaxCut {
        /// The value that the relaxation reached. It is not a proven bound.
        relaxation: f64,
        /// The best hyperplane's cut, before local moves.
        rounded: f64,
        /// The seed that reproduces this cut.
        seed: u32,
    },
    /// A bottom-up merge, replayed from the top.
    #[cfg_attr(not(feature = "unstable"), non_exhaustive)]
    Linkage {
        /// The linkage distance at which the sides were joined.
        distance: f64,
    },
    /// The dynamic programme chose it.
    Exact,
    /// Local search over trees chose it.
    Search,
    /// A tree file gave it.
    Given,
    /// The user chose it.
    Manual,
    /// One side is the half of the vertices with the least weight inside that was found.
    #[cfg_attr(not(feature = "unstable"), non_exhaustive)]
    LightestHalf {
        /// Whether every half was tried.
        is_exact: bool,
    },
    /// The first side is one vertex from outside the lightest half, with the highest score left.
    #[cfg_attr(not(feature = "unstable"), non_exhaustive)]
    PeelHalf {
        /// Three times its weight to that half, and twice its weight to the others left.
        score: f64,
    },
    /// No move of one vertex raises the mean weight between the sides by enough.
    #[cfg_attr(not(feature = "unstable"), non_exhaustive)]
    Densest {
        /// The moves made since the vertex of largest degree stood alone.
        moves: u32,
    },
    /// The sides have the least mean similarity, or the largest mean weight, that was found.
    #[cfg_attr(not(feature = "unstable"), non_exhaustive)]
    Sparsest {
        /// Whether no cut of the cluster is sparser.
        is_exact: bool,
    },
    /// The sides are the halves with the most weight between them that were found.
    #[cfg_attr(not(feature = "unstable"), non_exhaustive)]
    Bisection {
        /// Whether every bisection was tried.
        is_exact: bool,
    },
    /// The sides have the least squared error about their centroids that was found.
    #[cfg_attr(not(feature = "unstable"), non_exhaustive)]
    TwoMeans {
        /// The cluster's squared error.
        before: f64,
        /// That of its two sides together.
        after: f64,
    },
}
