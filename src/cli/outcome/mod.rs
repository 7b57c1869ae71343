//! What `cluster` and `score` do with a finished tree: bound it, cut it, save it and show it.

mod cut;
mod drawing;
mod grouping;
mod pictures;
mod proving;
mod summary;

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use cut::Cutting;
use pictures::{Pictures, Shown};
use proving::Proving;
use summary::Summary;

use super::export::{self, Target, in_a_folder};
use super::{Report, Result, one_of};
use crate::cutting::Clusters;
use crate::formats::{Reading, write_steps};
use crate::methods::Settings;
use crate::model::{Graph, Heights, Trace};
use crate::picture::{Scene, tikz_note, to_svg, to_tikz};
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
    #[command(flatten)]
    proving: Proving,
    /// Write the tree as .nwk, .csv (SciPy's linkage), .json, .svg or .tex (TikZ); may be repeated
    #[arg(short, long, value_name = "PATH", value_parser = |text: &str| Target::parse(text, KINDS))]
    output: Vec<Target<Kind>>,
    /// The heights in the linkage, Newick and pictures
    #[arg(long, default_value_t, value_parser = one_of(Heights::ALL, Heights::name))]
    heights: Heights,
    /// Put alike leaves side by side, or leave them as built [default: alike in .svg and .tex only]
    #[arg(long, value_name = "ORDER")]
    leaf_order: Option<LeafOrder>,
    #[command(flatten)]
    cutting: Cutting,
    #[command(flatten)]
    pictures: Pictures,
    /// Write each step with its reason and gains as CSV
    #[arg(long, value_name = "PATH", value_parser = in_a_folder)]
    steps_csv: Option<PathBuf>,
}

impl Extras {
    fn paths(&self) -> impl Iterator<Item = &Path> {
        let trees = self.output.iter().map(|target| &target.path);
        let own = trees.chain(&self.steps_csv).map(PathBuf::as_path);
        own.chain(self.cutting.paths()).chain(self.pictures.paths()).chain(self.proving.path())
    }

    pub fn spare(&self, inputs: &[&Path]) -> Result<()> {
        export::spare(inputs, self.paths())
    }

    pub fn check(&self, graph: &Graph) -> Result<()> {
        self.proving.check(graph)?;
        self.cutting.check(graph)?;
        self.pictures.check(graph)
    }

    fn writes(&self, kind: Kind) -> bool {
        self.output.iter().any(|target| target.kind == kind)
    }

    /// Saves the heatmap and the projection. Returns the dendrogram, or blank paper if no file
    /// needs it.
    fn draw(&self, graph: &Graph, trace: &Trace, clusters: Option<&Clusters>) -> Result<Scene> {
        let needs_tree = self.writes(Kind::Svg) || self.writes(Kind::Tikz);
        if !needs_tree && self.pictures.paths().next().is_none() {
            return Ok(Scene::default());
        }
        let ordered = self.leaf_order.is_none().then(|| trace.with_alike_neighbours(graph));
        let ordered = ordered.transpose()?;
        let orders = [trace, ordered.as_ref().unwrap_or(trace)];
        let shown = Shown::new(graph, orders, self.heights, clusters);
        self.pictures.save(&shown)?;
        Ok(if needs_tree { shown.tree(None) } else { Scene::default() })
    }

    /// `settings` are those that built the tree, unless a file gave it.
    pub fn report(
        &self,
        mut reading: Reading,
        mut trace: Trace,
        settings: Option<Settings>,
        json: bool,
    ) -> Result<()> {
        let proven = self.proving.prove(&mut reading, &mut trace, settings)?;
        if self.leaf_order == Some(LeafOrder::Alike) {
            trace = trace.with_alike_neighbours(&reading.graph)?;
        }
        let grouping = self.cutting.cut(&reading.graph, &trace, &mut reading.notes)?;
        let clusters = grouping.as_ref().map(|grouping| &grouping.found);
        let picture = self.draw(&reading.graph, &trace, clusters)?;
        reading.notes.extend(tikz_note(&picture).filter(|_| self.writes(Kind::Tikz)));
        let graph = &reading.graph;
        let labels = reading.graph.labels();
        let trace = &trace;
        let mut summary = Summary::new(&reading, trace, self.heights, settings)?;
        summary.proven = proven;
        summary.grouping = grouping.as_ref();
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
        if let Some(clusters) = clusters {
            self.cutting.save(graph, clusters)?;
        }
        if let Some(path) = &self.steps_csv {
            export::save(path, write_steps(trace, labels))?;
        }
        summary.print(json)
    }
}
