//! The clique example at ever larger sizes.

use peelcut::unstable::methods::expected_random_rev;
use peelcut::{Error, Method, Score, Settings, cluster};
use peelcut_engine::examples::{clique, clique_optimum};
use peelcut_engine::job::{Input, Job, Needs, Outbox, Refusal};
use serde::{Deserialize, Serialize};

peelcut_engine::jobs![Grow];

const SIZES: [u32; 15] = [8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024];

/// The best value of each objective for a clique of `k` in `n` vertices, without noise.
///
/// Cost_H adds up the pairs still together at each depth d. There are at most 2^d clusters there,
/// which hold the fewest pairs if they share the clique evenly, and halving does so at every depth.
pub fn clique_optima(n: u32, k: u32) -> Score {
    let pairs = |size: u32| f64::from(size) * (f64::from(size) - 1.0) / 2.0;
    let together = |clusters: u32| {
        let size = k / clusters;
        let larger = k % clusters;
        f64::from(larger) * pairs(size + 1) + f64::from(clusters - larger) * pairs(size)
    };
    let cost_h = (0..u32::BITS).map(|depth| together(1 << depth)).sum();
    Score { rev: clique_optimum(n, k), cost_h }
}

/// Runs the race at each size in turn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grow {
    /// The share of the vertices that is in the clique.
    pub share: f64,
    /// The seed of every run.
    pub seed: u64,
}

/// Scores on the clique example, with Rev divided by nW and Cost_H by W.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Growth {
    /// The number of vertices.
    pub n: u32,
    /// Recursive max-cut.
    pub max_cut: Score,
    /// Algorithm 1.
    pub peel: Score,
    /// Random splitting: its expected Rev, and one run's Cost_H.
    pub random: Score,
    /// The optimal Rev, and a proven floor under Cost_H.
    pub limit: Score,
}

impl Job for Grow {
    type Output = ();
    type Update = Growth;
    const NEEDS: Needs = Needs::Nothing;
    const KEEPS_UPDATES: bool = true;

    fn run(self, _: Input, outbox: &mut Outbox<Growth>) -> Result<(), Refusal> {
        for n in SIZES {
            outbox.send(&self.race(n)?);
        }
        Ok(())
    }
}

impl Grow {
    fn race(&self, n: u32) -> Result<Growth, Error> {
        let k = ((self.share * f64::from(n)).round() as u32).clamp(2, n);
        let graph = clique(n, k, 0.0)?;
        let weight = graph.total_weight();
        let scaled = |Score { rev, cost_h }| Score {
            rev: rev / (f64::from(n) * weight),
            cost_h: cost_h / weight,
        };
        let score = |method| {
            let mut settings = Settings::new(method);
            settings.seed = self.seed;
            cluster(&graph, &settings).map(|trace| trace.score())
        };
        Ok(Growth {
            n,
            max_cut: scaled(score(Method::MaxCut)?),
            peel: scaled(score(Method::Peel)?),
            random: scaled(Score { rev: expected_random_rev(&graph), ..score(Method::Random)? }),
            limit: scaled(clique_optima(n, k)),
        })
    }
}

#[cfg(test)]
mod tests {
    use peelcut::Objective;
    use peelcut::unstable::methods::quick_bound;

    use super::*;

    #[test]
    fn the_optimal_cost_is_that_of_the_exact_method() {
        let mut settings = Settings::new(Method::Exact);
        settings.objective = Objective::CostH;
        for (n, k) in (2..=10).flat_map(|n| (2..=n).map(move |k| (n, k))) {
            let exact = cluster(&clique(n, k, 0.0).unwrap(), &settings).unwrap().score();
            assert!((clique_optima(n, k).cost_h - exact.cost_h).abs() < 0.5, "{k} in {n}");
        }
    }

    #[test]
    fn the_optimal_rev_meets_the_triple_bound() {
        for (n, k) in [(4, 2), (4, 4), (40, 8), (128, 25), (128, 128), (1024, 205)] {
            let bound = quick_bound(&clique(n, k, 0.0).unwrap(), Objective::Rev);
            assert!((clique_optima(n, k).rev - bound).abs() < 0.5, "{k} in {n}");
        }
    }
}
