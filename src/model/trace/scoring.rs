//! Turns a plan into steps and counters. Only non-negative terms are added, so nothing cancels.

use super::separator::Separator;
use super::{Cluster, Plan, Span, Split, Step, Tally};
use crate::model::sum::Sum;
use crate::model::table::Points;
use crate::model::table::panels::Panels;
use crate::model::{Error, Graph, Score};

/// Every step with its weights.
pub(super) fn steps(graph: &Graph, plan: &Plan) -> Result<Vec<Step>, Error> {
    let clusters = plan.resolve(graph.n())?;
    let (cuts, mut inside_from) = match (graph.points_to_measure(), graph.similarity_max()) {
        (Some(points), _) => weigh_points(points, plan, &clusters),
        (_, Some(max)) => weigh_opposites(graph.network(), max, plan, &clusters),
        _ => weigh(graph, plan, |weight| weight),
    };

    let mut steps = Vec::with_capacity(clusters.len());
    // Backwards, so that the weight inside both sides is known when their parent needs it.
    for ((decision, cluster), cut) in plan.decisions.iter().zip(clusters).zip(cuts).rev() {
        let split = cluster.zip(decision.at).map(|((span, depth), at)| {
            let sides = [Span { end: at, ..span }, Span { start: at, ..span }].map(|span| {
                Cluster { span, depth: depth + 1, inside: inside_from[span.start as usize] }
            });
            let inside = sides[0].inside + sides[1].inside + cut;
            inside_from[span.start as usize] = inside;
            Split { whole: Cluster { span, depth, inside }, sides, cut }
        });
        steps.push(Step { reason: decision.reason, split });
    }
    steps.reverse();
    Ok(steps)
}

/// What [`weigh`] would give for a table, without listing its pairs. In leaf order, the pairs that
/// a split cuts are one block of the matrix.
fn weigh_points(
    points: &Points,
    plan: &Plan,
    clusters: &[Option<(Span, u32)>],
) -> (Vec<f64>, Vec<f64>) {
    let n = points.n();
    let mut panels = Panels::new(points, plan.order.clone());
    let mut cuts = vec![0.0; plan.decisions.len()];
    let mut borders = vec![0, n];
    for ((decision, cluster), cut) in plan.decisions.iter().zip(clusters).zip(&mut cuts) {
        if let Some(((span, _), at)) = cluster.zip(decision.at) {
            let at = at as usize;
            *cut = panels.total(span.start as usize..at, at..span.end as usize);
            borders.push(at);
        }
    }

    borders.sort_unstable();
    let mut insides = vec![0.0; n];
    for open in borders.windows(2).filter(|ends| ends[1] - ends[0] > 1) {
        insides[open[0]] = panels.total(open[0]..open[1], open[0]..open[1]);
    }
    (cuts, insides)
}

/// What [`weigh`] would give for the weights max - s, without listing the missing pairs.
fn weigh_opposites(
    network: &Graph,
    max: f64,
    plan: &Plan,
    clusters: &[Option<(Span, u32)>],
) -> (Vec<f64>, Vec<f64>) {
    let (mut cuts, mut insides) = weigh(network, plan, |similarity| max - similarity);
    let (edges_cut, edges_inside) = weigh(network, plan, |_| 1.0);

    // Every pair that has no edge weighs max, so those pairs need only be counted.
    let mut size_from = vec![0; network.n()];
    size_from.iter_mut().take(1).for_each(|size| *size = plan.whole().size());
    for (step, (decision, cluster)) in plan.decisions.iter().zip(clusters).enumerate() {
        if let Some(((span, _), at)) = cluster.zip(decision.at) {
            let left = at - span.start;
            let right = span.end - at;
            size_from[span.start as usize] = left;
            size_from[at as usize] = right;
            cuts[step] += max * (f64::from(left * right) - edges_cut[step]);
        }
    }
    for ((inside, size), edges) in insides.iter_mut().zip(size_from).zip(edges_inside) {
        *inside += max * (f64::from(size * size.saturating_sub(1) / 2) - edges);
    }
    (cuts, insides)
}

/// The weight that each decision cuts, and the weight inside each cluster left open, by its start.
fn weigh(graph: &Graph, plan: &Plan, worth: impl Fn(f64) -> f64) -> (Vec<f64>, Vec<f64>) {
    let n = graph.n();
    let splits = || plan.decisions.iter().enumerate().filter_map(|(k, d)| Some((k, d.at?)));
    let separator = Separator::new(n, splits());
    let position = positions(&plan.order);

    // For each position, where the cluster that it ends in starts.
    let mut cluster_start = vec![0; n];
    splits().for_each(|(_, at)| cluster_start[at as usize] = at as usize);
    for p in 1..n {
        cluster_start[p] = cluster_start[p].max(cluster_start[p - 1]);
    }

    // Each edge is cut by exactly one step, or by none.
    let mut cuts = vec![Sum::default(); plan.decisions.len()];
    let mut uncut = vec![Sum::default(); n];
    for edge in graph.edges() {
        let (a, b) = (position[edge.i as usize], position[edge.j as usize]);
        match separator.step(a, b) {
            Some(step) => cuts[step].add(worth(edge.weight)),
            None => uncut[cluster_start[a as usize]].add(worth(edge.weight)),
        }
    }
    (cuts.into_iter().map(Sum::value).collect(), uncut.into_iter().map(Sum::value).collect())
}

/// The position of each vertex in a leaf order.
pub(super) fn positions(order: &[u32]) -> Vec<u32> {
    let mut position = vec![0; order.len()];
    for (index, &vertex) in (0..).zip(order) {
        position[vertex as usize] = index;
    }
    position
}

/// The counters before the first step and after each. `open` is what the last step leaves open.
pub(super) fn tallies(total_weight: f64, steps: &[Step], open: &[Cluster]) -> Vec<Tally> {
    let mut rev = Sum::default();
    let mut cost_h = Sum::default();
    let mut floor = Sum::default();
    floor.add(total_weight);

    // What is banked, and Cost_H's floor, which each split raises by what it leaves uncut.
    let start = Tally { limit: Score { rev: 0.0, cost_h: total_weight }, ..Tally::default() };
    let mut tallies = vec![start];
    for step in steps {
        if let Some(split) = step.split {
            rev.add(split.gain().rev);
            cost_h.add(split.gain().cost_h);
            floor.add(split.loss().cost_h);
        }
        let banked = Score { rev: rev.value(), cost_h: cost_h.value() };
        tallies.push(Tally { banked, limit: Score { rev: 0.0, cost_h: floor.value() } });
    }

    // At best, each open cluster has all its weight cut by its next split.
    for cluster in open {
        rev.add(f64::from(cluster.span.size()) * cluster.inside);
        cost_h.add(f64::from(cluster.depth + 1) * cluster.inside);
    }

    // The limits are anchored at the end, so that they meet the final score exactly.
    let mut settled = true;
    for (index, tally) in tallies.iter_mut().enumerate().rev() {
        if let Some(split) = steps.get(index).and_then(|step| step.split) {
            rev.add(split.loss().rev);
            settled &= split.loss().cost_h == 0.0;
        }
        tally.limit.rev = rev.value();
        if settled || tally.limit.cost_h > cost_h.value() {
            tally.limit.cost_h = cost_h.value();
        }
    }
    tallies
}
