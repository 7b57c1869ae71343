//! The semidefinite relaxation in low rank, by the Mixing method (arXiv:1706.00476) with momentum.

use fearless_simd::Level;
use rand::RngExt;

use super::Form;
use super::lanes::{Block, LANES, products};
use super::rows::Rows;
use super::sweep::{Pass, sweep};
use crate::model::seeded::{Generator, generator};
use crate::model::sum::sum;

/// Up to here 16 dimensions lose under 1e-4 of the max-cut relaxation; beyond it 32 do.
const LARGEST_NARROW: usize = 1000;
/// The most weights that one solve reads, which is about a second.
const MOST_WORK: usize = 500_000_000;
/// Ends a solve whose tolerance single precision cannot reach.
const MOST_SWEEPS: usize = 500;
/// The momentum after k sweeps is k / (k + this), which is Nesterov's rule made a little slower.
const MOMENTUM_LAG: usize = 5;
/// Nearer to 1, the vectors would circle their optimum for longer than a solve lasts.
const MOST_MOMENTUM: f32 = 0.97;
/// Enough to keep up with a form that changes a little at a time.
const FOLLOWING_SWEEPS: usize = 2;

/// A unit vector for each vertex.
#[derive(Clone)]
pub(crate) struct Relaxation {
    /// Blocks in each vector: 1 or 2.
    width: usize,
    blocks: Vec<Block>,
    /// The product of each vector with the weighted sum of the others, after a solve.
    pub(super) tensions: Vec<f32>,
}

impl Relaxation {
    /// Random vectors, in as few dimensions as a cut of n vertices needs.
    pub(super) fn for_cut(n: usize, random: &mut Generator) -> Self {
        Self::random(n, if n <= LARGEST_NARROW { 1 } else { 2 }, random)
    }

    /// Random vectors in 32 dimensions, since a bound suffers more from too few than a cut does.
    pub(crate) fn for_bound(n: usize) -> Self {
        Self::random(n, if n <= LANES { 1 } else { 2 }, &mut generator(0))
    }

    fn random(n: usize, width: usize, random: &mut Generator) -> Self {
        let mut blocks = vec![Block::default(); n * width];
        for vector in blocks.chunks_mut(width) {
            let mut square = 0.0;
            for x in vector.iter_mut().flat_map(|block| &mut block.0) {
                *x = random.random::<f32>() - 0.5;
                square += *x * *x;
            }
            let scale = 1.0 / f32::sqrt(square);
            vector.iter_mut().flat_map(|block| &mut block.0).for_each(|x| *x *= scale);
        }
        Self { width, blocks, tensions: vec![0.0; n] }
    }

    /// Sweeps until what is left to gain seems below `tolerance` times the size of the problem.
    pub(crate) fn solve(&mut self, form: &Form, tolerance: f64) {
        let rows = Rows::new(form);
        let weight = form.weight();
        for count in 1..=MOST_SWEEPS.min(MOST_WORK / (2 * form.edges.len() + 1)) {
            // Ever slower modes are left as time passes, and they want ever more momentum.
            let done = count - 1;
            let momentum = (done as f32 / (done + MOMENTUM_LAG) as f32).min(MOST_MOMENTUM);
            let pass = self.sweep(&rows, form, Some(momentum));

            // Falls that shrink as 1 / count^2, or faster, have no more than this still to come.
            if pass.fall * count as f64 <= tolerance * (weight + pass.size) {
                break;
            }
        }

        // A sweep that moves nothing measures the tensions where the vectors ended.
        self.sweep(&rows, form, None);
    }

    /// Moves after a form that has changed a little. Momentum would make it oscillate.
    pub(crate) fn follow(&mut self, form: &Form) {
        let rows = Rows::new(form);
        for _ in 0..FOLLOWING_SWEEPS {
            self.sweep(&rows, form, Some(0.0));
        }
    }

    fn sweep(&mut self, rows: &Rows, form: &Form, momentum: Option<f32>) -> Pass {
        let Self { width, blocks, tensions } = self;
        let shift = form.shift as f32;
        let level = Level::new();
        match width {
            1 => sweep::<1>(level, rows, shift, blocks.as_chunks_mut().0, momentum, tensions),
            _ => sweep::<2>(level, rows, shift, blocks.as_chunks_mut().0, momentum, tensions),
        }
    }

    /// The value of the form that was last solved.
    pub(crate) fn value(&self) -> f64 {
        sum(self.tensions.iter().map(|&tension| tension.into())) / 2.0
    }

    /// X(i,j) for every pair with i < j, in order.
    pub(crate) fn products(&self) -> Vec<f32> {
        match self.width {
            1 => products::<1>(self.blocks.as_chunks().0),
            _ => products::<2>(self.blocks.as_chunks().0),
        }
    }

    /// The sum of [`Self::products`] in linear time, from the squared length of all vectors' total.
    pub(crate) fn total_product(&self) -> f64 {
        let mut total = vec![0.0; self.rank()];
        for vector in self.vectors().chunks(self.rank()) {
            total.iter_mut().zip(vector).for_each(|(total, &x)| *total += f64::from(x));
        }
        (sum(total.iter().map(|x| x * x)) - self.tensions.len() as f64) / 2.0
    }

    pub(super) fn rank(&self) -> usize {
        self.width * LANES
    }

    pub(super) fn vectors(&self) -> Vec<f32> {
        self.blocks.iter().flat_map(|block| block.0).collect()
    }
}
