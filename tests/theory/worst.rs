//! The search's figures are the method's own, and as bad as the worst known.

use peelcut::unstable::theory::{Found, Judge, Scoring, Search, proven_ratio};
use peelcut::{Method, Objective};

use crate::families::{from_fn, varied};
use crate::naive::{self, assert_close, at_most, run};

#[test]
fn the_search_beats_plain_annealing() {
    for (method, objective, n, known) in [
        (Method::Peel, Objective::Rev, 6, 0.82695),
        (Method::Peel, Objective::Rev, 8, 0.7869),
        (Method::MaxCut, Objective::Rev, 8, 0.8186),
        (Method::Average, Objective::Rev, 8, 0.8169),
        (Method::MaxCut, Objective::CostH, 8, 1.0898),
    ] {
        let mut search = Search::new(method, objective, n, 1).unwrap();
        while (search.worst().standing.ratio > known) == (objective == Objective::Rev) {
            assert!(search.share() < 1.0, "{method} for {objective}: {:?}", search.worst());
            search.advance().unwrap();
        }
    }
}

#[test]
fn every_method_is_reported_as_it_runs_and_within_its_proven_ratio() {
    for (&method, &objective) in
        Method::ALL.iter().flat_map(|m| Objective::ALL.iter().map(move |o| (m, o)))
    {
        for n in [1, 2, 5] {
            let mut search = Search::new(method, objective, n, 7).unwrap();
            search.advance().unwrap();
            let Found { graph, standing } = search.worst();
            assert_close(standing.optimum, objective.of(naive::optimum(graph)));
            if Scoring::of(method) == Scoring::Run {
                let trace = run(graph, method, |s| (s.seed, s.objective) = (7, objective));
                assert_eq!(standing.value, objective.of(trace.score()), "{method}");
            }
            let ratio = standing.ratio;
            let limit = proven_ratio(method, objective);
            assert!(match objective {
                Objective::Rev => at_most(limit.unwrap_or(0.0), ratio) && at_most(ratio, 1.0),
                Objective::CostH => at_most(1.0, ratio) && at_most(ratio, limit.unwrap_or(9.0)),
            });
        }
    }
}

#[test]
fn an_expectation_is_the_mean_over_many_seeds() {
    // Peeling takes the hub and goes on at random. The static method's one cut is unique.
    let graph = from_fn(7, |i, j| if i == 0 { f64::from(6 + j) } else { f64::from((i * j) % 3) });
    for &objective in Objective::ALL {
        let mean = |method| {
            let score = |seed| objective.of(run(&graph, method, |s| s.seed = seed).score());
            (0..1500).map(score).sum::<f64>() / 1500.0
        };
        for method in [Method::Random, Method::Peel, Method::PeelStatic] {
            let value = Judge::new(method, objective, 1).standing(&graph).unwrap().value;
            assert!((value / mean(method) - 1.0).abs() < 0.015, "{method} for {objective}");
        }
    }
}

#[test]
fn peeling_is_never_scored_below_random_splitting() {
    for graph in (0..60).map(|seed| varied(2 + seed % 7, seed / 4 * 8 + seed % 4)) {
        let value = |method| Judge::new(method, Objective::Rev, 1).standing(&graph).unwrap().value;
        assert!(value(Method::Random) <= value(Method::Peel).min(value(Method::PeelSchedule)));
    }
}
