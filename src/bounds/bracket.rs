//! The best tree and the tightest bound so far, between which the optimum lies.

use std::ops::Range;

use super::Bound;
use super::problem::Problem;
use crate::model::Tree;
use crate::model::progress::{Cancelled, Progress};

/// Every stage offers what it finds at once, so that cancelling loses nothing that was proven.
pub(super) struct Bracket<'a> {
    pub(super) problem: Problem<'a>,
    pub(super) bound: Bound,
    /// The best tree, with its score.
    pub(super) best: Option<(Tree, f64)>,
    progress: &'a mut dyn Progress,
    stage: &'static str,
    /// The part of the progress bar that the stage fills.
    part: Range<f64>,
    furthest: f64,
}

impl<'a> Bracket<'a> {
    pub(super) fn new(problem: Problem<'a>, bound: Bound, progress: &'a mut dyn Progress) -> Self {
        let mut bracket =
            Self { problem, bound, best: None, progress, stage: "", part: 0.0..0.0, furthest: 0.0 };
        if bound.value.is_finite() {
            bracket.announce();
        }
        bracket
    }

    /// Keeps a bound if it is tighter.
    pub(super) fn offer_bound(&mut self, bound: Bound) {
        if self.problem.prefers(self.bound.value, bound.value) {
            self.bound = bound;
            self.announce();
        }
    }

    /// Keeps a tree if it is better.
    pub(super) fn offer_tree(&mut self, tree: Tree) {
        let Some(score) = self.problem.score(&tree) else { return };
        if self.best.as_ref().is_none_or(|(_, best)| self.problem.prefers(score, *best)) {
            self.best = Some((tree, score));
        }
    }

    /// Whether the best tree is proven optimal, so that nothing is left to do.
    pub(super) fn is_closed(&self) -> bool {
        self.best.as_ref().is_some_and(|(_, score)| self.problem.meets(*score, self.bound.value))
    }

    /// Starts a stage that takes `share` of what is left of the bar, and says whether to run it.
    pub(super) fn begin(&mut self, stage: &'static str, share: f64) -> bool {
        self.stage = stage;
        self.part = self.furthest..(self.furthest + share * (1.0 - self.furthest)).min(1.0);
        !self.is_closed() && self.progress.may_go_on().is_ok() && self.reach(0.0).is_ok()
    }

    /// Takes the share of the stage that is done. A stage may start over, but the bar never falls.
    pub(super) fn reach(&mut self, share: f64) -> Result<(), Cancelled> {
        let Range { start, end } = self.part;
        self.furthest = self.furthest.max((start + share * (end - start)).min(end));
        self.progress.reach(self.stage, self.furthest)
    }

    #[cfg_attr(not(feature = "unstable"), expect(clippy::unused_self))]
    fn announce(&mut self) {
        #[cfg(feature = "unstable")]
        self.progress.bounded(self.bound.value, self.bound.proof.name());
    }
}

/// For a stage that reports to any observer.
impl Progress for Bracket<'_> {
    fn report(&mut self, _stage: &str, fraction: f64) {
        // The stage asks for itself whether to go on.
        let _ = self.reach(fraction);
    }

    fn is_cancelled(&self) -> bool {
        self.progress.is_cancelled()
    }
}
