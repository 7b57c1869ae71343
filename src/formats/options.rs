//! What the user may say about a file.

use serde::{Deserialize, Serialize};

use super::{ColumnRole, Format};
use crate::model::named::by_name;
pub use crate::model::table::Metric;

/// How to read a file. The default decides everything from its content.
///
/// What is said about rows and columns is obeyed, or the file is refused. A column is given by its
/// heading, or by its number from 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The file's name. Its extension only breaks a tie between two readings.
    pub file_name: Option<String>,
    /// The format, instead of the one detected.
    pub format: Option<Format>,
    /// The numbers are similarities s, to be turned into weights max s - s over all pairs.
    pub similarity: bool,
    /// How to combine a pair that is given more than once. Without it, the weights must agree.
    pub duplicates: Option<Duplicates>,
    /// The distance between two rows of a feature table.
    pub metric: Metric,
    /// Give each feature mean 0 and standard deviation 1 first.
    pub standardize: bool,
    /// Columns to leave out of a feature table or an edge list.
    pub ignore: Vec<String>,
    /// The column that names the rows of a feature table.
    pub label_column: Option<String>,
    /// The column of an edge list, or the edge attribute of a graph file, that holds the weights.
    pub weight: Option<String>,
    /// The sheet of a workbook, by name or by number from 1.
    pub sheet: Option<String>,
    /// The two columns that name the ends of an edge list's edges.
    #[serde(default)]
    pub ends: Option<[String; 2]>,
    /// Columns that are features, even if they look like row numbers.
    #[serde(default)]
    pub features: Vec<String>,
    /// The column of a feature table that holds the known classes. It is no feature.
    #[serde(default)]
    pub class: Option<String>,
    /// Whether a table has a header, or where.
    #[serde(default)]
    pub header: Option<Header>,
    /// Take only this many rows of a feature table, at random but the same every time.
    #[serde(default)]
    pub sample: Option<u32>,
    /// Cluster the columns of a feature table, with its rows as their features.
    #[serde(default)]
    pub transpose: bool,
    /// The weight of a pair that the file does not give, instead of 0.
    #[serde(default)]
    pub missing: Option<f64>,
}

/// Which row of a table names its columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Header {
    /// None does.
    No,
    /// The first below any titles.
    Yes,
    /// The one with this number, from 1.
    Row(u32),
}

impl ReadOptions {
    /// Each column that the user spoke of, with its role.
    pub(super) fn roles(&self) -> impl Iterator<Item = (&String, ColumnRole)> {
        let given = [
            (self.ends.as_slice().as_flattened(), ColumnRole::End),
            (self.weight.as_slice(), ColumnRole::Weight),
            (self.label_column.as_slice(), ColumnRole::Label),
            (self.class.as_slice(), ColumnRole::Class),
            (&self.features, ColumnRole::Feature),
            (&self.ignore, ColumnRole::Ignored),
        ];
        given.into_iter().flat_map(|(names, role)| names.iter().map(move |name| (name, role)))
    }

    /// The kind of table that has the columns which the user spoke of.
    pub(super) fn implied_format(&self) -> Option<Format> {
        let has_features =
            !self.features.is_empty() || self.label_column.is_some() || self.class.is_some();
        let has_edges = self.ends.is_some() || self.weight.is_some();
        has_edges.then_some(Format::EdgeList).or(has_features.then_some(Format::Features))
    }
}

/// How the weights of a repeated pair become one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Duplicates {
    /// Their sum.
    Sum,
    /// Their mean.
    Mean,
    /// The largest.
    Max,
}

impl Duplicates {
    /// Every rule.
    pub const ALL: &[Self] = &[Self::Sum, Self::Mean, Self::Max];

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sum => "sum",
            Self::Mean => "mean",
            Self::Max => "max",
        }
    }
}

by_name!(Duplicates, "rule for duplicates");
