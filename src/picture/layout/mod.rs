//! Positions in the unit square for a graph's vertices.

mod projection;
mod stress;

use std::collections::VecDeque;
use std::f64::consts::TAU;

pub use projection::{in_plane, project};

use super::{Point, Rect};
use crate::model::Graph;

/// Past this many vertices only the matrix is shown.
pub const MAX_DRAWN_VERTICES: usize = 400;

/// A position for each vertex, or none at all for a graph too large to draw.
///
/// Where nearly every pair has a weight, weights become distances and the result is a map.
/// Otherwise neighbours are drawn close, which keeps the edges short.
pub fn arrange(graph: &Graph) -> Vec<Point> {
    let n = graph.n();
    if n > MAX_DRAWN_VERTICES {
        return Vec::new();
    }
    let network = graph.network();
    if n < 4 || network.edges().is_empty() {
        return circle(n, if n == 1 { 0.0 } else { 0.4 });
    }
    let is_map = 20 * network.edges().len() >= 9 * n * (n - 1);
    let distances = if is_map { weights(graph) } else { hops(network) };
    let mut positions = fit(&stress::embed(n, &distances));
    let least = (0.5 / (n as f64).sqrt()).min(0.15);
    spread(&mut positions, least, Rect { low: [0.0; 2], high: [1.0; 2] }, 40);
    positions
}

/// `n` positions around the centre, clockwise from the top.
pub fn circle(n: usize, radius: f64) -> Vec<Point> {
    let angles = (0..n).map(|index| TAU * index as f64 / n as f64);
    angles.map(|angle| [0.5 + radius * libm::sin(angle), 0.5 - radius * libm::cos(angle)]).collect()
}

/// Finite points moved and scaled into the unit square. The shorter side is stretched, but not
/// beyond recognition.
pub fn fit(points: &[Point]) -> Vec<Point> {
    // Halves, so that the extent of two huge coordinates cannot overflow.
    let [x, y] = [0, 1].map(|axis| {
        let halves = || points.iter().map(move |point| point[axis] / 2.0);
        let low = halves().fold(f64::MAX, f64::min);
        let high = halves().fold(f64::MIN, f64::max);
        (low.midpoint(high), high - low)
    });
    let least = (x.1.max(y.1) / 2.0).max(f64::MIN_POSITIVE);
    let place = |value: f64, (middle, extent): (f64, f64)| {
        (0.5 + (value / 2.0 - middle) / extent.max(least)).clamp(0.0, 1.0)
    };
    points.iter().map(|point| [place(point[0], x), place(point[1], y)]).collect()
}

/// The free place that is farthest from every position, for one more vertex.
pub fn roomiest(positions: &[Point]) -> Point {
    let clearance = |[x, y]: Point| {
        let to_border = 2.0 * x.min(y).min(1.0 - x).min(1.0 - y) + 0.1;
        positions.iter().map(|&other| distance([x, y], other)).fold(to_border, f64::min)
    };
    let grid = (0..21 * 21).map(|cell| [f64::from(cell % 21) / 20.0, f64::from(cell / 21) / 20.0]);
    let best = grid.map(|place| (place, clearance(place))).max_by(|a, b| a.1.total_cmp(&b.1));
    best.map_or([0.5; 2], |(place, _)| place)
}

pub(super) fn distance(a: Point, b: Point) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

fn weights(graph: &Graph) -> Vec<f64> {
    let n = graph.n();
    let largest = graph.edges().iter().map(|e| e.weight).fold(0.0, f64::max);
    let mut distances = vec![0.02; n * n];
    for edge in graph.edges() {
        let (i, j) = (edge.i as usize, edge.j as usize);
        distances[i * n + j] += edge.weight / largest;
        distances[j * n + i] = distances[i * n + j];
    }
    distances
}

fn hops(graph: &Graph) -> Vec<f64> {
    let n = graph.n();
    let mut distances = vec![f64::INFINITY; n * n];
    for (source, row) in (0..).zip(distances.chunks_mut(n)) {
        row[source as usize] = 0.0;
        let mut queue = VecDeque::from([source]);
        while let Some(vertex) = queue.pop_front() {
            for &next in graph.row(vertex).0 {
                if row[next as usize].is_infinite() {
                    row[next as usize] = row[vertex as usize] + 1.0;
                    queue.push_back(next);
                }
            }
        }
    }
    let longest = distances.iter().copied().filter(|hops| hops.is_finite()).fold(0.0, f64::max);
    let apart = 0.6 * longest + 1.5;
    distances.into_iter().map(|hops| if hops.is_finite() { hops } else { apart }).collect()
}

/// Pushes apart the points that are nearer than `least`, within a rectangle.
pub(super) fn spread(positions: &mut [Point], least: f64, room: Rect, rounds: usize) {
    for _ in 0..rounds {
        for j in 0..positions.len() {
            for i in 0..j {
                let (a, b) = (positions[i], positions[j]);
                if (a[0] - b[0]).abs() >= least {
                    continue;
                }
                let gap = distance(a, b);
                if gap < least {
                    let turn = (i + 7 * j) as f64;
                    let away = if gap > 1e-9 {
                        [0, 1].map(|k| (b[k] - a[k]) / gap)
                    } else {
                        [libm::cos(turn), libm::sin(turn)]
                    };
                    let push = (least - gap) / 2.0;
                    positions[i] = room.holding([0, 1].map(|k| a[k] - push * away[k]), [0.0; 2]);
                    positions[j] = room.holding([0, 1].map(|k| b[k] + push * away[k]), [0.0; 2]);
                }
            }
        }
    }
}
