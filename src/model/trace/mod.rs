//! A run of a method: a flat list of steps that can be read at any point.

mod plan;
mod reason;
mod scoring;
mod separator;
mod step;
mod swap;

use serde::{Deserialize, Serialize};

pub use plan::{Decision, Origin, Plan, Span};
pub use reason::{Branch, Reason};
pub use step::{Cluster, Split, Step, Tally};

use crate::model::visibility::page_only;
use crate::model::{Error, Graph, Score, Tree};

/// The result of a method: a tree, its score, and the top-down steps that built it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    plan: Plan,
    position: Vec<u32>,
    total_weight: f64,
    steps: Vec<Step>,
    tallies: Vec<Tally>,
    /// How many of the steps split.
    forks: usize,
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
        let mut splits: Vec<_> = self.steps.iter().filter_map(|step| step.split.as_ref()).collect();
        splits.sort_by_key(|split| split.whole.span.size());
        self.merged(&splits)
    }

    /// The tree whose merges undo these splits in turn. Each comes after those of its sides.
    pub(super) fn merged(&self, splits: &[&Split]) -> Result<Tree, Error> {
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

    /// The vertices of a cluster, in leaf order.
    ///
    /// # Panics
    /// The span reaches past the last vertex.
    pub fn members(&self, span: Span) -> &[u32] {
        self.plan.members(span)
    }

    /// The same run, as what a search leaves if it is stopped now.
    #[cfg(feature = "unstable")]
    pub(crate) fn if_stopped(mut self) -> Self {
        self.plan.origin.stopped = true;
        self
    }

    pub(crate) fn check_size(&self, n: usize) -> Result<(), Error> {
        if self.n() == n { Ok(()) } else { Err(self.plan.misfit(n)) }
    }

    /// The number of vertices.
    pub fn n(&self) -> usize {
        self.position.len()
    }

    page_only! {
        /// Checks a plan against a graph and scores every step, in O(edges + n log n).
        ///
        /// # Errors
        /// The plan is for another number of vertices, or a step splits no open cluster.
        fn new(graph: &Graph, plan: Plan) -> Result<Self, Error> {
            let steps = scoring::steps(graph, &plan)?;
            let position = scoring::positions(&plan.order);
            let total_weight = graph.total_weight();
            let forks = steps.iter().filter(|step| step.split.is_some()).count();
            let mut trace =
                Self { plan, position, total_weight, steps, tallies: Vec::new(), forks };
            let open = trace.clusters(trace.steps.len());
            trace.tallies = scoring::tallies(total_weight, &trace.steps, &open);
            Ok(trace)
        }

        /// No steps yet, in O(n).
        fn unstarted(graph: &Graph) -> Self {
            let plan = Plan::new(graph.n());
            let total_weight = graph.total_weight();
            let whole = Cluster { span: plan.whole(), depth: 0, inside: total_weight };
            let tallies = scoring::tallies(total_weight, &[], &[whole]);
            let position = plan.order.clone();
            Self { position, plan, total_weight, steps: Vec::new(), tallies, forks: 0 }
        }

        /// The decisions without their scores.
        fn plan(&self) -> &Plan {
            &self.plan
        }

        /// The decisions without their scores.
        fn into_plan(self) -> Plan {
            self.plan
        }
    }

    /// The [steps](crate::steps) from the top down, each cluster's split before those of its sides.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// Where a vertex stands in the [leaf order](Self::order).
    ///
    /// # Panics
    /// There is no such vertex.
    pub fn position(&self, vertex: u32) -> u32 {
        self.position[vertex as usize]
    }

    /// The counters after the first `cursor` steps, or after all if there are fewer.
    pub fn tally(&self, cursor: usize) -> Tally {
        self.tallies[cursor.min(self.steps.len())]
    }

    /// Whether every vertex ends as a leaf.
    pub fn is_finished(&self) -> bool {
        self.forks + 1 >= self.n()
    }

    pub(crate) fn forks(&self) -> usize {
        self.forks
    }

    /// The clusters that the first `cursor` steps leave, single vertices too, in leaf order.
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

impl Tree {
    /// Both objectives on a graph, in O(edges + n log n).
    ///
    /// # Errors
    /// The tree and the graph differ in size.
    pub fn score(&self, graph: &Graph) -> Result<Score, Error> {
        Ok(self.trace(graph)?.score())
    }

    /// The tree's splits on a graph, level by level, so that it can be cut, ordered and
    /// [written](crate::write) like a method's.
    ///
    /// # Errors
    /// The tree and the graph differ in size.
    pub fn trace(&self, graph: &Graph) -> Result<Trace, Error> {
        Trace::new(graph, Plan::from_tree(self, |_| Reason::Given))
    }
}
