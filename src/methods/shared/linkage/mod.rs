//! Bottom-up merging, turned into top-down steps.
//!
//! A full matrix goes to `kodama`. A sparse graph and a table get the same merges, ties included,
//! from twins of its two algorithms that need no matrix. Only Ward's linkage on a large table has
//! arithmetic of its own.

mod centroids;
mod chain;
mod measured;
mod spanning;
mod sparse;

use kodama::Method as Rule;

use self::centroids::Centroids;
use self::measured::MeasuredClusters;
use self::sparse::SparseClusters;
use super::TOLERANCE;
use crate::model::progress::{Cancelled, Part, Progress};
use crate::model::table::Points;
use crate::model::trace::{Decision, Plan, Reason};
use crate::model::{Edge, Error, Graph, Tree};

const STAGE: &str = "Merging clusters";
/// The merges between two reports, which take some tens of milliseconds on the largest tables.
const MERGES_PER_REPORT: usize = 256;
/// Up to this many vertices, the matrix of a network of similarities is quicker than its edges.
const MOST_SMALL_NETWORK: usize = 200;
/// Among dissimilarities a few clusters soon touch all the others, so the edges only save memory.
/// That is worth it where the matrix would pass 16 MB, and at most one pair in 50 has an edge.
const MOST_SMALL_MATRIX: usize = 2000;
const PAIRS_PER_EDGE: usize = 50;

/// Up to this many rows, the rows of distances of Ward's linkage take under 4 MB and a few
/// milliseconds, and give the heights of the matrix to the last digit.
const MOST_WITHOUT_CENTROIDS: usize = 1000;

/// Two clusters that become one.
struct Merge {
    clusters: [u32; 2],
    distance: f64,
}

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
        let children: Vec<_> = merges.iter().map(|merge| merge.clusters.into()).collect();
        let reason = |merge: usize| Reason::Linkage { distance: merges[merge].distance };
        let mut plan = Plan::from_tree(&Tree::new(self.graph.n(), &children)?, reason);

        // Distances never fall towards the root, and a stable sort leaves ties level by level.
        plan.decisions.sort_by(|a, b| distance(b).total_cmp(&distance(a)));
        for decision in &mut plan.decisions {
            let distance = (self.unit.abs() * distance(decision) + self.shift).max(0.0);
            decision.reason = Reason::Linkage { distance };
        }
        Ok(plan)
    }
}

pub(crate) fn plan(graph: &Graph, rule: Rule, progress: &mut dyn Progress) -> Result<Plan, Error> {
    let n = graph.n();
    if let Some(points) = graph.points_to_measure().filter(|_| n > 1) {
        return by_points(graph, points, rule, progress);
    }
    let is_sparse = match graph.similarities() {
        Some(_) => n > MOST_SMALL_NETWORK && graph.is_sparse(),
        None => n > MOST_SMALL_MATRIX && PAIRS_PER_EDGE * graph.weighted_pairs() <= graph.pairs(),
    };
    if is_sparse && rule != Rule::Ward {
        by_edges(graph, rule, progress)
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
    progress.reach(STAGE, 0.0)?;

    // The upper triangle, row by row.
    let distances = Distances::new(graph, rule);
    let mut condensed = vec![distances.missing; graph.pairs()];
    for &Edge { i, j, weight } in distances.graph.edges() {
        let (i, j) = (i as usize, j as usize);
        condensed[i * (2 * n - i - 1) / 2 + j - i - 1] = distances.of(weight);
    }

    let dendrogram = kodama::linkage(&mut condensed, n, rule);
    // Freed before anything else is allocated, so that a later run can have the same memory.
    drop(condensed);
    let merge = |step: &kodama::Step<f64>| Merge {
        clusters: [step.cluster1 as u32, step.cluster2 as u32],
        distance: step.dissimilarity,
    };
    distances.plan(&dendrogram.steps().iter().map(merge).collect::<Vec<_>>())
}

/// Takes O(n + edges) bytes.
fn by_edges(graph: &Graph, rule: Rule, progress: &mut dyn Progress) -> Result<Plan, Error> {
    progress.reach(STAGE, 0.0)?;
    let n = graph.n();
    let distances = Distances::new(graph, rule);
    let farther = |a: f64, b: f64, _: [f64; 2]| a.max(b);
    let mean = |a: f64, b: f64, [x, y]: [f64; 2]| (x * a + y * b) / (x + y);
    let merges = match rule {
        Rule::Single => spanning::of_edges(&distances),
        Rule::Complete => chain::merges(n, SparseClusters::new(&distances, farther), progress)?,
        _ => chain::merges(n, SparseClusters::new(&distances, mean), progress)?,
    };
    distances.plan(&renumbered(merges, n))
}

/// Takes O(n²) time, and lists no pairs.
fn by_points(
    graph: &Graph,
    points: &Points,
    rule: Rule,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let n = graph.n();
    let distances = Distances::new(graph, rule);
    let unit = distances.unit;
    if rule == Rule::Single {
        return distances.plan(&renumbered(spanning::of_points(points, progress)?, n));
    }

    // Centroids round in their own way, which may settle a tie otherwise. A table that could be
    // written as a matrix must get the tree of that matrix, so with ties it is merged again.
    let mut done = 0.0;
    if rule == Rule::Ward && points.is_euclidean() && n > MOST_WITHOUT_CENTROIDS {
        let merges = chain::merges(n, Centroids::new(points, unit), progress)?;
        let merges = renumbered(merges, n);
        let is_tie = |two: &[Merge]| two[0].distance >= two[1].distance * (1.0 - TOLERANCE);
        if !graph.can_list_pairs() || !merges.windows(2).any(is_tie) {
            return distances.plan(&with_roots(merges));
        }
        done = 1.0;
    }

    let progress = &mut Part::new(progress, done..1.0);
    let merges = chain::merges(n, MeasuredClusters::new(points, rule, unit), progress)?;
    let merges = renumbered(merges, n);
    distances.plan(&if rule == Rule::Ward { with_roots(merges) } else { merges })
}

/// Ward's rule compares squares, and its heights are their roots.
fn with_roots(mut merges: Vec<Merge>) -> Vec<Merge> {
    for merge in &mut merges {
        merge.distance = merge.distance.sqrt();
    }
    merges
}

/// Merges that know each cluster by one of its vertices, lowest first and in SciPy's numbering.
fn renumbered(mut merges: Vec<Merge>, n: usize) -> Vec<Merge> {
    merges.sort_by(|a, b| a.distance.total_cmp(&b.distance));
    let mut parents: Vec<_> = (0..2 * n as u32).collect();
    for (node, merge) in (n as u32..).zip(&mut merges) {
        // Climb to the cluster's latest node, and point all on the way at the new one.
        let [a, b] = merge.clusters.map(|mut top| {
            while parents[top as usize] != top {
                top = std::mem::replace(&mut parents[top as usize], node);
            }
            parents[top as usize] = node;
            top
        });
        merge.clusters = [a.min(b), a.max(b)];
    }
    merges
}

/// Tells the observer, now and then, that `done` merges of n vertices are made.
fn report(done: usize, n: usize, progress: &mut dyn Progress) -> Result<(), Cancelled> {
    if done.is_multiple_of(MERGES_PER_REPORT) {
        progress.reach(STAGE, done as f64 / n as f64)?;
    }
    Ok(())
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
                    let found = by_edges(&graph, rule, &mut Silent);
                    assert_eq!(found, expected, "{rule:?}, seed {seed}");
                }
            }
        }
    }

    #[test]
    fn points_give_the_merges_of_the_matrix_ties_included() {
        for seed in 0..40 {
            let graph =
                sample::table(2 + 4 * seed, [2, 5, 1 << 30][seed as usize % 3], seed.into());
            for rule in [Rule::Average, Rule::Single, Rule::Complete, Rule::Ward] {
                let found = by_points(&graph, graph.points().unwrap(), rule, &mut Silent);
                assert_eq!(found, by_matrix(&graph, rule, &mut Silent), "{rule:?}, seed {seed}");
            }
        }
    }

    #[test]
    fn ties_in_a_long_table_fall_as_in_its_matrix() {
        let graph = sample::table(MOST_WITHOUT_CENTROIDS as u32 + 1, 30, 1);
        let expected = by_matrix(&graph, Rule::Ward, &mut Silent);
        assert_eq!(plan(&graph, Rule::Ward, &mut Silent), expected);
    }

    #[test]
    fn centroids_give_the_tree_of_the_matrix() {
        for seed in 0..20 {
            let graph = sample::table(2 + 5 * seed, 1 << 30, seed.into());
            let distances = Distances::new(&graph, Rule::Ward);
            let centroids = Centroids::new(graph.points().unwrap(), distances.unit);
            let merges = chain::merges(graph.n(), centroids, &mut Silent).unwrap();
            let merges = with_roots(renumbered(merges, graph.n()));

            let found = distances.plan(&merges).unwrap();
            let expected = by_matrix(&graph, Rule::Ward, &mut Silent).unwrap();
            assert_eq!(found.order, expected.order, "seed {seed}");
            for (found, expected) in found.decisions.iter().zip(&expected.decisions) {
                assert_eq!(found.at, expected.at);
                assert!((distance(found) / distance(expected) - 1.0).abs() < 1e-12);
            }
        }
    }
}
