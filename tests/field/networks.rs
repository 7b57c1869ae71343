//! Graphs that keep their similarities sparse, against twins that list every pair.

use peelcut::progress::Silent;
use peelcut::unstable::methods::generator;
use peelcut::unstable::picture::Direction;
use peelcut::{Edge, Graph, Heights, Method, Objective, Settings, Trace};
use peelcut::{bound, cluster, improve, similarity, write};
use rand::RngExt;

use crate::families::varied;
use crate::naive::{self, assert_close, at_most};
use crate::{assorted, plainly};

fn listed(graph: &Graph) -> Graph {
    Graph::new(graph.labels().into(), graph.edges().into()).unwrap()
}

fn network(n: u32, edges: impl Iterator<Item = (u32, u32, f64)>) -> Graph {
    let edges = edges.map(|(i, j, weight)| Edge { i, j, weight }).collect();
    Graph::from_similarities(Graph::new((0..n).map(|v| v.to_string()).collect(), edges).unwrap())
}

/// Each vertex joins a near one and any earlier one.
fn scattered(n: u32, seed: u64) -> Graph {
    let mut random = generator(seed);
    let links = move |j: u32| {
        [j - 1 - j % 2, random.random_range(0..j - 2)].map(|i| (i, j, (1 + j % 3).into()))
    };
    network(n, (3..n).flat_map(links))
}

fn cost(graph: &Graph, trace: &Trace) -> f64 {
    similarity::Scores::of(graph.similarities().unwrap(), trace).unwrap().dasgupta
}

#[test]
fn unlisted_weights_score_as_listed_ones_at_every_step() {
    for graph in assorted(70, |seed| seed % 14).map(Graph::from_similarities) {
        let twin = listed(&graph);
        assert_close(graph.total_weight(), twin.total_weight());
        assert_eq!(graph.weighted_pairs(), twin.edges().len());
        assert!((0..15).all(|i| (0..15).all(|j| graph.weight(i, j) == twin.weight(i, j))));
        let mut plan = plainly(&twin, Method::Peel).into_plan();
        while plan.decisions.pop().is_some() {
            let [own, expected] = [&graph, &twin].map(|g| Trace::new(g, plan.clone()).unwrap());
            for step in 0..=own.steps().len() {
                let [a, b] = [&own, &expected].map(|trace| Direction::Down.tally(trace, step));
                assert_close(a.banked.rev, b.banked.rev);
                assert_close(a.limit.rev, b.limit.rev);
                assert_close(a.limit.cost_h, b.limit.cost_h);
            }
        }
        let sent: Graph = serde_json::from_str(&serde_json::to_string(&graph).unwrap()).unwrap();
        assert!(sent == graph && sent.edges() == twin.edges());
    }
}

#[test]
fn methods_build_the_trees_of_the_listed_weights() {
    let small = (0..8).map(|seed| Graph::from_similarities(varied(14, 2 + 8 * seed)));
    for graph in small.chain([scattered(230, 1)]) {
        let twin = listed(&graph);
        let is_small = graph.n() < 20;
        let linkages = [Method::Average, Method::Single, Method::Complete];
        let methods = if is_small { Method::ALL } else { &linkages };
        for &method in methods.iter().filter(|&&method| method != Method::SparsestCut) {
            let [own, expected] = [&graph, &twin].map(|graph| {
                plainly(graph, method)
                    .with_alike_neighbours(graph)
                    .unwrap()
                    .linkage(Heights::Distance)
            });
            assert_eq!(own, expected, "{method}");
        }
    }
}

#[test]
fn faint_similarities_are_not_erased() {
    let edges = [(0, 2, 1e-20), (1, 3, 1e-20), (0, 1, 1e-40), (2, 3, 1e-40), (4, 5, 1.0)];
    let graph = network(6, edges.into_iter());
    for method in
        [Method::Average, Method::Single, Method::SparsestCut, Method::Exact, Method::Best]
    {
        let trace = plainly(&graph, method);
        let flat = [2, 3].map(|count| trace.flat_clusters(count, Heights::Size));
        let newick = write::newick(&graph, &trace, Heights::Size).unwrap();
        assert_eq!(flat, [[1, 1, 1, 1, 2, 2], [1, 2, 1, 2, 3, 3]], "{method}: {newick}");
    }
}

#[test]
fn both_objectives_come_from_the_similarities_and_stay_within_their_bound() {
    for similar in assorted(140, |seed| 2 + seed % 9) {
        let graph = Graph::from_similarities(similar.clone());
        let trace = plainly(&graph, Method::Exact);
        let scores = similarity::Scores::of(&similar, &trace).unwrap();
        assert_close(scores.dasgupta, naive::score(&similar, &trace.tree().unwrap()).rev);
        assert_close(
            scores.dasgupta + scores.moseley_wang,
            similar.n() as f64 * similar.total_weight(),
        );
        for rev_bound in [None, Some(bound(&graph, Objective::Rev))] {
            let limit = similarity::bound(&similar, rev_bound);
            assert!(limit.dasgupta <= scores.dasgupta && limit.moseley_wang >= scores.moseley_wang);
        }
        let n = similar.n() as u32;
        let triples = (0..n).flat_map(|k| (0..k).flat_map(move |j| (0..j).map(move |i| [i, j, k])));
        let two_lightest = triples.map(|[i, j, k]| {
            let mut sides = [similar.weight(i, j), similar.weight(i, k), similar.weight(j, k)];
            sides.sort_by(f64::total_cmp);
            sides[0] + sides[1]
        });
        let floor = 2.0 * similar.total_weight() + two_lightest.sum::<f64>();
        assert_close(similarity::bound(&similar, None).dasgupta, floor);
    }
}

#[test]
fn best_on_a_sparse_network_beats_every_method_that_keeps_it_sparse() {
    use Method::{Average, Complete, Random, Single, SparsestCut};
    let star = network(300, (1..300).map(|leaf| (0, leaf, f64::from(leaf % 7))));
    for graph in [scattered(300, 1), scattered(250, 2), star, network(300, [].into_iter())] {
        let best = cost(&graph, &plainly(&graph, Method::Best));
        for method in [SparsestCut, Average, Single, Complete, Random] {
            assert!(at_most(best, cost(&graph, &plainly(&graph, method))), "{method}");
        }
        let start = plainly(&graph, Random);
        let better =
            improve(&graph, &start.tree().unwrap(), Objective::Rev, 1, &mut Silent).unwrap();
        assert!(cost(&graph, &better) <= 0.99 * cost(&graph, &start));
    }
}

#[test]
fn ten_thousand_vertices_are_served_or_refused_with_the_reason() {
    use Method::{Average, Best, Complete, Exact, Random, Single, SparsestCut};
    let graph = scattered(10_000, 1);
    let ceiling = bound(&graph, Objective::Rev);
    for &method in Method::ALL.iter().filter(|&&method| method != Exact) {
        let keeps_sparse = [Average, Best, Complete, Random, Single, SparsestCut].contains(&method);
        match cluster(&graph, &Settings::new(method)) {
            Ok(trace) => {
                assert!(keeps_sparse && trace.score().rev <= ceiling);
            }
            Err(error) => assert!(!keeps_sparse && error.to_string().contains("needs every pair")),
        }
    }
    let mut settings = Settings::new(Best);
    settings.objective = Objective::CostH;
    assert!(cluster(&graph, &settings).unwrap_err().to_string().contains("every pair"));
    let different = cluster(graph.similarities().unwrap(), &Settings::new(SparsestCut));
    assert!(different.unwrap_err().to_string().contains("every pair"));
}
