//! The clique example at ever larger sizes.

use peelcut::unstable::methods::expected_random_rev;
use peelcut::{Error, Method, Score, Settings, cluster};

use super::Outbox;
use crate::examples::{clique, clique_optimum};
use crate::protocol::{Answer, Growth};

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

/// Answers for each size in turn.
pub(super) fn run(share: f64, seed: u64, outbox: &mut Outbox) -> Result<(), Error> {
    for n in SIZES {
        let k = ((share * f64::from(n)).round() as u32).clamp(2, n);
        let graph = clique(n, k, 0.0)?;
        let weight = graph.total_weight();
        let scaled = |Score { rev, cost_h }| Score {
            rev: rev / (f64::from(n) * weight),
            cost_h: cost_h / weight,
        };
        let score = |method| {
            let mut settings = Settings::new(method);
            settings.seed = seed;
            cluster(&graph, &settings).map(|trace| trace.score())
        };
        outbox.answer(Answer::Growth(Growth {
            n,
            max_cut: scaled(score(Method::MaxCut)?),
            peel: scaled(score(Method::Peel)?),
            random: scaled(Score { rev: expected_random_rev(&graph), ..score(Method::Random)? }),
            limit: scaled(clique_optima(n, k)),
        }));
    }
    Ok(())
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
