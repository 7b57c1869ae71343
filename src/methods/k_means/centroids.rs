//! 2-means from coordinates, in O(n) rows for each sweep.

use super::{Bisection, MOST_SWEEPS, STARTS, start};
use crate::methods::shared::{TOLERANCE, top_down};
use crate::model::seeded::Generator;
use crate::model::table::Points;

/// Splits a cluster of two or more points.
pub(super) fn bisect(points: &Points, members: &[u32], random: &mut Generator) -> Bisection {
    let n = members.len();
    let features = points.features();

    // Seen from one member and in units of the widest gap, no square overflows or vanishes.
    let origin = points.row(members[0]);
    let from_origin = |&member: &u32| points.row(member).iter().zip(origin).map(|(a, b)| a - b);
    let mut values: Vec<_> = members.iter().flat_map(from_origin).collect();
    let unit = values.iter().fold(0.0, |widest: f64, value| widest.max(value.abs()));
    if unit == 0.0 {
        return Bisection { side: top_down::in_half(n), before: 0.0, after: 0.0 };
    }
    for value in &mut values {
        *value /= unit;
    }
    let rows: Vec<_> = values.chunks(features).collect();

    let squares_from = |point: usize| rows.iter().map(|row| square(row, rows[point])).collect();
    let settled = (0..STARTS).map(|_| {
        let side = settled(&rows, start(n, random, squares_from));
        (error(&rows, &side), side)
    });
    let (after, side) = settled.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    let before = error(&rows, &vec![false; n]);
    Bisection { side, before: unit * unit * before, after: unit * unit * after }
}

/// The mean of one side's rows.
struct Centroid {
    mean: Vec<f64>,
    size: f64,
}

impl Centroid {
    fn of_sides(rows: &[&[f64]], side: &[bool]) -> [Self; 2] {
        let mut sides = [(); 2].map(|()| Self { mean: vec![0.0; rows[0].len()], size: 0.0 });
        for (row, &side) in rows.iter().zip(side) {
            sides[usize::from(side)].count(row, 1.0);
        }
        sides
    }

    /// Adds a row, or with `sign` -1 takes it away.
    fn count(&mut self, row: &[f64], sign: f64) {
        self.size += sign;
        let share = sign / self.size;
        for (mean, value) in self.mean.iter_mut().zip(row) {
            *mean += share * (value - *mean);
        }
    }
}

/// Hartigan's method: moves one point at a time, while the error falls.
fn settled(rows: &[&[f64]], mut side: Vec<bool>) -> Vec<bool> {
    let mut centroids = Centroid::of_sides(rows, &side);
    for _ in 0..MOST_SWEEPS {
        let mut has_moved = false;
        for (row, side) in rows.iter().zip(&mut side) {
            let [first, second] = &mut centroids;
            let (own, other) = if *side { (second, first) } else { (first, second) };

            // Each centroid follows the move, which is what the two factors allow for.
            let saved = square(row, &own.mean) * own.size / (own.size - 1.0);
            let added = square(row, &other.mean) * other.size / (other.size + 1.0);
            if own.size > 1.0 && added < saved - TOLERANCE {
                own.count(row, -1.0);
                other.count(row, 1.0);
                *side ^= true;
                has_moved = true;
            }
        }
        if !has_moved {
            break;
        }
    }
    side
}

/// The sum of the squared distances from the rows to the centroids of their sides.
fn error(rows: &[&[f64]], side: &[bool]) -> f64 {
    let centroids = Centroid::of_sides(rows, side);
    rows.iter().zip(side).map(|(row, &side)| square(row, &centroids[usize::from(side)].mean)).sum()
}

fn square(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum()
}
