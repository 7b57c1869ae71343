//! Classical scaling: for Euclidean distances, the projection on the two principal components.

use rand::RngExt;

use crate::model::Graph;
use crate::model::seeded::generator;
use crate::picture::{PLANE, Point, Rect};

const ROUNDS: usize = 120;

/// A position for each vertex.
pub fn project(graph: &Graph) -> Vec<Point> {
    let largest = graph.edges().iter().map(|edge| edge.weight).fold(0.0, f64::max);
    let centre = |values: &mut [f64]| {
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        for value in values {
            *value -= mean;
        }
    };
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let mut random = generator(1);
    let mut axes = Vec::<(Vec<f64>, f64)>::new();
    for _ in 0..2 {
        let mut axis: Vec<f64> = (0..graph.n()).map(|_| random.random()).collect();
        let mut variance = 0.0;
        // Power iteration on the doubly centred squared distances.
        for _ in 0..ROUNDS {
            centre(&mut axis);
            let mut next = vec![0.0; axis.len()];
            for edge in graph.edges() {
                let i = edge.i as usize;
                let j = edge.j as usize;
                let share = edge.weight / largest;
                next[i] -= 0.5 * share * share * axis[j];
                next[j] -= 0.5 * share * share * axis[i];
            }
            centre(&mut next);
            for (earlier, _) in &axes {
                let overlap = dot(&next, earlier);
                next.iter_mut().zip(earlier).for_each(|(value, other)| *value -= overlap * other);
            }
            variance = dot(&next, &axis).max(0.0);
            let length = dot(&next, &next).sqrt().max(f64::MIN_POSITIVE);
            axis = next.into_iter().map(|value| value / length).collect();
        }
        axes.push((axis, variance.sqrt()));
    }
    let points: Vec<Point> =
        (0..graph.n()).map(|v| [0, 1].map(|k| axes[k].0[v] * axes[k].1)).collect();
    in_plane(&points)
}

/// Points as positions, with one scale for both axes of the [`PLANE`].
pub fn in_plane(points: &[Point]) -> Vec<Point> {
    let bounds = Rect::bounding(points.iter().copied());
    let unit =
        (bounds.extent(0) / PLANE[0]).max(bounds.extent(1) / PLANE[1]).max(f64::MIN_POSITIVE);
    let place = |at: Point| {
        [0, 1].map(|k| (0.5 + (at[k] - bounds.centre()[k]) / unit / PLANE[k]).clamp(0.0, 1.0))
    };
    points.iter().copied().map(place).collect()
}
