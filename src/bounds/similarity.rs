//! Bounds that need only the edges of a network of similarities.

use super::{Bound, Proof, triples};
use crate::maxcut::outward;
use crate::model::graph::MAX_VERTICES;
use crate::model::sum::{Sum, sum};
use crate::model::{Graph, Objective, SimilarityScores};

/// The levels of a balanced tree on the most vertices that a graph may have.
const MOST_LEVELS: u32 = MAX_VERTICES.ilog2() + 1;

/// A proven floor under Dasgupta's cost, and ceiling over Moseley and Wang's reward.
///
/// In any three vertices only one pair can join before the third, so the two lightest are charged
/// for it at best. That takes O(edges × n / 64), and is far from the optimum on a large sparse
/// network. A [`bound`](crate::bound) on the Rev of its
/// [graph](crate::Graph::from_similarities) may be given, and the better of the two is used.
pub fn similarity_bound(network: &Graph, rev_bound: Option<f64>) -> SimilarityScores {
    let by_rev = rev_bound.map_or(0.0, |rev| cost_floor(network, network.largest_weight(), rev));
    let dasgupta = triple_floor(network).max(by_rev);

    // Every tree's cost and reward add up to the same total.
    let most = network.n() as f64 * network.total_weight();
    SimilarityScores { dasgupta, moseley_wang: outward::above(network, most - dasgupta, most) }
}

/// A floor under Dasgupta's cost, from a ceiling over Rev on the weights max - s. The two scores
/// add up to the same total for every tree.
pub(super) fn cost_floor(network: &Graph, max: f64, ceiling: f64) -> f64 {
    let same_for_all = max * clique_rev(network);
    outward::below(network, same_for_all - ceiling, same_for_all)
}

/// A ceiling over Rev on the weights max - s, from a floor under Dasgupta's cost.
pub(super) fn rev_ceiling(network: &Graph, max: f64, floor: f64) -> f64 {
    let same_for_all = max * clique_rev(network);
    if max.fract() == 0.0 {
        outward::above(network, same_for_all - floor, same_for_all)
    } else {
        -outward::least_sum(floor, -same_for_all, same_for_all).next_down()
    }
}

/// Every tree's Rev on a complete graph of unit weights.
fn clique_rev(graph: &Graph) -> f64 {
    let n = graph.n() as f64;
    (n * n * n - n) / 3.0
}

/// Twice the total, and the two lightest similarities of every triple.
fn triple_floor(network: &Graph) -> f64 {
    let mut charged = Sum::default();
    charged.add(2.0 * network.total_weight());

    // The lighter of each two edges at a vertex. In a triangle, that counts the lightest twice.
    for vertex in 0..network.n() as u32 {
        let mut row = network.row(vertex).1.to_vec();
        row.sort_unstable_by(|a, b| b.total_cmp(a));
        for (heavier, similarity) in row.into_iter().enumerate() {
            charged.add(heavier as f64 * similarity);
        }
    }

    let counts = triples::lightest_counts(network.n(), network.edges());
    let twice =
        sum(network.edges().iter().zip(counts).map(|(e, count)| e.weight * f64::from(count)));
    outward::below(network, charged.value() - twice, charged.value())
}

/// A bound for the weights max - s, where they are too many to list.
pub(super) fn unlisted(network: &Graph, max: f64, objective: Objective) -> Bound {
    let n = network.n() as f64;
    let size = max * clique_rev(network);
    match objective {
        Objective::Rev => {
            let value = -outward::least_sum(triple_floor(network), -size, size);
            Bound { value, proof: Proof::Triples }
        }
        // The k clusters of a level hold at least n(n/k - 1)/2 pairs, and at best every edge.
        Objective::CostH => {
            let pairs = (0..MOST_LEVELS).map(|level| n * (n / f64::from(1 << level) - 1.0) / 2.0);
            let uncut = sum(pairs.map(|pairs| (max * pairs - network.total_weight()).max(0.0)));
            let value = outward::least_sum(uncut, 0.0, max * n * n).max(0.0);
            Bound { value, proof: Proof::LightestPairs }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Edge, Tree};

    #[test]
    fn unlisted_bounds_hold_and_are_nearly_met_by_a_balanced_tree() {
        let edges =
            (0..32).map(|pair| Edge { i: 2 * pair, j: 2 * pair + 1, weight: 0.3 }).collect();
        let network =
            Graph::new((0..64).map(|vertex| vertex.to_string()).collect(), edges).unwrap();
        let balanced: Vec<_> = (0..63).map(|merge| (2 * merge, 2 * merge + 1)).collect();
        let graph = Graph::from_similarities(network.clone());
        let score = Tree::new(64, &balanced).unwrap().score(&graph).unwrap();
        for (objective, sign) in [(Objective::Rev, 1.0), (Objective::CostH, -1.0)] {
            let gap = unlisted(&network, 0.3, objective).value / objective.of(score) - 1.0;
            assert!((0.0..1e-12).contains(&(sign * gap)), "{objective}: {gap}");
        }
    }
}
