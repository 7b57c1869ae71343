//! The order in which vertices are peeled, where peeling stops, and the branch that follows.

use serde::{Deserialize, Serialize};

use super::max_tree::MaxTree;
use super::{Builder, TOLERANCE};
use crate::model::Graph;
use crate::model::sum::{Sum, sum};
use crate::model::trace::{Branch, Reason};

/// A degree that has fallen to this share of itself is summed afresh, before rounding can show.
const CANCELLED: f64 = 1e-9;

/// One vertex in the peeling order.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct PeelPoint {
    /// The vertex.
    pub vertex: u32,
    /// Its degree when its turn comes.
    pub degree: f64,
    /// The share of the total weight that is peeled once it is gone.
    pub r: f64,
}

/// Every vertex, in the order in which Algorithm 1 would peel them. Gamma decides only where it
/// stops. Takes O((n + edges) log n).
pub fn peel_profile(graph: &Graph) -> Vec<PeelPoint> {
    let mut gone = vec![false; graph.n()];
    let mut degrees: Vec<_> = vertices(graph).map(|v| degree_left(graph, &gone, v)).collect();
    let mut last_summed: Vec<_> = degrees.iter().map(|degree| degree.value()).collect();
    let mut waiting = MaxTree::new(&last_summed);
    let mut peeled = Sum::default();
    let mut profile = Vec::with_capacity(graph.n());

    while let Some((vertex, degree)) = waiting.pop() {
        gone[vertex as usize] = true;
        peeled.add(degree);
        profile.push(PeelPoint { vertex, degree, r: share(graph, peeled) });

        // Its neighbours lose their weight to it.
        let (neighbours, weights) = graph.row(vertex);
        for (&other, &weight) in neighbours.iter().zip(weights).filter(|e| !gone[*e.0 as usize]) {
            let degree = &mut degrees[other as usize];
            degree.add(-weight);
            if degree.value() <= CANCELLED * last_summed[other as usize] {
                *degree = degree_left(graph, &gone, other);
                last_summed[other as usize] = degree.value();
            }
            waiting.set(other, degree.value());
        }
    }
    profile
}

/// Every vertex in descending order of initial degree. The last has nothing to be peeled from, so
/// its degree is given as 0.
pub(crate) fn static_profile(graph: &Graph) -> Vec<PeelPoint> {
    let degrees: Vec<_> = vertices(graph).map(|v| sum(graph.row(v).1.iter().copied())).collect();
    let mut waiting = MaxTree::new(&degrees);
    let mut gone = vec![false; graph.n()];
    let mut peeled = Sum::default();
    let mut profile = Vec::with_capacity(graph.n());
    while let Some((vertex, degree)) = waiting.pop() {
        gone[vertex as usize] = true;
        peeled.add(degree_left(graph, &gone, vertex).value());
        let degree = if profile.len() + 1 < graph.n() { degree } else { 0.0 };
        profile.push(PeelPoint { vertex, degree, r: share(graph, peeled) });
    }
    profile
}

/// How many vertices of the profile Algorithm 1 peels, and the branch that it then takes.
pub fn peel_outcome(
    graph: &Graph,
    profile: &[PeelPoint],
    gamma: f64,
    r_star: f64,
) -> (usize, Branch) {
    // A vertex of degree 0 is never peeled, even when a graph without weight has threshold 0.
    let enough = threshold(graph, gamma) * (1.0 - TOLERANCE);
    let count = profile.iter().take_while(|p| p.degree > 0.0 && p.degree >= enough).count();
    let much_is_peeled = peeled_share(&profile[..count]) > r_star * (1.0 + TOLERANCE);
    (count, if much_is_peeled { Branch::Random } else { Branch::MaxCut })
}

/// A run up to its finish: the peels, the branch, and the cut if there is one. Without an R* it is
/// the static algorithm, which always cuts.
pub(crate) fn open<'a>(
    graph: &'a Graph,
    profile: &[PeelPoint],
    gamma: f64,
    r_star: Option<f64>,
    seed: u64,
) -> Builder<'a> {
    let threshold = threshold(graph, gamma);
    let (count, taken) = peel_outcome(graph, profile, gamma, r_star.unwrap_or(1.0));

    let peel = |&PeelPoint { vertex, degree, .. }: &PeelPoint| match r_star {
        Some(_) => (vertex, Reason::Peel { degree, threshold }),
        None => (vertex, Reason::PeelStatic { degree, threshold }),
    };
    let peels: Vec<_> = profile[..count].iter().map(peel).collect();
    let mut builder = Builder::peeled(graph, &peels, seed);
    builder.plan.origin.gamma = Some(gamma);
    builder.plan.origin.r_star = r_star;

    // The branch records the degree that fell short, and the share that decided it.
    let degree = profile.get(count).map_or(0.0, |point| point.degree);
    let r = peeled_share(&profile[..count]);
    builder.branch(Reason::Branch { degree, threshold, r, r_star, taken });
    if taken == Branch::MaxCut {
        builder.cut();
    }
    builder
}

/// Gamma times the mean degree, kept finite so that it can be saved as JSON.
fn threshold(graph: &Graph, gamma: f64) -> f64 {
    (gamma * (2.0 * graph.total_weight() / graph.n().max(1) as f64)).min(f64::MAX)
}

fn vertices(graph: &Graph) -> std::ops::Range<u32> {
    0..graph.n() as u32
}

fn degree_left(graph: &Graph, gone: &[bool], vertex: u32) -> Sum {
    let (neighbours, weights) = graph.row(vertex);
    let mut degree = Sum::default();
    for (_, &weight) in neighbours.iter().zip(weights).filter(|edge| !gone[*edge.0 as usize]) {
        degree.add(weight);
    }
    degree
}

fn share(graph: &Graph, weight: Sum) -> f64 {
    if graph.edges().is_empty() { 0.0 } else { (weight.value() / graph.total_weight()).min(1.0) }
}

fn peeled_share(peeled: &[PeelPoint]) -> f64 {
    peeled.last().map_or(0.0, |point| point.r)
}
