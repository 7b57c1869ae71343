//! Simulated annealing over single moves.

use rand::RngExt;

use super::local::Sides;
use crate::model::progress::{Cancelled, Report};
use crate::model::seeded::Generator;

/// The first temperature over the mean loss of a move from a local optimum. Random graphs, sparse
/// and dense alike, start to freeze a little above it.
const HOT: f64 = 0.28;
/// About 10 ms, which is as often as a progress bar can show.
const WORK_PER_REPORT: u64 = 10_000_000;
/// The windows that a sweep can choose from: so many that few repeat, and few enough for the cache.
const SPARE_DRAWS: u32 = 1 << 13;
/// The work of a move beyond its edges, which is mostly a mispredicted branch.
const WORK_PER_FLIP: u64 = 20;

/// The first temperature for a graph, and a stock of random numbers.
pub(super) struct Annealer {
    hot: f64,
    /// Values of ln(uniform). A sweep reads a random window, which is far cheaper than drawing.
    logs: Vec<f64>,
}

impl Annealer {
    /// `optimum` is a one-flip optimum of a graph with some weight.
    pub(super) fn new(optimum: &Sides, random: &mut Generator) -> Self {
        let n = optimum.signs.len();
        let movable = (0..n).filter(|&v| !optimum.is_weightless(v)).count();
        let hot = -HOT * optimum.total_gain() / movable as f64;

        let logs = (0..n as u32 + SPARE_DRAWS).map(|_| libm::log(1.0 - random.random::<f64>()));
        Self { hot, logs: logs.collect() }
    }

    /// Cools to zero over `work`, counted in vertices and edges visited.
    pub(super) fn run(
        &self,
        sides: &mut Sides,
        work: u64,
        random: &mut Generator,
        report: Report,
    ) -> Result<(), Cancelled> {
        report(0.0)?;
        let mut done = 0;
        let mut reported = 0;
        while done < work {
            let share = done as f64 / work as f64;
            if done - reported > WORK_PER_REPORT {
                report(share)?;
                reported = done;
            }

            // Cooling slows towards the end, where the lightest edges settle.
            let temperature = self.hot * (1.0 - share) * (1.0 - share / 2.0);
            let window = &self.logs[random.random_range(0..SPARE_DRAWS) as usize..];
            done += sweep(sides, temperature, window);
        }
        Ok(())
    }
}

/// Offers each vertex a move, and returns the work done.
///
/// This is Metropolis's rule: a move that loses is taken with chance exp(gain / temperature).
#[inline(never)]
fn sweep(sides: &mut Sides, temperature: f64, logs: &[f64]) -> u64 {
    let n = sides.signs.len();
    let mut work = n as u64;
    for (vertex, log) in logs[..n].iter().enumerate() {
        if sides.gain(vertex) > temperature * log {
            sides.flip(vertex);
            work += WORK_PER_FLIP + sides.graph.row(vertex as u32).0.len() as u64;
        }
    }
    work
}
