//! Dasgupta's cost and Moseley and Wang's reward, counted on a network's own edges.

use std::cell::Cell;

use peelcut::steps::Split;
use peelcut::unstable::picture::{Direction, figure};
use peelcut::{Objective, Trace};
use peelcut_engine::jobs::{CertifyCost, Limit};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use super::ScoresProps;
use super::proving::use_optimal;
use crate::components::cost_and_reward;
use crate::hooks::use_job;
use crate::words::{beats, certificate, number};

#[component]
pub fn SimilarityScores(ScoresProps { store, viewing, on_optimal }: &ScoresProps) -> Html {
    let work = &viewing.work;
    let network = viewing.work.graph.network();
    // Scored on the similarities themselves, the run's Rev is Dasgupta's cost.
    let scored = use_memo(work.trace.clone(), |trace| {
        Shared::new(
            Trace::new(network, trace.plan().clone()).unwrap_or_else(|_| Trace::unstarted(network)),
        )
    });
    let scored = Work { trace: (*scored).clone(), cut: None, ..work.clone() };
    let moment = use_memo((scored.trace.clone(), work.cursor(), work.play), |_| {
        Shared::new(scored.moment())
    });
    let n = network.n() as u32;
    let is_down = work.direction() == Direction::Down;
    let earned = |split: &Split| {
        if is_down { split.loss().rev } else { split.cut * f64::from(n - split.whole.span.size()) }
    };
    let cost = scored.tally(work.step).banked.rev;
    let reward = moment.splits.iter().fold(0.0, |total, split| total + earned(split));

    let is_over = work.is_solved() && work.is_over();
    let is_optimal = work.trace.plan().origin.optimal == Some(Objective::Rev);
    let is_wanted = use_memo(work.graph.clone(), |_| Cell::new(false));
    is_wanted.set(is_wanted.get() || (is_over && !is_optimal));
    let proof = use_job(is_wanted.get().then(|| store.order_on(&work.graph, CertifyCost)));

    // "Prove it" may know more.
    let proven = store.proven(&work.graph).map(|proven| &proven.limit);
    let floor = match (proof.output.as_deref(), proven) {
        (Some(own), Some(proven)) if own.bound.is_none() || own.value > proven.value => Some(own),
        (own, proven) => proven.or(own),
    };
    let is_met = floor.is_some_and(|floor| !beats(Objective::CostH, floor.value, cost));
    use_optimal(work, is_over && is_met && work.settings.objective == Objective::Rev, on_optimal);

    let standing = |floor: Limit| {
        let ceiling = Limit { value: reward + (cost - floor.value), ..floor.clone() };
        [certificate(Objective::CostH, cost, &floor), certificate(Objective::Rev, reward, &ceiling)]
    };
    let remarks = match (moment.latest, floor) {
        (Some(split), _) if !is_over => {
            let cut = figure(split.cut, 6);
            let size = split.whole.span.size();
            let how = if is_down {
                ": similarity kept × vertices shed"
            } else {
                ": similarity joined × those outside"
            };
            [
                format!("+{} = similarity {cut} × size {size}", number(split.gain().rev)),
                format!("+{}{how}", number(earned(&split))),
            ]
        }
        _ if !is_over => [
            "an edge costs the size of its last cluster",
            "an edge earns the vertices outside that",
        ]
        .map(String::from),
        _ if is_optimal => standing(Limit { value: cost, bound: None }),
        (_, Some(floor)) => standing(floor.clone()),
        _ if proof.status.failure().is_some() => {
            ["no bound: the solver stopped".into(), String::new()]
        }
        _ => ["proving how good this is…".into(), String::new()],
    };
    let [on_cost, on_reward] = remarks;
    let total = |id: &'static str, name: &'static str, better: &str, value: f64, remark: String| {
        html! {
            <div role="group" aria-label={name}>
                <p class="total">
                    <span class="name">
                        <b>{ name }</b>
                        { " " }
                        <span class="better">{ better }</span>
                    </span>
                    <strong data-testid={id} data-value={value.to_string()}>
                        { number(value) }
                    </strong>
                </p>
                <p class="gain" data-testid={format!("{id}-remark")}>{ remark }</p>
            </div>
        }
    };
    let reward_total =
        total("moseley-wang", "Moseley-Wang reward", "higher is better", reward, on_reward);
    let banked = work.tally(work.step).banked;
    let plain = |id: &'static str, value: f64| {
        html! { <span data-testid={id} data-value={value.to_string()}>{ figure(value, 7) }</span> }
    };
    html! {
        <div class="counters">
            <div class="counter alike">
                { total("dasgupta", "Dasgupta’s cost", "lower is better", cost, on_cost) }
                { cost_and_reward(&moment, network.total_weight()) }
                { reward_total }
                <p class="hint">
                    { "With weights " }
                    { figure(work.graph.similarity_max().unwrap_or(0.0), 6) }
                    { " − s: Rev " }
                    { plain("rev", banked.rev) }
                    { ", Cost_H " }
                    { plain("cost-h", banked.cost_h) }
                </p>
            </div>
        </div>
    }
}
