//! Points in the plane, whose weights are their distances.

use crate::model::{Edge, Error, Graph};
use crate::picture::{PLANE, Point};

/// A position as a document stores it, so that a link gives the very same weights.
pub fn snapped(position: Point) -> Point {
    position.map(|value| (value.clamp(0.0, 1.0) * 1e4).round() / 1e4)
}

/// The distances between positions, to four decimals.
///
/// # Errors
/// A label is repeated.
pub fn distances(labels: Vec<String>, positions: &[Point]) -> Result<Graph, Error> {
    let mut edges = Vec::with_capacity(positions.len() * positions.len() / 2);
    for (i, a) in (0..).zip(positions) {
        for (j, b) in (0..).zip(positions).skip(i as usize + 1) {
            let [x, y] = [0, 1].map(|k| PLANE[k] * (a[k] - b[k]));
            edges.push(Edge { i, j, weight: ((x * x + y * y).sqrt() * 1e4).round() / 1e4 });
        }
    }
    Graph::new(labels, edges)
}
