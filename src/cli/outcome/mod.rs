//! What `cluster` and `score` do with a finished tree: bound it, cut it, save it and show it.

mod drawing;
mod flat;
mod summary;

use std::path::{Path, PathBuf};

use clap::Args;
use summary::Summary;

use super::export::{self, Target, in_a_folder};
use super::{Failure, Report, Result};
use crate::formats::{Reading, write_clusters, write_linkage, write_newick, write_steps};
use crate::methods::Settings;
use crate::model::{Graph, Trace};
use crate::picture::{dendrogram_svg, dendrogram_tikz};

#[derive(Clone, Copy)]
enum Kind {
    Newick,
    Linkage,
    Json,
    Svg,
    Tikz,
}

const KINDS: &[(&str, Kind)] = &[
    ("nwk", Kind::Newick),
    ("newick", Kind::Newick),
    ("csv", Kind::Linkage),
    ("json", Kind::Json),
    ("svg", Kind::Svg),
    ("tex", Kind::Tikz),
];

#[derive(Args)]
pub struct Extras {
    /// Prove how far from the optimum the tree can be
    #[arg(long)]
    bounds: bool,
    /// Write the tree as .nwk, .csv (SciPy's linkage), .json, .svg or .tex (TikZ); may be repeated
    #[arg(short, long, value_name = "PATH", value_parser = |text: &str| Target::parse(text, KINDS))]
    output: Vec<Target<Kind>>,
    /// Cut the tree into K flat clusters, by splitting the largest first
    #[arg(short = 'k', long, value_name = "K")]
    clusters: Option<usize>,
    /// Write each vertex's flat cluster as CSV
    #[arg(long, value_name = "PATH", requires = "clusters", value_parser = in_a_folder)]
    clusters_csv: Option<PathBuf>,
    /// Write each step with its reason and gains as CSV
    #[arg(long, value_name = "PATH", value_parser = in_a_folder)]
    steps_csv: Option<PathBuf>,
}

impl Extras {
    fn paths(&self) -> impl Iterator<Item = &Path> {
        let trees = self.output.iter().map(|target| &target.path);
        trees.chain(&self.clusters_csv).chain(&self.steps_csv).map(PathBuf::as_path)
    }

    pub fn spare(&self, inputs: &[&Path]) -> Result<()> {
        export::spare(inputs, self.paths())
    }

    pub fn check(&self, graph: &Graph) -> Result<()> {
        let n = graph.n();
        self.clusters.filter(|count| !(1..=n).contains(count)).map_or(Ok(()), |count| {
            Err(Failure::new(format!(
                "--clusters is {count}; it must be from 1 to the number of vertices, which is {n}"
            )))
        })
    }

    /// `settings` are those that built the tree, unless a file gave it.
    pub fn report(
        &self,
        reading: &Reading,
        trace: &Trace,
        settings: Option<Settings>,
        json: bool,
    ) -> Result<()> {
        let (tree, labels) = (trace.tree()?, reading.graph.labels());
        let mut summary = Summary::new(reading, trace, &tree, settings);
        if self.bounds {
            summary.prove_bounds();
        }
        summary.clusters = self.clusters.map(|count| flat::clusters(&tree, count));
        summary.written = self.paths().collect();
        for Target { path, kind } in &self.output {
            let text = match kind {
                Kind::Newick => write_newick(&tree, labels),
                Kind::Linkage => write_linkage(&tree),
                Kind::Svg => dendrogram_svg(&reading.graph, trace),
                Kind::Tikz => dendrogram_tikz(&reading.graph, trace),
                Kind::Json => serde_json::to_string(&summary)
                    .map(|json| json + "\n")
                    .map_err(|error| export::cannot_write(path, error))?,
            };
            export::save(path, text)?;
        }
        if let Some((path, clusters)) = self.clusters_csv.as_ref().zip(summary.clusters.as_ref()) {
            export::save(path, write_clusters(labels, clusters))?;
        }
        if let Some(path) = &self.steps_csv {
            export::save(path, write_steps(trace, labels))?;
        }
        summary.print(json)
    }
}
