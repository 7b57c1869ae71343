//! Rev is at most nW less the lightest weight of every triple.

use fearless_simd::{Level, dispatch};

use crate::maxcut::outward;
use crate::model::sum::sum;
use crate::model::{Edge, Graph};

/// The edges in one call. A browser optimises a function only between calls.
const BATCH: usize = 1024;

/// The triple bound, in O(edges x n / 64).
pub(super) fn rev_ceiling(graph: &Graph) -> f64 {
    let counts = lightest_counts(graph.n(), graph.edges());
    let lost = sum(graph.edges().iter().zip(counts).map(|(e, count)| e.weight * f64::from(count)));
    let most = graph.n() as f64 * graph.total_weight();
    outward::above(graph, most - lost, most)
}

/// For each edge, the number of triangles in which it is the lightest. Ties go to one edge each.
///
/// Edges enter from the heaviest down, so each is the lightest of the triangles that it closes.
pub(super) fn lightest_counts(n: usize, edges: &[Edge]) -> Vec<u32> {
    let mut order: Vec<(u64, u32)> = edges.iter().map(|edge| rank(edge.weight)).zip(0..).collect();
    order.sort_unstable();

    // With a bit for each neighbour so far, the triangles on an edge are the bits that its ends
    // share.
    let words = n.div_ceil(64);
    let mut neighbours = vec![0_u64; n * words];
    let mut counts = vec![0; edges.len()];
    for batch in order.chunks(BATCH) {
        dispatch!(Level::new(), _ => for &(_, index) in batch {
            let i = edges[index as usize].i as usize;
            let j = edges[index as usize].j as usize;
            for (a, b) in neighbours[i * words..][..words].iter().zip(&neighbours[j * words..]) {
                counts[index as usize] += (a & b).count_ones();
            }
            neighbours[i * words + j / 64] |= 1 << (j % 64);
            neighbours[j * words + i / 64] |= 1 << (i % 64);
        });
    }
    counts
}

/// A key that falls as the weight rises, for either sign.
fn rank(weight: f64) -> u64 {
    weight.to_bits() ^ if weight.is_sign_negative() { 0 } else { u64::MAX >> 1 }
}
