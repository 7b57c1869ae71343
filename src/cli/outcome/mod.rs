//! What `cluster` and `score` do with a finished tree: bound it, cut it, save it and show it.

mod drawing;
mod summary;

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use summary::Summary;

use super::export::{self, Target, in_a_folder};
use super::{Failure, Report, Result, one_of};
use crate::formats::{Reading, write_clusters, write_steps};
use crate::methods::Settings;
use crate::model::{Graph, Heights, Trace};
use crate::picture::{FlatCut, Scene, finished_tree, tikz_note, to_svg, to_tikz};
use crate::public::write;

#[derive(Clone, Copy, PartialEq)]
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

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum LeafOrder {
    Alike,
    Built,
}

#[derive(Args)]
pub struct Extras {
    /// Prove how far from the optimum the tree can be
    #[arg(long)]
    bounds: bool,
    /// Write the tree as .nwk, .csv (SciPy's linkage), .json, .svg or .tex (TikZ); may be repeated
    #[arg(short, long, value_name = "PATH", value_parser = |text: &str| Target::parse(text, KINDS))]
    output: Vec<Target<Kind>>,
    /// The heights in the linkage, Newick and pictures
    #[arg(long, default_value_t, value_parser = one_of(Heights::ALL, Heights::name))]
    heights: Heights,
    /// Put alike leaves side by side, or leave them as built [default: alike in .svg and .tex only]
    #[arg(long, value_name = "ORDER")]
    leaf_order: Option<LeafOrder>,
    /// Cut the tree into K flat clusters
    #[arg(short = 'k', long, value_name = "K")]
    clusters: Option<usize>,
    /// Which cluster -k splits next: that whose sides are furthest apart, or the largest [default: distance]
    #[arg(long, value_parser = one_of(&[Heights::Distance, Heights::Size], Heights::name))]
    cut_by: Option<Heights>,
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

    fn cut(&self) -> Option<FlatCut> {
        let by = self.cut_by.unwrap_or(Heights::Distance);
        self.clusters.map(|count| FlatCut { count: count as u32, by })
    }

    fn writes(&self, kind: Kind) -> bool {
        self.output.iter().any(|target| target.kind == kind)
    }

    /// The dendrogram, or blank paper if no file needs it.
    fn picture(&self, graph: &Graph, trace: &Trace) -> Result<Scene> {
        if !self.writes(Kind::Svg) && !self.writes(Kind::Tikz) {
            return Ok(Scene::default());
        }
        let ordered = self.leaf_order.is_none().then(|| trace.with_alike_neighbours(graph));
        let ordered = ordered.transpose()?;
        Ok(finished_tree(graph, ordered.as_ref().unwrap_or(trace), self.heights, self.cut()))
    }

    /// `settings` are those that built the tree, unless a file gave it.
    pub fn report(
        &self,
        mut reading: Reading,
        mut trace: Trace,
        settings: Option<Settings>,
        json: bool,
    ) -> Result<()> {
        if self.leaf_order == Some(LeafOrder::Alike) {
            trace = trace.with_alike_neighbours(&reading.graph)?;
        }
        let picture = self.picture(&reading.graph, &trace)?;
        reading.notes.extend(tikz_note(&picture).filter(|_| self.writes(Kind::Tikz)));
        if self.cut_by.is_some() && self.clusters.is_none() {
            reading.notes.push("--cut-by has no effect without --clusters.".into());
        }
        let graph = &reading.graph;
        let labels = reading.graph.labels();
        let trace = &trace;
        let mut summary = Summary::new(&reading, trace, self.heights, settings)?;
        if self.bounds {
            summary.prove_bounds();
        }
        summary.clusters = self.cut().map(|cut| trace.flat_clusters(cut.count as usize, cut.by));
        summary.written = self.paths().collect();
        for Target { path, kind } in &self.output {
            let text = match kind {
                Kind::Newick => write::newick(graph, trace, self.heights)?,
                Kind::Linkage => write::linkage(trace, self.heights)?,
                Kind::Svg => to_svg(&picture),
                Kind::Tikz => to_tikz(&picture),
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
