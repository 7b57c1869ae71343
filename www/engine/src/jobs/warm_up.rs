//! A rehearsal on graphs of no interest. A browser optimises only the code that it has seen run.

use peelcut::unstable::methods::generator;
use peelcut::{Edge, Graph, Method, Settings, cluster};
use rand::RngExt;
use serde::{Deserialize, Serialize};

use crate::job::{Input, Job, Needs, Outbox, Refusal};

crate::jobs![WarmUp];

/// A size, and the share of its pairs that have a weight. The relaxation has code for each rank.
const GRAPHS: [(u32, f64); 3] = [(12, 1.0), (150, 1.0), (1_200, 0.008)];
/// Between them these run every inner loop that a user waits for.
const METHODS: [Method; 4] = [Method::PeelSchedule, Method::MaxCut, Method::Average, Method::Exact];

/// Leaves the solver ready to run at full speed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WarmUp;

impl Job for WarmUp {
    type Output = ();
    type Update = ();
    const NEEDS: Needs = Needs::Nothing;

    fn run(self, _: Input, _: &mut Outbox<()>) -> Result<(), Refusal> {
        let mut random = generator(1);
        for (n, density) in GRAPHS {
            let pairs = (0..n).flat_map(|j| (0..j).map(move |i| (i, j)));
            let draws = pairs.map(|(i, j)| Edge { i, j, weight: random.random() });
            let edges = draws.filter(|edge| edge.weight < density).collect();
            let labels = (0..n).map(|vertex| vertex.to_string()).collect();
            let graph = Graph::new(labels, edges)?;

            for method in METHODS.into_iter().filter(|method| graph.n() <= method.max_vertices()) {
                cluster(&graph, &Settings::new(method))?.with_alike_neighbours(&graph)?;
            }
        }
        Ok(())
    }
}
