//! Both counters, and how a finished tree stands.

use peelcut::steps::Reason;
use peelcut::{Objective, similarity};
use peelcut_engine::jobs::{Cluster, Limit};
use peelcut_engine::{Author, Work};
use yew::prelude::*;

use super::ScoresProps;
use super::proving::use_optimal;
use crate::components::{Counter, slot};
use crate::hooks::{Limits, use_job, use_limits};
use crate::words::{beats, number};

#[component]
pub fn Scores(ScoresProps { store, viewing, on_optimal }: &ScoresProps) -> Html {
    let work = &store.work;
    let is_over = work.is_solved() && work.is_over();
    let limits = use_limits(store, work);
    let aim = work.settings.objective;
    let score = aim.of(work.trace.score());
    let is_met = limits.of(aim).is_ok_and(|limit| !beats(aim, limit.value, score));
    use_optimal(work, is_over && is_met, on_optimal);

    let is_own = is_over && work.author == Author::User;
    let rival = use_job(is_own.then(|| store.order(Cluster(work.settings))));
    let similarity_max = work.about.similarity_max.filter(|_| is_over);
    let counter = |&objective| {
        Counter { objective, viewing, rivals: &[], is_main: true, limit: limits.of(objective) }
            .view()
    };
    html! {
        <>
            <div class="counters">{ for Objective::ALL.iter().map(counter) }</div>
            { slot(similarity_max.map(|max| similarity(work, max))) }
            if is_own { { standings(work, rival.output.map(|trace| trace.score()), &limits) } }
        </>
    }
}

fn similarity(work: &Work, max: f64) -> Html {
    let scores = similarity::Scores::from_rev(&work.graph, max, work.trace.score().rev);
    html! {
        <dl class="similarity">
            <dt>{ "Dasgupta’s cost" }</dt>
            <dd>{ number(scores.dasgupta) }</dd>
            <dt>{ "Moseley and Wang’s reward" }</dt>
            <dd>{ number(scores.moseley_wang) }</dd>
        </dl>
    }
}

/// The user's tree against the method's, and against the optimum or its bound.
fn standings(work: &Work, rival: Option<peelcut::Score>, limits: &Limits) -> Html {
    let own = work.trace.score();
    let is_given =
        work.trace.steps().iter().any(|step| matches!(step.reason, Reason::Manual | Reason::Given));
    let row = |name: &str, cells: [Html; 2]| {
        let cells = cells.map(|cell| html!(<td>{ cell }</td>));
        html!(<tr><th scope="row">{ name }</th>{ for cells }</tr>)
    };
    let against = |score: Option<peelcut::Score>, other: Option<peelcut::Score>| {
        [Objective::Rev, Objective::CostH].map(|objective| {
            match (score.map(|s| objective.of(s)), other.map(|s| objective.of(s))) {
                (Some(value), Some(other)) if beats(objective, value, other) => {
                    html!(<b>{ number(value) }</b>)
                }
                (value, _) => html!({ value.map_or("…".into(), number) }),
            }
        })
    };
    let limit = |index: usize| match limits.of(Objective::ALL[index]) {
        Ok(Limit { value, bound }) => {
            html!(<>{ bound.as_ref().map(|_| ["≤ ", "≥ "][index]) }{ number(*value) }</>)
        }
        Err(_) => html!("…"),
    };
    html! {
        <table class="standings">
            <thead>
                <tr>
                    <th scope="col">{ "Tree" }</th>
                    <th scope="col">{ "Rev" }</th>
                    <th scope="col">{ "Cost_H" }</th>
                </tr>
            </thead>
            <tbody>
                { row(if is_given { "Yours" } else { "This tree" }, against(Some(own), rival)) }
                { row(work.settings.method.title(), against(rival, Some(own))) }
                { row("Optimum", [limit(0), limit(1)]) }
            </tbody>
        </table>
    }
}
