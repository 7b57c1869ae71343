//! Pictures as plain shapes, so that the page, SVG and TikZ all show the same thing.

mod dendrogram;
mod drawing;
mod layout;
mod lettering;
mod matrix;
mod moment;
mod scene;
mod svg;
mod tikz;

pub use dendrogram::{Axis, Dendrogram, TreeView};
pub use drawing::{Drawing, Frame, MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES};
pub use layout::{arrange, circle, fit, roomiest};
pub use lettering::{axis_title, figure, fitted, text_width, ticks};
pub use matrix::{Heat, Matrix};
pub use moment::{Focus, Moment, Role};
pub use scene::{Anchor, Glyph, Ink, Label, Mark, Paint, Path, Point, Scene};
pub use svg::{glyph_data, path_data, tenths, to_svg};
pub use tikz::{tikz_note, to_tikz};

use crate::model::{Graph, Trace};

/// The finished tree as a self-contained SVG file.
pub fn dendrogram_svg(graph: &Graph, trace: &Trace) -> String {
    to_svg(&finished_tree(graph, trace))
}

/// The finished tree as a `tikzpicture`.
pub fn dendrogram_tikz(graph: &Graph, trace: &Trace) -> String {
    to_tikz(&finished_tree(graph, trace))
}

fn finished_tree(graph: &Graph, trace: &Trace) -> Scene {
    let mut moment = Moment::new(trace, trace.steps().len());
    moment.forget_latest();
    Dendrogram::for_export(graph, &moment, TreeView::default()).scene(None)
}
