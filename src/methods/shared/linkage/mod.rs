//! Bottom-up merging, turned into top-down steps.
//!
//! A full matrix goes to `kodama`. A sparse graph gets the same merges, ties included, from twins
//! of its two algorithms that keep only the edges.

mod chain;
mod spanning;

use kodama::Method as Rule;

use crate::model::progress::Progress;
use crate::model::trace::{Decision, Plan, Reason};
use crate::model::{Edge, Error, Graph, Tree};

/// Two clusters and their distance.
type Merge = (u32, u32, f64);

/// What the merging compares: a distance for each edge, and one for all the missing pairs.
struct Distances<'a> {
    graph: &'a Graph,
    missing: f64,
    /// What an edge's weight is divided by. It is -1 for a similarity.
    unit: f64,
    /// What the true distances are greater by.
    shift: f64,
}

impl<'a> Distances<'a> {
    fn new(graph: &'a Graph, rule: Rule) -> Self {
        let plain = Self { graph, missing: 0.0, unit: 1.0, shift: 0.0 };
        match graph.similarity_max() {
            // Tiny weights would vanish when squared. A power of two changes no digit.
            _ if rule == Rule::Ward && graph.total_weight() > 0.0 => {
                Self { unit: libm::scalbn(1.0, libm::ilogb(graph.largest_weight())), ..plain }
            }
            Some(max) if rule != Rule::Ward => {
                // Where max - s would erase faint similarities, -s gives the merges that it should.
                let missing = if graph.has_faint_edges() { 0.0 } else { max };
                Self { graph: graph.network(), missing, unit: -1.0, shift: max - missing }
            }
            _ => plain,
        }
    }

    fn of(&self, weight: f64) -> f64 {
        self.missing + weight / self.unit
    }

    /// The merges undone, last first. They come lowest first, in SciPy's numbering.
    fn plan(&self, merges: &[Merge]) -> Result<Plan, Error> {
        let children: Vec<_> = merges.iter().map(|merge| (merge.0, merge.1)).collect();
        let reason = |merge: usize| Reason::Linkage { distance: merges[merge].2 };
        let mut plan = Plan::from_tree(&Tree::new(self.graph.n(), &children)?, reason);
        // Distances never fall towards the root, and a stable sort leaves tied merges level by level.
        plan.decisions.sort_by(|a, b| distance(b).total_cmp(&distance(a)));
        for decision in &mut plan.decisions {
            let distance = (self.unit.abs() * distance(decision) + self.shift).max(0.0);
            decision.reason = Reason::Linkage { distance };
        }
        Ok(plan)
    }
}

pub(crate) fn plan(graph: &Graph, rule: Rule, progress: &mut dyn Progress) -> Result<Plan, Error> {
    // Among dissimilarities a few clusters soon touch all the others, so only the memory is saved.
    let is_sparse = match graph.similarities() {
        Some(_) => graph.n() > 200 && graph.is_sparse(),
        None => graph.n() > 2000 && 50 * graph.edges().len() <= graph.pairs(),
    };
    if is_sparse && rule != Rule::Ward {
        progress.reach("Merging clusters", 0.0)?;
        by_edges(graph, rule)
    } else {
        by_matrix(graph, rule, progress)
    }
}

/// Takes O(n²) time and 4n² bytes.
pub(crate) fn by_matrix(
    graph: &Graph,
    rule: Rule,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let n = graph.n();
    if n < 2 {
        return Ok(Plan::new(n));
    }
    progress.reach("Merging clusters", 0.0)?;
    let distances = Distances::new(graph, rule);
    let mut condensed = vec![distances.missing; graph.pairs()];
    for &Edge { i, j, weight } in distances.graph.edges() {
        let (i, j) = (i as usize, j as usize);
        condensed[i * (2 * n - i - 1) / 2 + j - i - 1] = distances.of(weight);
    }
    let dendrogram = kodama::linkage(&mut condensed, n, rule);
    // Freed before anything else is allocated, so that a later run can have the same memory.
    drop(condensed);
    let merge = |m: &kodama::Step<f64>| (m.cluster1 as u32, m.cluster2 as u32, m.dissimilarity);
    distances.plan(&dendrogram.steps().iter().map(merge).collect::<Vec<_>>())
}

/// Takes O(n + edges) bytes.
fn by_edges(graph: &Graph, rule: Rule) -> Result<Plan, Error> {
    let distances = Distances::new(graph, rule);
    let mut merges = match rule {
        Rule::Single => spanning::merges(&distances),
        Rule::Complete => chain::merges(&distances, |a, b, _| a.max(b)),
        _ => chain::merges(&distances, |a, b, [x, y]| (x * a + y * b) / (x + y)),
    };
    merges.sort_by(|a, b| a.2.total_cmp(&b.2));
    // So far each cluster is known by one of its vertices.
    let mut parents: Vec<_> = (0..2 * graph.n() as u32).collect();
    for (node, merge) in (graph.n() as u32..).zip(&mut merges) {
        let [a, b] = [merge.0, merge.1].map(|mut top| {
            while parents[top as usize] != top {
                top = std::mem::replace(&mut parents[top as usize], node);
            }
            parents[top as usize] = node;
            top
        });
        merge.0 = a.min(b);
        merge.1 = a.max(b);
    }
    distances.plan(&merges)
}

fn distance(decision: &Decision) -> f64 {
    if let Reason::Linkage { distance } = decision.reason { distance } else { 0.0 }
}

/// The pseudocode line that the linkage methods share.
pub(crate) fn line(reason: &Reason, _finishing: bool) -> Option<usize> {
    matches!(reason, Reason::Linkage { .. }).then_some(3)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::methods::sample;
    use crate::model::progress::Silent;

    #[test]
    fn edges_give_the_merges_of_the_matrix_ties_included() {
        for seed in 0..120 {
            let density = [0.0, 0.03, 0.1, 0.3, 0.9, 1.0][seed as usize % 6];
            let plain = sample::graph(2 + seed / 2, density, seed.into());
            let fade = |e: &Edge| Edge { weight: e.weight * [1.0, 1e-30][e.j as usize % 2], ..*e };
            let faint = Graph::new(plain.labels().into(), plain.edges().iter().map(fade).collect());
            let [alike, faint] = [plain.clone(), faint.unwrap()].map(Graph::from_similarities);
            for graph in [plain, alike, faint] {
                for rule in [Rule::Average, Rule::Single, Rule::Complete] {
                    let expected = by_matrix(&graph, rule, &mut Silent);
                    assert_eq!(by_edges(&graph, rule), expected, "{rule:?}, seed {seed}");
                }
            }
        }
    }
}
