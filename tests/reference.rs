//! Published and separately computed values on public files, which are not part of the project.

#![allow(clippy::unwrap_used, clippy::float_cmp)]

mod families;
mod naive;
mod public;

use naive::{assert_close, at_most, run};
use peelcut::steps::Branch;
use peelcut::unstable::maxcut::relaxation_value;
use peelcut::{Graph, Method, Objective, ReadOptions, bound, max_cut, max_cut_upper_bound};

public::tests! {
    exact_gives_the_proven_optima needs "real",
    peeling_and_average_linkage_give_the_reference_runs needs "real",
    best_reaches_the_reference_rev_and_certifies_it needs "maxcut",
    best_reaches_the_reference_cost_h_and_certifies_it needs "maxcut",
    cuts_and_relaxations_reach_the_published_values needs "maxcut",
    the_schedule_agrees_with_the_papers_table needs "schedule-0.716.tsv",
}

fn text(name: &str) -> String {
    std::fs::read_to_string(public::path(name)).expect("a file of the data folder")
}

fn graph(name: &str) -> Graph {
    let mut options = ReadOptions::default();
    options.ignore.extend(name.contains("zoo").then(|| "type".to_owned()));
    peelcut::read(text(name).as_bytes(), &options).expect("a readable file").graph
}

fn exact_gives_the_proven_optima() {
    for (name, rev, cost_h) in [
        ("real/UScitiesD.csv", 544_700.0, 86_970.0),
        ("real/gr17.csv", 529_004.0, 53_990.0),
        ("real/eurodist.csv", 5_430_431.0, 486_115.0),
    ] {
        let graph = graph(name);
        for (objective, optimum) in [(Objective::Rev, rev), (Objective::CostH, cost_h)] {
            let trace = run(&graph, Method::Exact, |settings| settings.objective = objective);
            assert_close(objective.of(trace.score()), optimum);
        }
    }
}

fn peeling_and_average_linkage_give_the_reference_runs() {
    for (name, peels, branch) in [
        ("real/eurodist.csv", 1, Branch::MaxCut),
        ("real/gr17.csv", 1, Branch::MaxCut),
        ("real/karate_weighted.csv", 4, Branch::Random),
    ] {
        let graph = graph(name);
        let trace = run(&graph, Method::Peel, |_| {});
        assert_eq!((trace.peeled().len(), trace.branch()), (peels, Some(branch)), "{name}");
    }
    for (name, rev, cost_h) in
        [("real/UScitiesD.csv", 538_770.0, 98_677.0), ("real/eurodist.csv", 5_404_075.0, 725_992.0)]
    {
        let graph = graph(name);
        let score = run(&graph, Method::Average, |_| {}).score();
        assert_eq!((score.rev, score.cost_h), (rev, cost_h), "{name}");
    }
}

fn best_reaches_the_reference_rev_and_certifies_it() {
    for (name, reference, share) in [
        ("real/zoo.csv", 1_374_875.0, 0.98),
        ("maxcut/g05_100.1", 184_369.0, 0.90),
        ("maxcut/pw01_100.0", 234_674.0, 0.86),
    ] {
        let graph = graph(name);
        let rev = run(&graph, Method::Best, |_| {}).score().rev;
        assert!(rev >= reference, "{name}: {rev}");
        assert!((share..=1.0).contains(&(rev / bound(&graph, Objective::Rev))), "{name}");
    }
}

fn best_reaches_the_reference_cost_h_and_certifies_it() {
    for (name, reference) in [("real/karate_weighted.csv", 286.0), ("maxcut/pw01_100.0", 3468.0)] {
        let graph = graph(name);
        let cost_h = run(&graph, Method::Best, |s| s.objective = Objective::CostH).score().cost_h;
        assert!(cost_h <= reference, "{name}: {cost_h}");
        assert!((1.0..=1.09).contains(&(cost_h / bound(&graph, Objective::CostH))), "{name}");
    }
}

fn cuts_and_relaxations_reach_the_published_values() {
    let table = text("maxcut/expected.tsv");
    for line in table.lines().skip(1) {
        let cells: Vec<_> = line.split('\t').collect();
        let graph = graph(&format!("maxcut/{}", cells[0]));
        if graph.n() <= 100 {
            assert_close(max_cut(&graph, 1).weight, cells[1].parse().unwrap());
        }
        if let (Ok(optimum), ..=1000) = (cells[3].parse::<f64>(), graph.n()) {
            assert!((relaxation_value(&graph, 1) / optimum - 1.0).abs() < 1e-4, "{line}");
            let ceiling = max_cut_upper_bound(&graph);
            assert!(at_most(optimum.floor(), ceiling) && ceiling <= 1.002 * optimum, "{line}");
        }
    }
}

fn the_schedule_agrees_with_the_papers_table() {
    let table = text("schedule-0.716.tsv");
    let mut lines = table.lines().map(|line| line.split('\t').collect::<Vec<_>>());
    let headings = lines.next().unwrap();
    let rows = peelcut::schedule(0.716).unwrap();
    let published: Vec<_> = lines.collect();
    assert_eq!(published.len(), rows.len());
    // The paper's last row only just reaches the ratio, where this one is the maximum.
    for (cells, row) in published.iter().zip(&rows).take(82) {
        for (heading, value) in [("r_star", row.r_star), ("gamma", row.gamma)] {
            let column = headings.iter().position(|&name| name == heading).unwrap();
            assert!((cells[column].parse::<f64>().unwrap() - value).abs() < 1e-4, "{cells:?}");
        }
    }
}
