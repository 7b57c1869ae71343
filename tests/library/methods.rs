//! What every method promises, and the random, max-cut and linkage methods in particular.

use crate::families::{from_fn, varied};
use crate::naive::{assert_close, at_most, between, clique, optimum, run, staircase};
use peelcut::steps::{Branch, Reason};
use peelcut::unstable::maxcut::anatomy;
use peelcut::unstable::methods::expected_random_rev;
use peelcut::{Error, Finish, Method, Objective, Settings, cluster};

#[test]
fn names_agree_between_text_and_json() {
    fn check<T>(all: &[T])
    where
        T: std::fmt::Display + std::str::FromStr<Err = Error> + serde::Serialize,
    {
        for choice in all {
            let parsed: T = choice.to_string().parse().expect("its own name");
            assert_eq!(serde_json::json!(parsed), choice.to_string());
        }
        let refusal = "median".parse::<T>().err().expect("no such name").to_string();
        assert!(refusal.contains("median") && refusal.contains(&all[0].to_string()));
    }
    check(Method::ALL);
    check(Finish::ALL);
    check(Objective::ALL);
    let settings: Settings = serde_json::from_str(r#"{"method": "peel-static"}"#).unwrap();
    assert_eq!((settings, settings.seed), (Settings::new(Method::PeelStatic), 1));
}

#[test]
fn every_step_has_a_line_of_pseudocode_that_fits() {
    for &method in Method::ALL {
        let lines = method.pseudocode();
        assert!(lines.len() <= 6 && lines.iter().all(|line| line.chars().count() <= 44));
        assert_ne!(method.title(), "");
        for (graph, &finish) in [clique(5, 12), staircase(12), varied(9, 0)].iter().zip(Finish::ALL)
        {
            let trace = run(graph, method, |settings| settings.finish = finish);
            let opening = trace.branch().map_or(usize::MAX, |branch| {
                trace.peeled().len() + usize::from(branch == Branch::MaxCut)
            });
            for (index, step) in trace.steps().iter().enumerate() {
                let line = method.line(&step.reason, index > opening);
                assert!(line.is_some_and(|line| line < lines.len()), "{method}, step {index}");
            }
        }
    }
}

#[test]
fn bad_settings_and_sizes_are_refused() {
    let refusal = |adjust: &dyn Fn(&mut Settings)| {
        let mut settings = Settings::new(Method::Peel);
        adjust(&mut settings);
        cluster(&clique(4, 22), &settings).unwrap_err().to_string()
    };
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert!(refusal(&|settings| settings.gamma = Some(bad)).contains("gamma"));
    }
    for bad in [-0.1, 1.1, f64::NAN] {
        assert!(refusal(&|settings| settings.r_star = Some(bad)).contains("R*"));
    }
    let too_large = refusal(&|settings| settings.method = Method::Exact);
    assert!(too_large.contains("21") && too_large.contains("best"));
}

#[test]
fn tiny_and_weightless_graphs_are_ordinary() {
    for graph in [0, 1, 2, 3, 9].into_iter().flat_map(|n| [clique(0, n), clique(2, n)]) {
        for (&method, &finish) in
            Method::ALL.iter().flat_map(|m| Finish::ALL.iter().map(move |f| (m, f)))
        {
            let trace = run(&graph, method, |settings| settings.finish = finish);
            assert_eq!(trace.tree().unwrap().n(), graph.n());
            assert_eq!(trace.branch().is_some(), method.name().starts_with("peel"));
            let saved = serde_json::to_string(&trace).unwrap();
            assert_eq!(trace, serde_json::from_str(&saved).unwrap());
        }
    }
}

#[test]
fn the_seed_decides_the_tree() {
    let graph = varied(20, 27);
    let tree = |method, seed| run(&graph, method, |settings| settings.seed = seed).into_plan();
    for method in [Method::Random, Method::Peel, Method::PeelSchedule, Method::MaxCut] {
        assert_eq!(tree(method, 7), tree(method, 7));
        assert_ne!(tree(method, 7), tree(method, 7 + (1 << 32)));
    }
}

#[test]
fn random_splits_average_their_expectation() {
    for graph in [clique(2, 3), clique(3, 9), varied(12, 0)] {
        let rev = |seed| run(&graph, Method::Random, |settings| settings.seed = seed).score().rev;
        let mean = (0..5000).map(rev).sum::<f64>() / 5000.0;
        assert!((mean / expected_random_rev(&graph) - 1.0).abs() < 0.01, "{mean}");
    }
}

#[test]
fn max_cut_holds_its_cost_h_ratio() {
    for seed in 0..400 {
        let graph = varied(2 + seed % 9, seed);
        let trace = run(&graph, Method::MaxCut, |settings| settings.seed = seed.into());
        let splits: Vec<_> = trace.steps().iter().filter_map(|step| step.split).collect();
        assert!(splits.iter().all(|split| at_most(split.whole.inside, 2.0 * split.cut)));
        let cost_h = trace.score().cost_h;
        let uncut = splits[0].loss().cost_h;
        assert!(at_most(cost_h, graph.total_weight() + 2.0 * uncut), "seed {seed}");
        assert!(at_most(cost_h, 1.3977 * optimum(&graph).cost_h), "seed {seed}");
    }
}

#[test]
fn max_cut_earns_two_thirds_on_a_planted_clique() {
    for (k, n) in [(8, 40), (4, 16), (16, 64)] {
        for seed in 0..5 {
            let rev =
                run(&clique(k, n), Method::MaxCut, |settings| settings.seed = seed).score().rev;
            assert_close(rev, f64::from(n * (k * k - 1) / 3));
        }
    }
}

#[test]
fn every_cut_is_reproduced_by_its_seed() {
    for (seed, method) in
        (0..16).zip([Method::MaxCut, Method::Peel, Method::PeelSchedule].into_iter().cycle())
    {
        let graph = varied(30, seed);
        let trace = run(&graph, method, |settings| settings.finish = Finish::MaxCut);
        for step in trace.steps() {
            let Reason::MaxCut { relaxation, rounded, seed } = step.reason else { continue };
            let split = step.split.unwrap();
            let mut members = trace.plan().members(split.whole.span).to_vec();
            members.sort_unstable();
            let cut = anatomy(&graph.induced(&members), seed).cut;
            let second = members.iter().map(|&v| split.sides[1].span.holds(trace.position(v)));
            assert!(second.eq(cut.side));
            assert_eq!((cut.relaxation, cut.rounded), (relaxation, rounded));
        }
    }
}

#[test]
fn linkage_always_merges_a_closest_pair() {
    for method in [Method::Average, Method::Single, Method::Complete] {
        for seed in 0..48 {
            let graph = varied(12, seed / 6 * 8 + seed % 6);
            let distance = |a: &[u32], b: &[u32]| {
                let weights = a.iter().flat_map(|&i| b.iter().map(move |&j| (i, j)));
                let weights = weights.map(|(i, j)| graph.weight(i, j));
                match method {
                    Method::Single => weights.fold(f64::INFINITY, f64::min),
                    Method::Complete => weights.fold(0.0, f64::max),
                    _ => between(&graph, a, b) / (a.len() * b.len()) as f64,
                }
            };
            let trace = run(&graph, method, |_| {});
            for (index, step) in trace.steps().iter().enumerate() {
                let Reason::Linkage { distance: claimed } = step.reason else { panic!("{step:?}") };
                let [a, b] = step.split.unwrap().sides.map(|side| trace.plan().members(side.span));
                assert_close(claimed, distance(a, b));
                let open = trace.clusters(index + 1);
                let open: Vec<_> = open.iter().map(|c| trace.plan().members(c.span)).collect();
                for (k, a) in open.iter().enumerate() {
                    assert!(open[..k].iter().all(|b| at_most(claimed, distance(a, b))));
                }
            }
        }
    }
}

#[test]
fn average_linkage_earns_two_thirds_but_can_be_dear_in_cost_h() {
    for seed in 0..64 {
        let graph = varied(20, seed / 7 * 8 + seed % 7);
        let rev = run(&graph, Method::Average, |_| {}).score().rev;
        assert!(at_most(2.0 / 3.0 * 20.0 * graph.total_weight(), rev), "seed {seed}");
    }
    assert_close(run(&staircase(64), Method::Average, |_| {}).score().cost_h, 1_397_760.0);
}

#[test]
fn clusters_are_finished_level_by_level() {
    let graph = from_fn(40, |i, j| f64::from((i * 7 + j * j) % 11));
    for &finish in Finish::ALL {
        let trace = run(&graph, Method::Peel, |settings| settings.finish = finish);
        assert_eq!(trace.branch(), Some(Branch::MaxCut));
        assert!(
            trace.steps().iter().filter_map(|step| step.split).is_sorted_by_key(|s| s.whole.depth)
        );
        let finishing = &trace.steps()[trace.peeled().len() + 2..];
        assert!(finishing.iter().all(|step| matches!(
            (finish, step.reason),
            (Finish::Random, Reason::Random)
                | (Finish::MaxCut, Reason::MaxCut { .. })
                | (Finish::Average, Reason::Linkage { .. })
        )));
    }
}
