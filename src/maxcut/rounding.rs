//! Cutting the relaxation's vectors with random hyperplanes.

use rand::RngExt;

use super::local::weight_between;
use crate::model::Graph;
use crate::model::seeded::Generator;

/// The share of the relaxation that a random hyperplane cuts on average, at least.
pub(crate) const GUARANTEE: f64 = 0.8786;
/// The guarantee holds only on average, and the best of this many is seldom below the average.
const FEWEST_TRIES: usize = 16;
/// Bounds the time where every hyperplane falls just short.
const MOST_TRIES: usize = 256;

/// The best of several hyperplanes.
#[derive(Default)]
pub(super) struct Rounding {
    pub(super) normal: Vec<f32>,
    pub(super) side: Vec<bool>,
    pub(super) weight: f64,
    /// The weight cut by each hyperplane, in order.
    pub(super) tried: Vec<f64>,
}

impl Rounding {
    /// Draws hyperplanes until one keeps the guarantee, within the limits on tries.
    pub(super) fn best(
        graph: &Graph,
        vectors: &[f32],
        rank: usize,
        relaxation: f64,
        random: &mut Generator,
    ) -> Self {
        let mut best = Self::default();
        for tries in 1..=MOST_TRIES {
            let normal = direction(rank, random);
            let side: Vec<bool> = vectors.chunks(rank).map(|v| dot(v, &normal) > 0.0).collect();

            // Distances often relax to vectors on one line, which every hyperplane cuts alike.
            let differing = side.iter().zip(&best.side).filter(|(a, b)| a != b).count();
            let is_known = tries > 1 && (differing == 0 || differing == side.len());
            let weight = if is_known { best.weight } else { weight_between(graph, &side) };
            best.tried.push(weight);

            if tries == 1 || weight > best.weight {
                best.normal = normal;
                best.side = side;
                best.weight = weight;
            }
            if tries >= FEWEST_TRIES && best.weight >= GUARANTEE * relaxation {
                break;
            }
        }
        best
    }
}

/// A uniformly random unit vector of even dimension, by Marsaglia's polar method.
fn direction(rank: usize, random: &mut Generator) -> Vec<f32> {
    let mut normal = Vec::with_capacity(rank);
    while normal.len() < rank {
        // A point of the unit disc gives two independent Gaussians.
        let x = 2.0 * random.random::<f32>() - 1.0;
        let y = 2.0 * random.random::<f32>() - 1.0;
        let square = x * x + y * y;
        if square > 0.0 && square < 1.0 {
            let scale = (-libm::logf(square) / square).sqrt();
            normal.extend([x * scale, y * scale]);
        }
    }

    // A vector of Gaussians favours no direction.
    let length = dot(&normal, &normal).sqrt();
    normal.iter().map(|x| x / length).collect()
}

fn dot(a: &[f32], b: &[f32]) -> f32 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}
