//! What a tree of coin tosses scores on average, to measure other trees from.

use super::expected_random_rev;
use crate::model::{Graph, Score};

/// After this many tosses, the chance that a pair is still together no longer shows in a float.
const TOSSES: u8 = 80;

/// The exact means of random splitting.
pub fn expected_random_score(graph: &Graph) -> Score {
    // A pair is still together after t tosses with chance 2^-t. The next toss then gives it an
    // ancestor, unless the pair and everyone still with it fall the same way.
    let others = graph.n().saturating_sub(2) as f64;
    let ancestors = (0..TOSSES).rev().map(|tosses| {
        let together = libm::pow(0.5, tosses.into());
        together * (1.0 - libm::pow(1.0 - together / 2.0, others) / 2.0)
    });
    Score { rev: expected_random_rev(graph), cost_h: graph.total_weight() * ancestors.sum::<f64>() }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Edge;

    #[test]
    fn the_mean_cost_follows_the_recurrence_over_cluster_sizes() {
        let mut ancestors = vec![0.0, 0.0];
        for n in 2..30_u32 {
            let mut ways = 1.0;
            let mut mean = 1.0;
            for size in 2..n {
                mean += 2.0 * ways / (f64::from(n).exp2() - 2.0) * ancestors[size as usize];
                ways *= f64::from(n - size) / f64::from(size - 1);
            }
            ancestors.push(mean);
            let labels = (0..n).map(|vertex| vertex.to_string()).collect();
            let graph = Graph::new(labels, vec![Edge { i: 0, j: 1, weight: 3.0 }]).unwrap();
            assert!((expected_random_score(&graph).cost_h - 3.0 * mean).abs() < 1e-12, "n = {n}");
        }
    }
}
