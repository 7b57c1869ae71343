//! The best of all the splits of a small cluster, in O(2ⁿ) time and memory.

use super::TOLERANCE;

/// One side of a split.
#[derive(Clone, Copy)]
pub(crate) struct Side {
    pub(crate) size: f64,
    /// The weight between its own members.
    pub(crate) inside: f64,
}

/// The split with the least `badness`, which is given both sides and the weight between them.
/// `weights` is the square matrix of two or more vertices, row by row.
pub(crate) fn best_split(
    n: usize,
    weights: &[f64],
    badness: impl Fn(Side, Side, f64) -> f64,
) -> Vec<bool> {
    // The weight inside every set of vertices, indexed by its bits. Each vertex doubles the table:
    // a set with it holds what the set without it does, and its weight towards that set.
    let mut inside = vec![0.0; 1 << n];
    let mut towards = vec![0.0; 1 << (n - 1)];
    for vertex in 1..n {
        for (other, weight) in weights[vertex * n..][..vertex].iter().enumerate() {
            let (without, with) = towards.split_at_mut(1 << other);
            with.iter_mut().zip(without).for_each(|(with, without)| *with = *without + weight);
        }
        let (without, with) = inside.split_at_mut(1 << vertex);
        for ((with, without), towards) in with.iter_mut().zip(without).zip(&towards) {
            *with = *without + towards;
        }
    }

    // Each split is met once, as the side that lacks the last vertex.
    let whole = inside.len() - 1;
    let side = |set: usize| Side { size: set.count_ones().into(), inside: inside[set] };
    let mut least = f64::INFINITY;
    let mut best = 1;
    for set in 1..=whole / 2 {
        let a = side(set);
        let b = side(whole ^ set);
        let value = badness(a, b, (inside[whole] - a.inside - b.inside).max(0.0));
        if value < least * (1.0 - TOLERANCE) {
            least = value;
            best = set;
        }
    }
    (0..n).map(|vertex| best >> vertex & 1 == 1).collect()
}
