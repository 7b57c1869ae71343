//! Single linkage by Prim's spanning tree, over the edges alone.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Distances, Merge};

/// Each vertex joins the one reached just before it. The nearest is next, lowest index first.
pub(super) fn merges(distances: &Distances) -> Vec<Merge> {
    let n = distances.graph.n();
    // A vertex in the tree is at minus infinity, so that nothing brings it nearer.
    let mut nearest = vec![f64::INFINITY; n];
    let mut waiting = BinaryHeap::new();
    // The vertices with an edge to every vertex of the tree so far.
    let mut tied: Vec<_> = (0..n as u32).collect();
    let mut merges = Vec::with_capacity(n);
    let mut last = 0;
    while merges.len() + 1 < n {
        nearest[last as usize] = f64::NEG_INFINITY;
        let mut approach = |vertex: u32, distance: f64| {
            if distance < nearest[vertex as usize] {
                nearest[vertex as usize] = distance;
                waiting.push(Reverse((rank(distance), vertex)));
            }
        };
        let (neighbours, weights) = distances.graph.row(last);
        neighbours.iter().zip(weights).for_each(|(&other, &w)| approach(other, distances.of(w)));
        let untied = tied.extract_if(.., |vertex| neighbours.binary_search(vertex).is_err());
        untied.for_each(|vertex| approach(vertex, distances.missing));
        while let Some(Reverse((_, vertex))) = waiting.pop() {
            if nearest[vertex as usize].is_finite() {
                merges.push((vertex, last, nearest[vertex as usize]));
                last = vertex;
                break;
            }
        }
    }
    merges
}

/// A whole number that rises with the distance.
fn rank(distance: f64) -> i64 {
    let bits = distance.to_bits() as i64;
    if bits < 0 { bits ^ i64::MAX } else { bits }
}
