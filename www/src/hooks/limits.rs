//! What no tree on a graph beats, proven once it is wanted.

use std::cell::Cell;

use peelcut::Objective;
use peelcut::steps::Reason;
use peelcut_engine::Work;
use peelcut_engine::jobs::{Certify, Limit, QUICKLY_EXACT};
use yew::prelude::*;

use super::{Outcome, use_job};
use crate::state::Store;

/// Longer than the pause between two moves of a drag.
const STEADY_MILLISECONDS: u32 = 200;

/// For each objective its limit, or the words to show meanwhile.
#[derive(Clone, PartialEq)]
pub struct Limits([Result<Limit, &'static str>; 2]);

impl Limits {
    pub fn of(&self, objective: Objective) -> Result<&Limit, &'static str> {
        self.0[objective as usize].as_ref().map_err(|words| *words)
    }
}

/// Bounds wait for a finished tree, and then serve every tree on the graph.
#[hook]
pub fn use_limits(store: &Store, work: &Work) -> Limits {
    let is_wanted = use_memo(work.graph.clone(), |_| Cell::new(false));
    let is_steady = use_steady(work.graph.clone());
    is_wanted.set(is_wanted.get() || (work.is_solved() && work.is_over() && is_steady));
    let is_proven = |objective| work.trace.plan().origin.optimal == Some(objective);
    let order = |objective, is_next: bool| {
        let was_exact = work.settings.objective == objective
            && work.trace.steps().first().is_some_and(|step| step.reason == Reason::Exact);
        let job = Certify { objective, insist: was_exact && work.graph.n() > QUICKLY_EXACT };
        (is_wanted.get() && is_next && !is_proven(objective))
            .then(|| store.order_on(&work.graph, job))
    };
    let rev = use_job(order(Objective::Rev, true));
    let cost_h = use_job(order(Objective::CostH, !rev.is_running()));
    let limit = |objective: Objective, outcome: &Outcome<Certify>| match outcome.output.as_deref() {
        _ if is_proven(objective) => {
            Ok(Limit { value: objective.of(work.trace.score()), bound: None })
        }
        Some(limit) => Ok(limit.clone()),
        _ if outcome.status.failure().is_some() => Err("no bound: the solver stopped"),
        _ => Err("proving how good this is…"),
    };

    // "Prove it" may know more. On similarities it speaks of Dasgupta's cost instead.
    let proven = store.proven(&work.graph).filter(|_| work.graph.similarities().is_none());
    let rev = match (limit(Objective::Rev, &rev), proven.map(|proven| &proven.limit)) {
        (Ok(own), Some(proven)) if own.bound.is_none() || own.value < proven.value => Ok(own),
        (_, Some(proven)) => Ok(proven.clone()),
        (own, None) => own,
    };
    Limits([rev, limit(Objective::CostH, &cost_h)])
}

/// Whether a value has stayed for a moment, as a graph does not while a point is dragged.
#[hook]
fn use_steady<T: Clone + PartialEq + 'static>(value: T) -> bool {
    let steady = use_state_eq(|| value.clone());
    let settle = steady.setter();
    use_effect_with(value.clone(), |value| {
        let value = value.clone();
        let timer =
            gloo_timers::callback::Timeout::new(STEADY_MILLISECONDS, move || settle.set(value));
        || drop(timer)
    });
    *steady == value
}
