//! Simulated annealing over subtree moves, and the greedy descent that it ends in.

use rand::RngExt;

use super::regraft::Mover;
use crate::maxcut::Form;
use crate::model::progress::{Cancelled, Report};
use crate::model::seeded::Generator;
use crate::model::{Graph, Objective};

/// The logarithm of the temperature, at shares of the work. The top levels settle in the slow
/// first stretch; the lower ones are annealed again later, as graphs of their own.
const COOLING: [(f64, f64); 3] = [(0.0, 0.0), (0.8, -3.0), (0.95, -7.0)];
/// Enough that the temperature's exponential costs nothing beside the moves.
const MOVES_PER_TEMPERATURE: u32 = 32;
/// The share of the work between two reports.
const REPORT_EVERY: f64 = 0.05;
/// The melting point over a vertex's chance imbalance, found by trial. Under Rev a weight that is
/// cut at the root counts n times, so that factor is for each vertex.
const MELTING_FOR_REV: f64 = 0.4;
const MELTING_FOR_COST_H: f64 = 1.2;

/// A temperature a little above that at which the root's split settles.
///
/// It is in proportion to the chance imbalance between a vertex's pulls to two random sides.
pub(super) fn melting_point(graph: &Graph, objective: Objective) -> f64 {
    let n = graph.n() as f64;
    let unit = Form::of(graph).unit;

    // A vertex's imbalance has the spread of its weights about their mean.
    let mut total = 0.0;
    let mut movable = 0.0;
    for vertex in 0..graph.n() as u32 {
        let weights = graph.row(vertex).1.iter().map(|weight| weight / unit);
        let (sum, squares) = weights.fold((0.0, 0.0), |(a, b), w| (a + w, b + w * w));
        total += f64::max(squares - sum * sum / n, 0.0).sqrt();
        movable += f64::from(sum > 0.0);
    }

    let multiplier = match objective {
        Objective::Rev => MELTING_FOR_REV * n,
        Objective::CostH => MELTING_FOR_COST_H,
    };
    multiplier * unit * total / f64::max(movable, 1.0)
}

/// Cools from `hot` to zero over `work`.
pub(super) fn anneal(
    mover: &mut Mover,
    hot: f64,
    work: u64,
    random: &mut Generator,
    report: Report,
) -> Result<(), Cancelled> {
    let start = mover.work;
    let mut reported = 0.0;
    while mover.work < start + work {
        let share = (mover.work - start) as f64 / work as f64;
        if share >= reported + REPORT_EVERY {
            report(share)?;
            reported = share;
        }

        let temperature = hot * cooling(share);
        for _ in 0..MOVES_PER_TEMPERATURE {
            let node = random.random_range(0..mover.tree.nodes.len() as u32);
            // A move's cost grows with the subtree, so large ones are tried seldom.
            let size = mover.tree[node].size;
            if size == 1 || random.random_range(0..2 * size) == 0 {
                mover.regraft(node, temperature, random);
            }
        }
    }
    Ok(())
}

/// The temperature as a share of the first, once a share of the work is done.
fn cooling(share: f64) -> f64 {
    let stretch = COOLING.windows(2).find(|ends| share < ends[1].0);
    stretch.map_or(0.0, |ends| {
        let (from, high) = ends[0];
        let (to, low) = ends[1];
        libm::exp(high + (low - high) * (share - from) / (to - from))
    })
}

/// Moves every subtree to its best place, until nothing gains or `work` is spent.
pub(super) fn descend(mover: &mut Mover, work: u64, random: &mut Generator) {
    let end = mover.work + work;
    let mut gained = true;
    while std::mem::take(&mut gained) {
        // The cheapest moves first, in case the work runs out.
        let mut nodes: Vec<(u64, u32)> =
            mover.tree.nodes.iter().map(|node| node.size.into()).zip(0..).collect();
        nodes.sort_unstable();
        for (_, node) in nodes {
            if mover.work >= end {
                return;
            }
            gained |= mover.regraft(node, 0.0, random) < 0.0;
        }
    }
}
