//! Spending a budget of work on a heavier cut.

use super::annealing::Annealer;
use super::local::Sides;
use super::{Cut, crossover, tabu};
use crate::model::Graph;
use crate::model::progress::Report;
use crate::model::seeded::generator;

/// The work that a graph's size deserves. A unit is about a nanosecond.
pub(super) fn full_work(graph: &Graph) -> u64 {
    (2000 * (graph.n() as u64).pow(2)).min(1_000_000_000)
}

/// Anneals from `cut` several times, and keeps the best parts of the results.
pub(super) fn run(graph: &Graph, cut: &mut Cut, seed: u64, work: u64, report: Report) {
    if cut.weight >= graph.total_weight() {
        return;
    }
    let mut random = generator(seed);
    let mut best = Sides::new(graph, &cut.side);
    let annealer = Annealer::new(&best, &mut random);
    // Small graphs gain more from fresh starts, and large ones from slow cooling.
    let runs = (work / (100 * (graph.n() as u64).pow(2))).clamp(4, 64);
    for done in 0..runs {
        let mut sides = best.clone();
        let mut report = |share| report((done as f64 + share) / runs as f64);
        if annealer.run(&mut sides, work / runs, &mut random, &mut report).is_err() {
            break;
        }
        tabu::search(&mut sides, tabu::brief(graph), &mut random);
        sides.descend();
        best = crossover::combine(best, sides);
    }
    let (side, weight) = best.finish();
    if weight > cut.weight {
        (cut.side, cut.weight, cut.relaxation) = (side, weight, cut.relaxation.max(weight));
    }
}
