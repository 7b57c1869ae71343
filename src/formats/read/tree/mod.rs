//! Trees made elsewhere, matched to the vertices of a graph.

mod leaves;
mod linkage;
mod newick;

use std::borrow::Cow;

use leaves::tree_over;
use linkage::{Evidence, Saved};

use super::cells::{array, npy, printout};
use super::table::Table;
use super::{Input, decode, nexus, within_limit};
use crate::formats::wording::counted;
use crate::formats::{ReadError, Remedy, Result, TreeReading};
use crate::model::{Graph, Tree};

/// Reads a tree over a graph: Newick or NEXUS, the merges of SciPy, scikit-learn, MATLAB or R, or
/// the command line's JSON.
///
/// A node with more than two children joins them from left to right, and a note says so.
///
/// # Errors
/// The file is no tree, or its leaves are not the graph's vertices.
pub fn read_tree(bytes: &[u8], graph: &Graph) -> Result<TreeReading, ReadError> {
    let mut notes = Vec::new();
    let n = graph.n();
    let text = text_of(bytes, &mut notes)?;
    let tree = if let Some((newick, names)) = nexus::tree(&text)? {
        let (leaves, merges) = newick::parse(&newick, n, &mut notes)?;
        let named = leaves.iter().map(|leaf| names.get(leaf).unwrap_or(leaf).clone());
        tree_over(graph, &(named.collect(), merges), &mut notes)?
    } else if text.trim_start().starts_with('{') {
        let saved = Saved::parse(&text)?;
        match (saved.children(), saved.labels) {
            (merges, Some(labels)) => tree_over(graph, &(labels, merges), &mut notes)?,
            (merges, None) => linkage::tree(&merges)?,
        }
    } else if newick::is_meant(&text) {
        tree_over(graph, &newick::parse(&text, n, &mut notes)?, &mut notes)?
    } else if text.trim().is_empty() && n < 2 {
        Tree::new(n, &[])?
    } else {
        merges(&text, n)?.0
    };
    if tree.n() != n {
        refuse!(
            "The linkage joins {}, but the graph has {}. Open the graph that it was made for.",
            counted(tree.n(), "leaf"),
            counted(n, "vertex")
        );
    }
    Ok(TreeReading { tree, notes })
}

/// Whether the bytes are a Newick tree, or a valid linkage of exactly this graph's size.
pub fn looks_like_tree(bytes: &[u8], graph: &Graph) -> bool {
    let fits = |(tree, evidence): (Tree, _)| tree.n() == graph.n() && evidence > Evidence::Weak;
    text_of(bytes, &mut Vec::new()).is_ok_and(|text| {
        newick::recognises(&text) || is_saved(&text) || merges(&text, graph.n()).is_ok_and(fits)
    })
}

fn is_saved(text: &str) -> bool {
    text.trim_start().starts_with('{') && text.contains("\"linkage\"") && Saved::parse(text).is_ok()
}

/// Refuses a tree that was given in place of a graph.
pub(super) fn refuse(input @ Input { text, .. }: &Input) -> Result<()> {
    let is_sure = |table| linkage::parse(table, 0).is_ok_and(|found| found.1 == Evidence::Sure);
    let is_table = !text.trim_start().starts_with(['{', '<']);
    let kind = if newick::recognises(text) {
        "a Newick tree"
    } else if nexus::has_only_trees(text) {
        "a NEXUS tree"
    } else if is_saved(text) || (is_table && input.table().is_ok_and(is_sure)) {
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

fn merges(text: &str, leaves: usize) -> Result<(Tree, Evidence)> {
    let cells = array::cells(text)?.or_else(|| printout::cells(text));
    linkage::parse(&cells.as_ref().map_or_else(|| Table::new(text), Table::of_cells)?, leaves)
}
