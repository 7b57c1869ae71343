//! Cost_H is W plus the weight still uncut after each level, where there are 2, 4, 8, ... clusters.

use super::ascent::{Ascent, Family};
use super::{Bound, Proof, lightest};
use crate::maxcut::bound::{least_mean_product, uncut_share};
use crate::maxcut::outward;
use crate::model::progress::Report;
use crate::model::sum::sum;
use crate::model::{Edge, Graph};

/// A level that the ascent lifts by a smaller share of W is the last to get one.
const WORTHWHILE: f64 = 1e-3;
const MOST_ASCENTS: usize = 3;

/// The best lower bound on Cost_H that the size affords.
pub(super) fn floor(graph: &Graph, report: Report) -> Bound {
    let total = graph.total_weight();
    let mut floors = lightest::uncut_floors(graph);
    let quick = cost_h(graph, &floors);
    let uncut = |k, mean| outward::below(graph, uncut_share(k, mean) * total, total);

    let ascent = Ascent::new(graph);
    let first_part = if ascent.is_some() { 0.1 } else { 1.0 };
    let mean = least_mean_product(graph, &mut |share| report(first_part * share));
    for (level, floor) in floors.iter_mut().enumerate() {
        *floor = floor.max(uncut(2 << level, mean));
    }
    for (done, floor) in floors.iter_mut().skip(1).take(MOST_ASCENTS).enumerate() {
        let k = 4 << done;
        let mut report = |share| report(0.1 + 0.9 * (done as f64 + share) / MOST_ASCENTS as f64);
        let lifted =
            ascent.as_ref().and_then(|a| a.least_mean_product(&Simplex(k), 0.0, &mut report));
        let before = *floor;
        *floor = lifted.map_or(before, |mean| before.max(uncut(k, mean)));
        if *floor - before <= WORTHWHILE * total {
            break;
        }
    }
    let value = cost_h(graph, &floors);
    Bound { value, proof: if value > quick { Proof::Levels } else { Proof::LightestPairs } }
}

/// The lower bound on Cost_H from one on each level's uncut weight.
pub(super) fn cost_h(graph: &Graph, floors: &[f64]) -> f64 {
    let cost = graph.total_weight() + sum(floors.iter().copied());
    outward::below(graph, cost, cost)
}

/// Partitions into k clusters, for which no X(i,j) is below -1 / (k - 1) (Frieze and Jerrum).
struct Simplex(usize);

impl Family for Simplex {
    const LOWEST_PRICE: f64 = 0.0;

    fn cheapest(&self, _prices: &[Edge], products: &mut [f64]) {
        products.fill(-1.0 / (self.0 - 1) as f64);
    }
}
