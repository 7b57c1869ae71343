//! The peeling methods and their schedule.

use crate::families::{from_fn, varied};
use crate::naive::{assert_close, at_most, between, clique, inside, optimum, run};
use peelcut::steps::{Branch, Reason};
use peelcut::unstable::methods::{
    DEFAULT_GAMMA, DEFAULT_R_STAR, chain, peel_outcome, peel_profile,
};
use peelcut::{Edge, Finish, Graph, Method, Trace, schedule};

/// Whole weights, so that the plain algorithm below meets no rounding.
fn whole_weights(n: u32, seed: u32) -> Graph {
    varied(n, seed / 2 * 8 + 1 + seed % 2)
}

fn peel(graph: &Graph, method: Method, gamma: f64, r_star: f64) -> Trace {
    run(graph, method, |settings| (settings.gamma, settings.r_star) = (Some(gamma), Some(r_star)))
}

/// The peeled vertices and R, with every degree summed afresh.
fn peel_plainly(graph: &Graph, gamma: f64, is_static: bool) -> (Vec<u32>, f64) {
    let all: Vec<_> = (0..graph.n() as u32).collect();
    let mut left = all.clone();
    let mut peeled = Vec::new();
    let total = graph.total_weight();
    while left.len() > 1 {
        let degree = |v: u32| between(graph, &[v], if is_static { &all } else { &left });
        let top =
            left.iter().fold(left[0], |top, &v| if degree(v) > degree(top) { v } else { top });
        if degree(top) == 0.0 || degree(top) * (all.len() as f64) < gamma * 2.0 * total {
            break;
        }
        left.retain(|&v| v != top);
        peeled.push(top);
    }
    (peeled, (total - inside(graph, &left)) / total.max(1.0))
}

#[test]
fn peeling_follows_the_plain_algorithm() {
    for seed in 0..240 {
        let graph = whole_weights(2 + seed % 17, seed);
        let gamma = [0.25, 1.0, 1.25, 1.5, 2.0][seed as usize % 5];
        let r_star = [0.0, 0.25, 0.5, 1.0][seed as usize / 60];
        let (peeled, r) = peel_plainly(&graph, gamma, false);
        let branch = if r > r_star { Branch::Random } else { Branch::MaxCut };
        let trace = peel(&graph, Method::Peel, gamma, r_star);
        assert_eq!((trace.peeled(), trace.branch()), (peeled.clone(), Some(branch)), "seed {seed}");
        assert_eq!(
            peel_outcome(&graph, &peel_profile(&graph), gamma, r_star),
            (peeled.len(), branch)
        );

        let (peeled, r) = peel_plainly(&graph, gamma, true);
        let trace = peel(&graph, Method::PeelStatic, gamma, r_star);
        assert_eq!(trace.peeled(), peeled, "seed {seed}");
        let Reason::Branch { r: claimed, r_star: None, taken: Branch::MaxCut, .. } =
            trace.steps()[peeled.len()].reason
        else {
            panic!("seed {seed}: no cut follows the peels");
        };
        assert_close(claimed, r);
    }
}

#[test]
fn the_profile_is_right_whatever_the_range_of_weights() {
    for seed in 0..64 {
        let graph = varied(15, seed);
        let profile = peel_profile(&graph);
        let order: Vec<_> = profile.iter().map(|point| point.vertex).collect();
        for (index, point) in profile.iter().enumerate() {
            let degree = |v| between(&graph, &[v], &order[index..]);
            assert_close(point.degree, degree(point.vertex));
            assert!(order[index..].iter().all(|&v| at_most(degree(v), point.degree)));
        }
    }
}

#[test]
fn scaling_the_weights_changes_no_peel_and_no_branch() {
    let cycle = from_fn(10, |i, j| f64::from(j - i == 1 || j - i == 9));
    assert_eq!(peel(&cycle, Method::Peel, 1.0, 0.5).peeled(), [0, 2, 4, 6, 8]);
    for graph in (0..60).map(|seed| whole_weights(12, seed)).chain([cycle, clique(7, 7)]) {
        for method in [Method::Peel, Method::PeelStatic] {
            let r_star = peel_plainly(&graph, 1.0, false).1;
            let plain = peel(&graph, method, 1.0, r_star);
            for scale in [0.1, 1.0 / 3.0, 0.7, 1e-200, 3e90] {
                let scaled = from_fn(graph.n() as u32, |i, j| scale * graph.weight(i, j));
                let scaled = peel(&scaled, method, 1.0, r_star);
                assert_eq!((scaled.peeled(), scaled.branch()), (plain.peeled(), plain.branch()));
            }
        }
    }
}

#[test]
fn peeling_takes_five_from_the_clique_of_eight_in_forty() {
    let trace = run(&clique(8, 40), Method::Peel, |_| {});
    assert_eq!((trace.peeled(), trace.branch()), (vec![0, 1, 2, 3, 4], Some(Branch::Random)));
    let Reason::Branch { r, .. } = trace.steps()[5].reason else { panic!("no branch") };
    assert_close(r, 25.0 / 28.0);
}

#[test]
fn a_peel_thousands_deep_works() {
    let path = (1..10_000).map(|j| Edge { i: j - 1, j, weight: f64::from(j) }).collect();
    let graph = Graph::new((0..10_000).map(|v| v.to_string()).collect(), path).unwrap();
    let trace = peel(&graph, Method::PeelStatic, 1e-9, 0.0);
    assert_eq!(trace.peeled().len(), 9_999);
    assert_eq!(trace.tree().unwrap().score(&graph).unwrap(), trace.score());
}

#[test]
fn the_schedule_holds_its_ratio_on_every_run() {
    for seed in 0..600 {
        let graph = varied(2 + seed % 9, seed);
        let finish = Finish::ALL[seed as usize / 200];
        let trace =
            run(&graph, Method::PeelSchedule, |s| (s.seed, s.finish) = (seed.into(), finish));
        assert!(at_most(0.71604 * optimum(&graph).rev, trace.score().rev), "seed {seed}");
    }
}

#[test]
fn the_schedule_redraws_a_finish_that_falls_short() {
    for seed in 0..200 {
        let graph = varied(40, 1 + 32 * seed);
        let trace = run(&graph, Method::PeelSchedule, |settings| settings.seed = seed.into());
        let cuts = usize::from(trace.branch() == Some(Branch::MaxCut));
        let before = trace.tally(trace.peeled().len() + 1 + cuts);
        let earned = trace.score().rev - before.banked.rev;
        let open = before.limit.rev - before.banked.rev;
        assert!(at_most(2.0 / 3.0 * open, earned), "seed {seed}");
    }
}

#[test]
fn the_schedule_replays_a_row_that_no_other_beats() {
    let rows = schedule(0.71604).unwrap();
    for seed in 0..12 {
        let graph = varied(16, 3 * seed);
        let trace = run(&graph, Method::PeelSchedule, |_| {});
        let rivals = rows.iter().map(|row| peel(&graph, Method::Peel, row.gamma, row.r_star));
        for rival in rivals.chain([run(&graph, Method::Random, |_| {})]) {
            assert!(at_most(rival.score().rev, trace.score().rev), "seed {seed}");
        }
        let origin = trace.plan().origin;
        let Some(index) = origin.row.unwrap().checked_sub(1) else {
            assert_eq!((trace.peeled(), trace.branch()), (vec![], Some(Branch::Random)));
            continue;
        };
        let row = rows[index as usize];
        assert_eq!((origin.gamma, origin.r_star), (Some(row.gamma), Some(row.r_star)));
        let alone = peel(&graph, Method::Peel, row.gamma, row.r_star);
        assert_eq!((trace.peeled(), trace.branch()), (alone.peeled(), alone.branch()));
    }
}

#[test]
fn the_schedule_skips_only_rows_that_promise_no_more() {
    // Large enough for rows to be skipped.
    let graph = varied(700, 0);
    let rev = run(&graph, Method::PeelSchedule, |_| {}).score().rev;
    for row in schedule(0.71604).unwrap().into_iter().step_by(30) {
        let alone = peel(&graph, Method::Peel, row.gamma, row.r_star);
        let cuts = usize::from(alone.branch() == Some(Branch::MaxCut));
        let before = alone.tally(alone.peeled().len() + 1 + cuts);
        assert!((before.banked.rev + 2.0 * before.limit.rev) / 3.0 <= rev * 1.001, "{row:?}");
    }
}

#[test]
fn the_schedule_has_the_papers_rows() {
    for (alpha, count) in [(0.5, 0), (0.6929, 1), (0.7, 2), (0.716, 83), (0.71604, 211)] {
        assert_eq!(schedule(alpha).unwrap().len(), count, "alpha {alpha}");
    }
    let row = schedule(0.6929).unwrap()[0];
    assert!((row.gamma - DEFAULT_GAMMA).abs() < 1e-4 && (row.r_star - DEFAULT_R_STAR).abs() < 1e-4);
    for alpha in [0.71605, 0.72, 0.9, 1.0, 1.5, 0.0, f64::NAN] {
        assert!(schedule(alpha).is_err(), "alpha {alpha}");
    }
    let stalled = chain(0.71605);
    assert!(!stalled.reaches && stalled.rows.len() > 211);
    assert!(stalled.rows.is_sorted_by(|a, b| a.epsilon > b.epsilon));
}
