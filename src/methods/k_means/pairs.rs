//! 2-means from the distances alone, in O(n²) time for each start.

use super::{Bisection, MOST_SWEEPS, STARTS, start};
use crate::methods::shared::{TOLERANCE, exhaustive, top_down};
use crate::model::Graph;
use crate::model::graph::DenseRows;
use crate::model::seeded::Generator;

/// Up to this size, trying every split of a cluster costs about as much as the starts do.
const MAX_EXACT: usize = 12;

/// Splits the graph of one cluster, of two or more vertices.
pub(super) fn bisect(cluster: &Graph, random: &mut Generator) -> Bisection {
    let n = cluster.n();
    if cluster.weighted_pairs() == 0 {
        return Bisection { side: top_down::in_half(n), before: 0.0, after: 0.0 };
    }

    let squares = &mut Squares::of(cluster);
    let side = if n <= MAX_EXACT {
        exhaustive::best_split(n, &squares.matrix, |a, b, _| a.inside / a.size + b.inside / b.size)
    } else {
        let settled = (0..STARTS).map(|_| {
            let side = start(n, random, |point| squares.row(point).to_vec());
            Sides::new(squares, side).settled(squares)
        });
        settled.min_by(|a, b| a.error().total_cmp(&b.error())).map_or(Vec::new(), |best| best.side)
    };

    // Both errors are summed afresh, free of the rounding that the moves have gathered.
    let unit = cluster.largest_weight().powi(2);
    let total = (0..n).fold(0.0, |sum, point| squares.row(point).iter().fold(sum, |a, b| a + b));
    let before = unit * total / (2 * n) as f64;
    let after = unit * Sides::new(squares, side.clone()).error();
    Bisection { side, before, after }
}

/// A cluster's squared distances, as shares of the largest.
struct Squares<'a> {
    n: usize,
    largest: f64,
    /// Every row, or only the latest if there are `unlisted` ones.
    matrix: Vec<f64>,
    unlisted: Option<DenseRows<'a>>,
}

impl<'a> Squares<'a> {
    fn of(cluster: &'a Graph) -> Self {
        let n = cluster.n();
        let largest = cluster.largest_weight();
        if !cluster.can_list_pairs() {
            let unlisted = Some(DenseRows::new(cluster));
            return Self { n, largest, matrix: vec![0.0; n], unlisted };
        }

        let mut matrix = vec![0.0; n * n];
        for edge in cluster.edges() {
            let (i, j) = (edge.i as usize, edge.j as usize);
            let square = (edge.weight / largest).powi(2);
            matrix[i * n + j] = square;
            matrix[j * n + i] = square;
        }
        Self { n, largest, matrix, unlisted: None }
    }

    fn row(&mut self, point: usize) -> &[f64] {
        let Some(rows) = &mut self.unlisted else {
            return &self.matrix[point * self.n..][..self.n];
        };
        for (square, weight) in self.matrix.iter_mut().zip(rows.row(point as u32)) {
            *square = (weight / self.largest).powi(2);
        }
        &self.matrix
    }
}

/// Two sides, neither empty.
struct Sides {
    side: Vec<bool>,
    sizes: [f64; 2],
    /// The sum of the squared distances inside each side, and from each side to each point.
    insides: [f64; 2],
    towards: [Vec<f64>; 2],
}

impl Sides {
    fn new(squares: &mut Squares, side: Vec<bool>) -> Self {
        let n = side.len();
        let towards = [vec![0.0; n], vec![0.0; n]];
        let mut sides = Self { side, sizes: [0.0; 2], insides: [0.0; 2], towards };
        for point in 0..n {
            sides.count(point, squares.row(point), 1.0);
        }
        sides
    }

    /// Adds a point to the sums of its side, or with `sign` -1 takes it from them.
    fn count(&mut self, point: usize, squares: &[f64], sign: f64) {
        let own = usize::from(self.side[point]);
        self.sizes[own] += sign;
        self.insides[own] += sign * self.towards[own][point];
        for (sum, square) in self.towards[own].iter_mut().zip(squares) {
            *sum += sign * square;
        }
    }

    fn error(&self) -> f64 {
        self.insides[0] / self.sizes[0] + self.insides[1] / self.sizes[1]
    }

    /// Hartigan's method: moves one point at a time, while the error falls.
    fn settled(mut self, squares: &mut Squares) -> Self {
        for _ in 0..MOST_SWEEPS {
            let before = self.error();
            for point in 0..self.side.len() {
                let own = usize::from(self.side[point]);
                let other = 1 - own;
                let left = self.insides[own] - self.towards[own][point];
                let joined = self.insides[other] + self.towards[other][point];
                let error = left / (self.sizes[own] - 1.0) + joined / (self.sizes[other] + 1.0);
                if self.sizes[own] > 1.0 && error < self.error() - TOLERANCE {
                    let row = squares.row(point);
                    self.count(point, row, -1.0);
                    self.side[point] ^= true;
                    self.count(point, row, 1.0);
                }
            }
            if self.error() >= before {
                break;
            }
        }
        self
    }
}
