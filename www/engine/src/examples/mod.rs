//! The graphs on the Examples menu.

mod cities;
mod families;
mod figures;

pub use families::{clique, clique_optimum, clique_positions};
use peelcut::unstable::picture::{MAX_DRAWN_VERTICES, Point};
use peelcut::{Edge, Error, Graph, Method, Settings};

use crate::{About, Work};

/// The most vertices that a link may ask an example for.
const LARGEST: u32 = 1_024;

type Drawn = Result<(Graph, Vec<Point>), Error>;

/// What a link may say about an example. Each has its own defaults, and ignores what it cannot use.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Shape {
    /// The number of vertices.
    pub n: Option<u32>,
    /// The size of the clique.
    pub k: Option<u32>,
    /// The most weight on a pair outside the clique.
    pub noise: Option<f64>,
}

/// A graph with a point to make.
#[derive(Debug)]
pub struct Example {
    /// Its name in a link.
    pub name: &'static str,
    /// Its name for a person.
    pub title: &'static str,
    /// What to notice.
    pub note: &'static str,
    method: Method,
    build: fn(Shape) -> Drawn,
}

/// Every example. The page opens on the first.
pub const EXAMPLES: &[Example] = &[
    Example {
        name: "hub",
        title: "A heavy hub",
        note: "Peel-off takes the hub first. That removes little weight, so one max-cut follows.",
        method: Method::Peel,
        build: |_| figures::hub(),
    },
    Example {
        name: "clique",
        title: "The clique counterexample",
        note: "Max-cut halves the cluster around the clique, and Rev’s ceiling drops. Try peel-off.",
        method: Method::MaxCut,
        build: families::lone_clique,
    },
    Example {
        name: "staircase",
        title: "The staircase",
        note: "Average linkage builds a chain: the best Rev, but a poor Cost_H. Try max-cut.",
        method: Method::Average,
        build: families::staircase,
    },
    Example {
        name: "bipartite",
        title: "Noisy bipartite graph",
        note: "No vertex stands out, so peel-off takes none. One max-cut takes most of the weight.",
        method: Method::Peel,
        build: families::bipartite,
    },
    Example {
        name: "planted",
        title: "A planted hierarchy",
        note: "Four groups hide in two families. See which methods find both levels.",
        method: Method::MaxCut,
        build: families::planted,
    },
    Example {
        name: "cities",
        title: "World cities",
        note: "Great-circle distances in km. A good tree parts far cities early and neighbours last.",
        method: Method::Best,
        build: |_| cities::cities(),
    },
    Example {
        name: "five",
        title: "Five vertices",
        note: "Small enough to check every number by hand.",
        method: Method::MaxCut,
        build: |_| figures::five(),
    },
];

impl Example {
    /// The example with a name.
    ///
    /// # Errors
    /// There is none.
    pub fn named(name: &str) -> Result<&'static Self, String> {
        EXAMPLES.iter().find(|example| example.name == name).ok_or_else(|| {
            let names: Vec<_> = EXAMPLES.iter().map(|example| example.name).collect();
            format!("No example is named “{name}”; choose {}.", names.join(", "))
        })
    }

    /// The example, waiting to be solved by the method that shows its point.
    ///
    /// # Errors
    /// The shape is out of range.
    pub fn work(&self, shape: Shape) -> Result<Work, String> {
        if let Some(n) = shape.n.filter(|n| !(2..=LARGEST).contains(n)) {
            return Err(format!("n is {n}; an example takes from 2 to {LARGEST} vertices."));
        }
        let (graph, mut positions) = (self.build)(shape).map_err(|error| format!("{error}."))?;
        if graph.n() > MAX_DRAWN_VERTICES {
            positions.clear();
        }
        let about =
            About { title: self.title.into(), note: self.note.into(), similarity_max: None };
        Ok(Work::new(graph, positions, about, Settings::new(self.method)))
    }
}

fn from_weights(
    labels: Vec<String>,
    mut weight: impl FnMut(u32, u32) -> f64,
) -> Result<Graph, Error> {
    let n = labels.len() as u32;
    let pairs = (0..n).flat_map(|i| (i + 1..n).map(move |j| (i, j)));
    let edges =
        pairs.map(|(i, j)| Edge { i, j, weight: weight(i, j) }).filter(|edge| edge.weight > 0.0);
    Graph::new(labels, edges.collect())
}

fn numbered(n: u32) -> Vec<String> {
    (1..=n).map(|number| number.to_string()).collect()
}
