//! From a tree to shares, and back.

use super::shares::Shares;
use super::slots::{pair_cells, triple_count, triples};
use crate::model::Tree;

/// The shares that give each triple wholly to the slot that the tree takes.
pub(super) fn shares_of(tree: &Tree) -> Shares {
    // Of a triple's three pairs, the one that stays together is the first to be merged.
    let n = tree.n();
    let mut merged_at = vec![0; n * n];
    let mut members: Vec<Vec<usize>> = (0..n).map(|leaf| vec![leaf]).collect();
    for (index, merge) in tree.merges().iter().enumerate() {
        let left = std::mem::take(&mut members[merge.left as usize]);
        let right = std::mem::take(&mut members[merge.right as usize]);
        for (&a, &b) in left.iter().flat_map(|a| right.iter().map(move |b| (a, b))) {
            merged_at[a.max(b) * n + a.min(b)] = index;
        }
        members.push([left, right].concat());
    }

    let chosen = triples(n).map(|triple| {
        let times = pair_cells(n, triple).map(|cell| merged_at[cell]);
        let first = times[0].min(times[1]).min(times[2]);
        times.map(|time| f32::from(time == first))
    });
    Shares::new(chosen, triple_count(n))
}

/// A tree near some shares, and their own tree if they are whole.
///
/// A pair's shares add up to the vertices that its smallest cluster leaves out. The rest of n is
/// that cluster's size, and average linkage on the sizes gives the tree.
pub(super) fn rounded(n: usize, shares: &Shares) -> Option<Tree> {
    let mut left_out = vec![0.0; n * n];
    for (triple, shares) in triples(n).zip(shares.all()) {
        for (cell, share) in pair_cells(n, triple).into_iter().zip(shares) {
            left_out[cell] += f64::from(share);
        }
    }

    let pairs = (0..n).flat_map(|i| (i + 1..n).map(move |j| j * n + i));
    let mut sizes: Vec<f64> = pairs.map(|cell| n as f64 - left_out[cell]).collect();
    let linked = kodama::linkage(&mut sizes, n, kodama::Method::Average);
    let children = linked.steps().iter().map(|step| (step.cluster1 as u32, step.cluster2 as u32));
    Tree::new(n, &children.collect::<Vec<_>>()).ok()
}
