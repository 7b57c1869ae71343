//! The options that cut a tree into flat clusters.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};

use super::grouping::Grouping;
use crate::cli::export::{self, in_a_folder};
use crate::cli::{Failure, Result, one_of};
use crate::cutting::{Clusters, CutBy, FlatCut, Survey, cut};
use crate::formats::{write_clustered_table, write_clusters};
use crate::model::{Graph, Heights, Trace};

const RULES: &[CutBy] = &[CutBy::Distance, CutBy::Size, CutBy::Gain];

#[derive(Clone, Copy)]
enum Count {
    Given(usize),
    Suggested,
}

#[derive(Args)]
#[command(group(ArgGroup::new("cut").args(["clusters", "height"])))]
pub struct Cutting {
    /// Cut the tree into K flat clusters; `auto` compares 2 to 12 and takes the best silhouette
    #[arg(short = 'k', long, value_name = "K", value_parser = count)]
    clusters: Option<Count>,
    /// Cut the tree at this height: splits that stand higher are undone
    #[arg(long, value_name = "H", value_parser = height, allow_negative_numbers = true)]
    height: Option<f64>,
    /// Where to cut: the splits whose sides are furthest apart, those of the largest clusters, or
    /// the branches that lower the scatter most [default: distance, or gain if that explains much
    /// more and the method is no linkage]
    #[arg(long, value_parser = one_of(RULES, CutBy::name))]
    cut_by: Option<CutBy>,
    /// After cutting, move each vertex to the cluster with the nearest mean until none moves
    #[arg(long, requires = "cut")]
    consolidate: bool,
    /// Write each vertex's flat cluster as CSV
    #[arg(long, value_name = "PATH", requires = "cut", value_parser = in_a_folder)]
    clusters_csv: Option<PathBuf>,
    /// Write the whole table as CSV, with a column of clusters added
    #[arg(long, value_name = "PATH", requires = "cut", value_parser = in_a_folder)]
    table_csv: Option<PathBuf>,
}

fn count(text: &str) -> std::result::Result<Count, String> {
    if text.eq_ignore_ascii_case("auto") {
        return Ok(Count::Suggested);
    }
    text.parse().map(Count::Given).map_err(|_| "give a whole number, or auto".into())
}

fn height(text: &str) -> std::result::Result<f64, String> {
    let height = text.parse().ok().filter(|height| *height >= 0.0);
    height.ok_or_else(|| "a height is a number that is not negative".into())
}

impl Cutting {
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.clusters_csv.iter().chain(&self.table_csv).map(PathBuf::as_path)
    }

    /// Refuses what cannot be done, before any tree is built.
    pub fn check(&self, graph: &Graph) -> Result<()> {
        let n = graph.n();
        let cause = match self.clusters {
            Some(Count::Given(count)) if !(1..=n).contains(&count) => format!(
                "--clusters is {count}; it must be from 1 to the number of vertices, which is {n}"
            ),
            _ if self.height.is_some() && self.cut_by == Some(CutBy::Gain) => {
                "a cut by gain has no height; give --clusters, or cut by distance or size".into()
            }
            _ if self.table_csv.is_some() && graph.table().is_none() => {
                "--table-csv needs a table of features, and this is none; use --clusters-csv".into()
            }
            _ => return Ok(()),
        };
        Err(Failure::new(cause))
    }

    /// The clusters, if any were asked for.
    pub fn cut(
        &self,
        graph: &Graph,
        trace: &Trace,
        notes: &mut Vec<String>,
    ) -> Result<Option<Grouping>> {
        let by = self.cut_by.unwrap_or_default();
        let (count, by) = match (self.clusters, self.height) {
            (Some(Count::Given(count)), _) => (count as u32, by),
            (Some(Count::Suggested), _) => (FlatCut::SUGGESTED, by),
            (None, Some(height)) => {
                let axis = by.heights().unwrap_or(Heights::Distance);
                (trace.count_at(height, axis) as u32, axis.into())
            }
            (None, None) => {
                notes.extend(
                    self.cut_by.map(|_| "--cut-by has no effect without --clusters.".into()),
                );
                return Ok(None);
            }
        };

        let request = FlatCut { count, by, consolidate: self.consolidate };
        let grouping = if count == FlatCut::SUGGESTED {
            Grouping::suggested(graph, &Survey::new(graph, trace, request)?, request)
        } else {
            Grouping::new(graph, cut(graph, trace, request)?, request)
        };
        notes.extend(grouping.notes());
        Ok(Some(grouping))
    }

    pub fn save(&self, graph: &Graph, clusters: &Clusters) -> Result<()> {
        if let Some(path) = &self.clusters_csv {
            export::save(path, write_clusters(graph.labels(), clusters.numbers()))?;
        }
        if let Some(path) = &self.table_csv {
            export::save(
                path,
                write_clustered_table(graph, clusters.numbers()).unwrap_or_default(),
            )?;
        }
        Ok(())
    }
}
