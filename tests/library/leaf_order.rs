//! Ordering the leaves so that neighbours are alike, against trying every order.

use crate::families::{from_fn, varied};
use crate::naive::{assert_close, at_most, run};
use peelcut::steps::{Reason, Span};
use peelcut::{Graph, Method, Trace};

fn length(graph: &Graph, order: &[u32]) -> f64 {
    order.windows(2).map(|pair| graph.weight(pair[0], pair[1])).sum()
}

fn is_pinned(reason: Reason) -> bool {
    matches!(
        reason,
        Reason::Peel { .. } | Reason::PeelStatic { .. } | Reason::PeelHalf { .. } | Reason::Manual
    )
}

fn every_order(trace: &Trace, span: Span) -> Vec<Vec<u32>> {
    let mut steps = trace.steps().iter().filter_map(|step| Some((step.split?, step.reason)));
    let Some((split, reason)) = steps.find(|(split, _)| split.whole.span == span) else {
        return vec![trace.order()[span.range()].to_vec()];
    };
    let [firsts, seconds] = split.sides.map(|side| every_order(trace, side.span));
    let mut orders = Vec::new();
    for (a, b) in firsts.iter().flat_map(|a| seconds.iter().map(move |b| (&a[..], &b[..]))) {
        orders.push([a, b].concat());
        orders.extend((!is_pinned(reason)).then(|| [b, a].concat()));
    }
    orders
}

/// A random tree in which every third split is the user's.
fn partly_manual(graph: &Graph, seed: u32) -> Trace {
    let mut plan = run(graph, Method::Random, |s| s.seed = seed.into()).into_plan();
    for decision in plan.decisions.iter_mut().skip(seed as usize % 3).step_by(3) {
        decision.reason = Reason::Manual;
    }
    Trace::new(graph, plan).expect("the same splits")
}

fn assert_same_tree(graph: &Graph, before: &Trace, after: &Trace) {
    assert_eq!(&Trace::new(graph, after.plan().clone()).expect("a valid plan"), after);
    assert_eq!((before.score(), before.plan().origin), (after.score(), after.plan().origin));
    assert_eq!(before.steps().len(), after.steps().len());
    for (old, new) in before.steps().iter().zip(after.steps()) {
        let [old_sides, new_sides] = [(before, old), (after, new)].map(|(trace, step)| {
            let sides = step.split.iter().flat_map(|split| split.sides);
            let mut sides: Vec<_> = sides.map(|s| trace.order()[s.span.range()].to_vec()).collect();
            for side in &mut sides {
                side.sort_unstable();
            }
            if !is_pinned(step.reason) {
                sides.sort();
            }
            sides
        });
        assert_eq!((old.reason, old_sides), (new.reason, new_sides));
    }
}

#[test]
fn small_trees_get_the_best_of_all_their_orders() {
    for seed in 0..200 {
        let graph = varied(1 + seed % 11, seed);
        let methods = [Method::Random, Method::Average, Method::Single, Method::Peel];
        let traces = methods.map(|method| run(&graph, method, |s| s.gamma = Some(1.0)));
        for trace in traces.into_iter().chain([partly_manual(&graph, seed)]) {
            let ordered = trace.with_alike_neighbours(&graph).unwrap();
            assert_same_tree(&graph, &trace, &ordered);
            let orders = every_order(&trace, trace.plan().whole());
            let least = orders.iter().map(|order| length(&graph, order)).fold(f64::MAX, f64::min);
            assert_close(length(&graph, ordered.order()), least);
            assert_eq!(ordered.with_alike_neighbours(&graph).unwrap(), ordered);
        }
    }
}

#[test]
fn five_hundred_points_on_a_line_come_out_sorted() {
    let at = |vertex: u32| f64::from(vertex * 7919 % 500).powf(1.1);
    let graph = from_fn(500, |i, j| (at(i) - at(j)).abs());
    let ordered = run(&graph, Method::Average, |_| {}).with_alike_neighbours(&graph).unwrap();
    assert_close(length(&graph, ordered.order()), 499_f64.powf(1.1));
}

#[test]
fn large_trees_get_a_better_order() {
    for seed in [0, 27] {
        let graph = varied(1001, seed);
        for trace in [run(&graph, Method::Single, |_| {}), partly_manual(&graph, seed)] {
            let ordered = trace.with_alike_neighbours(&graph).unwrap();
            assert_same_tree(&graph, &trace, &ordered);
            let [before, after] = [&trace, &ordered].map(|trace| length(&graph, trace.order()));
            assert!(after < before, "{after} against {before}");
            let again = ordered.with_alike_neighbours(&graph).unwrap();
            assert!(at_most(length(&graph, again.order()), after));
        }
    }
}

#[test]
fn ties_and_unfinished_runs_keep_their_order() {
    for n in [0, 1, 2, 30, 1001] {
        let graph = from_fn(n, |_, _| 0.1);
        let trace = run(&graph, Method::Random, |_| {});
        assert_eq!(trace.with_alike_neighbours(&graph).unwrap(), trace);
    }
    let graph = varied(12, 0);
    let mut plan = run(&graph, Method::Random, |_| {}).into_plan();
    plan.decisions.pop();
    let unfinished = Trace::new(&graph, plan).unwrap();
    assert_eq!(unfinished.with_alike_neighbours(&graph).unwrap(), unfinished);
    assert!(unfinished.with_alike_neighbours(&varied(11, 0)).is_err());
}
