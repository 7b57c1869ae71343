//! `max-2-sat` and `bisection`, which both start from a half of the vertices.

use peelcut::steps::Reason;
use peelcut::{Graph, Method};

use crate::families::{from_fn, varied};
use crate::naive::{assert_close, at_most, between, clique, inside, optimum};
use crate::{assorted, partings, plainly, sides, worked_example};

fn halves(graph: &Graph) -> Vec<[Vec<u32>; 2]> {
    let all: Vec<_> = (0..graph.n() as u32).collect();
    partings(&all).filter(|[half, _]| half.len() == all.len() / 2).collect()
}

#[test]
fn both_find_the_worked_example_s_optimum() {
    for method in [Method::Max2Sat, Method::Bisection] {
        let trace = plainly(&worked_example(), method);
        let mut half = sides(&trace, trace.splits().next().unwrap())[0].to_vec();
        half.sort_unstable();
        assert_eq!((trace.score().rev, half), (341.0, vec![0, 1, 4]));
    }
}

#[test]
fn max_2_sat_earns_16_21_and_each_inequality_of_its_proof() {
    for graph in assorted(300, |seed| 2 + seed % 9) {
        let n = graph.n() as f64;
        let total = graph.total_weight();
        let least =
            halves(&graph).iter().map(|[half, _]| inside(&graph, half)).fold(total, f64::min);
        let rev = plainly(&graph, Method::Max2Sat).score().rev;
        let best = optimum(&graph).rev;
        assert!(at_most(best, n * total - (n / 2.0).ceil() * least));
        assert!(at_most(n * (total / 3.0 + 4.0 * (total - least) / 9.0), rev));
        assert!(at_most(16.0 / 21.0 * best, rev));
    }
}

#[test]
fn max_2_sat_peels_a_clique_by_falling_score() {
    let trace = plainly(&clique(8, 40), Method::Max2Sat);
    assert_eq!(trace.score().rev, 1064.0);
    let score = |reason| if let Reason::PeelHalf { score } = reason { Some(score) } else { None };
    let scores: Vec<_> = trace.steps().iter().filter_map(|step| score(step.reason)).collect();
    assert!(scores.len() == 20 && scores[0] >= 14.0 && scores.is_sorted_by(|a, b| a >= b));
}

#[test]
fn both_part_the_sides_that_average_linkage_mixes() {
    let weight = |i: u32, j: u32| if i ^ j == 1 { 0.0 } else { [1.0, 100.0][(i + j) as usize % 2] };
    for (h, is_exact) in [(11_u32, true), (20, false)] {
        let graph = from_fn(2 * h, weight);
        let parted = f64::from(200 * h * h * (h - 1) + 2 * (h * h * h - h) / 3);
        for (method, reason) in [
            (Method::Max2Sat, Reason::LightestHalf { is_exact }),
            (Method::Bisection, Reason::Bisection { is_exact }),
        ] {
            let trace = plainly(&graph, method);
            assert_eq!((trace.score().rev, trace.steps()[0].reason), (parted, reason));
        }
    }
}

#[test]
fn a_half_called_exact_is_the_best_of_all() {
    let mut checked = 0;
    for graph in assorted(120, |seed| 3 + seed % 8) {
        let halves = halves(&graph);
        let noise = 1e-12 * graph.total_weight();
        for method in [Method::Max2Sat, Method::Bisection] {
            let step = plainly(&graph, method).steps()[0];
            let split = step.split.unwrap();
            let is_no_better = |[half, rest]: &[Vec<u32>; 2]| match step.reason {
                Reason::LightestHalf { .. } => {
                    split.sides[0].inside <= inside(&graph, half) + noise
                }
                Reason::Bisection { .. } => split.cut >= between(&graph, half, rest) - noise,
                _ => true,
            };
            assert!(halves.iter().all(is_no_better));
            checked += usize::from(!matches!(step.reason, Reason::Linkage { .. }));
        }
    }
    assert!(checked > 100);
}

#[test]
fn bisection_earns_the_share_of_the_reward_that_it_prints() {
    for similar in assorted(300, |seed| 2 + seed % 9) {
        let n = similar.n() as u32;
        let largest = similar.edges().iter().map(|edge| edge.weight).fold(0.0, f64::max);
        let graph = from_fn(n, |i, j| largest - similar.weight(i, j));
        let reward = |method| {
            let cost = plainly(&graph, method).tree().unwrap().score(&similar).unwrap().rev;
            f64::from(n) * similar.total_weight() - cost
        };
        let printed = Method::Bisection.guarantee_at(similar.n());
        let share = printed.split(' ').find_map(|word| word.parse().ok()).unwrap_or(1.0 / 3.0);
        assert!(reward(Method::Bisection) >= share * reward(Method::Exact) - 1e-9 * largest);
    }
    assert!(Method::Bisection.guarantee_at(6).contains("0.555"));
    assert!(Method::Bisection.guarantee_at(23).contains("1/3"));
}

#[test]
fn beyond_the_exact_size_both_keep_average_linkage_s_guarantee() {
    for graph in (0..32).map(|seed| varied(23 + seed, seed)) {
        let average = plainly(&graph, Method::Average).score().rev;
        for method in [Method::Max2Sat, Method::Bisection] {
            let rev = plainly(&graph, method).score().rev;
            assert_close(rev, rev.max(average));
        }
    }
    assert!(Method::Max2Sat.guarantee_at(22).contains("16/21"));
    assert!(!Method::Max2Sat.guarantee_at(23).contains("16/21"));
}
