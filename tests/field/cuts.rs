//! `local-search` and `sparsest-cut`, which both seek a high mean weight across each split.

use peelcut::steps::Reason;
use peelcut::{Graph, Method};

use crate::families::from_fn;
use crate::naive::{at_most, between};
use crate::{assorted, partings, plainly, sides, worked_example};

fn density(graph: &Graph, a: &[u32], b: &[u32]) -> f64 {
    between(graph, a, b) / (a.len() * b.len()) as f64
}

#[test]
fn both_find_the_worked_example_s_optimum() {
    for (method, reason) in [
        (Method::LocalSearch, Reason::Densest { moves: 2 }),
        (Method::SparsestCut, Reason::Sparsest { is_exact: true }),
    ] {
        let trace = plainly(&worked_example(), method);
        let root = trace.steps()[0];
        assert_eq!((trace.score().rev, root.reason), (341.0, reason));
        assert_eq!(root.distance(), Some(50.0 / 9.0));
    }
}

#[test]
fn local_search_ends_where_no_move_gains_and_so_earns_its_ratio() {
    for graph in assorted(200, |seed| 2 + seed % 23) {
        let n = graph.n() as f64;
        let total = graph.total_weight();
        let trace = plainly(&graph, Method::LocalSearch);
        assert!(at_most(2.0 * total + 2.0 * (n - 2.0) * total / 3.1, trace.score().rev));
        for [a, b] in trace.splits().map(|split| sides(&trace, split)) {
            let enough = (1.0 + 0.1 / (a.len() + b.len()) as f64) * density(&graph, a, b);
            for (from, to) in [(a, b), (b, a)].into_iter().filter(|sides| sides.0.len() > 1) {
                for index in 0..from.len() {
                    let mut from = from.to_vec();
                    let mut to = to.to_vec();
                    to.push(from.remove(index));
                    assert!(at_most(density(&graph, &from, &to), enough));
                }
            }
        }
    }
}

#[test]
fn a_cut_called_sparsest_is_the_best_of_all() {
    for graph in assorted(100, |seed| if seed % 5 == 0 { 30 } else { 2 + seed % 8 }) {
        let trace = plainly(&graph, Method::SparsestCut);
        for step in trace.steps() {
            let members = trace.members(step.split.unwrap().whole.span);
            if members.len() < 10 {
                assert_eq!(step.reason, Reason::Sparsest { is_exact: true });
                let own = step.distance().unwrap() * (1.0 + 1e-9);
                assert!(partings(members).all(|[a, b]| density(&graph, &a, &b) <= own));
            }
        }
    }
}

#[test]
fn sparsest_cut_costs_at_most_8_times_the_optimum() {
    for similar in assorted(200, |seed| 2 + seed % 10) {
        let largest = similar.edges().iter().map(|edge| edge.weight).fold(0.0, f64::max);
        let graph = from_fn(similar.n() as u32, |i, j| largest - similar.weight(i, j));
        let cost = |method| plainly(&graph, method).tree().unwrap().score(&similar).unwrap().rev;
        assert!(at_most(cost(Method::SparsestCut), 8.0 * cost(Method::Exact)));
    }
}

#[test]
fn sparsest_cut_finds_planted_groups_beyond_the_exact_size() {
    let noise = |i: u32, j: u32| f64::from((i * i + 7 * j) % 5);
    let graph = from_fn(150, |i, j| noise(i, j) + f64::from((i % 3 == 0) != (j % 3 == 0)) * 2.0);
    let trace = plainly(&graph, Method::SparsestCut);
    let [first, _] = sides(&trace, trace.splits().next().unwrap());
    assert!(first.len() == 50 && first.iter().all(|vertex| vertex % 3 == 0));
    assert_eq!(trace.steps()[0].reason, Reason::Sparsest { is_exact: false });
}
