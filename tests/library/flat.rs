//! Flat clusters against naive twins, which work on lists of members and every pair.

use peelcut::flat::{
    Clusters, Contingency, CutBy, FlatCut, Survey, adjusted_rand_index, cut, describe,
    shows_groups, silhouette,
};
use peelcut::table::{Table, TableColumn};
use peelcut::unstable::methods::{Generator, generator};
use peelcut::{ColumnRole, Graph, Heights, Method, Metric, Trace};
use rand::RngExt;

use crate::families::{from_fn, varied};
use crate::naive::run;

pub fn table_of(rows: &[Vec<f64>]) -> Table {
    let column = |index: usize| {
        let cells = rows.iter().map(|row| row[index]).collect();
        TableColumn::numbers(format!("x{index}"), ColumnRole::Feature, cells)
    };
    Table::new((0..rows[0].len()).map(column).collect()).unwrap()
}

pub fn graph_of(rows: &[Vec<f64>]) -> Graph {
    Graph::from_table(table_of(rows)).unwrap()
}

fn gaussian(random: &mut Generator) -> f64 {
    let radius = (-2.0 * (1.0 - random.random::<f64>()).ln()).sqrt();
    radius * (std::f64::consts::TAU * random.random::<f64>()).cos()
}

/// Row r belongs to group r % `groups`, whose centre lies `apart` along an axis of its own.
pub fn blobs(n: usize, width: usize, groups: usize, apart: f64, seed: u64) -> Vec<Vec<f64>> {
    let mut random = generator(seed);
    let mut cell = |row, column| gaussian(&mut random) + apart * f64::from(row % groups == column);
    (0..n).map(|row| (0..width).map(|column| cell(row, column)).collect()).collect()
}

/// Edges with ties, zeros and extremes, networks of similarities, and tables under two metrics.
fn graphs() -> impl Iterator<Item = Graph> {
    let edges = (0..32).map(|seed| varied(2 + seed % 11, seed));
    let alike = (0..4).map(|seed| Graph::from_similarities(varied(9, seed)));
    let tables = (0..16).map(|seed| {
        let mut rows = blobs(14, 3, 3, 2.0, seed);
        match seed % 4 {
            0 => rows.iter_mut().flatten().for_each(|value| *value = value.round()),
            1 => rows[5][1] = 1e12,
            _ => {}
        }
        let mut table = table_of(&rows);
        table.metric = if seed < 8 { Metric::Euclidean } else { Metric::Manhattan };
        Graph::from_table(table).unwrap()
    });
    edges.chain(alike).chain(tables)
}

fn groups(numbers: &[u32]) -> Vec<Vec<u32>> {
    let members = |number| (0..).zip(numbers).filter(move |(_, n)| **n == number).map(|(v, _)| v);
    (1..=*numbers.iter().max().unwrap()).map(|number| members(number).collect()).collect()
}

fn square(graph: &Graph, a: u32, b: u32) -> f64 {
    if graph.total_weight() > 0.0 {
        (graph.weight(a, b) / graph.total_weight()).powi(2)
    } else {
        0.0
    }
}

fn scatter(graph: &Graph, members: &[u32]) -> f64 {
    let pairs = members.iter().flat_map(|&a| members.iter().map(move |&b| square(graph, a, b)));
    pairs.sum::<f64>() / (2 * members.len()) as f64
}

fn total_scatter(graph: &Graph, numbers: &[u32]) -> f64 {
    groups(numbers).iter().map(|members| scatter(graph, members)).sum()
}

/// Every cut that takes one more branch out of its cluster.
fn next_cuts(trace: &Trace, numbers: &[u32]) -> Vec<Vec<u32>> {
    let clusters = groups(numbers);
    let mut cuts = Vec::new();
    for side in trace.splits().flat_map(|split| split.sides) {
        let below = trace.members(side.span);
        for members in &clusters {
            let taken: Vec<_> = members.iter().filter(|vertex| below.contains(vertex)).collect();
            if !taken.is_empty() && taken.len() < members.len() {
                let mut next = numbers.to_vec();
                for &vertex in taken {
                    next[vertex as usize] = clusters.len() as u32 + 1;
                }
                cuts.push(next);
            }
        }
    }
    cuts
}

fn are_alike(a: &[u32], b: &[u32]) -> bool {
    (0..a.len()).all(|i| (0..i).all(|j| (a[i] == a[j]) == (b[i] == b[j])))
}

fn cut_into(graph: &Graph, trace: &Trace, count: usize, by: CutBy) -> Clusters {
    cut(graph, trace, FlatCut::new(count as u32, by)).unwrap()
}

#[test]
fn each_mark_of_the_cut_by_gain_lowers_the_scatter_most() {
    for (index, graph) in graphs().enumerate() {
        let trace =
            run(&graph, [Method::Random, Method::Average, Method::Single][index % 3], |_| {});
        let mut before = vec![1; graph.n()];
        let whole = total_scatter(&graph, &before);
        for count in 2..=graph.n() {
            let found = cut_into(&graph, &trace, count, CutBy::Gain);
            let choices = next_cuts(&trace, &before);
            assert!(choices.iter().any(|cut| are_alike(cut, found.numbers())), "graph {index}");

            let least =
                choices.iter().map(|cut| total_scatter(&graph, cut)).fold(f64::MAX, f64::min);
            let left = total_scatter(&graph, found.numbers());
            assert!(left - least <= 1e-9 * total_scatter(&graph, &before), "{index} into {count}");
            let explained = if whole > 0.0 { 1.0 - left / whole } else { 0.0 };
            assert!((found.explained() - explained).abs() < 1e-9, "{index} into {count}");
            before = found.numbers().to_vec();
        }
    }
}

#[test]
fn a_level_cut_gives_the_released_clusters_and_a_height_gives_their_count() {
    for graph in graphs() {
        let trace = run(&graph, Method::Average, |_| {});
        for &by in Heights::ALL {
            for count in 1..=graph.n() + 1 {
                let found = cut_into(&graph, &trace, count, by.into());
                assert_eq!(found.numbers(), trace.flat_clusters(count, by));
            }
            // As in SciPy, two vertices stay together if they part at no more than the height.
            let heights = trace.heights(by);
            for &height in &heights {
                let numbers = trace.flat_clusters(trace.count_at(height, by), by);
                for (split, &own) in trace.splits().zip(&heights) {
                    let [a, b] = split.sides.map(|side| trace.members(side.span)[0] as usize);
                    assert_eq!(numbers[a] == numbers[b], own <= height);
                }
            }
        }
    }
}

#[test]
fn the_default_rule_leaves_the_cut_by_distance_only_when_that_explains_too_little() {
    let mut changes = 0;
    for graph in graphs() {
        for method in [Method::Random, Method::Single] {
            let trace = run(&graph, method, |_| {});
            for count in 1..=graph.n().min(5) {
                let [default, level, gain] = [CutBy::Auto, CutBy::Distance, CutBy::Gain]
                    .map(|by| cut_into(&graph, &trace, count, by));
                let is_poor = gain.explained() > 0.0 && level.explained() < 0.9 * gain.explained();
                let may_change = method == Method::Random && graph.similarities().is_none();
                let expected = if is_poor && may_change { &gain } else { &level };
                assert_eq!((default.numbers(), default.by()), (expected.numbers(), expected.by()));
                assert!(default.remark().is_some() || default.by() == CutBy::Distance);
                assert!(default.remark().is_none() || is_poor);
                changes += usize::from(default.by() == CutBy::Gain);
            }
        }
    }
    assert!(changes > 20, "{changes}");
}

#[test]
fn only_a_linkage_method_keeps_a_cut_that_shaves_off_an_outlier() {
    let mut rows = blobs(20, 2, 2, 8.0, 1);
    rows.push(vec![16.0, 16.0]);
    let graph = graph_of(&rows);
    // This method tries average linkage too, and here keeps that tree.
    let [linked, borrowed] = [Method::Average, Method::Bisection].map(|m| run(&graph, m, |_| {}));
    assert_eq!(linked.steps(), borrowed.steps());
    assert_eq!(cut_into(&graph, &linked, 2, CutBy::Auto).sizes(), [20, 1]);
    assert_eq!(cut_into(&graph, &borrowed, 2, CutBy::Auto).by(), CutBy::Gain);
}

#[test]
fn consolidating_is_lloyds_algorithm_with_or_without_coordinates() {
    let mut moves = 0;
    for seed in 0..6 {
        let rows = blobs(40, 3, 3, 2.5, seed);
        let table = graph_of(&rows);
        let edges = from_fn(40, |i, j| table.weight(i, j));
        let trace = run(&table, Method::Complete, |_| {});
        let start = trace.flat_clusters(4, Heights::Distance);

        let mut expected = start.clone();
        for _ in 0..40 {
            let clusters = groups(&expected);
            let to_mean = |row: &[f64], members: &[u32]| -> f64 {
                let total = |k: usize| members.iter().map(|&v| rows[v as usize][k]).sum::<f64>();
                (0..3).map(|k| (row[k] - total(k) / members.len() as f64).powi(2)).sum()
            };
            for (number, row) in expected.iter_mut().zip(&rows) {
                let distances = (1..).zip(&clusters).map(|(k, members)| (k, to_mean(row, members)));
                *number = distances.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap().0;
            }
        }
        let moved: Vec<_> =
            (0..40).filter(|&v| expected[v as usize] != start[v as usize]).collect();
        moves += moved.len();

        for graph in [&table, &edges] {
            let request = FlatCut { consolidate: true, ..FlatCut::new(4, CutBy::Distance) };
            let found = cut(graph, &trace, request).unwrap();
            assert!(are_alike(found.numbers(), &expected), "seed {seed}");
            assert_eq!(found.moved(), moved);
        }
    }
    assert!(moves > 6, "{moves}");
}

#[test]
fn consolidating_any_weights_keeps_every_cluster_and_explains_no_less() {
    for graph in graphs() {
        let trace = run(&graph, Method::Random, |_| {});
        for count in 1..=graph.n() {
            let request = FlatCut::new(count as u32, CutBy::Size);
            let before = cut(&graph, &trace, request).unwrap();
            let after = cut(&graph, &trace, FlatCut { consolidate: true, ..request }).unwrap();
            assert_eq!(after.count(), count);
            assert!(after.explained() >= before.explained() - 1e-9);
        }
    }
}

fn naive_silhouette(graph: &Graph, numbers: &[u32]) -> f64 {
    let clusters = groups(numbers);
    let width = |vertex: u32| {
        let total = |members: &[u32]| members.iter().map(|&v| graph.weight(vertex, v)).sum::<f64>();
        let own = &clusters[numbers[vertex as usize] as usize - 1];
        let a = total(own) / (own.len() - 1) as f64;
        let others = clusters.iter().filter(|members| *members != own);
        let b =
            others.map(|members| total(members) / members.len() as f64).fold(f64::MAX, f64::min);
        if own.len() == 1 || a.max(b) == 0.0 { 0.0 } else { (b - a) / a.max(b) }
    };
    (0..graph.n() as u32).map(width).sum::<f64>() / graph.n() as f64
}

#[test]
fn a_survey_holds_each_cut_with_its_silhouette() {
    for (index, graph) in graphs().enumerate() {
        let trace = run(&graph, Method::Random, |_| {});
        let request = FlatCut { count: 0, by: CutBy::Auto, consolidate: index % 2 == 0 };
        let survey = Survey::new(&graph, &trace, request).unwrap();
        assert_eq!(survey.candidates().len(), graph.n().min(12));
        for (count, candidate) in (1..).zip(survey.candidates()).skip(1) {
            let alone = cut(&graph, &trace, FlatCut { count, ..request }).unwrap();
            assert_eq!(candidate.clusters, alone);
            assert_eq!(silhouette(&graph, &alone), Some(candidate.silhouette));
            let expected = naive_silhouette(&graph, alone.numbers());
            assert!((candidate.silhouette.mean - expected).abs() < 1e-9, "graph {index}");
            assert!(candidate.silhouette.mean <= survey.suggested().silhouette.mean);
        }
    }
}

#[test]
fn the_suggested_count_is_that_of_clear_groups() {
    for count in 2..=6 {
        let graph = graph_of(&blobs(90, 6, count, 8.0, 1));
        let trace = run(&graph, Method::Average, |_| {});
        let survey = Survey::new(&graph, &trace, FlatCut::new(0, CutBy::Gain)).unwrap();
        assert_eq!(survey.suggested().clusters.count(), count);
    }

    let equal = graph_of(&vec![vec![1.0]; 5]);
    let trace = run(&equal, Method::Average, |_| {});
    let survey = Survey::new(&equal, &trace, FlatCut::new(0, CutBy::Auto)).unwrap();
    assert_eq!(survey.suggested().clusters.count(), 1);
}

#[test]
fn noise_shows_no_groups_and_blobs_and_rings_do() {
    let mut random = generator(3);
    for (n, width) in [(20, 1), (30, 40), (60, 2), (150, 5), (400, 12)] {
        let even: Vec<Vec<f64>> =
            (0..n).map(|_| (0..width).map(|_| random.random()).collect()).collect();
        assert_eq!(shows_groups(&graph_of(&even)), Some(false), "even, {n} by {width}");
        let bell = blobs(n, width, 1, 0.0, 3);
        assert_eq!(shows_groups(&graph_of(&bell)), Some(false), "bell, {n} by {width}");
        let apart = blobs(n, width, 2, 12.0, 3);
        assert_eq!(shows_groups(&graph_of(&apart)), Some(true), "blobs, {n} by {width}");
    }

    // Three groups in a row, whose gaps are small beside the spread of twenty columns.
    let in_a_row = |row: u32| (0..20).map(|_| f64::from(row % 3) + gaussian(&mut random)).collect();
    assert_eq!(shows_groups(&graph_of(&(0..300).map(in_a_row).collect::<Vec<_>>())), Some(true));

    let on_ring = |index: u32| {
        let radius = f64::from(1 + index % 2) + 0.05 * gaussian(&mut random);
        let (sin, cos) = f64::from(index).sin_cos();
        vec![radius * cos, radius * sin]
    };
    assert_eq!(shows_groups(&graph_of(&(0..200).map(on_ring).collect::<Vec<_>>())), Some(true));
    assert_eq!(shows_groups(&graph_of(&vec![vec![1.0]; 20])), Some(false));
    assert_eq!(shows_groups(&graph_of(&blobs(15, 2, 2, 12.0, 1))), None);
    assert_eq!(shows_groups(&from_fn(30, |i, j| f64::from(j == i + 1))), None);
}

#[test]
fn the_adjusted_rand_index_counts_pairs() {
    let mut random = generator(1);
    for n in 0..40_u32 {
        let mut group = |most: u32| random.random_range(0..=most);
        let items: Vec<_> = (0..n).map(|_| (group(n % 4), group(n % 5))).collect();
        let mut pairs = [[0.0_f64; 2]; 2];
        for (index, a) in items.iter().enumerate() {
            for b in &items[..index] {
                pairs[usize::from(a.0 == b.0)][usize::from(a.1 == b.1)] += 1.0;
            }
        }
        let [[neither, second], [first, both]] = pairs;
        let room = (both + first) * (first + neither) + (both + second) * (second + neither);
        let lead = 2.0 * (both * neither - first * second);
        let expected = if first + second == 0.0 { 1.0 } else { lead / room };
        assert!((adjusted_rand_index(items) - expected).abs() < 1e-12, "{n} items");
    }
}

#[test]
fn clusters_are_held_against_classes_and_described_by_their_columns() {
    let feature = ColumnRole::Feature;
    let mut table = Table::new(vec![
        TableColumn::numbers("mass", feature, vec![9.0, 8.0, f64::NAN, 1.0, 2.0, 1.0]),
        TableColumn::numbers("flat", feature, vec![0.1; 6]),
        TableColumn::numbers("mixed", feature, vec![1.0, 2.0, 3.0, 3.0, 2.0, 1.0]),
        TableColumn::text("isle", feature, ["N", "N", "N", "S", "S", "E"]),
        TableColumn::text("kind", ColumnRole::Class, ["a", "a", "", "b", "b", "a"]),
    ])
    .unwrap();
    table.metric = Metric::Gower;
    let graph = Graph::from_table(table).unwrap();
    let found = cut_into(&graph, &run(&graph, Method::Average, |_| {}), 2, CutBy::Auto);
    assert_eq!(found.numbers(), [1, 1, 1, 2, 2, 2]);
    assert_eq!(describe(&graph, &found), ["high mass, isle mostly N", "low mass, isle mostly S"]);

    let contingency = Contingency::new(&graph, &found).unwrap();
    assert_eq!(contingency.classes, ["a", "b"]);
    assert_eq!(contingency.counts, [[2, 1], [0, 2]]);
    assert!((contingency.agreement - 1.0 / 6.0).abs() < 1e-15);
}
