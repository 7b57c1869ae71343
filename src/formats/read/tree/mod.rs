//! Trees made elsewhere, matched to the vertices of a graph.

mod leaves;
mod linkage;
mod newick;

use std::borrow::Cow;

use super::cells::{array, npy};
use super::table::Table;
use super::{Input, decode, nexus, within_limit};
use crate::formats::{ReadError, Remedy, Result, TreeReading};
use crate::model::Graph;

/// Reads a tree over a graph: Newick or NEXUS, the merges of SciPy, scikit-learn, MATLAB or R, or
/// the command line's JSON.
///
/// A node with more than two children joins them from left to right, and a note says so.
///
/// # Errors
/// The file is no tree, or its leaves are not the graph's vertices.
pub fn read_tree(bytes: &[u8], graph: &Graph) -> Result<TreeReading, ReadError> {
    let mut notes = Vec::new();
    let text = text_of(bytes, &mut notes)?;
    let tree = if let Some((newick, names)) = nexus::tree(&text)? {
        newick::parse(&newick)?.renamed(&names).over(graph, &mut notes)?
    } else if text.trim_start().starts_with('{') {
        linkage::from_json(&text, graph, &mut notes)?
    } else if newick::is_meant(&text) {
        newick::parse(&text)?.over(graph, &mut notes)?
    } else if text.trim().is_empty() && graph.n() < 2 {
        crate::Tree::new(graph.n(), &[])?
    } else {
        merges(&text, graph)?.over(graph)?
    };
    Ok(TreeReading { tree, notes })
}

/// Whether the bytes are a Newick tree, or a valid linkage of exactly this graph's size.
pub fn looks_like_tree(bytes: &[u8], graph: &Graph) -> bool {
    text_of(bytes, &mut Vec::new()).is_ok_and(|text| {
        newick::recognises(&text)
            || linkage::is_json(&text)
            || merges(&text, graph)
                .is_ok_and(|found| found.is_distinctive() && found.over(graph).is_ok())
    })
}

/// Refuses a tree that was given in place of a graph.
pub(super) fn refuse(input: &Input) -> Result<()> {
    let text = input.text;
    let is_table = || {
        input.table().and_then(|table| linkage::parse(table, 0)).is_ok_and(|l| l.is_convincing())
    };
    let kind = if newick::recognises(text) {
        "a Newick tree"
    } else if nexus::recognises(input) && !nexus::has_distances(text) && nexus::tree(text).is_ok() {
        "a NEXUS tree"
    } else if if text.trim_start().starts_with(['{', '<']) {
        linkage::is_json(text)
    } else {
        is_table()
    } {
        "a linkage"
    } else {
        return Ok(());
    };
    let cause = format!("This is {kind}, not a graph. Open its graph first, then the tree.");
    Err(ReadError::new(cause).cured_by(Remedy::Tree))
}

fn text_of<'a>(bytes: &'a [u8], notes: &mut Vec<String>) -> Result<Cow<'a, str>> {
    npy::cells(within_limit(bytes)?)?
        .map_or_else(|| decode::text(bytes, notes), |cells| Ok(cells.text.into()))
}

fn merges(text: &str, graph: &Graph) -> Result<linkage::Linkage> {
    match array::cells(text)? {
        Some(cells) => linkage::parse(&Table::of_cells(&cells)?, graph.n()),
        None => linkage::parse(&Table::new(text)?, graph.n()),
    }
}
