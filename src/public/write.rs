//! A tree as the text of a file.
//!
//! Leaves stand in the trace's own order, which [`Trace::with_alike_neighbours`] can improve. For a
//! tree of your own, start from [`Tree::trace`](crate::Tree::trace).
//!
//! ```
//! use peelcut::{Heights, Method, Settings, cluster, write};
//! # let labels = ["cat", "lynx", "oak", "elm"].map(String::from).into();
//! # let pairs = [(0, 1, 1.0), (2, 3, 2.0), (0, 2, 5.0), (0, 3, 5.0), (1, 2, 5.0), (1, 3, 5.0)];
//! # let edges = pairs.map(|(i, j, weight)| peelcut::Edge { i, j, weight });
//! # let graph = peelcut::Graph::new(labels, edges.into())?;
//!
//! let run = cluster(&graph, &Settings::new(Method::Average))?;
//! let newick = write::newick(&graph, &run, Heights::Distance)?;
//! assert_eq!(newick, "((cat:1,lynx:1):4,(oak:2,elm:2):3);\n");
//! assert_eq!(write::linkage(&run, Heights::Distance)?, "0,1,1,2\n2,3,2,2\n4,5,5,4\n");
//! assert!(write::svg(&graph, &run, Heights::Size)?.contains(">lynx</text>"));
//! # Ok::<(), peelcut::Error>(())
//! ```

use crate::formats::{write_newick_at, write_rows};
use crate::model::{Error, Graph, Heights, Trace};
use crate::picture::{finished_tree, to_svg};

/// Newick, with each branch as long as the difference between its ends' heights.
///
/// A leaf has size 1, and depth and distance 0, so viewers draw the leaves level.
///
/// # Errors
/// The trace and the graph differ in size, or the steps leave a cluster open.
pub fn newick(graph: &Graph, trace: &Trace, heights: Heights) -> Result<String, Error> {
    trace.check_size(graph.n())?;
    let (tree, of_merges) = trace.tree_by(heights)?;
    let of_leaves = f64::from(heights == Heights::Size);
    let height = |node| (node as usize).checked_sub(tree.n()).map_or(of_leaves, |m| of_merges[m]);
    Ok(write_newick_at(&tree, graph.labels(), height))
}

/// The rows of [`Trace::linkage`] as CSV with no header, for `numpy.loadtxt`.
///
/// # Errors
/// The steps leave a cluster open.
pub fn linkage(trace: &Trace, heights: Heights) -> Result<String, Error> {
    trace.linkage(heights).map(write_rows)
}

/// The dendrogram as SVG that needs no style sheet, script or font. Its look may change.
///
/// # Errors
/// The trace and the graph differ in size.
pub fn svg(graph: &Graph, trace: &Trace, heights: Heights) -> Result<String, Error> {
    trace.check_size(graph.n())?;
    Ok(to_svg(&finished_tree(graph, trace, heights)))
}
