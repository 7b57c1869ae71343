//! A cluster's scatter: the sum of w² over its pairs, divided by its size.
//!
//! For Euclidean distances that is the sum of squares around the mean, which `means` finds without
//! looking at any pair. `pairs` serves every other kind of weight. Neither needs n² memory.

mod means;
mod pairs;

use self::means::Rows;
use super::{colours, gain};
use crate::model::trace::Span;
use crate::model::{Error, Graph, Trace};

/// A vertex moves only if another mean is nearer by this share, so rounding cannot make it dither.
const NEARER: f64 = 1e-12;
/// Consolidating Euclidean clusters always ends. This only guards against the unforeseen.
const MOST_ROUNDS: usize = 1_000;

/// The scatter of a graph's clusters, in a unit of its own.
pub struct Scatter<'a> {
    graph: &'a Graph,
    rows: Option<Rows>,
}

/// The squared distances from vertices to the means of clusters that are changing.
trait Means {
    /// Fills in the squared distance from a vertex to each mean.
    fn distances(&self, vertex: usize, to_each: &mut [f64]);

    /// Hears that the clusters have changed.
    fn update(&mut self, before: &[u32], after: &[u32]);
}

impl<'a> Scatter<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self { graph, rows: Rows::of(graph) }
    }

    /// 1 - (the scatter of a cut's clusters) / (that of all vertices), for each of some cuts. It
    /// is 0 where there is no scatter to explain.
    pub fn explained(&self, cuts: &[&[u32]]) -> Vec<f64> {
        let whole = vec![0; self.graph.n()];
        let all: Vec<_> = [&whole[..]].into_iter().chain(cuts.iter().copied()).collect();
        let scatters = match &self.rows {
            Some(rows) => all.iter().map(|cut| rows.scatter(cut)).collect(),
            None => pairs::scatters(self.graph, &all),
        };
        let share = |left: &f64| if scatters[0] > 0.0 { 1.0 - left / scatters[0] } else { 0.0 };
        scatters[1..].iter().map(share).collect()
    }

    /// The marks of the cut by gain.
    pub fn marks_by_gain(&self, trace: &Trace, count: usize) -> Vec<Span> {
        match &self.rows {
            _ if count < 2 => Vec::new(),
            Some(rows) => gain::marks(trace, count, &mut means::Branches::new(rows, trace)),
            None => gain::marks(trace, count, &mut pairs::Branches::new(self.graph, trace)),
        }
    }

    /// Moves every vertex to the cluster with the nearest mean, again and again, until none moves.
    /// A cluster's last member stays.
    ///
    /// # Errors
    /// The weights are not Euclidean, and the clusters are too many to keep sums for.
    pub fn consolidated(&self, cluster_of: &[u32]) -> Result<Vec<u32>, Error> {
        Ok(match &self.rows {
            Some(rows) => settled(&mut means::Centres::new(rows, cluster_of), cluster_of),
            None => settled(&mut pairs::Centres::new(self.graph, cluster_of)?, cluster_of),
        })
    }
}

/// Lloyd's algorithm.
fn settled(means: &mut dyn Means, start: &[u32]) -> Vec<u32> {
    let mut current = start.to_vec();
    let mut previous = (f64::INFINITY, start.to_vec());
    let mut to_each = vec![0.0; colours::count(start)];

    for _ in 0..MOST_ROUNDS {
        let mut sizes = sizes(&current);
        let mut next = current.clone();
        let mut scatter = 0.0;
        for (vertex, cluster) in next.iter_mut().enumerate() {
            means.distances(vertex, &mut to_each);
            let own = *cluster as usize;
            scatter += to_each[own];
            let nearer = |best: usize, c: usize| if to_each[c] < to_each[best] { c } else { best };
            let nearest = (0..to_each.len()).fold(own, nearer);
            if to_each[own] - to_each[nearest] > NEARER * to_each[own].abs() && sizes[own] > 1.0 {
                sizes[own] -= 1.0;
                sizes[nearest] += 1.0;
                *cluster = nearest as u32;
            }
        }

        // Weights that no points have can make a round worse, and the next one undo it for ever.
        if scatter >= previous.0 {
            return previous.1;
        }
        if next == current {
            break;
        }
        means.update(&current, &next);
        previous = (scatter, std::mem::replace(&mut current, next));
    }
    current
}

/// The size of each cluster, when they are numbered from 0.
pub fn sizes(cluster_of: &[u32]) -> Vec<f64> {
    let mut sizes = vec![0.0; colours::count(cluster_of)];
    for &cluster in cluster_of {
        sizes[cluster as usize] += 1.0;
    }
    sizes
}

/// A power of two that brings `largest` near 1. Squares then neither overflow nor vanish, and
/// whole numbers that tie still do.
pub fn unit(largest: f64) -> f64 {
    libm::scalbn(1.0, -libm::frexp(largest).1.max(-1_000))
}
