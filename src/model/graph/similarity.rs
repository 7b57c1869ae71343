//! Graphs that are given by similarities s, and whose weights max s - s stay unlisted.

use std::sync::OnceLock;

use super::{Edge, Graph, MAX_COMPLETE, MAX_PAIRS};
use crate::model::Error;
use crate::model::sum::sum;
use crate::model::visibility::page_only;

/// The least mean similarity between clusters, as a share of the largest, that max - s keeps well.
const FAINTEST: f64 = 1e-10;

#[derive(Clone, Debug)]
pub(super) struct Alike {
    /// Its weights are the similarities.
    pub(super) network: Graph,
    /// No less than any similarity. A part of a graph keeps that of the whole.
    pub(super) max: f64,
    weighted_pairs: usize,
    weights: OnceLock<Vec<Edge>>,
}

impl Alike {
    pub(super) fn weights(&self) -> &[Edge] {
        self.weights.get_or_init(|| opposites(self.network.n(), &self.network.edges, self.max))
    }

    pub(super) fn weight(&self, a: u32, b: u32) -> f64 {
        let is_pair = a != b && (a.max(b) as usize) < self.network.n();
        if is_pair { self.max - self.network.weight(a, b) } else { 0.0 }
    }
}

impl Graph {
    /// The graph for a network whose edges mean "alike". Each pair weighs max s − s, where s is its
    /// weight in the network, so a missing pair is the most different of all.
    ///
    /// The tree with the highest Rev then has the lowest Dasgupta's cost. See
    /// [`similarity`](crate::similarity) for the methods that never list those pairs.
    pub fn from_similarities(network: Self) -> Self {
        let network = if network.alike.is_some() || network.measured.is_some() {
            Self::from_valid(network.labels.clone(), network.edges().to_vec())
        } else {
            network
        };
        Self::below(network.largest_weight(), network)
    }

    pub(super) fn below(max: f64, network: Self) -> Self {
        let missing = network.pairs() - network.edges.len();
        let given = || network.edges.iter().map(|edge| max - edge.weight);
        let total_weight = sum(given().chain([max * missing as f64]));
        let weighted_pairs =
            given().filter(|&weight| weight > 0.0).count() + if max > 0.0 { missing } else { 0 };
        let labels = network.labels.clone();
        let alike = Alike { network, max, weighted_pairs, weights: OnceLock::new() };
        Self { labels, total_weight, alike: Some(Box::new(alike)), ..Self::default() }
    }

    /// The network that the graph was made [from](Self::from_similarities), if any.
    pub fn similarities(&self) -> Option<&Self> {
        self.alike.as_ref().map(|alike| &alike.network)
    }

    pub(crate) fn pairs(&self) -> usize {
        self.n() * self.n().saturating_sub(1) / 2
    }

    /// Whether a similarity is so small beside the largest that rounding max - s could matter.
    pub(crate) fn has_faint_edges(&self) -> bool {
        self.alike.as_ref().is_some_and(|alike| {
            let least = FAINTEST * alike.max * self.pairs() as f64;
            alike.network.edges.iter().any(|edge| edge.weight < least)
        })
    }

    /// Whether at most a tenth of the pairs have an edge of their own.
    pub(crate) fn is_sparse(&self) -> bool {
        10 * self.given_edges() <= self.pairs()
    }

    page_only! {
        /// The edges as they were given: the similarities if there are any, or else this graph.
        fn network(&self) -> &Self {
            self.similarities().unwrap_or(self)
        }

        /// Whether several edges were given, but for no more than half of the pairs.
        fn is_network(&self) -> bool {
            (2..=self.pairs() / 2).contains(&self.given_edges()) && self.measured.is_none()
        }

        /// The number of edges in the [network](Self::network), without listing them.
        fn given_edges(&self) -> usize {
            self.network().weighted_pairs()
        }

        /// How many values a document holds for the graph: its table's cells, or else its edges.
        fn stored_values(&self) -> usize {
            self.table().map_or(self.given_edges(), |table| table.rows() * table.columns().len())
        }

        /// Whether every pair has an edge, and all weigh the same.
        fn is_uniform(&self) -> bool {
            if self.weighted_pairs() < self.pairs() {
                return false;
            }
            let first = self.weight(0, 1);
            let mut pairs = (0..self.n() as u32).flat_map(|j| (0..j).map(move |i| (i, j)));
            pairs.all(|(i, j)| self.weight(i, j).total_cmp(&first).is_eq())
        }

        /// The weight of a missing pair, in a graph of similarities.
        fn similarity_max(&self) -> Option<f64> {
            self.alike.as_ref().map(|alike| alike.max)
        }

        /// The number of [edges](Self::edges), without listing them.
        fn weighted_pairs(&self) -> usize {
            match (&self.alike, &self.measured) {
                (Some(alike), _) => alike.weighted_pairs,
                (_, Some(measured)) => measured.survey.weighted_pairs,
                _ => self.edges.len(),
            }
        }

        /// Refuses a task that lists the weights, if they are too many.
        ///
        /// # Errors
        /// They are.
        fn check_pairs(&self, task: &str) -> Result<(), Error> {
            if self.can_list_pairs() {
                return Ok(());
            }
            let n = self.n();
            let served = if self.measured.is_some() {
                format!("tables of up to {MAX_COMPLETE} rows and this has {n}")
            } else {
                format!("similarities of up to {MAX_COMPLETE} vertices and these have {n}")
            };
            let cause = format!("{task} needs a weight for every pair, so it serves {served}");
            Err(Error::Settings(cause))
        }

        /// Another graph whose edges mean what this one's do.
        #[must_use]
        fn likewise(&self, network: Self) -> Self {
            if self.alike.is_some() { Self::from_similarities(network) } else { network }
        }

        /// Whether the [edges](Self::edges) are within the limit on pairs.
        fn can_list_pairs(&self) -> bool {
            // Even if most of a table's rows are equal, each pair would have to be looked at.
            let pairs = if self.measured.is_some() { self.pairs() } else { self.weighted_pairs() };
            pairs <= MAX_PAIRS
        }
    }
}

/// The positive weights max - s, for sorted similarities. A missing pair has similarity 0.
pub(crate) fn opposites(n: usize, similar: &[Edge], max: f64) -> Vec<Edge> {
    let mut given = similar.iter().peekable();
    let mut edges = Vec::new();
    edges.reserve_exact(if max > 0.0 { n * n.saturating_sub(1) / 2 } else { similar.len() });
    for i in 0..n as u32 {
        for j in i + 1..n as u32 {
            let s = given.next_if(|edge| (edge.i, edge.j) == (i, j)).map_or(0.0, |e| e.weight);
            edges.extend((s < max).then_some(Edge { i, j, weight: max - s }));
        }
    }
    edges
}
