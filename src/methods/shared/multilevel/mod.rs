//! A sparse cut of a large network: shrink the network, cut it, and refine the cut on the way back.

mod coarsen;
mod network;
mod refine;

use rand::RngExt;

pub(crate) use network::Network;
use refine::Refiner;

use crate::model::seeded::Generator;

/// Shrinking stops at this many groups, and never leaves fewer than the second number.
const COARSEST: usize = 24;
const FEWEST_GROUPS: u32 = 12;
/// A cluster of more vertices keeps a share of them on each side. A tree of lopsided cuts would be
/// so deep that its time grew with the square of the size.
const MOST_UNBALANCED: u32 = 100;
const LEAST_SHARE: u32 = 10;
/// The coarsest network is cut from one more start for each so many vertices that it stands for,
/// since more then depends on the cut. Beyond a few starts, the same cuts come up again.
const VERTICES_PER_START: u32 = 50;
const MOST_FURTHER_STARTS: u32 = 4;

/// A split, and the similarity across it for each pair that it parts.
struct Cut {
    side: Vec<bool>,
    sparsity: f64,
}

impl Cut {
    fn or_sparser(self, other: Self) -> Self {
        if other.sparsity < self.sparsity { other } else { self }
    }
}

/// The sparsest of the cuts that `tries` tries find in a connected network.
pub(crate) fn sparse_cut(network: &Network, tries: u32, random: &mut Generator) -> Vec<bool> {
    let n = network.n() as u32;
    let least = if n > MOST_UNBALANCED { n / LEAST_SHARE } else { 1 };
    let mut best = cut(network, n, least, random);
    for _ in 1..tries {
        best = best.or_sparser(cut(network, n, least, random));
    }

    if least == 1 {
        // Groups hide the cuts that part one vertex.
        let loosest = (0..n).min_by(|&a, &b| network.degree(a).total_cmp(&network.degree(b)));
        let sparsity = loosest.map_or(0.0, |vertex| network.degree(vertex)) / f64::from(n - 1);
        let side = (0..n).map(|vertex| Some(vertex) == loosest).collect();
        best = best.or_sparser(Cut { side, sparsity });
    }
    best.side
}

/// Cuts groups of `total` vertices in all, with at least `least` on each side. Each call shrinks
/// the network by a quarter or more, so the recursion is shallow.
fn cut(network: &Network, total: u32, least: u32, random: &mut Generator) -> Cut {
    let n = network.n();

    // One move of a group is many moves of vertices, so the coarse cut settles the broad shape.
    if n > COARSEST {
        let (coarse, group_of) = coarsen::grouped(network, total / FEWEST_GROUPS, random);
        if 4 * coarse.n() <= 3 * n {
            let side = cut(&coarse, total, least, random).side;
            let side = group_of.iter().map(|&group| side[group as usize]).collect();
            return Refiner::new(network, side, least).refined();
        }
    }

    // The network is small, or will shrink no further.
    let mut grown = || Refiner::grown(network, random.random_range(0..n as u32), least).refined();
    let first = grown();
    (0..(total / VERTICES_PER_START).min(MOST_FURTHER_STARTS))
        .fold(first, |best, _| best.or_sparser(grown()))
}
