//! Single linkage by Prim's spanning tree, with no matrix.
//!
//! The tree grows from vertex 0, and the nearest vertex is next, lowest index first. Each is
//! recorded as merging with the one reached just before it: once the merges are sorted by distance,
//! that one is in the same cluster as its true neighbour.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Distances, Merge, report};
use crate::model::progress::{Cancelled, Progress};
use crate::model::table::Points;
use crate::model::table::panels::Panels;

/// For a table of at least one row. Each pair is measured once.
pub(super) fn of_points(
    points: &Points,
    progress: &mut dyn Progress,
) -> Result<Vec<Merge>, Cancelled> {
    let n = points.n();
    let mut outside = Panels::new(points, (1..n as u32).collect());
    // How near the tree has come to the vertex at each position.
    let mut nearest = vec![f64::INFINITY; n - 1];
    let mut merges = Vec::with_capacity(n);
    let mut last = 0;
    while !nearest.is_empty() {
        report(merges.len(), n, progress)?;

        let (distances, vertices) = outside.measure_all(last);
        let mut best = (f64::INFINITY, u32::MAX);
        let mut best_position = 0;
        for (position, (nearest, &distance)) in nearest.iter_mut().zip(&*distances).enumerate() {
            *nearest = if distance < *nearest { distance } else { *nearest };
            if *nearest <= best.0 && (*nearest, vertices[position]) < best {
                best = (*nearest, vertices[position]);
                best_position = position;
            }
        }

        let (distance, vertex) = best;
        merges.push(Merge { clusters: [vertex, last], distance });
        outside.swap_remove(best_position);
        nearest.swap_remove(best_position);
        last = vertex;
    }
    Ok(merges)
}

/// For a sparse graph, in time that grows with its edges.
pub(super) fn of_edges(distances: &Distances) -> Vec<Merge> {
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

        // All missing pairs are equally far, so each vertex needs only the first of its own.
        let (neighbours, weights) = distances.graph.row(last);
        for (&other, &weight) in neighbours.iter().zip(weights) {
            approach(other, distances.of(weight));
        }
        for vertex in tied.extract_if(.., |vertex| neighbours.binary_search(vertex).is_err()) {
            approach(vertex, distances.missing);
        }

        // The heap also holds older offers to vertices that have joined since.
        while let Some(Reverse((_, vertex))) = waiting.pop() {
            let distance = nearest[vertex as usize];
            if distance.is_finite() {
                merges.push(Merge { clusters: [vertex, last], distance });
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
