//! Rev and Dasgupta's cost as one problem.
//!
//! Both add up each weight times the size of its pair's smallest cluster. Rev is to be high and
//! the cost low, so with c = w for Rev and c = -w for the cost, both minimise the loss
//! L = the sum of c(i,j) x (n - that size).

use crate::maxcut::outward;
use crate::model::{Graph, Tree};

/// Where weights are not whole, a tree within this share of a bound is called optimal.
pub const TOLERANCE: f64 = 1e-9;
/// Up to here, the allowance for rounding a whole score stays below 1, so none is needed.
const LARGEST_EXACT: f64 = 1e13;

/// Which way the sum should go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Goal {
    Rev,
    Dasgupta,
}

#[derive(Clone, Copy)]
pub(super) struct Problem<'a> {
    /// The dissimilarities for Rev, and the similarities for Dasgupta's cost.
    pub(super) graph: &'a Graph,
    pub(super) goal: Goal,
}

impl<'a> Problem<'a> {
    /// A graph of similarities is judged on those, which are fewer and not rounded.
    pub(super) fn of(graph: &'a Graph) -> Self {
        let goal = if graph.similarities().is_some() { Goal::Dasgupta } else { Goal::Rev };
        Self { graph: graph.network(), goal }
    }

    /// The c of a weight of 1.
    pub(super) fn sign(self) -> f64 {
        match self.goal {
            Goal::Rev => 1.0,
            Goal::Dasgupta => -1.0,
        }
    }

    /// A tree's score, unless it has another number of leaves.
    pub(super) fn score(self, tree: &Tree) -> Option<f64> {
        tree.score(self.graph).ok().map(|score| score.rev)
    }

    /// Whether `a` is strictly the better score.
    pub(super) fn prefers(self, a: f64, b: f64) -> bool {
        self.sign() * a > self.sign() * b
    }

    /// A true bound, from one that was computed with terms up to `size`.
    pub(super) fn outward(self, bound: f64, size: f64) -> f64 {
        match self.goal {
            Goal::Rev => outward::above(self.graph, bound, size),
            Goal::Dasgupta => outward::below(self.graph, bound, size),
        }
    }

    /// Whether a score is a whole number that no rounding has touched.
    fn is_exact(self, score: f64) -> bool {
        score <= LARGEST_EXACT && outward::has_whole_weights(self.graph)
    }

    /// Whether a bound proves a score optimal.
    pub(super) fn meets(self, score: f64, bound: f64) -> bool {
        let gap = self.sign() * (bound - score);
        gap <= 0.0 || (gap <= TOLERANCE * score && !self.is_exact(score))
    }
}
