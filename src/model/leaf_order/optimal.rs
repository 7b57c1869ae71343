//! Optimal leaf ordering, by dynamic programming over each cluster's first and last leaf.

use std::ops::Range;

use super::Fork;
use crate::model::trace::Span;
use crate::model::{Graph, Trace};

/// The two tables take 16 MB at this size.
const MOST_LEAVES: usize = 1000;
/// Additions that take some tens of milliseconds. No tree of 500 leaves needs more than n³/2.
const MOST_WORK: u64 = 62_500_000;

/// Square tables over positions.
struct Tables<'a> {
    n: usize,
    forks: &'a [Fork],
    weight: Vec<f64>,
    /// The least sum over the smallest cluster that holds both leaves, when it is ordered from the
    /// row's leaf to the column's. It is infinite if a pinned fork forbids that.
    length: Vec<f64>,
}

/// Whether to swap each fork, unless that is too much work.
pub(super) fn swaps(graph: &Graph, trace: &Trace, forks: &[Fork]) -> Option<Vec<bool>> {
    let n = trace.n();
    if n > MOST_LEAVES || work(forks) > MOST_WORK {
        return None;
    }

    // Over positions, each cluster is one stretch of a row, so the inner loops run over slices.
    let mut tables =
        Tables { n, forks, weight: vec![0.0; n * n], length: vec![f64::INFINITY; n * n] };
    for edge in graph.edges() {
        let [a, b] = [edge.i, edge.j].map(|vertex| trace.position(vertex) as usize);
        tables.weight[a * n + b] = edge.weight;
        tables.weight[b * n + a] = edge.weight;
    }

    tables.fill();
    Some(tables.read_swaps())
}

/// At most this many additions fill the tables.
fn work(forks: &[Fork]) -> u64 {
    let pairs = |fork: &Fork| u64::from(fork.sides[0].size() * fork.sides[1].size());
    let through = |fork: &Fork, side: usize| {
        let end_pairs = fork.below[side].map_or(1, |below| 2 * pairs(&forks[below]));
        end_pairs * u64::from(fork.sides[1 - side].size())
    };
    forks.iter().map(|fork| 2 * (through(fork, 0) + through(fork, 1))).sum()
}

impl Tables<'_> {
    /// Where one end of a side can be, when its other end is at `end`.
    fn far_ends(&self, fork: &Fork, side: usize, end: usize) -> Range<usize> {
        fork.below[side].map_or(end..end + 1, |below| {
            let [a, b] = self.forks[below].sides;
            if a.holds(end as u32) { b.range() } else { a.range() }
        })
    }

    /// Fills `length` from the leaves up, so that each fork finds its sides done.
    fn fill(&mut self) {
        let n = self.n;
        (0..n).for_each(|leaf| self.length[leaf * n + leaf] = 0.0);

        let mut holds_pin = vec![false; self.forks.len()];
        let mut rows = [vec![0.0; n], vec![0.0; n]];
        for (index, fork) in self.forks.iter().enumerate().rev() {
            let has_pin_below = fork.below.iter().flatten().any(|&below| holds_pin[below]);
            holds_pin[index] = fork.is_pinned || has_pin_below;
            if fork.is_pinned {
                self.join(fork, 0, &mut rows);
            } else if has_pin_below {
                // The mirror image of an order would turn the pinned fork round.
                self.join(fork, 0, &mut rows);
                self.join(fork, 1, &mut rows);
            } else {
                // Any order can be mirrored, and the inner loops run along the second side.
                let lead = usize::from(fork.sides[0].size() > fork.sides[1].size());
                self.join(fork, lead, &mut rows);
                for first in fork.sides[lead].range() {
                    for last in fork.sides[1 - lead].range() {
                        self.length[last * n + first] = self.length[first * n + last];
                    }
                }
            }
        }
    }

    /// Fills in the orders that begin with the side `lead`.
    ///
    /// An order runs from `first` to `before`, steps across to `after`, and ends at `last`.
    /// Choosing the two middle leaves one at a time takes O(n³) in all, and not O(n⁴).
    fn join(&mut self, fork: &Fork, lead: usize, [across, whole]: &mut [Vec<f64>; 2]) {
        let n = self.n;
        let second = fork.sides[1 - lead].range();
        for first in fork.sides[lead].range() {
            // The shortest way from `first` through its own side to each leaf of the other.
            across[second.clone()].fill(f64::INFINITY);
            for before in self.far_ends(fork, lead, first) {
                let weights = &self.weight[before * n..][second.clone()];
                lower(&mut across[second.clone()], self.length[first * n + before], weights);
            }

            // And from there through the other side, to each last leaf.
            whole[second.clone()].fill(f64::INFINITY);
            for after in second.clone() {
                let lasts = self.far_ends(fork, 1 - lead, after);
                lower(&mut whole[lasts.clone()], across[after], &self.length[after * n..][lasts]);
            }
            self.length[first * n..][second.clone()].copy_from_slice(&whole[second.clone()]);
        }
    }

    /// Walks down from the best ends of the whole. Among equals it takes the leaves that stand
    /// nearest to their places already.
    fn read_swaps(&self) -> Vec<bool> {
        let length = |first: usize, last: usize| self.length[first * self.n + last];
        let [a, b] = self.forks[0].sides.map(Span::range);
        let whole = pairs(a.clone(), b.clone().rev()).chain(pairs(b, a.rev()));
        let mut ends = vec![(0, 0); self.forks.len()];
        ends[0] = least(whole, length);

        // A fork's ends say which side leads. The best joint then gives each side its own ends.
        let mut swaps = Vec::with_capacity(self.forks.len());
        for (index, fork) in self.forks.iter().enumerate() {
            let (first, last) = ends[index];
            let lead = usize::from(fork.sides[1].holds(first as u32));
            let joints =
                pairs(self.far_ends(fork, lead, first).rev(), self.far_ends(fork, 1 - lead, last));
            let (before, after) = least(joints, |before, after| {
                length(first, before) + self.weight[before * self.n + after] + length(after, last)
            });
            for (side, side_ends) in [(lead, (first, before)), (1 - lead, (after, last))] {
                if let Some(below) = fork.below[side] {
                    ends[below] = side_ends;
                }
            }
            swaps.push(lead == 1);
        }
        swaps
    }
}

/// Lowers each of `best` to `base` plus its term.
fn lower(best: &mut [f64], base: f64, terms: &[f64]) {
    for (best, term) in best.iter_mut().zip(terms) {
        *best = if base + term < *best { base + term } else { *best };
    }
}

fn pairs(
    firsts: impl Iterator<Item = usize>,
    seconds: impl Iterator<Item = usize> + Clone,
) -> impl Iterator<Item = (usize, usize)> {
    firsts.flat_map(move |first| seconds.clone().map(move |second| (first, second)))
}

/// The first of the cheapest pairs.
fn least(
    pairs: impl Iterator<Item = (usize, usize)>,
    cost: impl Fn(usize, usize) -> f64,
) -> (usize, usize) {
    let mut best = (f64::INFINITY, (0, 0));
    for (a, b) in pairs {
        let cost = cost(a, b);
        if cost < (1.0 - super::TIE) * best.0 {
            best = (cost, (a, b));
        }
    }
    best.1
}
