//! The pictures of a finished tree and its flat clusters.

use std::path::Path;

use clap::Args;

use crate::cli::export::{self, Target};
use crate::cli::{Failure, Result};
use crate::cutting::Clusters;
use crate::model::{Graph, Heights, Trace};
use crate::picture::{
    Cloud, Dendrogram, Direction, Heatmap, Moment, Projection, Scene, TreeView, to_svg,
};

#[derive(Args)]
pub struct Pictures {
    /// Draw the table beside its tree as an .svg heatmap, with the columns clustered too
    #[arg(long, value_name = "PATH", value_parser = svg)]
    heatmap: Option<Target<()>>,
    /// Draw the vertices on their two principal axes as .svg, in their clusters' colours
    #[arg(long, value_name = "PATH", value_parser = svg)]
    projection: Option<Target<()>>,
}

fn svg(text: &str) -> std::result::Result<Target<()>, String> {
    Target::parse(text, &[("svg", ())])
}

/// A finished tree as the pictures show it.
pub struct Shown<'a> {
    graph: &'a Graph,
    moment: Moment,
    view: TreeView,
}

impl<'a> Shown<'a> {
    /// `ordered` is `trace` with its leaves in the pictures' order.
    pub fn new(
        graph: &'a Graph,
        [trace, ordered]: [&Trace; 2],
        axis: Heights,
        clusters: Option<&Clusters>,
    ) -> Self {
        let mut moment = match clusters {
            Some(clusters) => {
                Moment::clustered(ordered, Direction::Down, &clusters.reordered(trace, ordered))
            }
            None => Moment::new(ordered, usize::MAX),
        };
        moment.forget_latest();
        Self { graph, moment, view: TreeView { axis, ..TreeView::default() } }
    }

    pub fn tree(&self, heatmap: Option<&Heatmap>) -> Scene {
        Dendrogram::for_export_beside(heatmap, self.graph, &self.moment, self.view.clone())
            .scene(None)
    }
}

impl Pictures {
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.heatmap.iter().chain(&self.projection).map(|target| target.path.as_path())
    }

    pub fn check(&self, graph: &Graph) -> Result<()> {
        if self.heatmap.is_some() && graph.table().is_none() {
            return Err(Failure::new("--heatmap needs a table of features, and this is none"));
        }
        Ok(())
    }

    pub fn save(&self, shown: &Shown) -> Result<()> {
        let graph = shown.graph;
        if let Some(Target { path, .. }) = &self.heatmap {
            export::save(path, to_svg(&shown.tree(Heatmap::new(graph).as_ref())))?;
        }
        if let Some(Target { path, .. }) = &self.projection {
            let scene = Cloud::for_export(graph, &shown.moment, &Projection::new(graph));
            export::save(path, to_svg(&scene))?;
        }
        Ok(())
    }
}
