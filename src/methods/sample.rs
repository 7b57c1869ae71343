//! Graphs for unit tests.

use rand::RngExt;

use crate::model::seeded::generator;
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
