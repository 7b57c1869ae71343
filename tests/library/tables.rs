//! The graph of a table against the graph of its listed pairs.

#![allow(clippy::float_cmp)]

use peelcut::table::{Table, TableColumn};
use peelcut::unstable::methods::generator;
use peelcut::{ColumnRole, Edge, Graph, Method, Metric, Settings, Trace, cluster};
use rand::RngExt;

/// What makes a table awkward.
#[derive(Clone, Copy, Debug)]
enum Kind {
    Plain,
    /// Small whole numbers, so that distances tie and rows repeat.
    Ties,
    Gaps,
    /// Some rows are so small that their squares underflow.
    Tiny,
}

const KINDS: [Kind; 4] = [Kind::Plain, Kind::Ties, Kind::Gaps, Kind::Tiny];

/// The first two columns are whole, and keep every row from being constant.
fn table(rows: usize, features: usize, kind: Kind, seed: u64) -> Table {
    let mut random = generator(seed);
    let column = |feature: usize| {
        let value = |row: usize| {
            let offset = if feature == 0 { 5.0 } else { 0.0 };
            match kind {
                Kind::Ties => offset + f64::from(random.random_range(0..3)),
                Kind::Gaps if feature > 1 && random.random_bool(0.2) => f64::NAN,
                Kind::Tiny if row.is_multiple_of(3) => 1e-200 * (offset + random.random::<f64>()),
                _ => offset + random.random::<f64>(),
            }
        };
        let cells = (0..rows).map(value).collect();
        TableColumn::numbers(format!("x{feature}"), ColumnRole::Feature, cells)
    };
    Table::new((0..features).map(column).collect()).unwrap()
}

/// The same weights, each measured on its own and then listed.
fn listed(graph: &Graph) -> Graph {
    let pairs = (0..graph.n() as u32).flat_map(|j| (0..j).map(move |i| (i, j)));
    let edges = pairs.map(|(i, j)| Edge { i, j, weight: graph.weight(i, j) });
    Graph::new(graph.labels().to_vec(), edges.collect()).unwrap()
}

#[test]
fn many_distances_at_once_have_the_bits_of_one_at_a_time() {
    for (seed, (rows, features)) in (0..).zip([(1, 2), (2, 3), (17, 5), (50, 4), (20, 1100)]) {
        for kind in KINDS {
            for &metric in Metric::ALL {
                let mut table = table(rows, features, kind, seed);
                table.metric = metric;
                let graph = Graph::from_table(table).unwrap();
                let twin = listed(&graph);
                assert_eq!(graph.edges(), twin.edges(), "{metric}, {kind:?}, {rows} rows");
                assert_eq!(graph.total_weight(), twin.total_weight());
                assert_eq!(graph.weighted_pairs(), twin.edges().len());
            }
        }
    }
}

#[test]
fn a_table_travels_whole_and_its_roles_can_change() {
    let mut table = Table::new(vec![
        TableColumn::text("name", ColumnRole::Label, ["p", "p", "", "s"]),
        TableColumn::numbers("x", ColumnRole::Feature, vec![0.0, 3.0, f64::NAN, 1.0]),
        TableColumn::text("kind", ColumnRole::Class, ["4", "0", "4", ""]),
    ])
    .unwrap();
    let graph = Graph::from_table(table.clone()).unwrap();
    assert_eq!(graph.labels(), ["p", "p (2)", "s"]);
    assert_eq!(graph.classes().unwrap().of_vertex, [Some(0), Some(1), None]);

    let json = serde_json::to_string(&graph).unwrap();
    assert_eq!(serde_json::from_str::<Graph>(&json).unwrap().table(), Some(&table));

    table.set_role(2, ColumnRole::Feature);
    assert!(Graph::from_table(table.clone()).unwrap_err().to_string().contains("“2” and “s”"));
    table.set_role(1, ColumnRole::Ignored);
    let graph = Graph::from_table(table).unwrap();
    assert_eq!(graph.labels(), ["p", "p (2)", "2"]);
    assert_eq!((graph.weight(0, 1), graph.classes()), (4.0, None));
}

#[test]
fn every_method_gives_a_table_the_run_of_its_listed_pairs() {
    for (seed, kind) in (0..).zip(KINDS) {
        let graph = Graph::from_table(table(24, 4, kind, seed)).unwrap();
        let twin = listed(&graph);
        let is_quick = |method: &&Method| !matches!(method, Method::Exact | Method::Best);
        for &method in Method::ALL.iter().filter(is_quick) {
            let [found, expected] = [&graph, &twin].map(|graph| {
                cluster(graph, &Settings::new(method)).unwrap().with_alike_neighbours(graph)
            });
            assert_eq!(found, expected, "{method}, {kind:?}");
        }
    }
}

#[test]
fn an_unfinished_plan_scores_as_on_the_listed_pairs() {
    let graph = Graph::from_table(table(70, 3, Kind::Gaps, 1)).unwrap();
    let mut plan = cluster(&graph, &Settings::new(Method::Random)).unwrap().into_plan();
    plan.decisions.truncate(5);
    assert_eq!(Trace::new(&graph, plan.clone()), Trace::new(&listed(&graph), plan));
}

#[test]
fn a_table_too_large_to_list_is_served_or_refused_by_name() {
    let graph = Graph::from_table(table(3200, 1, Kind::Plain, 1)).unwrap();
    let serves = |method: &&Method| Settings::new(**method).outgrown(&graph).is_none();
    let served: Vec<_> = Method::ALL.iter().filter(serves).map(|method| method.name()).collect();
    assert_eq!(served, ["random", "average", "single", "complete", "best", "ward", "k-means"]);

    let refusal = cluster(&graph, &Settings::new(Method::Peel)).unwrap_err().to_string();
    assert!(served.iter().all(|name| refusal.contains(&format!("“{name}”"))), "{refusal}");
}

#[test]
fn k_means_follows_a_geometric_series_down_without_losing_digits() {
    let cells = (0..400).map(|power| 1.07_f64.powi(power)).collect();
    let table = Table::new(vec![TableColumn::numbers("x", ColumnRole::Feature, cells)]).unwrap();
    let graph = Graph::from_table(table).unwrap();
    let [found, expected] = [&graph, &listed(&graph)]
        .map(|graph| cluster(graph, &Settings::new(Method::KMeans)).unwrap().tree());
    assert_eq!(found, expected);
}

#[test]
fn a_row_that_is_constant_where_two_rows_meet_has_no_correlation() {
    let columns = [[1.0, 0.1], [2.0, 0.1], [4.0, 0.1], [f64::NAN, 7.0]];
    let columns = columns.map(|cells| TableColumn::numbers("x", ColumnRole::Feature, cells.into()));
    let mut table = Table::new(columns.into()).unwrap();
    table.metric = Metric::Correlation;
    assert!(Graph::from_table(table).unwrap_err().to_string().contains("same value"));
}
