//! A form's weights in single precision, stored as suits them.

use fearless_simd::prelude::*;

use super::Form;
use super::lanes::{Block, Vector};

/// Smaller weights cannot move a single-precision sum, and their squares would be subnormal.
const NEGLIGIBLE: f64 = 1e-12;
/// Dense rows are quicker from n² / this many edges, which is two thirds of the pairs.
const DENSE_FROM: usize = 3;

/// The weights of a [`Form`] before its shift, a row for each vertex.
pub(super) enum Rows {
    /// Row v is `starts[v]..starts[v + 1]`. There are no `weights` if all are 1.
    Sparse { starts: Vec<u32>, others: Vec<u32>, weights: Vec<f32> },
    /// All n x n weights.
    Dense(Vec<f32>),
}

impl Rows {
    pub(super) fn new(form: &Form) -> Self {
        let n = form.n;
        if DENSE_FROM * form.edges.len() < n * n {
            return Self::sparse(form);
        }

        let mut weights = vec![0.0; n * n];
        for (i, j, weight) in form.terms() {
            weights[i * n + j] = single(weight);
            weights[j * n + i] = single(weight);
        }
        Self::Dense(weights)
    }

    fn sparse(form: &Form) -> Self {
        // Each row starts where the degrees before it add up to.
        let mut starts = vec![0; form.n + 1];
        for edge in form.edges {
            starts[edge.i as usize + 1] += 1;
            starts[edge.j as usize + 1] += 1;
        }
        for vertex in 0..form.n {
            starts[vertex + 1] += starts[vertex];
        }

        // Enter each edge in the rows of both of its ends.
        let all_one = form.edges.iter().all(|edge| edge.weight.to_bits() == form.unit.to_bits());
        let mut next = starts.clone();
        let mut others = vec![0; 2 * form.edges.len()];
        let mut weights = vec![0.0; if all_one { 0 } else { others.len() }];
        for (i, j, weight) in form.terms() {
            for (from, to) in [(i, j), (j, i)] {
                others[next[from] as usize] = to as u32;
                if let Some(slot) = weights.get_mut(next[from] as usize) {
                    *slot = single(weight);
                }
                next[from] += 1;
            }
        }
        Self::Sparse { starts, others, weights }
    }

    /// The weighted sum of a vertex's neighbours. Two running sums hide the latency of addition.
    #[expect(clippy::inline_always)]
    #[inline(always)]
    pub(super) fn pull<S: Simd, const B: usize>(
        &self,
        simd: S,
        vectors: &[[Block; B]],
        vertex: usize,
    ) -> Vector<S, B> {
        let mut even = Vector::zero(simd);
        let mut odd = Vector::zero(simd);
        match self {
            Self::Dense(weights) => {
                let (pairs, last) = weights[vertex * vectors.len()..][..vectors.len()].as_chunks();
                for (&[x, y], [a, b]) in pairs.iter().zip(vectors.as_chunks().0) {
                    even = even.plus(Vector::load(simd, a).times(x));
                    odd = odd.plus(Vector::load(simd, b).times(y));
                }
                if let (&[x], Some(a)) = (last, vectors.last()) {
                    even = even.plus(Vector::load(simd, a).times(x));
                }
            }
            Self::Sparse { starts, others, weights } => {
                let row = starts[vertex] as usize..starts[vertex + 1] as usize;
                if weights.is_empty() {
                    for &other in &others[row] {
                        let term = Vector::load(simd, &vectors[other as usize]);
                        (even, odd) = (odd, even.plus(term));
                    }
                } else {
                    for (&other, &x) in others[row.clone()].iter().zip(&weights[row]) {
                        let term = Vector::load(simd, &vectors[other as usize]).times(x);
                        (even, odd) = (odd, even.plus(term));
                    }
                }
            }
        }
        even.plus(odd)
    }
}

fn single(weight: f64) -> f32 {
    if weight.abs() < NEGLIGIBLE { 0.0 } else { weight as f32 }
}
