//! A cut as marks on the tree, and the clusters that those marks make.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::{CutBy, colours};
use crate::model::trace::Span;
use crate::model::{Heights, Trace};

/// All that a picture needs to show a cut. Clusters are numbered from 1, in the order in which the
/// vertices first meet them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Partition {
    /// The rule that chose the marks, which is never [`CutBy::Auto`].
    pub by: CutBy,
    /// The branches that were taken out, each with the number of the cluster that it became.
    pub marks: Vec<(Span, u32)>,
    /// The cluster of each vertex.
    pub numbers: Vec<u32>,
    /// The cluster that the marks alone give each vertex. Consolidating may have moved it.
    pub homes: Vec<u32>,
    /// The colour of each cluster in turn.
    pub colours: Vec<u32>,
}

impl Partition {
    /// The `count - 1` highest splits undone, which needs no weights.
    pub fn level(trace: &Trace, count: usize, by: Heights) -> Self {
        let marks = level_marks(trace, count, by);
        let cuts: Vec<_> = colours::counts_up_to(marks.len() + 1)
            .map(|count| clusters_of(trace, &marks[..count - 1]))
            .collect();
        let colours = colours::handed_down(cuts.iter().map(Vec::as_slice));
        let homes = &cuts[cuts.len() - 1];
        Self::numbered(by.into(), &marks, homes, homes, &colours)
    }

    /// Each vertex that consolidating moved, with the cluster that it went to.
    pub fn moved(&self) -> impl Iterator<Item = (u32, u32)> {
        let all = (0..).zip(self.numbers.iter().copied());
        all.filter(|&(vertex, number)| number != self.homes[vertex as usize])
    }

    /// From clusters that count from 0 in the order of their marks. None may be empty.
    pub(super) fn numbered(
        by: CutBy,
        marks: &[Span],
        homes: &[u32],
        cluster_of: &[u32],
        colours: &[u32],
    ) -> Self {
        let mut number_of = vec![0; colours.len()];
        let mut in_turn = Vec::with_capacity(colours.len());
        for &cluster in cluster_of {
            if number_of[cluster as usize] == 0 {
                in_turn.push(colours[cluster as usize]);
                number_of[cluster as usize] = in_turn.len() as u32;
            }
        }
        let renumbered =
            |clusters: &[u32]| clusters.iter().map(|&c| number_of[c as usize]).collect();
        Self {
            by,
            marks: marks.iter().copied().zip(number_of.iter().copied().skip(1)).collect(),
            numbers: renumbered(cluster_of),
            homes: renumbered(homes),
            colours: in_turn,
        }
    }
}

/// The smaller side of each of the `count - 1` highest splits, from the top.
pub(super) fn level_marks(trace: &Trace, count: usize, by: Heights) -> Vec<Span> {
    let undone = trace.rising(by).into_iter().rev().take(count.saturating_sub(1));
    let smaller = |[a, b]: [Span; 2]| if a.size() < b.size() { a } else { b };
    undone.map(|(_, split)| smaller(split.sides.map(|side| side.span))).collect()
}

/// Each vertex's cluster: 1 + the index of the nearest mark above it, or 0 if there is none.
pub(super) fn clusters_of(trace: &Trace, marks: &[Span]) -> Vec<u32> {
    let mut largest_first: Vec<_> = marks.iter().copied().zip(1..).collect();
    largest_first.sort_by_key(|(span, _)| Reverse(span.size()));
    let mut by_position = vec![0; trace.n()];
    for (span, cluster) in largest_first {
        by_position[span.range()].fill(cluster);
    }
    (0..trace.n() as u32).map(|vertex| by_position[trace.position(vertex) as usize]).collect()
}
