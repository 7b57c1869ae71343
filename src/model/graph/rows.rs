//! A vertex's weights to all the others, one vertex at a time, whatever backs the graph.

use super::Graph;
use crate::model::table::panels::Panels;

/// Gives whole rows of the weight matrix, and never holds more than one.
pub(crate) struct DenseRows<'a> {
    graph: &'a Graph,
    panels: Option<Panels<'a>>,
    weights: Vec<f64>,
}

impl<'a> DenseRows<'a> {
    pub(crate) fn new(graph: &'a Graph) -> Self {
        Self { graph, panels: graph.points().map(Panels::all), weights: Vec::new() }
    }

    /// The weight from a vertex to each vertex, which is 0 to itself.
    pub(crate) fn row(&mut self, vertex: u32) -> &[f64] {
        let n = self.graph.n();
        let row = if let Some(panels) = &mut self.panels {
            panels.measure(vertex, 0..n)
        } else {
            let max = self.graph.similarity_max();
            self.weights.clear();
            self.weights.resize(n, max.unwrap_or(0.0));
            let (neighbours, given) = self.graph.network().row(vertex);
            for (&other, &given) in neighbours.iter().zip(given) {
                self.weights[other as usize] = max.map_or(given, |max| max - given);
            }
            &mut self.weights
        };
        row[vertex as usize] = 0.0;
        row
    }
}
