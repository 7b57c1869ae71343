//! The level bound, which serves graphs far too large for the four-point bound.
//!
//! Level t of a tree is the partition into its largest clusters of at most t vertices. A level is
//! charged the weight inside its parts under Rev, and the weight between them under Dasgupta's
//! cost. Over the levels from 1 to n - 1, the charges add up to nW - Rev, or to the cost less W.
//!
//! Let Q count the ordered pairs that share a part. `flows` and `vectors` find lines in Q that no
//! partition's charge goes below. Given a line for each level, the total depends only on the sizes
//! of the tree's clusters, and `shapes` finds the sizes that make it least.

pub(super) mod flows;
mod shapes;
pub(super) mod vectors;

use super::bracket::Bracket;
use super::problem::Goal;
use super::{Bound, Proof};

/// A bound that is only shown on the way to a better one gets this many times less work.
const HASTE: usize = 30;

/// Every partition is charged at least `start + slope x Q`, in units of the heaviest weight.
///
/// No slope is negative under Rev, and none is positive under Dasgupta's cost.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Line {
    start: f64,
    slope: f64,
}

impl Line {
    fn at(self, pairs: f64) -> f64 {
        self.start + self.slope * pairs
    }
}

/// Offers the bound that some lines give. `haste` divides the work.
fn offer(bracket: &mut Bracket, lines: &[Line], proof: Proof, haste: usize) {
    let problem = bracket.problem;
    let n = problem.graph.n();
    let total = problem.graph.total_weight();
    let charges = shapes::least_total(n, lines, haste) * problem.graph.largest_weight();

    let most = n as f64 * total;
    let value = match problem.goal {
        Goal::Rev => problem.outward(most - charges, most),
        Goal::Dasgupta => problem.outward(total + charges, total + charges),
    };
    bracket.offer_bound(Bound { value, proof });
}
