//! Spending a budget of work on a heavier cut.

use super::annealing::Annealer;
use super::local::Sides;
use super::{Cut, crossover, tabu};
use crate::model::Graph;
use crate::model::progress::Report;
use crate::model::seeded::generator;

/// Enough for the Biq Mac graphs to reach their published cuts.
const WORK_PER_PAIR: u64 = 2000;
/// About a second.
const MOST_WORK: u64 = 1_000_000_000;
/// A run with less work for each ordered pair cools too quickly to be worth its fresh start.
const RUN_WORK_PER_PAIR: u64 = 100;
/// The crossover needs a few cuts to choose from, however large the graph.
const FEWEST_RUNS: u64 = 4;
/// Further runs find the same cuts again.
const MOST_RUNS: u64 = 64;

/// The work that a graph's size deserves. A unit is about a nanosecond.
pub(super) fn full_work(graph: &Graph) -> u64 {
    (WORK_PER_PAIR * (graph.n() as u64).pow(2)).min(MOST_WORK)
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
    let work_of_a_run = RUN_WORK_PER_PAIR * (graph.n() as u64).pow(2);
    let runs = (work / work_of_a_run).clamp(FEWEST_RUNS, MOST_RUNS);
    for done in 0..runs {
        let mut sides = best.clone();
        let mut report = |share| report((done as f64 + share) / runs as f64);
        if annealer.run(&mut sides, work / runs, &mut random, &mut report).is_err() {
            break;
        }

        // Annealing ends near a good cut, and these two find the best one close by.
        tabu::search(&mut sides, tabu::brief_moves(graph), &mut random);
        sides.descend();
        best = crossover::combine(best, sides);
    }

    let (side, weight) = best.finish();
    if weight > cut.weight {
        cut.side = side;
        cut.weight = weight;
        cut.relaxation = cut.relaxation.max(weight);
    }
}
