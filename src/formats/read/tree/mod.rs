//! Trees made elsewhere, matched to the vertices of a graph.

mod leaves;
mod linkage;
mod newick;

use super::table::Table;
use super::{Input, array, decode, within_limit};
use crate::formats::{ReadError, ReadOptions, Result, TreeReading};
use crate::model::Graph;

/// Reads a Newick tree, a SciPy linkage or the command line's JSON as a tree over a graph.
///
/// A node with more than two children joins them from left to right, and a note says so.
///
/// # Errors
/// The file is no tree, or its leaves are not the graph's vertices.
pub fn read_tree(bytes: &[u8], graph: &Graph) -> Result<TreeReading, ReadError> {
    let mut notes = Vec::new();
    let text = decode::text(within_limit(bytes)?, &mut notes)?;
    let tree = if text.trim_start().starts_with('{') {
        linkage::from_json(&text, graph, &mut notes)?
    } else if newick::is_meant(&text) {
        newick::parse(&text)?.over(graph, &mut notes)?
    } else if text.trim().is_empty() && graph.n() < 2 {
        crate::Tree::new(graph.n(), &[])?
    } else {
        with_table(&text, linkage::parse)?.over(graph)?
    };
    Ok(TreeReading { tree, notes })
}

/// Whether the bytes are a Newick tree, or a valid linkage of exactly this graph's size.
pub fn looks_like_tree(bytes: &[u8], graph: &Graph) -> bool {
    let Ok(text) = within_limit(bytes).and_then(|b| decode::text(b, &mut Vec::new())) else {
        return false;
    };
    newick::recognises(&text)
        || linkage::is_json(&text)
        || with_table(&text, linkage::parse).is_ok_and(|l| l.has_sizes && l.over(graph).is_ok())
}

/// What kind of tree was given in place of a graph, if one was.
pub(super) fn kind_of(input: &Input) -> Option<&'static str> {
    if newick::recognises(input.text) {
        return Some("a Newick tree");
    }
    let is_json = input.text.trim_start().starts_with(['{', '<']);
    let is_table = || input.table().and_then(linkage::parse).is_ok_and(|l| l.is_convincing());
    if is_json { linkage::is_json(input.text) } else { is_table() }.then_some("a SciPy linkage")
}

fn with_table<T>(text: &str, read: fn(&Table) -> Result<T>) -> Result<T> {
    match array::as_rows(text)? {
        Some(rows) => read(&Table::of_cells(&rows)?),
        None => read(Input::new(text, &ReadOptions::default()).table()?),
    }
}
