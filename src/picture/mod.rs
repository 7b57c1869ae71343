//! Pictures as plain shapes, so that the page, SVG and TikZ all show the same thing.

mod cloud;
mod dendrogram;
mod direction;
mod drawing;
mod flat;
mod heatmap;
mod layout;
mod lettering;
mod lineage;
mod matrix;
mod moment;
mod places;
mod rect;
mod scene;
mod survey_chart;
mod svg;
mod tikz;

pub use cloud::Cloud;
pub use dendrogram::{Dendrogram, TreeView};
pub use direction::Direction;
pub use drawing::{Drawing, Frame, Layout, MAX_DRAWN_EDGES, PLANE, Space, Staging};
pub use flat::class_ink;
pub use heatmap::Heatmap;
pub use layout::{
    MAX_DRAWN_VERTICES, Projection, arrange, circle, fit, in_plane, project, roomiest,
};
pub use lettering::{axis_title, figure, fitted, text_width, ticks};
pub use matrix::{Heat, Matrix};
pub use moment::{Focus, Moment};
pub use rect::Rect;
pub use scene::{Anchor, Glyph, Ink, Label, Marker, Paint, Path, Point, Runs, Scene};
pub use survey_chart::SurveyChart;
pub use svg::{dots_data, glyph_data, path_data, tenths, to_svg};
pub use tikz::{tikz_note, to_tikz};

pub use crate::cutting::FlatCut;
use crate::model::{Graph, Heights, Trace};

/// The finished tree as a self-contained SVG file.
pub fn dendrogram_svg(graph: &Graph, trace: &Trace) -> String {
    to_svg(&finished_tree(graph, trace, Heights::Size))
}

/// The finished tree as a `tikzpicture`.
pub fn dendrogram_tikz(graph: &Graph, trace: &Trace) -> String {
    to_tikz(&finished_tree(graph, trace, Heights::Size))
}

/// The finished tree on an axis.
pub fn finished_tree(graph: &Graph, trace: &Trace, axis: Heights) -> Scene {
    let mut moment = Moment::new(trace, usize::MAX);
    moment.forget_latest();
    Dendrogram::for_export(graph, &moment, TreeView { axis, ..TreeView::default() }).scene(None)
}
