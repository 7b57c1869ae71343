//! The examples show what their notes say, and the workers' jobs answer rightly.

#![allow(clippy::unwrap_used, clippy::float_cmp, reason = "tests of whole numbers")]

use peelcut::steps::{Branch, Reason};
use peelcut::unstable::plan::Plan;
use peelcut::{Graph, Method, Objective, Settings, Trace, cluster};
use peelcut_engine::Work;
use peelcut_engine::examples::{EXAMPLES, Example, Shape, clique, clique_optimum};
use peelcut_engine::job::{Input, Job, run_here};
use peelcut_engine::jobs::{Certify, Continue, Task};

fn example(name: &str) -> Work {
    Example::named(name).unwrap().work(Shape::default()).unwrap()
}

fn solved(name: &str) -> Trace {
    let work = example(name);
    cluster(&work.graph, &work.settings).unwrap()
}

fn output<J: Job>(job: J, graph: &Graph) -> J::Output {
    run_here(job, Input { graph, file: &[] }).unwrap().0
}

#[test]
fn the_examples_do_what_their_notes_say() {
    let hub = solved("hub");
    let bipartite = solved("bipartite");
    assert_eq!((hub.peeled(), hub.branch()), (vec![0], Some(Branch::MaxCut)));
    assert_eq!((bipartite.peeled(), bipartite.branch()), (vec![], Some(Branch::MaxCut)));
    assert!(
        bipartite.steps()[1].split.unwrap().cut > 0.8 * example("bipartite").graph.total_weight()
    );
    assert_eq!(solved("clique").score().rev, 840.0);
    assert_eq!(solved("staircase").score().rev, 15_640.0);
    let planted = solved("planted");
    assert!(
        planted
            .plan()
            .order
            .chunks(4)
            .all(|group| group.iter().all(|vertex| vertex % 4 == group[0] % 4))
    );
    // London to New York is 5,570 km along a great circle.
    assert_eq!(example("cities").graph.weight(5, 11), 5_570.0);
}

#[test]
fn every_example_comes_in_the_smallest_and_in_odd_sizes() {
    for (example, n) in EXAMPLES.iter().flat_map(|example| [2, 3, 7].map(|n| (example, n))) {
        let work = example.work(Shape { n: Some(n), ..Shape::default() }).unwrap();
        assert_eq!(work.positions.len(), work.graph.n(), "{}", example.name);
        assert!(work.positions.iter().flatten().all(|value| (-1e-9..=1.0 + 1e-9).contains(value)));
    }
}

#[test]
fn the_clique_formula_is_the_optimum() {
    for (n, k) in (2..=10).flat_map(|n| (2..=n).map(move |k| (n, k))) {
        let exact = cluster(&clique(n, k, 0.0).unwrap(), &Settings::new(Method::Exact)).unwrap();
        assert_eq!(clique_optimum(n, k), exact.score().rev, "{k} in {n}");
    }
}

#[test]
fn any_method_carries_on_from_the_users_split() {
    let graph = example("hub").graph;
    let mut plan = Plan::new(graph.n());
    let sides = plan.split(plan.whole(), |vertex| vertex % 3 == 0, Reason::Manual).unwrap();
    let own = Trace::new(&graph, plan.clone()).unwrap();
    for settings in Method::ALL.iter().copied().map(Settings::new) {
        for (task, is_finished) in
            [(Task::Split(sides[1]), false), (Task::Finish(sides.into()), true)]
        {
            let trace = output(Continue { plan: plan.clone(), settings, task }, &graph);
            assert_eq!(trace.tally(1).banked, own.score());
            assert_eq!(
                (trace.is_finished(), trace.steps().len() == 2),
                (is_finished, !is_finished)
            );
        }
    }
}

#[test]
fn a_limit_is_called_the_optimum_only_when_it_was_solved_exactly() {
    let limit = |name| {
        let job = Certify { objective: Objective::Rev, insist: false };
        let limit = output(job, &example(name).graph);
        (limit.value, limit.bound.is_some())
    };
    assert_eq!(limit("staircase"), (15_640.0, false));
    assert_eq!(limit("clique"), (1_064.0, true));
}

#[test]
fn each_trap_has_its_known_scores() {
    use Method::{Average, Complete, Exact, Single};
    for (name, n, values) in [
        ("bad-average", 10, [(Average, 16_160.0), (Exact, 20_080.0)]),
        ("bad-single", 10, [(Single, 3_322.0), (Exact, 10_308.0)]),
        ("bad-complete", 12, [(Complete, 11_664.0), (Exact, 18_954.0)]),
        ("bad-complete", 32, [(Complete, 202_752.0), (Average, 591_488.0)]),
        // Moseley and Wang's reward, and then Dasgupta's cost.
        ("bad-grid", 10, [(Average, 8_040.0), (Exact, 12_000.0)]),
        ("bad-path", 8, [(Single, 27_867.0), (Exact, 19_128.0)]),
    ] {
        let shape = Shape { n: Some(n), ..Shape::default() };
        let graph =
            peelcut_engine::examples::Example::named(name).unwrap().work(shape).unwrap().graph;
        for (method, expected) in values {
            let run = cluster(&graph, &Settings::new(method)).unwrap();
            let scores = |network| peelcut::similarity::Scores::of(network, &run).unwrap();
            let value = match graph.similarities().map(scores) {
                Some(scores) if name == "bad-grid" => scores.moseley_wang,
                Some(scores) => scores.dasgupta,
                None => run.score().rev,
            };
            assert_eq!(value, expected, "{name}, {method}");
        }
    }
}
