//! What a cluster keeps through the whole run: its colour, its distance and its parent.

use super::Ink;
use crate::model::trace::{Cluster, Reason, Span, Split};
use crate::model::{Heights, Trace};

/// The colours of clusters, in the order in which they are handed out.
pub(super) const PALETTE: [Ink; 6] =
    [Ink::Blue, Ink::Amber, Ink::Pink, Ink::Green, Ink::Brown, Ink::Sky];

/// A split this many times higher than the next stands out.
const CLEAR_GAP: f64 = 1.25;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Node {
    pub span: Span,
    pub parent: Option<Cluster>,
    pub ink: Ink,
    /// Whether everything below has the same colour.
    pub is_pure: bool,
    /// The index of its own split among the trace's.
    pub fork: Option<u32>,
    /// Its height on the distance axis.
    pub distance: f64,
}

/// Every cluster of a tree, found from its span in constant time.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Lineage {
    /// The root, then both sides of each split.
    nodes: Vec<Node>,
    /// The first side's node, for the split at each position.
    split_at: Vec<u32>,
}

impl Lineage {
    /// The splits that matter most give their smaller side a new colour. All others pass theirs on.
    pub fn new(trace: &Trace) -> Self {
        let node = |span, parent, ink| Node {
            span,
            parent,
            ink,
            is_pure: true,
            fork: None,
            distance: 0.0,
        };
        let mut lineage = Self {
            nodes: vec![node(trace.plan().whole(), None, Ink::Slate)],
            split_at: vec![0; trace.n() + 1],
        };
        let distances = trace.heights(Heights::Distance);
        let mut fresh = PALETTE.into_iter();
        let matters = major_splits(trace, &distances);
        let mut parents = Vec::with_capacity(distances.len());
        for (index, split) in trace.splits().enumerate() {
            let parent = lineage.index(split.whole.span);
            let whole = &mut lineage.nodes[parent];
            whole.fork = Some(index as u32);
            whole.distance = distances[index];
            let mut inks = [whole.ink; 2];
            if matters.contains(&index) {
                let smaller = usize::from(split.sides[1].span.size() <= split.sides[0].span.size());
                for side in (0..2).filter(|&side| side == smaller || whole.ink == Ink::Slate) {
                    inks[side] = fresh.next().unwrap_or(whole.ink);
                }
            }
            lineage.split_at[split.sides[1].span.start as usize] = lineage.nodes.len() as u32;
            let sides = [0, 1].map(|k| node(split.sides[k].span, Some(split.whole), inks[k]));
            lineage.nodes.extend(sides);
            parents.push(parent);
        }
        for (index, parent) in parents.into_iter().enumerate().rev() {
            let ink = lineage.nodes[parent].ink;
            let sides = &lineage.nodes[2 * index + 1..][..2];
            lineage.nodes[parent].is_pure =
                sides.iter().all(|side| side.is_pure && side.ink == ink);
        }
        lineage
    }

    /// A cluster of the tree. Any other span gives the root.
    pub fn node(&self, span: Span) -> &Node {
        &self.nodes[self.index(span)]
    }

    pub fn root(&self) -> &Node {
        &self.nodes[0]
    }

    /// A first side ends where its parent is split, and a second side starts there.
    fn index(&self, span: Span) -> usize {
        let candidates = [self.split_at[span.end as usize], self.split_at[span.start as usize] + 1];
        let is_it = |&index: &usize| self.nodes.get(index).is_some_and(|node| node.span == span);
        candidates.into_iter().map(|index| index as usize).find(is_it).unwrap_or(0)
    }
}

/// For a linkage with a clear gap in distance, the splits above it. Otherwise the first few that
/// leave a fair number of vertices on both sides.
fn major_splits(trace: &Trace, distances: &[f64]) -> Vec<usize> {
    let n = trace.n();
    let most = n.div_ceil(3).clamp(2, PALETTE.len()) - 1;
    if trace.steps().iter().all(|step| matches!(step.reason, Reason::Linkage { .. })) {
        let gaps = distances.windows(2).take(most).map(|pair| pair[0] / pair[1]);
        let widest = gaps.enumerate().filter(|gap| gap.1 >= CLEAR_GAP).rev();
        if let Some((last, _)) = widest.max_by(|a, b| a.1.total_cmp(&b.1)) {
            return (0..=last).collect();
        }
    }
    let fewest = if n < 12 { 2 } else { (n as u32 / 16).max(3) };
    let is_even = |split: &Split| split.sides.iter().all(|side| side.span.size() >= fewest);
    trace
        .splits()
        .enumerate()
        .filter(|(_, split)| is_even(split))
        .map(|(k, _)| k)
        .take(most)
        .collect()
}
