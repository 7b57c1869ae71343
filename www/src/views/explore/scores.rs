//! Both counters, and how a finished tree stands.

use peelcut::Objective;
use peelcut::steps::Reason;
use peelcut::unstable::formats::similarity_scores;
use peelcut_engine::protocol::{Answer, Job, Limit};
use peelcut_engine::{Author, Work};
use yew::prelude::*;

use crate::components::{Counter, slot};
use crate::hooks::{Outcome, use_job};
use crate::state::ViewProps;
use crate::words::{beats, certificate, number};

#[component]
pub fn Scores(ViewProps { store }: &ViewProps) -> Html {
    let work = &store.work;
    let is_over =
        work.is_solved() && work.trace.is_finished() && work.cursor() == work.trace.steps().len();
    // Bounds wait for a finished tree, and then serve every tree on the graph.
    let is_wanted = use_memo(work.graph.clone(), |_| std::cell::Cell::new(false));
    is_wanted.set(is_wanted.get() || is_over);
    let is_proven = |objective| work.trace.plan().origin.optimal == Some(objective);
    let order = |objective, is_next: bool| {
        let was_exact = work.settings.objective == objective
            && work.trace.steps().first().is_some_and(|step| step.reason == Reason::Exact);
        let job = Job::Certify { objective, insist: was_exact && work.graph.n() > 17 };
        (is_wanted.get() && is_next && !is_proven(objective)).then(|| store.order(&work.graph, job))
    };
    let rev = use_job(order(Objective::Rev, true));
    let cost_h = use_job(order(Objective::CostH, !rev.is_running));
    let is_own = is_over && work.author == Author::User;
    let rival = use_job(is_own.then(|| store.order(&work.graph, Job::Cluster(work.settings))));
    let limits =
        [(Objective::Rev, &rev), (Objective::CostH, &cost_h)].map(|(objective, outcome)| {
            match outcome.latest() {
                _ if is_proven(objective) => {
                    Some(Limit { value: objective.of(work.trace.score()), bound: None })
                }
                Some(Answer::Limit(limit)) => Some(limit.clone()),
                _ => None,
            }
        });
    let counter = |objective: Objective, limit: &Option<Limit>, outcome: &Outcome| {
        let verdict = is_over
            .then(|| verdict(objective, objective.of(work.trace.score()), limit.as_ref(), outcome));
        Counter {
            objective,
            trace: &work.trace,
            step: work.cursor(),
            rivals: &[],
            is_main: true,
            verdict,
        }
        .view()
    };
    html! {
        <>
            <div class="counters">{counter(Objective::Rev, &limits[0], &rev)}{counter(Objective::CostH, &limits[1], &cost_h)}</div>
            {slot(work.about.similarity_max.filter(|_| is_over).map(|max| similarity(work, max)))}
            if is_own { {standings(work, rival.run().map(|trace| trace.score()), &limits)} }
        </>
    }
}

fn verdict(objective: Objective, value: f64, limit: Option<&Limit>, outcome: &Outcome) -> Html {
    let Some(limit) = limit else {
        return html!({
            if outcome.failure().is_some() {
                "no bound: the solver stopped"
            } else {
                "proving how good this is…"
            }
        });
    };
    let title = match &limit.bound {
        Some(bound) => format!("By the {bound}, no tree beats {}", number(limit.value)),
        None => format!("The optimum is {}", number(limit.value)),
    };
    html!(<b data-testid={format!("{objective}-certificate")} {title}>{certificate(objective, value, limit)}</b>)
}

fn similarity(work: &Work, max: f64) -> Html {
    let scores = similarity_scores(&work.graph, max, work.trace.score().rev);
    html! {
        <dl class="similarity">
            <dt>{"Dasgupta’s cost"}</dt><dd>{number(scores.dasgupta)}</dd>
            <dt>{"Moseley and Wang’s revenue"}</dt><dd>{number(scores.moseley_wang)}</dd>
        </dl>
    }
}

/// The user's tree against the method's, and against the optimum or its bound.
fn standings(work: &Work, rival: Option<peelcut::Score>, limits: &[Option<Limit>; 2]) -> Html {
    let own = work.trace.score();
    let is_given =
        work.trace.steps().iter().any(|step| matches!(step.reason, Reason::Manual | Reason::Given));
    let row = |name: &str, cells: [Html; 2]| html!(<tr><th scope="row">{name}</th>{for cells.map(|cell| html!(<td>{cell}</td>))}</tr>);
    let against = |score: Option<peelcut::Score>, other: Option<peelcut::Score>| {
        [Objective::Rev, Objective::CostH].map(|objective| {
            match (score.map(|s| objective.of(s)), other.map(|s| objective.of(s))) {
                (Some(value), Some(other)) if beats(objective, value, other) => {
                    html!(<b>{number(value)}</b>)
                }
                (value, _) => html!({ value.map_or("…".into(), number) }),
            }
        })
    };
    let limit = |index: usize| match &limits[index] {
        Some(Limit { value, bound }) => {
            html!(<>{bound.as_ref().map(|_| ["≤ ", "≥ "][index])}{number(*value)}</>)
        }
        None => html!("…"),
    };
    html! {
        <table class="standings">
            <thead><tr><th scope="col">{"Tree"}</th><th scope="col">{"Rev"}</th><th scope="col">{"Cost_H"}</th></tr></thead>
            <tbody>
                {row(if is_given { "Yours" } else { "This tree" }, against(Some(own), rival))}
                {row(work.settings.method.title(), against(rival, Some(own)))}
                {row("Optimum", [limit(0), limit(1)])}
            </tbody>
        </table>
    }
}
