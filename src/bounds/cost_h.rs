//! Cost_H is W plus the weight still uncut after each level, which has 2, 4, 8, ... clusters.

use super::ascent::{Ascent, Family};
use super::{Bound, Proof, lightest};
use crate::maxcut::bound::{least_mean_product, uncut_share};
use crate::maxcut::outward;
use crate::model::progress::Report;
use crate::model::sum::sum;
use crate::model::{Edge, Graph};

/// A level that the ascent lifts by a smaller share of W is the last to get one.
const WORTHWHILE: f64 = 1e-3;
/// Each level holds less weight than the one before, and an ascent costs the same.
const MOST_ASCENTS: usize = 3;
/// The plain relaxation's share of the progress bar, where ascents follow it.
const BEFORE_ASCENTS: f64 = 0.1;

/// The best lower bound on Cost_H that the size affords.
pub(super) fn floor(graph: &Graph, report: Report) -> Bound {
    let total = graph.total_weight();

    // The lightest pairs give every level a floor, at any size.
    let mut floors = lightest::uncut_floors(graph);
    let quick = from_levels(graph, &floors);

    // One relaxation serves all levels, since any k clusters are a point of it.
    let uncut = |k, mean| outward::below(graph, uncut_share(k, mean) * total, total);
    let ascent = Ascent::new(graph);
    let first_part = if ascent.is_some() { BEFORE_ASCENTS } else { 1.0 };
    let mean = least_mean_product(graph, &mut |share| report(first_part * share));
    for (level, floor) in floors.iter_mut().enumerate() {
        *floor = floor.max(uncut(2 << level, mean));
    }

    // From 4 clusters on, the products have a floor that the relaxation does not know of.
    for (done, floor) in floors.iter_mut().skip(1).take(MOST_ASCENTS).enumerate() {
        let k = 4 << done;
        let mut report = |share| {
            let ascents = (done as f64 + share) / MOST_ASCENTS as f64;
            report(BEFORE_ASCENTS + (1.0 - BEFORE_ASCENTS) * ascents)
        };
        let lifted =
            ascent.as_ref().and_then(|a| a.least_mean_product(&Simplex(k), 0.0, &mut report));
        let before = *floor;
        *floor = lifted.map_or(before, |mean| before.max(uncut(k, mean)));
        if *floor - before <= WORTHWHILE * total {
            break;
        }
    }

    let value = from_levels(graph, &floors);
    Bound { value, proof: if value > quick { Proof::Levels } else { Proof::LightestPairs } }
}

/// The lower bound on Cost_H from one on each level's uncut weight.
pub(super) fn from_levels(graph: &Graph, floors: &[f64]) -> f64 {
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
