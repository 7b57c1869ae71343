//! The problem that the relaxation solves.

use crate::model::{Edge, Graph};

/// The sum over all pairs of c(i,j) x X(i,j), to be minimised over positive semidefinite X with a
/// unit diagonal. Here c(i,j) = weight / `unit` - `shift`, and a weight may have either sign.
#[derive(Clone, Copy)]
pub(crate) struct Form<'a> {
    pub(crate) n: usize,
    /// Distinct pairs with `i < j`, sorted by `(i, j)`.
    pub(crate) edges: &'a [Edge],
    /// About the largest weight, so that nothing overflows or underflows in single precision.
    pub(crate) unit: f64,
    /// Not negative.
    pub(crate) shift: f64,
}

impl<'a> Form<'a> {
    /// The form whose minimum gives the max-cut relaxation.
    pub(crate) fn of(graph: &'a Graph) -> Self {
        let heaviest = graph.edges().iter().map(|edge| edge.weight).reduce(f64::max);
        Self { n: graph.n(), edges: graph.edges(), unit: heaviest.unwrap_or(1.0), shift: 0.0 }
    }

    /// The total magnitude of the weights, in units.
    pub(crate) fn weight(&self) -> f64 {
        self.edges.iter().map(|edge| edge.weight.abs()).sum::<f64>() / self.unit
    }

    /// Each listed pair and its weight in units, before the shift.
    pub(crate) fn terms(&self) -> impl Iterator<Item = (usize, usize, f64)> {
        self.edges.iter().map(|edge| (edge.i as usize, edge.j as usize, edge.weight / self.unit))
    }
}
