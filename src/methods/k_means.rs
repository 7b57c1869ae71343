//! Bisecting k-means: every split seeks the least squared error about its two centroids.
//!
//! It needs no coordinates. A cluster's squared error is the sum of its squared distances, divided
//! by its size.

use rand::RngExt;

use super::shared::{TOLERANCE, euclidean, exhaustive, top_down};
use super::{About, Group, Settings};
use crate::model::graph::MAX_COMPLETE;
use crate::model::progress::Progress;
use crate::model::seeded::{Generator, generator};
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

/// Up to this size, every split of a cluster is tried.
const MAX_EXACT: usize = 12;
const STARTS: usize = 6;
/// Moving points settles in a few sweeps. This only rules out a long crawl.
const MOST_SWEEPS: usize = 100;

pub(super) const ABOUT: About = About {
    title: "Bisecting k-means",
    group: Group::Cited,
    pseudocode: &[
        "while a cluster has two or more vertices:",
        "  seek two sides with the least squared",
        "  error about their centroids",
        "  split it into those sides",
    ],
    line: |reason, _| matches!(reason, Reason::TwoMeans { .. }).then_some(3),
    max_vertices: MAX_COMPLETE,
    ..About::PLAIN
};

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let random = &mut generator(settings.seed);
    let mut plan = top_down::plan(graph.n(), progress, |members| {
        let cluster = graph.induced(members);
        let squares = Squares::of(&cluster);
        let unit = cluster.largest_weight().powi(2);
        let side = match members.len() {
            size if cluster.edges().is_empty() => top_down::in_half(size),
            size @ ..=MAX_EXACT => exhaustive::best_split(size, &squares.matrix, |a, b, _| {
                a.inside / a.size + b.inside / b.size
            }),
            _ => squares.best_of_starts(random),
        };
        let before = unit * squares.matrix.iter().sum::<f64>() / (2 * members.len()) as f64;
        let after = unit * Sides::new(&squares, side.clone()).error();
        (side, Reason::TwoMeans { before, after })
    })?;
    plan.origin.lacks_points = euclidean::is_refuted(graph);
    Ok(plan)
}

/// A cluster's squared distances, as shares of the largest.
struct Squares {
    n: usize,
    matrix: Vec<f64>,
}

impl Squares {
    fn of(cluster: &Graph) -> Self {
        let n = cluster.n();
        let largest = cluster.largest_weight();
        let mut matrix = vec![0.0; n * n];
        for edge in cluster.edges() {
            let i = edge.i as usize;
            let j = edge.j as usize;
            let square = (edge.weight / largest).powi(2);
            matrix[i * n + j] = square;
            matrix[j * n + i] = square;
        }
        Self { n, matrix }
    }

    fn row(&self, point: usize) -> &[f64] {
        &self.matrix[point * self.n..][..self.n]
    }

    fn best_of_starts(&self, random: &mut Generator) -> Vec<bool> {
        let settled = (0..STARTS).map(|_| Sides::new(self, self.start(random)).settled());
        settled.min_by(|a, b| a.error().total_cmp(&b.error())).map_or(Vec::new(), |best| best.side)
    }

    /// Each point joins the nearer of two centres, which are drawn as in k-means++.
    fn start(&self, random: &mut Generator) -> Vec<bool> {
        let first = random.random_range(0..self.n as u32) as usize;
        let mut left = random.random::<f64>() * self.row(first).iter().sum::<f64>();
        let is_drawn = |square: &f64| {
            left -= square;
            left < 0.0
        };
        let second = self.row(first).iter().position(is_drawn).unwrap_or((first + 1) % self.n);
        // Ties alternate, since sending them all one way would build a chain.
        let is_nearer = |(point, (a, b)): (usize, (&f64, &f64))| b < a || b <= a && point % 2 == 1;
        let mut side: Vec<_> =
            self.row(first).iter().zip(self.row(second)).enumerate().map(is_nearer).collect();
        side[first] = false;
        side[second] = true;
        side
    }
}

/// Two sides, neither empty.
struct Sides<'a> {
    squares: &'a Squares,
    side: Vec<bool>,
    sizes: [f64; 2],
    /// The sum of the squared distances inside each side, and from each side to each point.
    insides: [f64; 2],
    towards: [Vec<f64>; 2],
}

impl<'a> Sides<'a> {
    fn new(squares: &'a Squares, side: Vec<bool>) -> Self {
        let towards = [(); 2].map(|()| vec![0.0; squares.n]);
        let mut sides = Self { squares, side, sizes: [0.0; 2], insides: [0.0; 2], towards };
        (0..squares.n).for_each(|point| sides.count(point, 1.0));
        sides
    }

    /// Adds a point to the sums of its side, or with `sign` -1 takes it from them.
    fn count(&mut self, point: usize, sign: f64) {
        let own = usize::from(self.side[point]);
        self.sizes[own] += sign;
        self.insides[own] += sign * self.towards[own][point];
        let row = self.squares.row(point);
        self.towards[own].iter_mut().zip(row).for_each(|(sum, square)| *sum += sign * square);
    }

    fn error(&self) -> f64 {
        self.insides[0] / self.sizes[0] + self.insides[1] / self.sizes[1]
    }

    /// Hartigan's method: moves one point at a time, while the error falls.
    fn settled(mut self) -> Self {
        for _ in 0..MOST_SWEEPS {
            let before = self.error();
            for point in 0..self.squares.n {
                let own = usize::from(self.side[point]);
                let other = usize::from(!self.side[point]);
                let error = (self.insides[own] - self.towards[own][point])
                    / (self.sizes[own] - 1.0)
                    + (self.insides[other] + self.towards[other][point])
                        / (self.sizes[other] + 1.0);
                if self.sizes[own] > 1.0 && error < self.error() - TOLERANCE {
                    self.count(point, -1.0);
                    self.side[point] ^= true;
                    self.count(point, 1.0);
                }
            }
            if self.error() >= before {
                break;
            }
        }
        self
    }
}
