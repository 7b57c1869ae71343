//! The relaxation's vectors, projected onto a plane that holds a hyperplane's normal.
//!
//! Any normal in that plane has the same product with a vector as with its projection, so turning
//! the hyperplane within the picture never misplaces a vertex.

use std::f64::consts::TAU;

use peelcut::unstable::maxcut::Anatomy;
use peelcut::unstable::methods::generator;
use peelcut::unstable::picture::Point;
use rand::RngExt;

/// The square of a length that would not show in the picture.
const HARDLY_USED: f64 = 0.05;

pub struct Plane {
    /// Each vector along the normal, and along the direction in which the rest spread most.
    pub points: Vec<Point>,
}

impl Plane {
    /// Draw 0 has the solver's best normal, and each other draw a random one.
    pub fn new(anatomy: &Anatomy, draw: u64) -> Self {
        let mut random = generator(draw);
        let mut gaussian = || {
            (-2.0 * (1.0 - random.random::<f64>()).ln()).sqrt()
                * libm::cos(TAU * random.random::<f64>())
        };
        let widen = |vector: &[f32]| vector.iter().copied().map(f64::from).collect::<Vec<_>>();
        let vectors: Vec<_> = anatomy.vectors.chunks(anatomy.rank.max(1)).map(widen).collect();
        let drawn = if draw == 0 {
            widen(&anatomy.normal)
        } else {
            (0..anatomy.rank).map(|_| gaussian()).collect()
        };
        let normal = unit(within_span(&drawn, &vectors));
        // As in the run, the first vertex is on the first side.
        let sign =
            if vectors.first().is_some_and(|first| dot(first, &normal) > 0.0) { -1.0 } else { 1.0 };
        let normal: Vec<_> = normal.into_iter().map(|value| sign * value).collect();
        let off_normal = |vector: Vec<f64>| {
            let along = dot(&vector, &normal);
            unit(vector.iter().zip(&normal).map(|(value, normal)| value - along * normal).collect())
        };
        let mut across = off_normal((0..anatomy.rank).map(|_| gaussian()).collect());
        for _ in 0..20 {
            let mut pulled: Vec<_> = across.iter().map(|value| 1e-6 * value).collect();
            for vector in &vectors {
                add(&mut pulled, dot(vector, &across), vector);
            }
            across = off_normal(pulled);
        }
        Self {
            points: vectors
                .iter()
                .map(|vector| [dot(vector, &normal), dot(vector, &across)])
                .collect(),
        }
    }

    /// Whether each vector lies on the side that the normal points to, once it is turned.
    pub fn sides(&self, angle: f64) -> Vec<bool> {
        let (sin, cos) = libm::sincos(angle);
        self.points.iter().map(|[x, y]| x * cos + y * sin > 0.0).collect()
    }
}

/// The normal without the directions that the vectors hardly use, so long as it makes the same cut.
/// They would only press every vector against the hyperplane.
fn within_span(normal: &[f64], vectors: &[Vec<f64>]) -> Vec<f64> {
    let mut rests = vectors.to_vec();
    let mut kept = vec![0.0; normal.len()];
    for _ in normal {
        let longest = rests.iter().max_by(|a, b| dot(a, a).total_cmp(&dot(b, b)));
        let Some(longest) = longest.cloned() else { break };
        let agrees = |vector: &Vec<f64>| dot(vector, &kept) * dot(vector, normal) > 0.0;
        if dot(&longest, &longest) < HARDLY_USED && vectors.iter().all(agrees) {
            return kept;
        }
        let axis = unit(longest);
        add(&mut kept, dot(normal, &axis), &axis);
        for rest in &mut rests {
            let along = dot(rest, &axis);
            add(rest, -along, &axis);
        }
    }
    normal.to_vec()
}

fn add(sum: &mut [f64], factor: f64, vector: &[f64]) {
    sum.iter_mut().zip(vector).for_each(|(sum, value)| *sum += factor * value);
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn unit(vector: Vec<f64>) -> Vec<f64> {
    let length = dot(&vector, &vector).sqrt().max(f64::MIN_POSITIVE);
    vector.into_iter().map(|value| value / length).collect()
}

#[cfg(test)]
mod tests {
    use peelcut::unstable::maxcut::anatomy;
    use peelcut_engine::examples::{EXAMPLES, Shape};

    use super::*;

    #[test]
    fn the_side_drawn_is_the_side_taken() {
        for example in EXAMPLES {
            let anatomy = anatomy(&example.work(Shape::default()).unwrap().graph, 3);
            let taken: Vec<_> =
                anatomy.rounded_side.iter().map(|&side| side != anatomy.rounded_side[0]).collect();
            assert_eq!(Plane::new(&anatomy, 0).sides(0.0), taken, "{}", example.name);
            // Only a projection onto orthonormal axes keeps every unit vector within the circle.
            assert!(Plane::new(&anatomy, 5).points.iter().all(|[x, y]| x.hypot(*y) < 1.0 + 1e-4));
        }
    }
}
