//! One pass from the leaves up, which keeps only each cluster's best order with either side first.

use super::Fork;

/// An order of a cluster.
#[derive(Clone, Copy)]
struct Order {
    /// The positions of its first and last leaves.
    ends: [u32; 2],
    /// The sum of the weights between its neighbours, which is infinite for a forbidden order.
    length: f64,
    /// Whether each side's own split is swapped.
    swaps: [bool; 2],
}

const FORBIDDEN: Order = Order { ends: [0; 2], length: f64::INFINITY, swaps: [false; 2] };

/// Whether to swap each fork. `weight` is given two positions.
pub(super) fn swaps(forks: &[Fork], weight: impl Fn(u32, u32) -> f64) -> Vec<bool> {
    // For each fork, its order as it stands and swapped.
    let mut orders = vec![[FORBIDDEN; 2]; forks.len()];
    for (index, fork) in forks.iter().enumerate().rev() {
        let sides = [0, 1].map(|side| {
            let leaf = Order { ends: [fork.sides[side].start; 2], length: 0.0, ..FORBIDDEN };
            fork.below[side].map_or([leaf, FORBIDDEN], |below| orders[below])
        });

        // With either side first, try each of the sides' two orders.
        let leads = if fork.is_pinned { 1 } else { 2 };
        for (lead, best) in orders[index].iter_mut().enumerate().take(leads) {
            for swaps in [[false, false], [true, false], [false, true], [true, true]] {
                let [a, b] = [lead, 1 - lead].map(|side| sides[side][usize::from(swaps[side])]);
                // Looking a weight up is the slow part, and weights only add.
                if a.length + b.length < best.length {
                    let length = a.length + b.length + weight(a.ends[1], b.ends[0]);
                    if length < best.length {
                        *best = Order { ends: [a.ends[0], b.ends[1]], length, swaps };
                    }
                }
            }
        }
    }

    // The root's better order decides those of its sides, and so on down.
    let mut swaps = vec![false; forks.len()];
    swaps[0] = orders[0][1].length < (1.0 - super::TIE) * orders[0][0].length;
    for (index, fork) in forks.iter().enumerate() {
        let chosen = orders[index][usize::from(swaps[index])];
        for (below, swap) in fork.below.into_iter().zip(chosen.swaps) {
            if let Some(below) = below {
                swaps[below] = swap;
            }
        }
    }
    swaps
}
