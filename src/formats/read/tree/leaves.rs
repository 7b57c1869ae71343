//! Matching a tree's leaves to a graph's vertices.

use std::collections::BTreeMap;

use crate::formats::wording::{counted, listed};
use crate::formats::{ReadError, Result};
use crate::model::{Graph, Tree};

/// The tree whose leaf k is named `leaves[k]`, renumbered by the graph's vertices.
pub fn tree_over(
    graph: &Graph,
    leaves: &[String],
    children: &[(u32, u32)],
    notes: &mut Vec<String>,
) -> Result<Tree> {
    let vertices = vertices(graph, leaves, notes)?;
    let node = |node: u32| vertices.get(node as usize).copied().unwrap_or(node);
    let children: Vec<_> = children.iter().map(|&(a, b)| (node(a), node(b))).collect();
    Ok(Tree::new(graph.n(), &children)?)
}

/// Newick writes a space as `_`, and tools wrap lines and change case.
fn loosely(name: &str) -> String {
    name.chars().filter(|&c| !c.is_whitespace() && c != '_').flat_map(char::to_lowercase).collect()
}

fn vertices(graph: &Graph, leaves: &[String], notes: &mut Vec<String>) -> Result<Vec<u32>> {
    let labels = graph.labels();
    let mut exact: BTreeMap<_, _> = labels.iter().zip(0..).collect();
    let mut found: Vec<Option<u32>> = leaves.iter().map(|leaf| exact.remove(leaf)).collect();
    let mut loose = BTreeMap::<_, Vec<_>>::new();
    for (label, vertex) in exact {
        loose.entry(loosely(label)).or_default().push(vertex);
    }
    for (leaf, slot) in leaves.iter().zip(&mut found).filter(|(_, slot)| slot.is_none()) {
        *slot = loose.get_mut(&loosely(leaf)).filter(|only| only.len() == 1).and_then(Vec::pop);
    }
    let absent: Vec<_> = loose.values().flatten().map(|&v| &labels[v as usize]).collect();
    if absent.is_empty() && !found.contains(&None) {
        return Ok(found.into_iter().flatten().collect());
    }
    if let Some((first, vertices)) = by_number(leaves).filter(|_| leaves.len() == labels.len()) {
        notes.push(format!(
            "The leaves are numbers, and were matched to the vertices in order from {first}."
        ));
        return Ok(vertices);
    }
    let unmatched =
        leaves.iter().zip(&found).filter(|(_, slot)| slot.is_none()).map(|(leaf, _)| leaf);
    let mut known: Vec<_> = labels.iter().collect();
    known.sort_unstable();
    let (repeated, unknown): (Vec<_>, Vec<_>) =
        unmatched.partition(|leaf| known.binary_search(leaf).is_ok());
    let (has, needs) = (counted(leaves.len(), "leaf"), counted(labels.len(), "vertex"));
    let mut parts = vec![format!("The tree's {has} do not match the graph's {needs}.")];
    for (what, names) in [
        ("Not in the graph", unknown),
        ("In the tree twice", repeated),
        ("Not in the tree", absent),
    ] {
        parts.extend((!names.is_empty()).then(|| format!("{what}: {}.", listed(&names))));
    }
    parts.push("Correct the names, or open the graph that this tree was made for.".into());
    Err(ReadError::new(parts.join(" ")))
}

/// The leaves as positions, if they are every number from 0 or from 1.
fn by_number(leaves: &[String]) -> Option<(u32, Vec<u32>)> {
    let numbers = leaves.iter().map(|leaf| leaf.parse().ok()).collect::<Option<Vec<u32>>>()?;
    let mut sorted = numbers.clone();
    sorted.sort_unstable();
    let first = *sorted.first().filter(|&&first| first <= 1)?;
    let counts = sorted.iter().zip(first..).all(|(&number, expected)| number == expected);
    counts.then(|| (first, numbers.iter().map(|number| number - first).collect()))
}
