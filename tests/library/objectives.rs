//! Scores and counters, against their definitions.

use crate::families::{from_fn, varied};
use crate::naive::{all_trees, assert_close, at_most, between, inside, run};
use peelcut::steps::Reason;
use peelcut::unstable::plan::{Decision, Plan};
use peelcut::{Edge, Graph, Method, Score, Trace, Tree};

/// Follows a trace with explicit sets of vertices, and checks both counters after every step.
fn check_counters(graph: &Graph, trace: &Trace) {
    let mut open = vec![(trace.plan().order.clone(), 0.0)];
    let mut banked = Score::default();
    for cursor in 0..=trace.steps().len() {
        let mut limit = banked;
        for (members, depth) in &open {
            limit.rev += members.len() as f64 * inside(graph, members);
            limit.cost_h += (depth + 1.0) * inside(graph, members);
        }
        let tally = trace.tally(cursor);
        for (fast, slow) in [(tally.banked, banked), (tally.limit, limit)] {
            assert_close(fast.rev, slow.rev);
            assert_close(fast.cost_h, slow.cost_h);
        }
        let clusters = trace.clusters(cursor);
        let members = clusters.iter().map(|cluster| trace.plan().members(cluster.span));
        assert!(members.eq(open.iter().map(|(members, _)| members).filter(|m| !m.is_empty())));

        let Some(split) = trace.steps().get(cursor).and_then(|step| step.split) else { continue };
        let [a, b] = split.sides.map(|side| trace.plan().members(side.span).to_vec());
        let whole = [&a[..], &b].concat();
        let index =
            open.iter().position(|(members, _)| *members == whole).expect("an open cluster");
        let cut = between(graph, &a, &b);
        let depth = open[index].1;
        assert_close(split.cut, cut);
        banked.rev += whole.len() as f64 * cut;
        banked.cost_h += (depth + 1.0) * cut;
        open.splice(index..=index, [(a, depth + 1.0), (b, depth + 1.0)]);
    }
}

#[test]
fn counters_equal_a_fresh_score_at_every_step_of_every_method() {
    for seed in 0..104 {
        let graph = varied(seed % 13, seed);
        for &method in Method::ALL {
            let trace = run(&graph, method, |settings| settings.seed = seed.into());
            check_counters(&graph, &trace);
            let end = trace.tally(trace.steps().len());
            assert_eq!(end.banked, end.limit, "{method}, seed {seed}");
            let defined = crate::naive::score(&graph, &trace.tree().unwrap());
            assert_close(trace.score().rev, defined.rev);
            assert_close(trace.score().cost_h, defined.cost_h);
        }
    }
}

#[test]
fn counters_hold_for_plans_that_stop_early() {
    for seed in 0..32 {
        let graph = varied(11, seed);
        let mut plan =
            run(&graph, Method::Peel, |settings| settings.seed = seed.into()).into_plan();
        while plan.decisions.pop().is_some() {
            let trace = Trace::new(&graph, plan.clone()).unwrap();
            check_counters(&graph, &trace);
            assert_eq!(trace.tree().is_ok(), trace.is_finished());
        }
    }
}

#[test]
fn the_best_end_still_possible_only_gets_worse() {
    for seed in 0..64 {
        let trace = run(&varied(25, seed), Method::Peel, |settings| settings.seed = seed.into());
        for cursor in 0..trace.steps().len() {
            let before = trace.tally(cursor).limit;
            let after = trace.tally(cursor + 1).limit;
            assert!(after.rev <= before.rev && after.cost_h >= before.cost_h, "seed {seed}");
        }
    }
}

#[test]
fn every_tree_scores_as_defined_and_within_the_trivial_bounds() {
    let trees = all_trees(5);
    for seed in 0..32 {
        let graph = varied(5, seed);
        for tree in &trees {
            let fast = tree.score(&graph).unwrap();
            let slow = crate::naive::score(&graph, tree);
            assert_close(fast.rev, slow.rev);
            assert_close(fast.cost_h, slow.cost_h);
            let total = graph.total_weight();
            assert!(at_most(fast.rev, 5.0 * total) && at_most(total, fast.cost_h));
        }
    }
}

#[test]
fn every_tree_has_the_same_rev_on_a_complete_unit_graph() {
    let graph = from_fn(6, |_, _| 1.0);
    for tree in all_trees(6) {
        assert_close(tree.score(&graph).unwrap().rev, (216.0 - 6.0) / 3.0);
    }
}

#[test]
fn a_chain_ten_thousand_deep_is_scored() {
    let n = 10_000;
    let spokes = (1..n).map(|j| Edge { i: 0, j, weight: 1.0 }).collect();
    let star = Graph::new((0..n).map(|v| v.to_string()).collect(), spokes).unwrap();
    let merges: Vec<_> =
        (1..n).map(|leaf| (if leaf == 1 { 0 } else { n + leaf - 2 }, leaf)).collect();
    let score = Tree::new(n as usize, &merges).unwrap().score(&star).unwrap();
    assert_close(score.rev, f64::from(n * (n + 1) / 2 - 1));
    assert_close(score.cost_h, f64::from(n * (n - 1) / 2));
}

#[test]
fn malformed_trees_and_plans_are_refused() {
    for merges in [&[(0, 1)][..], &[(0, 1), (0, 2)], &[(0, 3), (1, 2)], &[(1, 1), (0, 3)]] {
        assert!(Tree::new(3, merges).is_err(), "{merges:?}");
    }
    let graph = from_fn(3, |_, _| 1.0);
    assert!(Tree::new(2, &[(0, 1)]).unwrap().score(&graph).is_err());
    for splits in [&[Some(0)][..], &[Some(3)], &[Some(1), Some(1)], &[None]] {
        let decisions = splits.iter().map(|&at| Decision { at, reason: Reason::Manual }).collect();
        assert!(Trace::new(&graph, Plan { decisions, ..Plan::new(3) }).is_err(), "{splits:?}");
    }
    assert!(Trace::new(&graph, Plan { order: vec![0, 1, 1], ..Plan::default() }).is_err());
}
