//! A rehearsal on graphs of no interest. A browser optimises only the code that it has seen run.

use peelcut::unstable::methods::generator;
use peelcut::{Edge, Error, Graph, Method, Settings, cluster};
use rand::RngExt;

/// A size, and the share of its pairs that have a weight. The relaxation has code for each rank.
const GRAPHS: [(u32, f64); 3] = [(12, 1.0), (150, 1.0), (1_200, 0.008)];

pub(super) fn run() -> Result<(), Error> {
    let mut random = generator(1);
    for (n, density) in GRAPHS {
        let pairs = (0..n).flat_map(|j| (0..j).map(move |i| (i, j)));
        let draws = pairs.map(|(i, j)| Edge { i, j, weight: random.random() });
        let edges = draws.filter(|edge| edge.weight < density);
        let graph = Graph::new((0..n).map(|vertex| vertex.to_string()).collect(), edges.collect())?;
        let methods = [Method::PeelSchedule, Method::MaxCut, Method::Average, Method::Exact];
        for method in methods.into_iter().filter(|method| graph.n() <= method.max_vertices()) {
            cluster(&graph, &Settings::new(method))?.with_alike_neighbours(&graph)?;
        }
    }
    Ok(())
}
