//! A run of a method: a flat list of steps that can be read at any point.

mod plan;
mod reason;
mod scoring;
mod separator;
mod step;

use serde::{Deserialize, Serialize};

pub use plan::{Decision, Origin, Plan, Span};
pub use reason::{Branch, Reason};
pub use step::{Cluster, Split, Step, Tally};

use crate::model::{Error, Graph, Score, Tree};

/// The result of a method: a tree, its score, and the top-down steps that built it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    plan: Plan,
    position: Vec<u32>,
    total_weight: f64,
    steps: Vec<Step>,
    tallies: Vec<Tally>,
}

impl Trace {
    /// Both objectives after the last step.
    pub fn score(&self) -> Score {
        self.tally(self.steps.len()).banked
    }

    /// The tree, with its merges in ascending order of size.
    ///
    /// # Errors
    /// The steps leave a cluster open, which no method's steps do.
    pub fn tree(&self) -> Result<Tree, Error> {
        let mut splits: Vec<_> = self.steps.iter().filter_map(|step| step.split).collect();
        splits.sort_by_key(|split| split.whole.span.size());
        let mut node_from = self.plan.order.clone();
        let mut children = Vec::with_capacity(splits.len());
        for (node, split) in (self.n() as u32..).zip(splits) {
            let [left, right] = split.sides.map(|side| side.span.start as usize);
            children.push((node_from[left], node_from[right]));
            node_from[left] = node;
        }
        Tree::new(self.n(), &children)
    }

    /// The vertices from left to right. Every cluster is a [`Span`] of this order.
    pub fn order(&self) -> &[u32] {
        &self.plan.order
    }

    pub(crate) fn check_size(&self, n: usize) -> Result<(), Error> {
        if self.n() == n { Ok(()) } else { Err(self.plan.misfit(n)) }
    }

    /// A finished trace with the sides of the chosen splits exchanged. No weight changes.
    pub(super) fn swapped(&self, swaps: &[bool]) -> Self {
        let mut trace = self.clone();
        // Where the open cluster that began at each position begins now.
        let mut moved = vec![0; self.n()];
        let steps = trace.steps.iter_mut().zip(&mut trace.plan.decisions);
        let splits = steps.filter_map(|(step, decision)| Some((step.split.as_mut()?, decision)));
        for ((split, decision), &swap) in splits.zip(swaps) {
            let start = moved[split.whole.span.start as usize];
            split.sides.rotate_left(usize::from(swap));
            let mut end = start;
            for side in &mut split.sides {
                moved[side.span.start as usize] = end;
                side.span = Span { start: end, end: end + side.span.size() };
                end = side.span.end;
            }
            split.whole.span = Span { start, end };
            decision.at = Some(split.sides[1].span.start);
        }
        for (&vertex, position) in self.order().iter().zip(moved) {
            trace.plan.order[position as usize] = vertex;
            trace.position[vertex as usize] = position;
        }
        trace
    }
}

/// Stepping. A cursor is the number of steps taken, from 0.
#[doc(hidden)]
#[allow(clippy::missing_errors_doc)]
impl Trace {
    /// Checks a plan against a graph and scores every step, in O(edges + n log n).
    pub fn new(graph: &Graph, plan: Plan) -> Result<Self, Error> {
        let steps = scoring::steps(graph, &plan)?;
        let position = scoring::positions(&plan.order);
        let total_weight = graph.total_weight();
        let mut trace = Self { plan, position, total_weight, steps, tallies: Vec::new() };
        let open = trace.clusters(trace.steps.len());
        trace.tallies = scoring::tallies(total_weight, &trace.steps, &open);
        Ok(trace)
    }

    /// No steps yet, in O(n).
    pub fn unstarted(graph: &Graph) -> Self {
        let (plan, total_weight) = (Plan::new(graph.n()), graph.total_weight());
        let whole = Cluster { span: plan.whole(), depth: 0, inside: total_weight };
        let tallies = scoring::tallies(total_weight, &[], &[whole]);
        Self { position: plan.order.clone(), plan, total_weight, steps: Vec::new(), tallies }
    }

    pub fn n(&self) -> usize {
        self.position.len()
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    pub fn into_plan(self) -> Plan {
        self.plan
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// Where a vertex stands in the leaf order.
    pub fn position(&self, vertex: u32) -> u32 {
        self.position[vertex as usize]
    }

    /// The counters at a cursor.
    pub fn tally(&self, cursor: usize) -> Tally {
        self.tallies[cursor.min(self.steps.len())]
    }

    /// Whether every vertex ends as a leaf.
    pub fn is_finished(&self) -> bool {
        self.steps.iter().filter(|step| step.split.is_some()).count() + 1 >= self.n()
    }

    /// The clusters not yet split at a cursor, single vertices too, in leaf order.
    pub fn clusters(&self, cursor: usize) -> Vec<Cluster> {
        let mut starting_at = vec![None; self.n()];
        if let Some(first) = starting_at.first_mut() {
            *first = Some(Cluster { span: self.plan.whole(), depth: 0, inside: self.total_weight });
        }
        for split in self.steps.iter().take(cursor).filter_map(|step| step.split.as_ref()) {
            for side in split.sides {
                starting_at[side.span.start as usize] = Some(side);
            }
        }
        starting_at.into_iter().flatten().collect()
    }

    /// The vertices peeled off, in order.
    pub fn peeled(&self) -> Vec<u32> {
        let is_peel =
            |s: &&Step| matches!(s.reason, Reason::Peel { .. } | Reason::PeelStatic { .. });
        let splits = self.steps.iter().filter(is_peel).filter_map(|step| step.split);
        splits.map(|split| self.plan.order[split.whole.span.start as usize]).collect()
    }

    /// The branch taken after peeling, in a run that has one.
    pub fn branch(&self) -> Option<Branch> {
        self.steps.iter().find_map(|step| match step.reason {
            Reason::Branch { taken, .. } => Some(taken),
            _ => None,
        })
    }
}
