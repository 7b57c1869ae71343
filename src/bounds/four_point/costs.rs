//! The exact side of the bound: whole numbers only, so that rounding cannot spoil the proof.

use super::slots::{pair_cells, triples};
use crate::bounds::problem::{Goal, Problem};

/// The heaviest weight is under 2 to this power of the unit. That leaves an `i64` room for the
/// multipliers, and loses under 1e-13 of the heaviest weight on each pair.
const WEIGHT_BITS: i32 = 44;
/// The exponent of the least positive `f64`, of which every weight is a multiple.
const LEAST_EXPONENT: i32 = -1074;
/// The largest multiplier or penalty. An `f64` holds it exactly, and the 6n that can meet in one
/// slot fit in an `i64`.
pub(super) const LARGEST_TERM: i64 = 1 << 52;

/// The cost c of each pair, in units, rounded so that no tree's score gets worse.
pub(super) struct Costs<'a> {
    problem: Problem<'a>,
    /// A power of two, so that scaling by it is exact.
    pub(super) unit: f64,
    /// The lower triangle of a square matrix.
    of_pairs: Vec<i64>,
    /// n times the sum of the costs.
    total: i128,
}

impl<'a> Costs<'a> {
    pub(super) fn new(problem: Problem<'a>) -> Self {
        let graph = problem.graph;
        let n = graph.n();
        let (_, exponent) = libm::frexp(graph.largest_weight());
        let unit = libm::ldexp(1.0, (exponent - WEIGHT_BITS).max(LEAST_EXPONENT));

        // A heavier weight raises Rev, and a lighter one lowers Dasgupta's cost.
        let mut of_pairs = vec![0; n * n];
        for edge in graph.edges() {
            let units = edge.weight / unit;
            of_pairs[edge.j as usize * n + edge.i as usize] = match problem.goal {
                Goal::Rev => (units.ceil() as i64).max(1),
                Goal::Dasgupta => -(units.floor() as i64),
            };
        }
        let total = n as i128 * of_pairs.iter().map(|&cost| i128::from(cost)).sum::<i128>();
        Self { problem, unit, of_pairs, total }
    }

    pub(super) fn n(&self) -> usize {
        self.problem.graph.n()
    }

    /// Replaces `slots` by the cost of each triple's three slots.
    pub(super) fn fill(&self, slots: &mut Vec<[i64; 3]>) {
        let n = self.n();
        slots.clear();
        triples(n).for_each(|triple| {
            let [a, b, c] = pair_cells(n, triple);
            slots.push([self.of_pairs[a], self.of_pairs[b], self.of_pairs[c]]);
        });
    }

    /// The bound on the score, from a loss that no tree goes below.
    pub(super) fn bound(&self, loss: i128) -> f64 {
        let units = match self.problem.goal {
            Goal::Rev => self.total - loss,
            Goal::Dasgupta => loss - self.total,
        };
        let bound = units as f64 * self.unit;
        self.problem.outward(bound, bound.abs())
    }

    /// How far a loss is below that of a tree with this score, in units. It only steers the search.
    pub(super) fn gap(&self, score: f64, loss: i128) -> f64 {
        (self.total - loss) as f64 - self.problem.sign() * score / self.unit
    }
}

/// The loss if every triple could take its cheapest slot.
pub(super) fn least_loss(slots: &[[i64; 3]]) -> i128 {
    slots.iter().map(|&[a, b, c]| i128::from(a.min(b).min(c))).sum()
}
