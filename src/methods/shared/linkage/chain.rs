//! Merging by a chain of nearest neighbours, as in Müllner's survey (arXiv:1109.2378).
//!
//! Two clusters that are each other's nearest may merge at once, since under these rules no later
//! merge brings anything nearer to them. So it is enough to walk from a cluster to its nearest, and
//! on to that one's nearest, until the walk turns round. That takes about 3n searches in all.
//!
//! Ties are settled as `kodama` settles them.

use super::{Merge, report};
use crate::model::progress::{Cancelled, Progress};

/// The clusters so far. Each lives in the slot of its highest vertex.
pub(super) trait Clusters {
    /// The lowest slot in use.
    fn first(&mut self) -> u32;

    /// The least distance from a cluster, and the slot at that distance.
    fn nearest(&mut self, own: u32) -> (f64, u32);

    /// Merges a cluster into one in a higher slot.
    fn merge(&mut self, lower: u32, higher: u32);
}

/// A cluster on the chain.
#[derive(Clone, Copy)]
struct Entry {
    slot: u32,
    /// From the cluster before it.
    distance: f64,
}

/// The merges of n vertices, by their slots and in the order in which they were found.
pub(super) fn merges(
    n: usize,
    mut clusters: impl Clusters,
    progress: &mut dyn Progress,
) -> Result<Vec<Merge>, Cancelled> {
    let mut chain: Vec<Entry> = Vec::new();
    let mut merges = Vec::with_capacity(n);
    // Where each slot last stood on the chain.
    let mut places = vec![0; n];
    let mut is_tangled = false;
    while merges.len() + 1 < n {
        report(merges.len(), n, progress)?;

        // The last two have merged. The rest still holds, unless it is too short to go on from.
        let starts_afresh = std::mem::take(&mut is_tangled) || chain.len() < 4;
        chain.truncate(if starts_afresh { 0 } else { chain.len() - 2 });
        if chain.is_empty() {
            let first = clusters.first();
            let (distance, second) = clusters.nearest(first);
            places[first as usize] = 0;
            places[second as usize] = 1;
            chain.push(Entry { slot: first, distance: 0.0 });
            chain.push(Entry { slot: second, distance });
        }

        // Walk on while something is strictly nearer, so that a tie ends the walk.
        while let [.., previous, last] = chain[..] {
            let (distance, slot) = clusters.nearest(last.slot);
            if distance >= last.distance {
                let lower = previous.slot.min(last.slot);
                let higher = previous.slot.max(last.slot);
                clusters.merge(lower, higher);
                merges.push(Merge { clusters: [lower, higher], distance: last.distance });
                break;
            }
            // Rounding can make a mean less than both its terms, and so lead back into the chain.
            is_tangled |= chain.get(places[slot as usize]).is_some_and(|entry| entry.slot == slot);
            places[slot as usize] = chain.len();
            chain.push(Entry { slot, distance });
        }
    }
    Ok(merges)
}
