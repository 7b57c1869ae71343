//! A search for small graphs on which a method does badly. It finds bad graphs, not the worst.

mod anneal;
mod cuts;
mod estimate;
#[cfg(test)]
mod tests;
mod weights;

use rand::RngExt;
use serde::{Deserialize, Serialize};

use self::anneal::{Cooling, anneal};
use self::estimate::Estimator;
pub use self::weights::MAX_SEARCHED;
use self::weights::{HEAVIEST, Weights};
use super::standing::{Judge, Standing};
use crate::methods::Method;
use crate::model::seeded::{Generator, generator};
use crate::model::{Error, Graph, Objective};

/// The size that the search starts at, since bad graphs are easier to grow than to find afresh.
const FIRST_SIZE: usize = 6;
/// The work of a round, for each vertex cubed. A unit is about a nanosecond.
const ROUND: u64 = 25_000;
/// The rounds at each smaller size, and at the size that was asked for.
const ROUNDS: [u64; 2] = [32, 96];
/// The largest weights that a fresh start may use. Coarse weights find a shape sooner.
const CAPS: [u8; 6] = [3, 9, 20, 40, HEAVIEST, HEAVIEST];
/// Past this size a round gets no more work, so that the whole search stays within seconds.
const LARGEST_FUNDED: usize = 12;

// Temperatures are in units of the ratio: a change that raises it by T is taken one time in e.
/// The size of graph that the temperatures are given for.
const TUNED_SIZE: f64 = 8.0;
/// A random graph has no shape to lose, and starts hottest.
const FRESH_HEAT: f64 = 0.006;
/// The leader is warmed enough to leave its local minimum, and not to forget its shape.
const LEADER_HEAT: f64 = 0.002;
/// A grown graph should keep what made the smaller one bad.
const GROWN_HEAT: f64 = 0.001;
/// The coarse cooling ends this many times colder than it began, and leaves the rest to the fine.
const COARSE_COOLING: f64 = 8.0;
/// The fine cooling's first and last temperatures, at which only the last digits still change.
const FINE_HEAT: [f64; 2] = [3e-4, 2e-5];

/// A graph, and how the method does on it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Found {
    /// Its weights are whole numbers up to 99, and its vertices are named from 1.
    pub graph: Graph,
    /// The method itself, beside the exact optimum.
    pub standing: Standing,
}

/// A search in rounds, so that it can be watched and left at any time.
pub struct Search {
    estimator: Estimator,
    random: Generator,
    /// The size of the graphs in each round, with the next round last.
    sizes: Vec<usize>,
    all_work: u64,
    /// The graph of least estimated merit at the current size, with that merit.
    leader: (f64, Weights),
    /// The leader of the size before.
    smaller: Weights,
    worst: Found,
}

impl Search {
    /// A search over graphs of `n` vertices. The seed is that of the search and of the method.
    ///
    /// # Errors
    /// `n` is not from 1 to 16, or the method refuses even a graph of equal weights.
    pub fn new(method: Method, objective: Objective, n: usize, seed: u64) -> Result<Self, Error> {
        if !(1..=MAX_SEARCHED).contains(&n) {
            let cause = format!("the search takes 1 to {MAX_SEARCHED} vertices, not {n}");
            return Err(Error::Settings(cause));
        }

        // Equal weights are the graph to beat, so that there is a result from the start.
        let judge = Judge::new(method, objective, seed);
        let graph = Weights::from_fn(n, |_, _| 1).graph()?;
        let worst = Found { standing: judge.standing(&graph)?, graph };

        let mut sizes = Vec::new();
        // Otherwise every graph has the ratio 1.
        if n > 2 && !matches!(method, Method::Exact | Method::Best) {
            for size in (n.min(FIRST_SIZE)..=n).rev() {
                sizes.extend((0..ROUNDS[usize::from(size == n)]).map(|_| size));
            }
        }

        let blank = Weights::from_fn(0, |_, _| 0);
        Ok(Self {
            estimator: Estimator::new(judge, n),
            random: generator(seed),
            all_work: sizes.iter().copied().map(round_work).sum(),
            sizes,
            leader: (f64::INFINITY, blank),
            smaller: blank,
            worst,
        })
    }

    /// The worst graph so far.
    pub fn worst(&self) -> &Found {
        &self.worst
    }

    /// The share of the work that is done. The search is over at 1.
    pub fn share(&self) -> f64 {
        let left: u64 = self.sizes.iter().copied().map(round_work).sum();
        1.0 - left as f64 / self.all_work.max(1) as f64
    }

    /// Runs one round, if any is left, and says whether it found a worse graph.
    ///
    /// # Errors
    /// None that is known: a graph that the method refuses is passed over.
    pub fn advance(&mut self) -> Result<bool, Error> {
        let Some(n) = self.sizes.pop() else { return Ok(false) };
        if n != self.leader.1.n {
            self.smaller = self.leader.1;
            self.leader = (f64::INFINITY, Weights { n, ..self.smaller });
        }
        let (start, cap, hottest) = self.start(n);

        // One weight matters less among many, so a larger graph needs less heat.
        let scale = TUNED_SIZE / n as f64;
        let work = round_work(n);

        // Most of the work looks for a shape. No one heat suits every method, so each round draws
        // its own, down to a tenth of the most.
        let hot = scale * hottest * libm::pow(0.1, self.random.random());
        let cooling = Cooling { cap, heat: [hot, hot / COARSE_COOLING], work: work * 3 / 4 };
        let (_, coarse) = anneal(&mut self.estimator, start, cooling, &mut self.random)?;

        // The rest polishes that shape with finer weights.
        let heat = [scale * FINE_HEAT[0], FINE_HEAT[1]];
        let cooling = Cooling { cap: HEAVIEST, heat, work: work / 4 };
        let fine = anneal(&mut self.estimator, coarse.magnified(), cooling, &mut self.random)?;
        if fine.0 < self.leader.0 {
            self.leader = fine;
        }

        // Both are offered, since an estimate's ranking need not be the method's own.
        Ok(self.offer(&coarse)? | self.offer(&fine.1)?)
    }

    /// A round's first graph, its largest weight, and the most heat that suits it.
    fn start(&mut self, n: usize) -> (Weights, u8, f64) {
        let random = &mut self.random;
        let has_smaller = self.smaller.n > 0;
        // Of four rounds, one goes back to the leader, one grows a graph, and the others explore.
        match self.sizes.len() % 4 {
            0 => (self.leader.1, HEAVIEST, LEADER_HEAT),
            3 if has_smaller => {
                // The new vertex copies an old one, or has no weight.
                let mut grown = Weights { n, ..self.smaller };
                let model = random.random_range(0..n as u32);
                grown.make_twin(n - 1, model as usize);
                (grown, HEAVIEST, GROWN_HEAT)
            }
            _ => {
                let cap = CAPS[random.random_range(0..CAPS.len() as u32) as usize];
                (Weights::random(n, cap, random), cap, FRESH_HEAT)
            }
        }
    }

    /// Keeps a graph, filled up with weightless vertices, if the method itself does worse on it
    /// than on any before.
    fn offer(&mut self, weights: &Weights) -> Result<bool, Error> {
        let judge = &self.estimator.judge;
        let old = &self.worst;
        let graph = Weights { n: old.graph.n(), ..*weights }.graph()?;
        let is_worse = |new: &Standing| new.is_worse_than(old.standing, judge.settings.objective);
        let Some(standing) = judge.standing(&graph).ok().filter(is_worse) else { return Ok(false) };
        self.worst = Found { graph, standing };
        Ok(true)
    }
}

fn round_work(n: usize) -> u64 {
    ROUND * (n.min(LARGEST_FUNDED) as u64).pow(3)
}
