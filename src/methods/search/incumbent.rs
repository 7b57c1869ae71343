//! The best tree so far.

use super::parts;
use super::regraft::Mover;
use crate::bounds::quick_bound;
use crate::model::progress::Progress;
use crate::model::trace::{Origin, Plan, Reason, Split};
use crate::model::{Error, Graph, Objective, Trace};

/// On a graph with more edges, even a quick bound would delay the tree.
const MOST_EDGES_FOR_PROOF: usize = 200_000;

/// Keeps the best of the trees offered. Each is scored afresh, so whatever rounding a search has
/// gathered, the result is never worse than the start.
pub(crate) struct Incumbent<'a> {
    pub(crate) graph: &'a Graph,
    pub(super) objective: Objective,
    trace: Trace,
    /// A value that no tree beats, if one is known.
    limit: Option<f64>,
}

impl<'a> Incumbent<'a> {
    pub(crate) fn new(graph: &'a Graph, objective: Objective, start: Plan) -> Result<Self, Error> {
        Ok(Self { graph, objective, trace: Trace::new(graph, as_found(start)?)?, limit: None })
    }

    /// Takes a finished plan if it is better, and then tells the observer.
    pub(crate) fn offer(&mut self, plan: Plan, progress: &mut dyn Progress) -> Result<(), Error> {
        let objective = self.objective;
        let trace = Trace::new(self.graph, as_found(plan)?)?;
        if objective.prefers(objective.of(trace.score()), objective.of(self.trace.score())) {
            self.trace = trace;
            self.announce(progress);
        }
        Ok(())
    }

    /// Takes a proven optimum, unless the tree in hand is one too.
    pub(super) fn offer_optimum(
        &mut self,
        plan: Plan,
        progress: &mut dyn Progress,
    ) -> Result<(), Error> {
        self.offer(plan, progress)?;
        self.limit = Some(self.objective.of(self.trace.score()));
        Ok(())
    }

    /// Finds a bound that a tree may meet, where that is quick.
    pub(super) fn seek_proof(&mut self) {
        let is_quick =
            self.graph.can_list_pairs() && self.graph.weighted_pairs() <= MOST_EDGES_FOR_PROOF;
        self.limit = is_quick.then(|| quick_bound(self.graph, self.objective));
    }

    /// Whether the tree meets a proven bound, or cuts all the weight at its root.
    pub(crate) fn is_optimal(&self) -> bool {
        let value = self.objective.of(self.trace.score());
        let root = self.trace.steps().first().and_then(|step| step.split);
        self.limit.is_some_and(|limit| !self.objective.prefers(limit, value))
            || root.is_none_or(|split| split.loss().cost_h == 0.0)
    }

    /// Any tree will do for a cluster with no weight inside, and a shallow one is easier to read.
    pub(super) fn balance_weightless_clusters(&mut self) -> Result<(), Error> {
        let is_weightless = |s: &Split| s.whole.inside == 0.0 && s.whole.span.size() > 3;
        let halve = |graph: &Graph, _| Ok(halved(graph.n()));
        let plan = parts::rebuilt(self.graph, &self.trace, is_weightless, halve)?;
        self.trace = Trace::new(self.graph, as_found(plan)?)?;
        Ok(())
    }

    /// A copy of the tree that can be changed.
    pub(super) fn mover(&self) -> Mover<'a> {
        Mover::new(self.graph, self.objective.into(), &self.trace)
    }

    #[cfg_attr(not(feature = "unstable"), expect(unused_variables, clippy::unused_self))]
    pub(crate) fn announce(&self, progress: &mut dyn Progress) {
        #[cfg(feature = "unstable")]
        progress.improved(&|| self.trace.clone().if_stopped());
    }

    pub(crate) fn trace(&self) -> &Trace {
        &self.trace
    }

    pub(crate) fn into_plan(self) -> Plan {
        let optimal = self.is_optimal().then_some(self.objective);
        Plan { origin: Origin { optimal, ..Origin::default() }, ..self.trace.into_plan() }
    }
}

/// The same tree, level by level and without the reasons of the method that made it.
pub(super) fn as_found(mut plan: Plan) -> Result<Plan, Error> {
    plan.origin = Origin::default();
    plan.decisions.retain(|decision| decision.at.is_some());
    plan.decisions.iter_mut().for_each(|decision| decision.reason = Reason::Search);
    plan.sort_by_level(0)?;
    Ok(plan)
}

fn halved(n: usize) -> Plan {
    let mut plan = Plan::new(n);
    let mut open = vec![plan.whole()];
    while let Some(span) = open.pop() {
        let half = span.size() as usize / 2;
        open.extend(plan.split(span, |index| index < half, Reason::Search).into_iter().flatten());
    }
    plan
}
