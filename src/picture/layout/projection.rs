//! Classical scaling: for Euclidean distances, the projection on the two principal components.
//!
//! The axes are found among a few hundred landmarks, and every vertex is then placed by its weights
//! to those, as in de Silva and Tenenbaum's landmark scaling. So time and memory are linear.

use rand::RngExt;
use serde::{Deserialize, Serialize};

use crate::cutting::{Gram, dot, orthonormalise, sample};
use crate::model::Graph;
use crate::model::graph::DenseRows;
use crate::model::seeded::generator;
use crate::model::table::Points;
use crate::picture::{PLANE, Point, Rect};

const ROUNDS: usize = 120;
/// Up to this size every vertex is a landmark, and the projection is exact.
const LANDMARKS: usize = 400;
/// An axis with less than this share of the scatter is rounding error.
const FLAT: f64 = 1e-12;

/// A graph's vertices in the plane, as far apart as their weights as two axes allow.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Projection {
    /// A point for each vertex, with y downwards and one scale for both axes.
    pub points: Vec<Point>,
    /// What each axis shows.
    pub titles: [String; 2],
}

impl Projection {
    /// In O(n) weights for each landmark, at any size.
    pub fn new(graph: &Graph) -> Self {
        Self::of_two_features(graph).unwrap_or_else(|| Self::scaled(graph))
    }

    /// Two features are their own picture.
    fn of_two_features(graph: &Graph) -> Option<Self> {
        let rows = graph.points().filter(|rows| rows.features() == 2 && rows.is_euclidean())?;
        let mut names = rows.feature_names().map(String::from);
        Some(Self {
            points: (0..graph.n() as u32).map(|v| [rows.row(v)[0], -rows.row(v)[1]]).collect(),
            titles: [names.next()?, names.next()?],
        })
    }

    fn scaled(graph: &Graph) -> Self {
        let landmarks = sample(graph.n(), LANDMARKS);
        let gram = Gram::new(graph, &landmarks);
        let (axes, scatters) = principal_axes(&gram);

        // Gower's formula for a further point, which gives a landmark its own place.
        let scales = scatters.map(|scatter| if scatter > 0.0 { 0.5 / scatter.sqrt() } else { 0.0 });
        let mut points = vec![[0.0; 2]; graph.n()];
        let mut rows = DenseRows::new(graph);
        for (index, &landmark) in landmarks.iter().enumerate() {
            let pull = [0, 1].map(|k| scales[k] * axes[k][index]);
            for (point, weight) in points.iter_mut().zip(rows.row(landmark)) {
                let nearness = gram.means[index] - (weight * gram.unit) * (weight * gram.unit);
                *point = [0, 1].map(|k| point[k] + pull[k] * nearness);
            }
        }

        // Shares of the scatter are shares of nothing where no points have these distances.
        let is_euclidean = graph.points().is_some_and(Points::is_euclidean);
        let title = |k: usize| {
            let name = ["first principal axis", "second principal axis"][k];
            if is_euclidean && gram.scatter() > 0.0 {
                format!("{name} ({:.0}% of the scatter)", 100.0 * scatters[k] / gram.scatter())
            } else {
                name.into()
            }
        };
        Self { points, titles: [0, 1].map(title) }
    }
}

/// The first two eigenvectors by power iteration, and the scatter along each.
fn principal_axes(gram: &Gram) -> (Vec<Vec<f64>>, [f64; 2]) {
    let mut random = generator(1);
    let mut axes = Vec::new();
    let scatters = [0, 1].map(|_| {
        let mut axis: Vec<f64> = (0..gram.size).map(|_| random.random()).collect();
        for _ in 0..ROUNDS {
            axis = gram.times(&axis);
            // Twice, since a remainder that is all rounding error is not orthogonal after once.
            orthonormalise(&mut axis, &axes);
            orthonormalise(&mut axis, &axes);
        }
        let scatter = dot(&gram.times(&axis), &axis);
        axes.push(axis);
        if scatter > FLAT * gram.scatter() { scatter } else { 0.0 }
    });
    (axes, scatters)
}

/// A position for each vertex.
pub fn project(graph: &Graph) -> Vec<Point> {
    in_plane(&Projection::new(graph).points)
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
