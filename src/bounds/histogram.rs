//! Bounds for a table whose pairs are too many to list, from how many distances have each size.

use super::{Bound, Proof};
use crate::model::sum::sum;
use crate::model::table::Points;
use crate::model::table::panels::Panels;
use crate::model::{Graph, Objective};

/// Each distance is rounded down to a bin, which costs about a part in this many of the largest.
const BINS: usize = 4096;
/// Far more than the rounding of the few sums here, as a share of the bound.
const MARGIN: f64 = 1e-12;

/// Takes one pass over the pairs.
pub(super) fn bound(graph: &Graph, points: &Points, objective: Objective) -> Bound {
    // The width is a power of two, so that no distance is rounded up into a bin.
    let largest = graph.largest_weight().max(f64::MIN_POSITIVE * BINS as f64);
    let width = libm::scalbn(2.0, libm::ilogb(largest)) / BINS as f64;
    let mut counts = vec![0_u32; BINS];
    Panels::all(points).each_run(0..graph.n(), 0..graph.n(), |_, _, distances| {
        for distance in distances {
            counts[(distance / width) as usize] += 1;
        }
    });

    // How many pairs are lighter than the top of each bin.
    let lighter = counts.iter().scan(0.0, |so_far, &count| {
        *so_far += f64::from(count);
        Some(*so_far)
    });
    let lighter: Vec<f64> = lighter.collect();

    let n = graph.n() as f64;
    match objective {
        // Rev is nW less, for each triple, the weight of the pair that is joined first.
        Objective::Rev => {
            let lost = width * sum(lighter.iter().map(|&light| heavy_triples(n, light)));
            let value = (n * graph.total_weight() - lost) * (1.0 + MARGIN);
            Bound { value, proof: Proof::Triples }
        }
        // Cost_H adds up the weight inside the clusters of each level. The k clusters of a level
        // hold at least n(n/k - 1)/2 pairs, which at best are the lightest.
        Objective::CostH => {
            let lightest = |pairs: f64| sum(lighter.iter().map(|light| (pairs - light).max(0.0)));
            let clusters = (1..usize::BITS).map(|level| libm::exp2(level.into()));
            let below_root = sum(clusters.map(|k| lightest(n * (n / k - 1.0) / 2.0)));
            let value = (graph.total_weight() + width * below_root) * (1.0 - MARGIN);
            Bound { value, proof: Proof::LightestPairs }
        }
    }
}

/// The fewest triples of n vertices that have none of some `light` pairs.
///
/// By inclusion and exclusion, take away the n - 2 triples of each light pair, put back one for
/// each two light pairs that meet, and take away the light triangles, which are at most a third of
/// those. Light pairs meet least often when every vertex has equally many.
fn heavy_triples(n: f64, light: f64) -> f64 {
    let all = n * (n - 1.0) * (n - 2.0) / 6.0;
    let meetings = light * (2.0 * light / n - 1.0).max(0.0);
    (all - (n - 2.0) * light + 2.0 / 3.0 * meetings).max(0.0)
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::model::seeded::generator;
    use crate::model::table::{ColumnRole, Table, TableColumn};

    #[test]
    fn the_counts_prove_less_than_the_pairs_do_and_more_than_nothing() {
        for seed in 0..40 {
            let mut random = generator(seed);
            let values = [2, 4, 1000][seed as usize % 3];
            let columns = ["x", "y", "z"].map(|name| {
                let cells = (0..6 + seed).map(|_| random.random_range(0..values).into()).collect();
                TableColumn::numbers(name, ColumnRole::Feature, cells)
            });
            let graph = Graph::from_table(Table::new(columns.into()).unwrap()).unwrap();
            let [rev, cost] = [Objective::Rev, Objective::CostH].map(|objective| {
                let counted = bound(&graph, graph.points().unwrap(), objective).value;
                (counted, crate::bounds::quick_bound(&graph, objective))
            });
            let total = graph.total_weight();
            assert!(rev.1 <= rev.0 * (1.0 + 1e-9) && rev.0 < graph.n() as f64 * total, "{seed}");
            assert!(total < cost.0 && cost.0 <= cost.1 * (1.0 + 1e-9), "{seed}");
        }
    }
}
