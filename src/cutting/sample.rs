//! A few vertices that stand for all, and the inner products that their weights imply.

use rand::RngExt;

use super::scatter::unit;
use crate::model::Graph;
use crate::model::seeded::generator;

/// Fixed, so that every command and the page take the same vertices.
const SEED: u64 = 1;

/// At most `most` of `n` vertices at random, in ascending order.
pub fn sample(n: usize, most: usize) -> Vec<u32> {
    let mut random = generator(SEED);
    let mut wanted = n.min(most) as u32;
    // Taking each with this chance makes every set as likely as any other.
    let is_taken = |&vertex: &u32| {
        let is_taken = random.random_range(0..n as u32 - vertex) < wanted;
        wanted -= u32::from(is_taken);
        is_taken
    };
    (0..n as u32).filter(is_taken).collect()
}

/// The doubly centred squared weights of classical scaling. If points have these weights as their
/// distances, these are the inner products of their offsets from the mean.
pub struct Gram {
    /// The number of vertices.
    pub size: usize,
    /// What the weights were multiplied by.
    pub unit: f64,
    /// The weights times `unit`, row after row.
    pub weights: Vec<f64>,
    /// The mean square of each row of those.
    pub means: Vec<f64>,
    products: Vec<f64>,
}

impl Gram {
    /// Among some of a graph's vertices.
    pub fn new(graph: &Graph, vertices: &[u32]) -> Self {
        let size = vertices.len();
        let mut weights = vec![0.0; size * size];
        for (i, &a) in vertices.iter().enumerate() {
            for (j, &b) in vertices[..i].iter().enumerate() {
                weights[i * size + j] = graph.weight(a, b);
                weights[j * size + i] = weights[i * size + j];
            }
        }
        let unit = unit(weights.iter().copied().fold(0.0, f64::max));
        for weight in &mut weights {
            *weight *= unit;
        }

        let rows = || weights.chunks(size.max(1));
        let means: Vec<_> = rows().map(|row| dot(row, row) / size as f64).collect();
        let overall = means.iter().sum::<f64>() / size as f64;
        let mut products = Vec::with_capacity(weights.len());
        for (row, own) in rows().zip(&means) {
            let product = |(weight, other): (&f64, &f64)| own + other - overall - weight * weight;
            products.extend(row.iter().zip(&means).map(|pair| product(pair) / 2.0));
        }
        Self { size, unit, weights, means, products }
    }

    /// The product with a vector.
    pub fn times(&self, vector: &[f64]) -> Vec<f64> {
        self.products.chunks(self.size.max(1)).map(|row| dot(row, vector)).collect()
    }

    /// The sum of the eigenvalues, which is the vertices' scatter.
    pub fn scatter(&self) -> f64 {
        self.products.iter().step_by(self.size + 1).sum()
    }
}

/// The inner product.
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Takes out of a vector what lies along some orthogonal unit vectors, and scales the rest to
/// length 1. Returns the length that the rest had.
pub fn orthonormalise(vector: &mut [f64], basis: &[Vec<f64>]) -> f64 {
    for axis in basis {
        let overlap = dot(vector, axis);
        for (value, along) in vector.iter_mut().zip(axis) {
            *value -= overlap * along;
        }
    }
    let length = dot(vector, vector).sqrt();
    for value in vector {
        *value /= length.max(f64::MIN_POSITIVE);
    }
    length
}
