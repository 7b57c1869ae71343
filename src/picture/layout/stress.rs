//! Stress layout by stochastic gradient descent (Zheng, Pawar and Goodman, arXiv:1710.04626).

use rand::RngExt;

use super::{COINCIDENT, distance};
use crate::model::seeded::generator;
use crate::picture::Point;

/// The passes over all pairs. Their number is fixed, so that the work is known in advance.
const ROUNDS: i32 = 30;
/// The share of its error that the nearest pair still corrects in the last round.
const FINAL_STEP: f64 = 0.05;

/// Points whose distances are near those of a positive `n` by `n` matrix, widest along x.
pub(super) fn embed(n: usize, distances: &[f64]) -> Vec<Point> {
    let mut random = generator(1);
    let mut pairs: Vec<_> =
        (0..n).flat_map(|j| (0..j).map(move |i| (i, j, distances[i * n + j]))).collect();
    let mut points: Vec<Point> = (0..n).map(|_| [random.random(), random.random()]).collect();

    // A pair at distance d has the weight 1/d². The rate starts where even the farthest pair is
    // put right in one move, which escapes tangles, and falls until only fine moves are left.
    let shortest = pairs.iter().map(|pair| pair.2).fold(f64::MAX, f64::min);
    let longest = pairs.iter().map(|pair| pair.2).fold(0.0, f64::max);
    let first = longest * longest;
    let last = FINAL_STEP * shortest * shortest;

    for round in 0..ROUNDS {
        let rate = first * libm::pow(last / first, f64::from(round) / f64::from(ROUNDS - 1));

        // A fixed order of pairs would drag the layout the same way in every round.
        for index in 1..pairs.len() {
            pairs.swap(index, random.random_range(0..=index as u32) as usize);
        }

        // Each pair moves its two ends towards its distance, and never past it.
        for &(i, j, wanted) in &pairs {
            let (a, b) = (points[i], points[j]);
            let gap = distance(a, b).max(COINCIDENT);
            let pull = (rate / (wanted * wanted)).min(1.0) * (gap - wanted) / (2.0 * gap);
            points[i] = [0, 1].map(|k| a[k] + pull * (b[k] - a[k]));
            points[j] = [0, 1].map(|k| b[k] - pull * (b[k] - a[k]));
        }
    }

    levelled(&points)
}

/// The points turned so that their principal axis is horizontal.
fn levelled(points: &[Point]) -> Vec<Point> {
    let mean =
        [0, 1].map(|k| points.iter().map(|point| point[k]).sum::<f64>() / points.len() as f64);
    let moment = |a: usize, b: usize| {
        points.iter().map(|p| (p[a] - mean[a]) * (p[b] - mean[b])).sum::<f64>()
    };

    // The angle of the covariance matrix's leading eigenvector.
    let angle = libm::atan2(2.0 * moment(0, 1), moment(0, 0) - moment(1, 1)) / 2.0;
    let (sin, cos) = libm::sincos(angle);
    points.iter().map(|[x, y]| [cos * x + sin * y, cos * y - sin * x]).collect()
}
