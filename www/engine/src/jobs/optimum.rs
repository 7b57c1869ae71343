//! Proving a tree optimal, which can take a minute and so waits until the user asks.

use peelcut::progress::Progress;
use peelcut::unstable::certificates::{Rigour, certify, proven_best};
use peelcut::unstable::plan::Plan;
use peelcut::{Graph, Method, Objective, Settings, Trace, cluster_with, similarity};
use serde::{Deserialize, Serialize};

use super::certify::Limit;
use crate::Shared;
use crate::job::{Input, Job, Needs, Outbox, Refusal};

crate::jobs![ProveTree, FindOptimum];

/// A tighter bound is sent only once it leaves at most this share of the last one's gap, since
/// each redraws the page.
const WORTH_SHOWING: f64 = 0.98;

/// What is proven of every tree on a graph, for Dasgupta's cost if it has similarities and
/// otherwise for Rev.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proven {
    /// What no tree beats.
    pub limit: Limit,
    /// The name of the argument.
    pub proof: String,
    /// A tree that is proven optimal, if there is one.
    pub optimum: Option<Shared<Trace>>,
}

impl Proven {
    /// A finished tree's score, in the same terms.
    pub fn score(graph: &Graph, trace: &Trace) -> f64 {
        let cost = |network| similarity::Scores::of(network, trace).ok();
        graph.similarities().and_then(cost).map_or(trace.score().rev, |scores| scores.dasgupta)
    }

    fn bound(value: f64, proof: &str) -> Self {
        Self {
            limit: Limit { value, bound: Some(proof.into()) },
            proof: proof.into(),
            optimum: None,
        }
    }
}

/// Tightens the bound on a finished tree, as `--certify` does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProveTree(pub Plan);

impl Job for ProveTree {
    type Output = Proven;
    /// The bound so far, which stays true if the job is stopped.
    type Update = Proven;
    const NEEDS: Needs = Needs::Graph;

    fn run(self, input: Input, outbox: &mut Outbox<Proven>) -> Result<Proven, Refusal> {
        let graph = input.graph;
        let trace = Trace::new(graph, self.0)?;
        let score = Proven::score(graph, &trace);
        let observer = &mut WithBounds { outbox, score, gap: f64::INFINITY };
        let found = certify(graph, &trace, Rigour::Full, observer)?;

        let bound = found.cost.unwrap_or(found.rev);
        let optimum = match found.better {
            _ if found.is_optimal => trace,
            Some(better) if better.plan().origin.optimal.is_some() => {
                better.with_alike_neighbours(graph)?
            }
            _ => return Ok(Proven::bound(bound.value, bound.proof.name())),
        };
        let limit = Limit { value: Proven::score(graph, &optimum), bound: None };
        let mut plan = optimum.into_plan();
        plan.origin.optimal = Some(Objective::Rev);
        let optimum = Some(Shared::new(Trace::new(graph, plan)?));
        Ok(Proven { limit, proof: bound.proof.name().into(), optimum })
    }
}

/// Also sends the bound as it closes in on a score.
struct WithBounds<'a, 'b> {
    outbox: &'a mut Outbox<'b, Proven>,
    score: f64,
    /// How far from it the last bound that was sent is.
    gap: f64,
}

impl Progress for WithBounds<'_, '_> {
    fn report(&mut self, stage: &str, fraction: f64) {
        self.outbox.report(stage, fraction);
    }

    fn bounded(&mut self, value: f64, proof: &'static str) {
        let gap = (value - self.score).abs();
        if gap <= WORTH_SHOWING * self.gap {
            self.gap = gap;
            self.outbox.send(&Proven::bound(value, proof));
        }
    }
}

/// Finds an optimal tree, or the best that it can. The tree's origin says which.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindOptimum(pub Objective);

impl Job for FindOptimum {
    type Output = Trace;
    type Update = ();
    const NEEDS: Needs = Needs::Graph;

    fn run(self, Input { graph, .. }: Input, outbox: &mut Outbox<()>) -> Result<Trace, Refusal> {
        let mut settings = Settings::new(Method::Exact);
        settings.objective = self.0;
        let trace = if graph.n() <= Method::Exact.max_vertices() {
            cluster_with(graph, &settings, outbox)?
        } else {
            proven_best(graph, self.0, settings.seed, Rigour::Full, outbox)?
        };
        Ok(trace.with_alike_neighbours(graph)?)
    }
}
