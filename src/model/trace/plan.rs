//! Decisions before they are scored: what methods produce and what links store.

use std::collections::{BTreeMap, VecDeque};
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Reason;
use crate::model::{Error, Objective, Tree};

/// A cluster, as a run of positions in the leaf order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    /// The first position.
    pub start: u32,
    /// One past the last position.
    pub end: u32,
}

impl Span {
    /// The number of vertices.
    pub fn size(self) -> u32 {
        self.end - self.start
    }

    /// The positions, for slicing.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// Whether a position lies inside.
    pub fn holds(self, position: u32) -> bool {
        (self.start..self.end).contains(&position)
    }
}

/// One decision of a run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Decision {
    /// The open cluster that holds this position is split just before it. A branch has none.
    pub at: Option<u32>,
    /// Why.
    pub reason: Reason,
}

/// What is known about a run as a whole.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Origin {
    /// The gamma that a peeling run used.
    pub gamma: Option<f64>,
    /// The R* that a peeling run used.
    pub r_star: Option<f64>,
    /// The winning row of the schedule, from 1. Row 0 is plain random splitting.
    pub row: Option<u32>,
    /// The objective for which the tree is proven optimal.
    pub optimal: Option<Objective>,
    /// The method is meant for the distances between points, and the weights cannot be those.
    #[serde(default)]
    pub lacks_points: bool,
    /// It is only what a search had found when it was stopped, so no guarantee holds for it.
    #[serde(default)]
    pub stopped: bool,
    /// The method is no linkage, though it kept the tree of one.
    #[serde(default)]
    pub borrowed: bool,
}

/// Top-down decisions over a leaf order in which every cluster is contiguous.
///
/// The size is O(n) however deep the tree. A plan may stop early and leave clusters open.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    /// The vertex at each position.
    pub order: Vec<u32>,
    /// The decisions, each cluster's split before those of its parts.
    pub decisions: Vec<Decision>,
    /// What is known about the run.
    pub origin: Origin,
}

impl Plan {
    /// No decisions yet over `n` vertices.
    pub fn new(n: usize) -> Self {
        Self { order: (0..n as u32).collect(), ..Self::default() }
    }

    /// A tree's splits, level by level. `reason` is given the index of each merge.
    pub fn from_tree(tree: &Tree, reason: impl Fn(usize) -> Reason) -> Self {
        let n = tree.n();
        let mut plan = Self::new(n);
        let mut queue: VecDeque<_> = (n > 0).then(|| (2 * n as u32 - 2, 0)).into_iter().collect();
        while let Some((node, start)) = queue.pop_front() {
            let Some(merge) = tree.merge(node) else {
                plan.order[start as usize] = node;
                continue;
            };
            let middle = start + tree.size(merge.left);
            plan.decisions.push(Decision { at: Some(middle), reason: reason(node as usize - n) });
            queue.extend([(merge.left, start), (merge.right, middle)]);
        }
        plan
    }

    /// Whether every decision undoes a linkage's merge.
    pub(crate) fn is_all_merges(&self) -> bool {
        self.decisions.iter().all(|decision| matches!(decision.reason, Reason::Linkage { .. }))
    }

    /// The span of all vertices.
    pub fn whole(&self) -> Span {
        Span { start: 0, end: self.order.len() as u32 }
    }

    /// The vertices of a cluster.
    pub fn members(&self, span: Span) -> &[u32] {
        &self.order[span.range()]
    }

    /// Splits an open cluster, keeping the order within each side. `goes_first` is given each
    /// member's index in the cluster. An empty side changes nothing and gives `None`.
    pub fn split(
        &mut self,
        span: Span,
        mut goes_first: impl FnMut(usize) -> bool,
        reason: Reason,
    ) -> Option<[Span; 2]> {
        let mut sides = [Vec::new(), Vec::new()];
        for (index, &vertex) in self.members(span).iter().enumerate() {
            sides[usize::from(!goes_first(index))].push(vertex);
        }
        if sides.iter().any(Vec::is_empty) {
            return None;
        }
        let middle = span.start + sides[0].len() as u32;
        self.order[span.range()].copy_from_slice(&sides.concat());
        self.decisions.push(Decision { at: Some(middle), reason });
        Some([Span { end: middle, ..span }, Span { start: middle, ..span }])
    }

    /// Continues an open cluster by `inner`, a plan whose vertex k is `members[k]`.
    pub fn graft(&mut self, span: Span, members: &[u32], inner: &Self) {
        for (slot, &local) in self.order[span.range()].iter_mut().zip(&inner.order) {
            *slot = members[local as usize];
        }
        let shifted = |d: &Decision| Decision { at: d.at.map(|at| at + span.start), ..*d };
        self.decisions.extend(inner.decisions.iter().map(shifted));
    }

    /// Reorders the decisions from index `first` on, to run level by level and left to right.
    pub(crate) fn sort_by_level(&mut self, first: usize) -> Result<(), Error> {
        let depths = self.resolve(self.order.len())?.into_iter().map(|c| c.map(|(_, depth)| depth));
        let mut later: Vec<_> = depths.skip(first).zip(self.decisions.drain(first..)).collect();
        later.sort_unstable_by_key(|(depth, decision)| (*depth, decision.at));
        self.decisions.extend(later.into_iter().map(|(_, decision)| decision));
        Ok(())
    }

    pub(super) fn misfit(&self, n: usize) -> Error {
        let leaves = self.order.len();
        Error::Tree(format!("the tree's {leaves} leaves are not the graph's {n} vertices"))
    }

    /// Checks the plan against `n` vertices, and finds the cluster and depth of each split.
    pub(super) fn resolve(&self, n: usize) -> Result<Vec<Option<(Span, u32)>>, Error> {
        let mut is_missing = vec![true; n];
        let is_new =
            |&vertex: &u32| is_missing.get_mut(vertex as usize).is_some_and(std::mem::take);
        if self.order.len() != n || !self.order.iter().all(is_new) {
            return Err(self.misfit(n));
        }

        // Each open cluster's end and depth, by its start.
        let mut open = BTreeMap::from([(0, (n as u32, 0))]);
        let mut clusters = Vec::with_capacity(self.decisions.len());
        for (step, decision) in (1..).zip(&self.decisions) {
            let refuse = || Error::Tree(format!("step {step} does not split an open cluster"));
            let at = match (decision.at, decision.reason) {
                (None, Reason::Branch { .. }) => {
                    clusters.push(None);
                    continue;
                }
                (None, _) | (_, Reason::Branch { .. }) => return Err(refuse()),
                (Some(at), _) => at,
            };
            let (&start, &(end, depth)) = open
                .range(..at)
                .next_back()
                .filter(|(_, (end, _))| at < *end)
                .ok_or_else(refuse)?;
            open.insert(start, (at, depth + 1));
            open.insert(at, (end, depth + 1));
            clusters.push(Some((Span { start, end }, depth)));
        }
        Ok(clusters)
    }
}
