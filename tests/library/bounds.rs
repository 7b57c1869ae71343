//! Bounds on both objectives, against brute force and known values.

use crate::families::{from_fn, varied};
use crate::naive::{assert_close, at_most, run};
use peelcut::progress::Silent;
use peelcut::unstable::certificates::{Rigour, TOLERANCE, certify};
use peelcut::unstable::methods::quick_bound;
use peelcut::{Graph, Method, Objective, Score, bound};

/// The best of each objective, by trying every split of every subset.
fn optimum(graph: &Graph) -> Score {
    let inside = |set: usize| -> f64 {
        graph.edges().iter().filter(|e| set >> e.i & set >> e.j & 1 == 1).map(|e| e.weight).sum()
    };
    let inside: Vec<f64> = (0..1 << graph.n()).map(inside).collect();
    let mut best = vec![Score::default(); inside.len()];
    for set in (0..inside.len()).filter(|set| set.count_ones() > 1) {
        best[set].cost_h = f64::INFINITY;
        for a in (1..set).filter(|a| a & set == *a) {
            let b = set - a;
            let split = f64::from(set.count_ones()) * (inside[set] - inside[a] - inside[b]);
            best[set].rev = best[set].rev.max(split + best[a].rev + best[b].rev);
            best[set].cost_h = best[set].cost_h.min(inside[set] + best[a].cost_h + best[b].cost_h);
        }
    }
    best[inside.len() - 1]
}

#[test]
fn no_tree_beats_a_bound() {
    for seed in 0..352 {
        let graph = varied(seed % 11, seed);
        let best = optimum(&graph);
        let rev = bound(&graph, Objective::Rev);
        let cost_h = bound(&graph, Objective::CostH);
        assert!(best.rev <= rev && rev <= quick_bound(&graph, Objective::Rev), "seed {seed}");
        assert!(cost_h <= best.cost_h, "seed {seed}");
        assert!(quick_bound(&graph, Objective::CostH) <= cost_h, "seed {seed}");
    }
}

#[test]
fn odd_cycles_lower_the_bound_on_rev_of_a_sparse_graph() {
    // Pentagons hold no triangle, so the triple bound sees nothing in them.
    let pentagons = |n| from_fn(n, |i, j| f64::from(i / 5 == j / 5 && matches!(j - i, 1 | 4)));
    let large = pentagons(1000);
    assert!(bound(&large, Objective::Rev) < quick_bound(&large, Objective::Rev) - 4000.0);
    for n in [5, 10, 11] {
        assert!(optimum(&pentagons(n)).rev <= bound(&pentagons(n), Objective::Rev));
    }
}

#[test]
fn the_triple_bound_equals_its_definition() {
    for seed in 0..32 {
        let graph = varied(70, seed);
        let mut expected = 70.0 * graph.total_weight();
        for edge in graph.edges() {
            for k in edge.j + 1..70 {
                expected -= edge.weight.min(graph.weight(edge.i, k)).min(graph.weight(edge.j, k));
            }
        }
        let error = (quick_bound(&graph, Objective::Rev) - expected).abs();
        assert!(error <= 1e-11 * expected + 1e-320, "seed {seed}");
    }
}

#[test]
fn bounds_meet_known_optima() {
    let clique = |n, k| from_fn(n, |_, j| f64::from(j < k));
    let staircase = from_fn(64, |_, j| f64::from(j));
    for (graph, objective, optimum) in [
        (clique(40, 8), Objective::Rev, 1064.0),
        (Graph::from_similarities(from_fn(5, |_, _| 0.3e100)), Objective::Rev, 0.0),
        (staircase, Objective::Rev, 4_149_600.0),
        (clique(16, 4), Objective::CostH, 8.0),
        (clique(32, 32), Objective::CostH, 496.0 + 240.0 + 112.0 + 48.0 + 16.0),
    ] {
        assert_eq!(bound(&graph, objective).to_bits(), f64::to_bits(optimum));
    }
}

#[test]
fn only_an_optimal_tree_is_certified_and_a_poor_one_is_shown_a_better() {
    let mut beaten = 0;
    for seed in (0..96).filter(|seed| seed % 8 < 6) {
        let graph = varied(4 + seed % 7, seed);
        let best = optimum(&graph).rev;
        let tree = run(&graph, Method::Average, |_| {});
        let found = certify(&graph, &tree, Rigour::Full, &mut Silent).unwrap();
        assert!(at_most(best, found.rev.value) && found.rev.value <= best * (1.0 + TOLERANCE));
        assert_eq!(found.is_optimal, at_most(best, tree.score().rev), "seed {seed}");
        assert_eq!(found.is_optimal, found.better.is_none(), "seed {seed}");
        if let Some(better) = found.better {
            assert_close(better.score().rev, best);
            assert_eq!(better.plan().origin.optimal, Some(Objective::Rev));
            beaten += 1;
        }
    }
    assert!(beaten > 10);
}
