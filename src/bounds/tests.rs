//! Each of the costly bounds by itself against brute force. Together, one would hide another.

use rand::RngExt;

use super::bracket::Bracket;
use super::four_point::{self, Limits};
use super::levels::{flows, vectors};
use super::problem::Problem;
use super::{Bound, Proof};
use crate::model::progress::{Progress, Silent};
use crate::model::seeded::generator;
use crate::model::{Edge, Graph, Tree};

/// Ties, zeros, components and extreme weights, in turn as the seed rises.
fn network(n: u32, seed: u64) -> Graph {
    let mut random = generator(seed);
    let density = [0.25, 0.5, 1.0][seed as usize / 7 % 3];
    let components = 1 + seed as u32 / 21 % 2;
    let mut edges = Vec::new();
    for (i, j) in (0..n).flat_map(|j| (0..j).map(move |i| (i, j))) {
        let draw = random.random::<f64>();
        let weight = match seed % 7 {
            0 => 1.0,
            1 => (4.0 * draw).floor(),
            2 => draw,
            3 => draw * 1e100,
            4 => draw * 1e-300,
            5 => 10_f64.powf(400.0 * draw - 300.0),
            _ => f64::from_bits((9.0 * draw) as u64),
        };
        if random.random_bool(density) && i % components == j % components {
            edges.push(Edge { i, j, weight });
        }
    }
    Graph::new((0..n).map(|vertex| vertex.to_string()).collect(), edges).unwrap()
}

/// The best score, by trying every split of every subset.
fn optimum(problem: Problem) -> f64 {
    let mut best = vec![0.0; 1 << problem.graph.n()];
    for set in (0..best.len()).filter(|set| set.count_ones() > 1) {
        let splits = (1..set).filter(|a| a & set == *a && *a < set - a).map(|a| {
            let is_cut = |edge: &&Edge| {
                let ends = 1 << edge.i | 1 << edge.j;
                ends & a != 0 && ends & (set - a) != 0
            };
            let cut: f64 = problem.graph.edges().iter().filter(is_cut).map(|e| e.weight).sum();
            f64::from(set.count_ones()) * cut + best[a] + best[set - a]
        });
        best[set] = splits.reduce(|a, b| if problem.prefers(b, a) { b } else { a }).unwrap();
    }
    best[best.len() - 1]
}

/// Runs a stage from no bound at all, and returns the optimum, the bound and the best tree's score.
fn run(graph: &Graph, stage: impl Fn(&mut Bracket)) -> (f64, f64, Option<f64>) {
    let problem = Problem::of(graph);
    let nothing = Bound { value: problem.sign() * f64::INFINITY, proof: Proof::Triples };
    let progress = &mut Silent;
    let mut bracket = Bracket::new(problem, nothing, progress);
    stage(&mut bracket);

    let best = optimum(problem);
    let bound = bracket.bound.value;
    assert!(!problem.prefers(best, bound), "{best:e} beats {bound:e} on {graph:?}");
    (best, bound, bracket.best.map(|(_, score)| score))
}

/// Each seed's network as dissimilarities and as similarities, unless it has no weight.
fn graphs(seeds: std::ops::Range<u64>) -> impl Iterator<Item = (u64, Graph)> {
    let networks = seeds.map(|seed| (seed, network(4 + seed as u32 % 5, seed)));
    let networks = networks.filter(|(_, network)| network.total_weight() > 0.0);
    networks
        .flat_map(|(seed, graph)| [(seed, Graph::from_similarities(graph.clone())), (seed, graph)])
}

fn four_point(bracket: &mut Bracket, branches: bool) {
    let keep = |tree: &Tree, _: &dyn Progress| Some(tree.clone());
    let limits = Limits { work: 3_000_000, polish: branches.then_some(&keep) };
    four_point::tighten(bracket, limits, None);
}

#[test]
fn the_four_point_bound_holds_and_branching_reaches_the_optimum() {
    for (seed, graph) in graphs(0..210) {
        let (best, bound, found) = run(&graph, |bracket| four_point(bracket, true));
        // Weights far below the heaviest, or near the least float, are lost in the unit.
        if seed % 7 < 5 {
            let problem = Problem::of(&graph);
            assert!(problem.meets(best, bound), "seed {seed}: {best:e} and {bound:e}");
            assert!(problem.meets(found.unwrap(), bound), "seed {seed}");
        }
    }
}

#[test]
fn branching_closes_gaps_that_the_multipliers_leave() {
    let mut closed = 0;
    for seed in (0..24).map(|k| 42 * k + 7 + k % 3) {
        let graph = network(10, seed);
        let (best, plain, _) = run(&graph, |bracket| four_point(bracket, false));
        if !Problem::of(&graph).meets(best, plain) {
            let (_, branched, _) = run(&graph, |bracket| four_point(bracket, true));
            assert!(Problem::of(&graph).meets(best, branched), "seed {seed}");
            closed += 1;
        }
    }
    assert!(closed >= 3, "only {closed} graphs needed branching");
}

#[test]
fn lines_from_flows_hold_whether_or_not_vertices_share_their_paths() {
    for (seed, graph) in graphs(0..210).filter(|(_, graph)| graph.similarities().is_some()) {
        // With so little work, vertices share their paths and the stages end early.
        for (work, share) in [(2e4, 0.0), (1e9, 0.6)] {
            let stage = |bracket: &mut Bracket| flows::tighten(bracket, &mut Vec::new(), work);
            let (best, bound, _) = run(&graph, stage);
            assert!(seed % 7 > 4 || bound > share * best, "seed {seed}: {best:e} and {bound:e}");
        }
    }
}

#[test]
fn flows_come_near_the_cost_of_a_path_even_if_vertices_share_their_paths() {
    // Halving all the way down costs n log₂ n.
    let edges = (1..128).map(|j| Edge { i: j - 1, j, weight: 1.0 }).collect();
    let path = Graph::new((0..128).map(|vertex| vertex.to_string()).collect(), edges).unwrap();
    let graph = Graph::from_similarities(path);
    for work in [8e6, 1e9] {
        let progress = &mut Silent;
        let nothing = Bound { value: 0.0, proof: Proof::Triples };
        let mut bracket = Bracket::new(Problem::of(&graph), nothing, progress);
        flows::tighten(&mut bracket, &mut Vec::new(), work);
        let ratio = 7.0 * 128.0 / bracket.bound.value;
        assert!((1.0..1.25).contains(&ratio), "{ratio} with work {work}");
    }
}

#[test]
fn lines_from_vectors_hold() {
    for (seed, graph) in graphs(0..42) {
        let (best, bound, _) = run(&graph, |bracket| vectors::tighten(bracket, &mut Vec::new()));
        let ratio = bound / best;
        assert!(seed % 7 > 4 || (0.6..1.2).contains(&ratio), "seed {seed}: {best:e} and {bound:e}");
    }
}
