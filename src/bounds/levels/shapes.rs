//! From lines to a bound: choosing a line for each level, against the tree's best choice of sizes.

use fearless_simd::{Level, dispatch};

use super::Line;
use crate::maxcut::outward;
use crate::model::sum::sum;

/// Later rounds change only the fourth digit of the bound.
const MOST_ROUNDS: usize = 60;
/// Rounds times n², which leaves 16 rounds on the largest graph.
const WORK: usize = 1_600_000_000;
/// The first guess is that a level's parts have this share of its largest size, as in a balanced
/// tree.
const TYPICAL_FILL: f64 = 0.7;
/// Minima that are kept apart, so that the processor can work on them at once.
const LANES: usize = 8;

/// A lower bound on the charges of all levels together, in any tree on n vertices.
///
/// This is Frank and Wolfe's method on the profile, which is Q at each level. Each round gives a
/// true bound, so the method need not converge.
pub(super) fn least_total(n: usize, lines: &[Line], haste: usize) -> f64 {
    let rounds = (MOST_ROUNDS.min(WORK / (n * n).max(1)) / haste).max(1);
    let guess = |level: usize| TYPICAL_FILL * (n * level.saturating_sub(1)) as f64;
    let mut profile: Vec<f64> = (0..n).map(guess).collect();
    let mut best = 0.0_f64;

    for round in 0..rounds {
        // Each level takes the line that is highest where the shapes so far have been.
        let chosen: Vec<Line> = profile.iter().map(|&pairs| highest(lines, pairs)).collect();
        let shapes = Shapes::new(&chosen);

        // The shape's terms have one sign, so its rounding is a share of its total, for each level.
        let starts = sum(chosen.iter().skip(1).map(|line| line.start));
        let size = sum(chosen.iter().map(|line| line.start.abs())) + shapes.least[n].abs();
        let size = size * n as f64;
        best = best.max(outward::least_sum(starts, shapes.least[n], size));

        // The guess counts as two rounds, since the first shapes are extreme ones.
        let weight = 2.0 / (round + 3) as f64;
        for (mean, pairs) in profile.iter_mut().zip(shapes.best_profile()) {
            *mean += weight * (pairs - *mean);
        }
    }
    best
}

/// No charge is negative, so the flat line at 0 is always a choice.
fn highest(lines: &[Line], pairs: f64) -> Line {
    let higher =
        |best: Line, &line: &Line| if line.at(pairs) > best.at(pairs) { line } else { best };
    lines.iter().fold(Line::default(), higher)
}

/// The dynamic programme over the sizes of clusters.
///
/// Splitting k vertices into p and q parts 2pq ordered pairs. They count towards Q at every level
/// from k up, so each pays the sum of those levels' slopes.
struct Shapes {
    /// For each k, that sum.
    prices: Vec<f64>,
    /// For each k, the least that the pairs inside a cluster of k can pay.
    least: Vec<f64>,
}

impl Shapes {
    /// Takes the line of each level from 0 to n - 1.
    fn new(chosen: &[Line]) -> Self {
        let n = chosen.len();
        let mut prices = vec![0.0; n + 1];
        for level in (1..n).rev() {
            prices[level] = prices[level + 1] + chosen[level].slope;
        }

        // A mirrored copy lets both sides of a split be read in ascending order.
        let sizes: Vec<f64> = (0..=n).map(|size| size as f64).collect();
        let mut least = vec![0.0; n + 1];
        let mut mirrored = vec![0.0; n + 1];
        for k in 2..=n {
            let smaller = 1..=k / 2;
            let sides = [&least[smaller.clone()], &mirrored[n - k + 1..][..k / 2]];
            least[k] = cheapest_split(&sizes[smaller], sides, k as f64, prices[k]);
            mirrored[n - k] = least[k];
        }
        Self { prices, least }
    }

    /// Q at each level of a shape that pays the least.
    fn best_profile(&self) -> Vec<f64> {
        let n = self.least.len() - 1;
        let mut profile = vec![0.0; n + 1];
        let mut open = vec![n];
        while let Some(k) = open.pop() {
            let is_best = |&p: &usize| {
                let sides = self.least[p] + self.least[k - p];
                split_total(sides, p as f64, k as f64, self.prices[k]) <= self.least[k]
            };
            if let Some(p) = (1..=k / 2).rev().find(is_best) {
                profile[k] += (2 * p * (k - p)) as f64;
                open.extend([p, k - p]);
            }
        }

        for level in 1..n {
            profile[level] += profile[level - 1];
        }
        profile
    }
}

#[inline]
fn split_total(sides: f64, p: f64, k: f64, price: f64) -> f64 {
    sides + p * (k - p) * (2.0 * price)
}

/// The least total of a split of k vertices, given each smaller side's size and both sides' totals.
#[inline(never)]
fn cheapest_split(sizes: &[f64], [small, large]: [&[f64]; 2], k: f64, price: f64) -> f64 {
    let lesser = |a: f64, b: f64| if a < b { a } else { b };
    let (sizes, last_sizes) = sizes.as_chunks::<LANES>();
    let (small, last_small) = small.as_chunks::<LANES>();
    let (large, last_large) = large.as_chunks::<LANES>();

    let mut least = [f64::INFINITY; LANES];
    dispatch!(Level::new(), _ => for ((p, small), large) in sizes.iter().zip(small).zip(large) {
        for lane in 0..LANES {
            let total = split_total(small[lane] + large[lane], p[lane], k, price);
            least[lane] = lesser(least[lane], total);
        }
    });

    let rest = last_sizes.iter().zip(last_small).zip(last_large);
    let rest = rest.map(|((&p, small), large)| split_total(small + large, p, k, price));
    rest.chain(least).fold(f64::INFINITY, lesser)
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::model::seeded::generator;

    /// The programme as it is usually stated, by the pairs inside each side.
    fn naive_least(lines: &[Line]) -> f64 {
        let slopes = |from: usize, to: usize| lines[from..to].iter().map(|l| l.slope).sum::<f64>();
        let mut least = vec![0.0; 2];
        for k in 2..=lines.len() {
            let side = |p: usize| least[p] + (p * (p - 1)) as f64 * slopes(p, k);
            least.push((1..k).map(|p| side(p) + side(k - p)).fold(f64::INFINITY, f64::min));
        }
        least[lines.len()]
    }

    #[test]
    fn the_best_shape_matches_a_naive_twin_and_its_own_profile() {
        let mut random = generator(1);
        for (n, sign) in (2..60).zip([1.0, -1.0].into_iter().cycle()) {
            let mut draw =
                || Line { start: 0.0, slope: sign * f64::from(random.random_range(0..9)) };
            let lines: Vec<Line> = (0..n).map(|_| draw()).collect();
            let shapes = Shapes::new(&lines);
            let paid = lines.iter().zip(shapes.best_profile()).map(|(line, pairs)| line.at(pairs));
            assert!((shapes.least[n] - naive_least(&lines)).abs() < 0.5, "n = {n}");
            assert!((shapes.least[n] - paid.sum::<f64>()).abs() < 0.5, "n = {n}");
        }
    }
}
