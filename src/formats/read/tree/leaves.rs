//! Matching a tree's leaves to a graph's vertices.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::formats::Result;
use crate::formats::wording::{counted, listed};
use crate::model::{Graph, Tree};

/// The tree whose leaf k is named `leaves[k]`, renumbered by the graph's vertices.
pub fn tree_over(
    graph: &Graph,
    (leaves, children): &(Vec<String>, Vec<(u32, u32)>),
    notes: &mut Vec<String>,
) -> Result<Tree> {
    let vertices = vertices(graph.labels(), leaves, notes)?;
    let node = |node: u32| vertices.get(node as usize).copied().unwrap_or(node);
    Ok(Tree::new(graph.n(), &children.iter().map(|&(a, b)| (node(a), node(b))).collect_vec())?)
}

/// Newick writes a space as `_`, and tools wrap lines and change case.
fn loosely(name: &str) -> String {
    name.chars().filter(|&c| !c.is_whitespace() && c != '_').flat_map(char::to_lowercase).collect()
}

fn vertices(labels: &[String], leaves: &[String], notes: &mut Vec<String>) -> Result<Vec<u32>> {
    let mut exact: BTreeMap<_, _> = labels.iter().zip(0..).collect();
    let mut found: Vec<Option<u32>> = leaves.iter().map(|leaf| exact.remove(leaf)).collect();
    let mut loose = exact.iter().map(|(label, &vertex)| (loosely(label), vertex)).into_group_map();
    for (leaf, slot) in leaves.iter().zip(&mut found).filter(|(_, slot)| slot.is_none()) {
        *slot = loose.get_mut(&loosely(leaf)).filter(|only| only.len() == 1).and_then(Vec::pop);
    }
    let numbers = leaves.iter().filter_map(|leaf| leaf.parse::<u32>().ok());
    let counts = |&first: &u32| numbers.clone().sorted().eq(first..first + labels.len() as u32);
    if leaves.len() == labels.len() && !found.contains(&None) {
        return Ok(found.into_iter().flatten().collect());
    } else if let Some(first) = (0..=1).find(counts).filter(|_| leaves.len() == labels.len()) {
        let note = "The leaves are numbers, and were matched to the vertices in order from";
        notes.push(format!("{note} {first}."));
        return Ok(numbers.map(|number| number - first).collect());
    }
    let unmatched = leaves.iter().zip(&found).filter(|(_, slot)| slot.is_none()).map(|pair| pair.0);
    let (twice, unknown): (Vec<_>, _) = unmatched.partition(|leaf| labels.contains(leaf));
    let absent = exact.into_keys().filter(|label| !loose[&loosely(label)].is_empty()).collect();
    let has = counted(leaves.len(), "leaf");
    let needs = counted(labels.len(), "vertex");
    let lists = ["Not in the graph", "In the tree twice", "Not in the tree"].iter();
    let lists = lists.zip([unknown, twice, absent]).filter(|(_, names)| !names.is_empty());
    let lists = lists.map(|(what, names)| format!("{what}: {}.", listed(&names))).join(" ");
    refuse!(
        "The tree's {has} do not match the graph's {needs}. {lists} Correct the names, or open \
             the graph that this tree was made for."
    )
}
