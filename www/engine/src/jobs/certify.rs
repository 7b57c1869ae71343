//! Proven limits on the objectives.

use peelcut::unstable::certificates::{Rigour, proven_best, relaxed_bound};
use peelcut::{Method, Objective, Proof, Settings, cluster_with, similarity};
use serde::{Deserialize, Serialize};

use crate::job::{Input, Job, Needs, Outbox, Refusal};

crate::jobs![Certify, CertifyCost];

/// Up to this size the optimum itself comes as soon as a bound would.
pub const QUICKLY_EXACT: usize = 17;
/// Up to this size, a bound over every pair of a network of similarities is worth its wait.
const QUICKLY_LISTED: usize = 700;

/// A value that no tree beats.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Limit {
    /// The value.
    pub value: f64,
    /// The name of the bound, unless the value is the optimum itself.
    pub bound: Option<String>,
}

/// Proves a limit on an objective.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Certify {
    /// Which.
    pub objective: Objective,
    /// Find the optimum itself if it can be proven, even where that takes a minute.
    pub insist: bool,
}

impl Job for Certify {
    type Output = Limit;
    type Update = ();
    const NEEDS: Needs = Needs::Graph;

    fn run(self, Input { graph, .. }: Input, outbox: &mut Outbox<()>) -> Result<Limit, Refusal> {
        let Self { objective, insist } = self;
        let largest_exact = if insist { Method::Exact.max_vertices() } else { QUICKLY_EXACT };
        if graph.n() <= largest_exact {
            let mut settings = Settings::new(Method::Exact);
            settings.objective = objective;
            let score = cluster_with(graph, &settings, outbox)?.score();
            return Ok(Limit { value: objective.of(score), bound: None });
        }

        if insist && objective == Objective::Rev {
            let seed = Settings::default().seed;
            let best = proven_best(graph, objective, seed, Rigour::Full, outbox)?;
            if best.plan().origin.optimal.is_some() {
                return Ok(Limit { value: best.score().rev, bound: None });
            }
        }

        let bound = relaxed_bound(graph, objective, outbox);
        Ok(Limit { value: bound.value, bound: Some(bound.proof.name().into()) })
    }
}

/// Proves a floor under Dasgupta's cost.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CertifyCost;

impl Job for CertifyCost {
    type Output = Limit;
    type Update = ();
    const NEEDS: Needs = Needs::Graph;

    fn run(self, Input { graph, .. }: Input, outbox: &mut Outbox<()>) -> Result<Limit, Refusal> {
        let network = graph.network();
        if graph.n() <= QUICKLY_EXACT {
            let run = cluster_with(graph, &Settings::new(Method::Exact), outbox)?;
            let value = similarity::Scores::of(network, &run)?.dasgupta;
            return Ok(Limit { value, bound: None });
        }

        // A ceiling on Rev over all pairs is a floor under the cost too, and may be the higher one.
        let is_listed = graph.n() <= QUICKLY_LISTED;
        let on_rev = is_listed.then(|| relaxed_bound(graph, Objective::Rev, outbox));
        let value = similarity::bound(network, on_rev.map(|bound| bound.value)).dasgupta;
        let proof = on_rev.map_or(Proof::Triples, |bound| bound.proof);
        Ok(Limit { value, bound: Some(proof.name().into()) })
    }
}
