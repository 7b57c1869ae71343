//! The methods that aim at the optimum: `exact`, `best`, and improving a given tree.

use crate::families::{from_fn, varied};
use crate::naive::{all_trees, assert_close, at_most, clique, optimum, run, staircase};
use peelcut::progress::{Progress, Silent};
use peelcut::unstable::work::{About, Shared, Work, link};
use peelcut::{Graph, Method, Objective, Settings, Trace, cluster, cluster_with, improve};

fn value(graph: &Graph, method: Method, objective: Objective, seed: u64) -> f64 {
    objective.of(run(graph, method, |s| (s.objective, s.seed) = (objective, seed)).score())
}

fn is_no_worse(objective: Objective, a: f64, b: f64) -> bool {
    if objective == Objective::Rev { at_most(b, a) } else { at_most(a, b) }
}

#[test]
fn exact_is_the_best_of_all_trees() {
    let trees = all_trees(6);
    for seed in 0..32 {
        let graph = varied(6, seed);
        let scores: Vec<_> = trees.iter().map(|tree| tree.score(&graph).unwrap()).collect();
        let most = scores.iter().map(|score| score.rev).fold(0.0, f64::max);
        let least = scores.iter().map(|score| score.cost_h).fold(f64::INFINITY, f64::min);
        assert_close(value(&graph, Method::Exact, Objective::Rev, 1), most);
        assert_close(value(&graph, Method::Exact, Objective::CostH, 1), least);
    }
}

#[test]
fn exact_loses_nothing_by_skipping_sets() {
    let nearly_tied = |n| from_fn(n, |i, j| 1.0 + 1e-9 * f64::from((i * i + 5 * j) % 7));
    for graph in (0..224).map(|seed| varied(7 + seed % 7, seed)).chain((7..14).map(nearly_tied)) {
        let best = optimum(&graph);
        for &objective in Objective::ALL {
            let trace = run(&graph, Method::Exact, |settings| settings.objective = objective);
            assert_close(objective.of(trace.score()), objective.of(best));
            assert_eq!(trace.plan().origin.optimal, Some(objective));
        }
    }
}

#[test]
fn exact_gives_the_known_optima() {
    for (graph, rev, cost_h) in [(clique(4, 16), 92.0, 8.0), (staircase(16), 15640.0, 1970.0)] {
        assert_close(value(&graph, Method::Exact, Objective::Rev, 1), rev);
        assert_close(value(&graph, Method::Exact, Objective::CostH, 1), cost_h);
    }
}

#[test]
fn best_never_loses_to_another_method() {
    for (seed, &objective) in (0..16).zip(Objective::ALL.iter().cycle()) {
        let graph = varied(23, seed / 2 * 9);
        let best = value(&graph, Method::Best, objective, seed.into());
        for &method in Method::ALL.iter().filter(|m| ![Method::Exact, Method::Best].contains(m)) {
            let other = value(&graph, method, objective, seed.into());
            assert!(is_no_worse(objective, best, other), "{method}, seed {seed}");
        }
    }
}

#[test]
fn best_finds_the_optimum_where_it_cannot_prove_it() {
    // Six isolated vertices take the graph past the exact method, and change no Cost_H.
    for seed in 0..8 {
        let core = varied(16, 9 * seed);
        let padded = from_fn(22, |i, j| if j < 16 { core.weight(i, j) } else { 0.0 });
        let optimum = value(&core, Method::Exact, Objective::CostH, 1);
        assert_close(value(&padded, Method::Best, Objective::CostH, 1), optimum);
    }
}

#[test]
fn a_tree_is_called_optimal_only_with_a_proof() {
    let best = |graph: &Graph, objective| {
        let trace = run(graph, Method::Best, |settings| settings.objective = objective);
        (objective.of(trace.score()), trace.plan().origin.optimal == Some(objective))
    };
    assert_eq!(best(&clique(8, 40), Objective::Rev), (1064.0, true));
    assert_eq!(best(&staircase(64), Objective::Rev), (4_149_600.0, true));
    let bipartite = from_fn(30, |i, j| f64::from((i + j) % 2) / 4.0);
    assert_eq!(best(&bipartite, Objective::CostH), (56.25, true));
    assert!(!best(&varied(24, 11), Objective::Rev).1);
}

#[test]
fn weightless_clusters_are_kept_shallow() {
    let trace = run(&clique(3, 515), Method::Best, |_| {});
    assert!(trace.steps().iter().filter_map(|step| step.split).all(|s| s.whole.depth < 12));
}

#[derive(Default)]
struct Watcher {
    fractions: Vec<f64>,
    traces: Vec<Trace>,
}

impl Progress for Watcher {
    fn report(&mut self, _stage: &str, fraction: f64) {
        self.fractions.push(fraction);
    }

    fn improved(&mut self, trace: &dyn Fn() -> Trace) {
        self.traces.push(trace());
    }
}

#[test]
fn a_search_shows_ever_better_trees_and_ends_on_the_last() {
    for (n, &objective) in [9, 9, 26, 26].into_iter().zip(Objective::ALL.iter().cycle()) {
        let graph = varied(n, 11);
        let start = run(&graph, Method::Random, |_| {});
        let mut watcher = Watcher::default();
        let end = improve(&graph, &start.tree().unwrap(), objective, 5, &mut watcher).unwrap();
        let mut last = objective.of(start.score());
        for trace in watcher.traces {
            assert_eq!(Trace::new(&graph, trace.plan().clone()).unwrap(), trace);
            assert!(
                trace.is_finished() && is_no_worse(objective, objective.of(trace.score()), last)
            );
            last = objective.of(trace.score());
        }
        assert_close(last, objective.of(end.score()));
        assert!(!is_no_worse(objective, objective.of(start.score()), last));
        assert!(watcher.fractions.is_sorted());
        assert!(watcher.fractions.iter().all(|fraction| (0.0..=1.0).contains(fraction)));
        assert_eq!(
            end,
            improve(&graph, &start.tree().unwrap(), objective, 5, &mut Silent).unwrap()
        );
    }
}

#[test]
fn every_tree_on_the_way_says_that_it_is_not_the_result_even_in_a_link() {
    let graph = varied(24, 9);
    for graph in [graph.clone(), Graph::from_similarities(graph)] {
        let mut watcher = Watcher::default();
        let end = cluster_with(&graph, &Settings::new(Method::Best), &mut watcher).unwrap();
        let base = Work::new(graph, Vec::new(), About::default(), Settings::default());
        let is_cut_short = |trace| {
            let packed = link::pack(&base.with_run(Method::Best, Shared::new(trace))).unwrap();
            link::unpack(&packed).unwrap().is_cut_short()
        };
        assert!(!is_cut_short(end) && !watcher.traces.is_empty());
        for trace in watcher.traces {
            assert_eq!(Trace::new(&base.graph, trace.plan().clone()).unwrap(), trace);
            assert!(is_cut_short(trace));
        }
    }
}

#[test]
fn progress_only_rises_and_changes_nothing() {
    for &method in Method::ALL {
        let graph = varied(if method == Method::Exact { 16 } else { 22 }, 9);
        let settings = Settings::new(method);
        let mut watcher = Watcher::default();
        assert_eq!(cluster_with(&graph, &settings, &mut watcher), cluster(&graph, &settings));
        assert!(watcher.fractions.is_sorted(), "{method}");
        assert!(watcher.fractions.iter().all(|fraction| (0.0..=1.0).contains(fraction)));
        assert!(watcher.fractions.len() > 20 || ![Method::Exact, Method::Best].contains(&method));
    }
}

#[test]
fn a_tree_of_another_size_cannot_be_improved() {
    let tree = run(&clique(2, 5), Method::Random, |_| {}).tree().unwrap();
    assert!(improve(&clique(2, 6), &tree, Objective::Rev, 1, &mut Silent).is_err());
}
