//! Graphs for unit tests.

use rand::RngExt;

use crate::model::seeded::generator;
use crate::model::table::{ColumnRole, Table, TableColumn};
use crate::model::{Edge, Graph};

/// Each pair is present with chance `density`, and then weighs 1, 2 or 3.
pub(crate) fn graph(n: u32, density: f64, seed: u64) -> Graph {
    let mut random = generator(seed);
    let pairs = (0..n).flat_map(|j| (0..j).map(move |i| (i, j)));
    let edges = pairs.filter_map(|(i, j)| {
        let weight = random.random_range(1..4).into();
        random.random_bool(density).then_some(Edge { i, j, weight })
    });
    Graph::new((0..n).map(|v| v.to_string()).collect(), edges.collect()).unwrap()
}

/// Rows of three features, each a whole number below `values`. With few values, distances tie.
pub(crate) fn table(rows: u32, values: u32, seed: u64) -> Graph {
    let mut random = generator(seed);
    let columns = ["x", "y", "z"].map(|name| {
        let cells = (0..rows).map(|_| random.random_range(0..values).into()).collect();
        TableColumn::numbers(name, ColumnRole::Feature, cells)
    });
    Graph::from_table(Table::new(columns.into()).unwrap()).unwrap()
}
