//! Named vertices and the dissimilarities between them.

mod labels;
mod rows;
mod similarity;
mod table;

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize};

pub(crate) use self::labels::make_distinct;
pub(crate) use self::rows::DenseRows;
use self::similarity::Alike;
pub(crate) use self::similarity::opposites;
use self::table::{Measured, Survey};
use crate::model::Error;
use crate::model::sum::sum;
use crate::model::table::Table;
use crate::model::visibility::page_only;

/// The most vertices that a graph may have.
pub const MAX_VERTICES: usize = 10_000;
/// The most pairs of positive weight that a graph may have.
pub const MAX_PAIRS: usize = 5_000_000;
/// The most vertices that can have a weight for every pair.
pub(crate) const MAX_COMPLETE: usize = 3_162;
/// The largest weight, chosen so that no score or product of scores overflows.
pub const MAX_WEIGHT: f64 = 1e100;

/// A weighted pair of vertices.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edge {
    /// One end: inside a [`Graph`], the lower index.
    pub i: u32,
    /// The other end.
    pub j: u32,
    /// How different the two are.
    pub weight: f64,
}

/// An undirected graph of dissimilarities: heavier means more different, and a missing pair is 0.
///
/// Labels are distinct. Edges have `i < j` and a finite positive weight, and are in order of
/// `(i, j)`.
///
/// One that is made [from similarities](Self::from_similarities) keeps them instead of its edges,
/// and one that is made [from a table](Self::from_table) keeps the table.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(try_from = "Unchecked")]
pub struct Graph {
    labels: Vec<String>,
    edges: Vec<Edge>,
    total_weight: f64,
    adjacency: OnceLock<Adjacency>,
    alike: Option<Box<Alike>>,
    measured: Option<Arc<Measured>>,
}

#[derive(Deserialize)]
struct Unchecked {
    labels: Vec<String>,
    edges: Vec<Edge>,
    /// What the edges are taken from, if they are similarities.
    #[serde(default)]
    similarity_max: Option<f64>,
    /// What stands in for the labels and the edges. The survey saves measuring every pair again.
    #[serde(default)]
    table: Option<(Table, Survey)>,
}

/// Compressed rows, each in ascending order of neighbour.
#[derive(Clone, Debug)]
struct Adjacency {
    starts: Vec<usize>,
    neighbours: Vec<u32>,
    weights: Vec<f64>,
}

impl Graph {
    /// Builds a graph from edges in any order and direction. Edges of weight 0 are dropped.
    ///
    /// # Errors
    /// A repeated label or pair, a self-loop, an unknown vertex, a weight that is not between 0
    /// and 1e100, or more than 10,000 vertices or 5 million edges.
    pub fn new(labels: Vec<String>, mut edges: Vec<Edge>) -> Result<Self, Error> {
        check_labels(&labels)?;
        for edge in &mut edges {
            (edge.i, edge.j) = (edge.i.min(edge.j), edge.i.max(edge.j));
            check_edge(&labels, *edge)?;
        }

        // Once sorted, a repeated pair stands beside its twin.
        edges.sort_unstable_by_key(|edge| (edge.i, edge.j));
        if let Some(twice) = edges.windows(2).find(|e| (e[0].i, e[0].j) == (e[1].i, e[1].j)) {
            let [a, b] = [twice[0].i, twice[0].j].map(|end| &labels[end as usize]);
            return Err(Error::Graph(format!("the pair “{a}” and “{b}” is given twice")));
        }

        edges.retain(|edge| edge.weight > 0.0);
        if edges.len() > MAX_PAIRS {
            let count = edges.len();
            return Err(Error::Graph(format!("{count} weighted pairs; the limit is {MAX_PAIRS}")));
        }
        Ok(Self::from_valid(labels, edges))
    }

    fn from_valid(labels: Vec<String>, edges: Vec<Edge>) -> Self {
        let total_weight = sum(edges.iter().map(|edge| edge.weight));
        Self { labels, edges, total_weight, ..Self::default() }
    }

    /// The number of vertices.
    pub fn n(&self) -> usize {
        self.labels.len()
    }

    /// The name of each vertex.
    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    /// The pairs of positive weight.
    ///
    /// A graph of [similarities](Self::similarities) or of a [table](Self::table) lists them when
    /// first asked, at 16 bytes for nearly every pair.
    pub fn edges(&self) -> &[Edge] {
        if let Some(measured) = &self.measured {
            return measured.edges();
        }
        self.alike.as_ref().map_or(&self.edges, |alike| alike.weights())
    }

    /// W, the sum of all weights.
    pub fn total_weight(&self) -> f64 {
        self.total_weight
    }

    /// The heaviest weight, or 0 if there is none.
    pub(crate) fn largest_weight(&self) -> f64 {
        if let Some(measured) = &self.measured {
            return measured.survey.largest;
        }
        self.edges().iter().map(|edge| edge.weight).fold(0.0, f64::max)
    }

    /// The weight between two vertices, which is 0 where there is no edge.
    pub fn weight(&self, a: u32, b: u32) -> f64 {
        if let Some(alike) = &self.alike {
            return alike.weight(a, b);
        }
        if let Some(measured) = &self.measured {
            return measured.weight(a, b);
        }
        self.edges
            .binary_search_by_key(&(a.min(b), a.max(b)), |edge| (edge.i, edge.j))
            .map_or(0.0, |index| self.edges[index].weight)
    }

    page_only! {
        /// The neighbours of a vertex in ascending order, and the weight to each.
        fn row(&self, vertex: u32) -> (&[u32], &[f64]) {
            let rows = self.adjacency.get_or_init(|| Adjacency::new(self.n(), self.edges()));
            let range = rows.starts[vertex as usize]..rows.starts[vertex as usize + 1];
            (&rows.neighbours[range.clone()], &rows.weights[range])
        }

        /// The graph among `members`, which are distinct and ascending. Vertex k is `members[k]`.
        #[must_use]
        fn induced(&self, members: &[u32]) -> Self {
            if let Some(alike) = &self.alike {
                return Self::below(alike.max, alike.network.induced(members));
            }
            let labels = members.iter().map(|&v| self.labels[v as usize].clone()).collect();
            if let Some(points) = self.points_to_measure() {
                return Self::of_points(labels, points.subset(members));
            }

            // Each edge is taken from its lower end, which keeps the edges sorted.
            let mut local = vec![None; self.n()];
            for (index, &vertex) in (0..).zip(members) {
                local[vertex as usize] = Some(index);
            }
            let mut edges = Vec::new();
            for (i, &vertex) in (0..).zip(members) {
                let (neighbours, weights) = self.row(vertex);
                let later = neighbours.partition_point(|&other| other < vertex);
                for (&other, &weight) in neighbours[later..].iter().zip(&weights[later..]) {
                    edges.extend(local[other as usize].map(|j| Edge { i, j, weight }));
                }
            }
            Self::from_valid(labels, edges)
        }
    }
}

impl PartialEq for Graph {
    fn eq(&self, other: &Self) -> bool {
        let has_same_weights = || {
            if self.points().is_none() && other.points().is_none() {
                return self.network().edges == other.network().edges;
            }
            let mut rows = [self, other].map(DenseRows::new);
            let [own, others] = &mut rows;
            (self.table().is_some() && self.table() == other.table())
                || (0..self.n() as u32).all(|vertex| own.row(vertex) == others.row(vertex))
        };
        self.labels == other.labels
            && has_same_weights()
            && self.similarity_max() == other.similarity_max()
    }
}

impl Serialize for Graph {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let measured = self.measured.as_ref();
        let table = self.table().zip(measured.map(|measured| measured.survey));
        let edges = if table.is_some() { &[] } else { self.network().edges() };
        let mut fields = to.serialize_struct("Graph", 4)?;
        fields.serialize_field("labels", &self.labels)?;
        fields.serialize_field("edges", edges)?;
        fields.serialize_field("similarity_max", &self.similarity_max())?;
        fields.serialize_field("table", &table)?;
        fields.end()
    }
}

impl TryFrom<Unchecked> for Graph {
    type Error = Error;

    fn try_from(graph: Unchecked) -> Result<Self, Error> {
        if let Some((table, survey)) = graph.table {
            return Ok(Self::surveyed(table, Some(survey))?);
        }
        let network = Self::new(graph.labels, graph.edges)?;
        match graph.similarity_max {
            None => Ok(network),
            Some(max) if (network.largest_weight()..=MAX_WEIGHT).contains(&max) => {
                Ok(Self::below(max, network))
            }
            Some(max) => Err(Error::Graph(format!("{max:?} cannot be the largest similarity"))),
        }
    }
}

impl Adjacency {
    fn new(n: usize, edges: &[Edge]) -> Self {
        // Count each row, and add up the counts to find where the rows start.
        let mut starts = vec![0; n + 1];
        for edge in edges {
            starts[edge.i as usize + 1] += 1;
            starts[edge.j as usize + 1] += 1;
        }
        for vertex in 0..n {
            starts[vertex + 1] += starts[vertex];
        }

        // The edges are sorted, so each row fills in ascending order.
        let mut next = starts.clone();
        let mut neighbours = vec![0; 2 * edges.len()];
        let mut weights = vec![0.0; 2 * edges.len()];
        for edge in edges {
            for (from, to) in [(edge.i, edge.j), (edge.j, edge.i)] {
                let slot = &mut next[from as usize];
                neighbours[*slot] = to;
                weights[*slot] = edge.weight;
                *slot += 1;
            }
        }
        Self { starts, neighbours, weights }
    }
}

fn check_labels(labels: &[String]) -> Result<(), Error> {
    if labels.len() > MAX_VERTICES {
        let count = labels.len();
        return Err(Error::Graph(format!("{count} vertices; the limit is {MAX_VERTICES}")));
    }
    let mut seen = BTreeMap::new();
    for (index, label) in labels.iter().enumerate() {
        if let Some(first) = seen.insert(label.as_str(), index) {
            let cause = format!("vertices {first} and {index} are both named “{label}”");
            return Err(Error::Graph(cause));
        }
    }
    Ok(())
}

fn check_edge(labels: &[String], Edge { i, j, weight }: Edge) -> Result<(), Error> {
    let (Some(a), Some(b)) = (labels.get(i as usize), labels.get(j as usize)) else {
        let n = labels.len();
        return Err(Error::Graph(format!("an edge names vertex {j}, but there are {n} vertices")));
    };
    if i == j {
        return Err(Error::Graph(format!("an edge joins “{a}” to itself")));
    }
    if !(0.0..=MAX_WEIGHT).contains(&weight) {
        let rule = if weight < 0.0 { "cannot be negative" } else { "must be a number up to 1e100" };
        return Err(Error::Graph(format!(
            "the weight between “{a}” and “{b}” is {weight:?}; it {rule}"
        )));
    }
    Ok(())
}
