//! The kinds of distance between two rows.

use serde::{Deserialize, Serialize};

use crate::model::named::by_name;

/// The distance between two rows of features.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Metric {
    /// The root of the sum of squared differences.
    #[default]
    Euclidean,
    /// The sum of absolute differences.
    Manhattan,
    /// One minus the cosine of the angle.
    Cosine,
    /// The share of features that differ, as in SciPy.
    Hamming,
    /// One minus Pearson's correlation.
    Correlation,
    /// For mixed columns: the mean difference, where a number's is a share of its column's range,
    /// and a category's is 0 or 1.
    Gower,
    /// Among the features that either row has, the share that only one has. A 0 means absent.
    Jaccard,
}

impl Metric {
    /// Every metric.
    pub const ALL: &[Self] = &[
        Self::Euclidean,
        Self::Manhattan,
        Self::Cosine,
        Self::Hamming,
        Self::Correlation,
        Self::Gower,
        Self::Jaccard,
    ];

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Euclidean => "euclidean",
            Self::Manhattan => "manhattan",
            Self::Cosine => "cosine",
            Self::Hamming => "hamming",
            Self::Correlation => "correlation",
            Self::Gower => "gower",
            Self::Jaccard => "jaccard",
        }
    }

    /// The name in a sentence, before the word "distance".
    pub fn title(self) -> &'static str {
        match self {
            Self::Euclidean => "Euclidean",
            Self::Manhattan => "Manhattan",
            Self::Cosine | Self::Correlation => self.name(),
            Self::Hamming => "Hamming",
            Self::Gower => "Gower",
            Self::Jaccard => "Jaccard",
        }
    }

    /// Whether a column of text can be a feature.
    pub fn takes_categories(self) -> bool {
        matches!(self, Self::Hamming | Self::Gower)
    }

    /// Whether standardising applies. Gower's distance scales each feature itself, and Jaccard's
    /// would lose its zeros.
    pub fn takes_scaling(self) -> bool {
        !matches!(self, Self::Gower | Self::Jaccard)
    }
}

by_name!(Metric, "metric");
