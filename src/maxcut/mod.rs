//! Maximum cut: Goemans-Williamson, a stronger search on top of it, and a proven bound.
//!
//! | Stage | Files |
//! |---|---|
//! | State the relaxation | `form` |
//! | Solve it, for a unit vector at each vertex | `relaxation`, `sweep`, `rows`, `lanes` |
//! | Cut the vectors by a hyperplane | `rounding` |
//! | Improve the cut | `local`, `tabu`, `annealing`, `crossover`, `search` |
//! | Prove a bound from the dual | `bound`, `certificate`, `elimination`, `cholesky`, `outward` |

mod annealing;
pub(crate) mod bound;
mod certificate;
mod cholesky;
mod crossover;
mod elimination;
mod form;
mod lanes;
mod local;
pub(crate) mod outward;
mod relaxation;
mod rounding;
mod rows;
mod search;
mod sweep;
mod tabu;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use self::bound::max_cut_upper_bound;
pub(crate) use self::certificate::proven_minimum;
pub(crate) use self::elimination::may_fit;
pub(crate) use self::form::Form;
use self::local::Sides;
pub(crate) use self::relaxation::Relaxation;
pub(crate) use self::rounding::GUARANTEE;
use self::rounding::Rounding;
use crate::model::Graph;
use crate::model::progress::{Progress, Silent};
use crate::model::seeded::{Generator, generator};

/// A hyperplane's cut varies by far more than this share, so more digits would be wasted.
const CUT_TOLERANCE: f64 = 1e-4;

/// The vertices on two sides. Vertex 0 is on side `false`; with two or more, neither side is empty.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cut {
    /// The side of each vertex.
    pub side: Vec<bool>,
    /// The weight between the sides, which is at least half of the total.
    pub weight: f64,
    /// The value reached in the semidefinite relaxation. It approaches the relaxation's optimum
    /// from below, so it is not a bound: [`max_cut_upper_bound`] is.
    pub relaxation: f64,
    /// The weight that the best hyperplane cut, before any local move.
    pub rounded: f64,
}

/// The stages of one Goemans-Williamson cut.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Anatomy {
    /// The dimension of the vectors.
    pub rank: usize,
    /// A unit vector for each vertex, one after another.
    pub vectors: Vec<f32>,
    /// The unit normal of the best hyperplane.
    pub normal: Vec<f32>,
    /// Whether each vector has a positive product with `normal`.
    pub rounded_side: Vec<bool>,
    /// The weight cut by each hyperplane that was tried.
    pub roundings: Vec<f64>,
    /// The result after local moves. Its sides may mirror `rounded_side`.
    pub cut: Cut,
}

/// A heavy cut: Goemans-Williamson (J. ACM 42, 1995), then annealing and tabu search.
///
/// The work grows with the graph up to about a second, and depends only on the graph and the seed.
///
/// ```
/// use peelcut::{Edge, Graph, max_cut, max_cut_upper_bound};
///
/// let edges = (0..5).map(|i| Edge { i, j: (i + 1) % 5, weight: 1.0 }).collect();
/// let pentagon = Graph::new(["a", "b", "c", "d", "e"].map(String::from).into(), edges)?;
/// assert_eq!(max_cut(&pentagon, 1).weight, 4.0);
/// assert_eq!(max_cut_upper_bound(&pentagon), 4.0);
/// # Ok::<(), peelcut::Error>(())
/// ```
pub fn max_cut(graph: &Graph, seed: u64) -> Cut {
    max_cut_with(graph, seed, &mut Silent)
}

/// [`max_cut`], reporting its [progress](crate::progress).
///
/// Cancelling ends the search, and gives the heaviest cut so far: at least Goemans-Williamson's.
pub fn max_cut_with(graph: &Graph, seed: u64, progress: &mut dyn Progress) -> Cut {
    searched(graph, seed, u64::MAX, progress)
}

/// A heavy cut from at most `work` of search. A unit of work is about a nanosecond.
pub(crate) fn searched(graph: &Graph, seed: u64, work: u64, progress: &mut dyn Progress) -> Cut {
    progress.report("Solving the relaxation", 0.0);
    let folded_seed = (seed ^ (seed >> 32)) as u32;
    let mut cut = goemans_williamson(graph, folded_seed);

    let mut report = |share| progress.reach("Searching for a heavier cut", share);
    search::run(graph, &mut cut, seed, work.min(search::full_work(graph)), &mut report);
    cut
}

/// The relaxation, the best of several hyperplanes, then local moves to a one-flip optimum.
pub(crate) fn goemans_williamson(graph: &Graph, seed: u32) -> Cut {
    anatomy(graph, seed).cut
}

/// A Goemans-Williamson cut with everything that led to it.
pub fn anatomy(graph: &Graph, seed: u32) -> Anatomy {
    let mut random = generator(seed.into());

    // Place the vertices on a sphere, with heavy pairs far apart.
    let (relaxed, relaxation) = relax(graph, &mut random);
    let rank = relaxed.rank();
    let vectors = relaxed.vectors();

    // A random hyperplane parts two vectors with a chance in proportion to their angle.
    let rounding = Rounding::best(graph, &vectors, rank, relaxation, &mut random);

    // Local moves only add weight, so the guarantee survives them.
    let mut sides = Sides::new(graph, &rounding.side);
    sides.descend();
    tabu::search(&mut sides, tabu::brief_moves(graph), &mut random);
    let (side, weight) = sides.finish();

    Anatomy {
        rank,
        vectors,
        normal: rounding.normal,
        rounded_side: rounding.side,
        roundings: rounding.tried,
        // A cut is itself a point of the relaxation, and may be the better one.
        cut: Cut { side, weight, relaxation: relaxation.max(weight), rounded: rounding.weight },
    }
}

/// The value of the relaxation alone, solved to about four digits.
pub fn relaxation_value(graph: &Graph, seed: u32) -> f64 {
    relax(graph, &mut generator(seed.into())).1
}

/// The vectors, and the sum of w(i,j) x (1 - vi . vj) / 2.
fn relax(graph: &Graph, random: &mut Generator) -> (Relaxation, f64) {
    let form = Form::of(graph);
    let total = graph.total_weight();
    let mut relaxed = Relaxation::for_cut(graph.n(), random);
    relaxed.solve(&form, CUT_TOLERANCE);

    let value = (total - relaxed.value() * form.unit) / 2.0;
    (relaxed, value.min(total))
}
