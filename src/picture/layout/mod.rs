//! Positions in the unit square for a graph's vertices.

mod projection;
mod stress;

use std::collections::VecDeque;
use std::f64::consts::TAU;

pub use projection::{Projection, in_plane, project};

use super::{Point, Rect};
use crate::model::Graph;

/// Past this many vertices only the matrix is shown.
pub const MAX_DRAWN_VERTICES: usize = 400;
/// With weights on this many tenths of the pairs, a graph is a table of distances.
const MAP_TENTHS: usize = 9;
/// The room around a vertex, as a share of its spacing in an even grid. More would bend the map.
const ELBOW_ROOM: f64 = 0.5;
/// A handful of vertices need no more room than this, and keep their true shape.
const MOST_ELBOW_ROOM: f64 = 0.15;
/// Enough rounds of pushing to undo a heap of twins, since each push can cause another overlap.
const SPREAD_ROUNDS: usize = 40;
/// The distance at a weight of 0, where the largest weight is 1. The stress layout divides by it.
const TWIN_DISTANCE: f64 = 0.02;
/// Points nearer than this have no direction between them.
const COINCIDENT: f64 = 1e-9;
/// A new vertex takes a place on a grid with this many cells a side.
const GRID: u32 = 20;

/// A position for each vertex, or none at all for a graph too large to draw.
///
/// Where nearly every pair has a weight, weights become distances and the result is a map.
/// Otherwise neighbours are drawn close, which keeps the edges short.
pub fn arrange(graph: &Graph) -> Vec<Point> {
    let n = graph.n();
    if n > MAX_DRAWN_VERTICES {
        return Vec::new();
    }

    // With no edges or hardly any vertices, there is no shape to find.
    let network = graph.network();
    if n < 4 || network.edges().is_empty() {
        return circle(n, if n == 1 { 0.0 } else { 0.4 });
    }

    let pairs = n * (n - 1) / 2;
    let is_map = 10 * network.edges().len() >= MAP_TENTHS * pairs;
    let distances = if is_map { weights(graph) } else { hops(network) };
    let mut positions = fit(&stress::embed(n, &distances));

    // Stress puts vertices with the same distances in the same place, where they hide each other.
    let least = (ELBOW_ROOM / (n as f64).sqrt()).min(MOST_ELBOW_ROOM);
    spread(&mut positions, least, Rect { low: [0.0; 2], high: [1.0; 2] }, SPREAD_ROUNDS);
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

    // The shorter side is stretched at most twice as much as the longer, so a line stays a line.
    let least = (x.1.max(y.1) / 2.0).max(f64::MIN_POSITIVE);
    let place = |value: f64, (middle, extent): (f64, f64)| {
        (0.5 + (value / 2.0 - middle) / extent.max(least)).clamp(0.0, 1.0)
    };
    points.iter().map(|point| [place(point[0], x), place(point[1], y)]).collect()
}

/// The free place that is farthest from every position, for one more vertex.
pub fn roomiest(positions: &[Point]) -> Point {
    let clearance = |[x, y]: Point| {
        // The border repels like a mirror image, or the corners would always win.
        let to_border = 2.0 * x.min(y).min(1.0 - x).min(1.0 - y) + 0.1;
        positions.iter().map(|&other| distance([x, y], other)).fold(to_border, f64::min)
    };

    let line = || (0..=GRID).map(|index| f64::from(index) / f64::from(GRID));
    let grid = line().flat_map(|y| line().map(move |x| [x, y]));
    let best = grid.map(|place| (place, clearance(place))).max_by(|a, b| a.1.total_cmp(&b.1));
    best.map_or([0.5; 2], |(place, _)| place)
}

pub(super) fn distance(a: Point, b: Point) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

/// The weights as a square matrix of positive distances.
fn weights(graph: &Graph) -> Vec<f64> {
    let n = graph.n();
    let largest = graph.edges().iter().map(|e| e.weight).fold(0.0, f64::max);
    let mut distances = vec![TWIN_DISTANCE; n * n];
    for edge in graph.edges() {
        let (i, j) = (edge.i as usize, edge.j as usize);
        distances[i * n + j] += edge.weight / largest;
        distances[j * n + i] = distances[i * n + j];
    }
    distances
}

/// The edges on a shortest path between each pair, by breadth-first search.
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

    // Separate components stand clear of each other, but not so far that each shrinks to a dot.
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
                // Most pairs fail this test, which needs no square root.
                if (a[0] - b[0]).abs() >= least {
                    continue;
                }

                let gap = distance(a, b);
                if gap < least {
                    let away = if gap > COINCIDENT {
                        [0, 1].map(|k| (b[k] - a[k]) / gap)
                    } else {
                        // Any angle will do that differs from pair to pair, and not between runs.
                        let turn = (i + 7 * j) as f64;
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
