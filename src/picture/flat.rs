//! The colours of flat clusters and of known classes, and where a cut's clusters lie in the tree.

use super::Ink;
use super::lineage::PALETTE;
use crate::cutting::{COLOURS, Partition};
use crate::model::Trace;
use crate::model::trace::Span;

/// The colours that follow the [`PALETTE`].
const FURTHER: [Ink; COLOURS - PALETTE.len()] =
    [Ink::Plum, Ink::Mint, Ink::Coral, Ink::Navy, Ink::Gold, Ink::Lilac];

fn ink(index: usize) -> Ink {
    let index = index % COLOURS;
    if index < PALETTE.len() { PALETTE[index] } else { FURTHER[index - PALETTE.len()] }
}

/// The colour of a known class, from 0. A few classes share no colour with a few clusters, so that
/// none is taken for the other.
pub fn class_ink(class: usize) -> Ink {
    ink(PALETTE.len() + class)
}

pub(super) fn cluster_ink(cut: &Partition, number: u32) -> Ink {
    ink(cut.colours[number as usize - 1] as usize)
}

/// The largest branches whose vertices are all in one cluster, in leaf order, each with its number.
pub(super) fn whole_branches(trace: &Trace, numbers: &[u32]) -> Vec<(Span, u32)> {
    let number = |position: u32| numbers[trace.order()[position as usize] as usize];
    let n = trace.n() as u32;

    // A span lies in one cluster if its ends are in the same run of equal numbers.
    let mut runs = vec![0; trace.n()];
    for position in 1..n {
        let is_new = number(position) != number(position - 1);
        runs[position as usize] = runs[position as usize - 1] + u32::from(is_new);
    }
    let is_mixed = |span: Span| runs[span.start as usize] != runs[span.end as usize - 1];

    let mut is_start = vec![false; trace.n()];
    for split in trace.splits().filter(|split| is_mixed(split.whole.span)) {
        is_start[split.sides[1].span.start as usize] = true;
    }
    let mut branches = Vec::new();
    let mut start = 0;
    for end in (1..=n).filter(|&end| end == n || is_start[end as usize]) {
        branches.push((Span { start, end }, number(start)));
        start = end;
    }
    branches
}
