//! Other people's files, against what independent readers found in them.

#![allow(clippy::unwrap_used)]

mod public;
mod reading;

use std::fs;
use std::path::Path;

use peelcut::unstable::formats::{Remedy, write_newick};
use peelcut::{Graph, ReadError, Reading, read_tree};

public::tests! {
    files_of_other_tools needs "formats",
    ordinary_files needs "ordinary",
    everyday_files needs "everyday",
    real_data needs "real",
    max_cut_instances needs "maxcut",
    trees needs "trees",
}

fn open(path: &Path) -> Result<Reading, ReadError> {
    reading::plainly(fs::read(path).unwrap())
}

#[track_caller]
fn assert_totals(name: &str, graph: &Graph, n: usize, weight: f64) {
    assert_eq!(graph.n(), n, "{name}");
    assert!(
        (graph.total_weight() - weight).abs() <= 1e-7 * weight,
        "{name}: {}",
        graph.total_weight()
    );
}

fn files_of_other_tools() {
    let folder = public::path("formats");
    for row in fs::read_to_string(folder.join("expected.tsv")).unwrap().lines().skip(1) {
        let [name, n, pairs, weight, outcome, ..] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}");
        };
        match (outcome, open(&folder.join(name))) {
            ("ok", Ok(Reading { graph, .. })) => {
                assert_totals(name, &graph, n.parse().unwrap(), weight.parse().unwrap());
                assert_eq!(graph.edges().len().to_string(), pairs, "{name}");
            }
            ("negative", Err(error)) if error.remedy() == Remedy::Similarity => {}
            ("conflict", Err(error)) if error.is_conflict() => {}
            (_, found) => panic!("{name} should be {outcome}: {:.200}", reading::shown(&found)),
        }
    }
}

fn ordinary_files() {
    read_as_expected("ordinary", &[("uncomputed-formula.xlsx", "cell C3")]);
}

fn everyday_files() {
    let refusals = [
        ("lone-quotes.csv", "Line 3: a quote opens here and closes on line 6"),
        ("no-size-line.mtx", "size line may be missing"),
    ];
    read_as_expected("everyday", &refusals);
}

/// A file with no count of vertices must be refused, in the words that `refusals` gives for it.
fn read_as_expected(folder: &str, refusals: &[(&str, &str)]) {
    let folder = public::path(folder);
    for row in fs::read_to_string(folder.join("expected.tsv")).unwrap().lines().skip(1) {
        let [name, flags, n, weight, names, ..] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}");
        };
        let found = reading::with(fs::read(folder.join(name)).unwrap(), |options| {
            options.file_name = Some(name.into());
            reading::say(options, flags);
        });
        if n.is_empty() {
            let cause = found.expect_err(name).to_string();
            let mut expected = refusals.iter().filter(|refusal| refusal.0 == name);
            assert!(expected.all(|(_, words)| cause.contains(words)), "{name}: {cause}");
            continue;
        }
        let graph = found.unwrap_or_else(|error| panic!("{name}: {error}")).graph;
        assert_totals(name, &graph, n.parse().unwrap(), weight.parse().unwrap());
        assert!(
            names.is_empty() || graph.labels().join(",") == names,
            "{name}: {:?}",
            graph.labels()
        );
    }
}

fn real_data() {
    let folder = public::path("real");
    for (name, n, weight) in [
        ("UScitiesD", 10, 63_771.0),
        ("gr17", 17, 37_346.0),
        ("eurodist", 21, 316_081.0),
        ("karate_weighted", 34, 231.0),
        ("lesmis_weighted", 77, 820.0),
        ("iris", 150, 28_436.368_4),
        ("zoo", 101, 17_339.502_5),
    ] {
        let bytes = fs::read(folder.join(name).with_extension("csv")).unwrap();
        let ignored = Vec::from_iter((name == "zoo").then(|| "type".to_owned()));
        let found = reading::with(bytes, |options| options.ignore.clone_from(&ignored)).unwrap();
        assert_totals(name, &found.graph, n, weight);
    }
    assert_eq!(open(&folder.join("USArrests.csv")).unwrap().graph.labels()[49], "Wyoming");
}

fn max_cut_instances() {
    let folder = public::path("maxcut");
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.ends_with("G11") {
            assert!(open(&path).unwrap_err().to_string().contains("negative"));
        } else if !path.ends_with("expected.tsv") {
            let text = fs::read_to_string(&path).unwrap();
            let numbers: Vec<f64> = text.split_whitespace().map(|n| n.parse().unwrap()).collect();
            let weight = numbers.iter().skip(4).step_by(3).sum();
            assert_totals(
                &path.to_string_lossy(),
                &open(&path).unwrap().graph,
                numbers[0] as usize,
                weight,
            );
        }
    }
}

/// The names that follow an opening bracket or a comma, found without the reader under test.
fn leaf_names(newick: &str) -> Vec<String> {
    let bare: String = newick.split(['[', ']']).step_by(2).collect();
    let starts = bare.split(['(', ',']).skip(1);
    let names = starts.filter_map(|rest| rest.split([':', ')']).next());
    names.map(|name| name.trim().trim_matches('\'').to_owned()).filter(|n| !n.is_empty()).collect()
}

fn trees() {
    let folder = public::path("trees");
    for (name, n) in [("biopython_quoted_comments", 33), ("HRV_bootstrap", 30), ("bird_orders", 23)]
    {
        let text = fs::read_to_string(folder.join(name).with_extension("nwk")).unwrap();
        assert!(reading::plainly(&text).unwrap_err().is_tree());
        let graph = Graph::new(leaf_names(&text), Vec::new()).unwrap();
        let tree = read_tree(text.as_bytes(), &graph).unwrap().tree;
        assert_eq!(tree.n(), n);
        assert_eq!(leaf_names(&write_newick(&tree, graph.labels())), graph.labels());
    }
}
