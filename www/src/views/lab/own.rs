//! The third contender: the user's own splits.

use peelcut::{Method, Settings, Trace};
use peelcut_engine::protocol::Job;
use peelcut_engine::{Author, END, Shared, Work};
use yew::prelude::*;

use super::contender::{Contender, Field};
use super::notebook::Attempt;
use crate::components::{remark, use_shown_run};
use crate::hooks::use_view_job;
use crate::state::{Pane, Store};
use crate::views::picking::{effect, pick, split};

/// The user's run on the graph of `base`, with any coin tosses once they are made.
#[hook]
pub fn use_own_run(store: &Store, base: &Work, attempt: &Attempt) -> Work {
    let graph = &base.graph;
    let so_far = use_memo((graph.clone(), attempt.plan.clone()), |(graph, plan)| {
        Shared::new(Trace::new(graph, plan.clone()).unwrap_or_else(|_| Trace::unstarted(graph)))
    });
    let job = attempt.is_left_to_chance.then(|| {
        let open = so_far.clusters(END).into_iter().map(|cluster| cluster.span);
        let open = open.filter(|span| span.size() > 1).collect();
        Job::Finish(attempt.plan.clone(), open, Settings::new(Method::Random))
    });
    let finished = use_view_job(store, job.map(|job| store.order(graph, job))).run();
    let trace = finished.unwrap_or_else(|| Shared::clone(&so_far));
    Work { author: Author::User, ..base.with_run(Method::Random, trace) }
}

#[derive(PartialEq, Properties)]
pub struct OwnProps {
    pub field: Field,
    pub work: Work,
    pub attempt: Attempt,
    pub on_attempt: Callback<Attempt>,
}

#[component]
pub fn Own(OwnProps { field, work, attempt, on_attempt }: &OwnProps) -> Html {
    let objective = field.clique.objective;
    let actual = use_shown_run(work, Some(Pane::Clusters), objective);
    // Picks belong to the run in which they were made.
    let picks = use_state(|| (work.trace.clone(), Vec::new()));
    let picked = if picks.0 == work.trace { picks.1.clone() } else { Vec::new() };
    let (is_open, moment) = (!work.trace.is_finished(), actual.moment.clone());
    let outcome = split(work, &moment, &picked);
    let cluster = picked.first().map(|&vertex| moment.open_cluster(vertex).span);
    let viewing = cluster.map_or_else(
        || actual.clone(),
        |span| actual.picking(moment.members(span), &|_, vertex| picked.contains(&vertex)),
    );
    let remark = match &outcome {
        Some(outcome) => effect(work, outcome, &picked, objective),
        None if !picked.is_empty() => {
            "That is the whole cluster. Leave at least one vertex for the other side.".into()
        }
        None if is_open && !attempt.is_begun() => "Click a vertex to peel it, or \
            lasso several for one side. Keys: Up, Down and Enter."
            .into(),
        None => remark(&actual),
    };
    let commit = outcome.map(|outcome| Attempt {
        // Once no weight is left, no choice changes the score.
        is_left_to_chance: outcome.clusters(END).iter().all(|cluster| cluster.inside == 0.0),
        plan: outcome.into_plan(),
    });
    let undo = attempt.is_begun().then(|| undone(work, attempt));
    let offer = |class: &'static str, label: &'static str, next: Option<Attempt>| {
        let onclick = next.map(|next| on_attempt.reform(move |_| next.clone()));
        html!(<button type="button" {class} aria-disabled={onclick.is_none().then_some("true")} {onclick}>{label}</button>)
    };
    let buttons = html! {
        <div class="offers">
            {offer("primary", if picked.len() == 1 { "Peel it off" } else { "Make this split" }, commit)}
            {offer("", "Undo", undo.clone())}
            {offer("", "Finish at random", is_open.then(|| Attempt { is_left_to_chance: true, ..attempt.clone() }))}
            {offer("", "Start again", attempt.is_begun().then(|| Attempt::new(field.clique.n)))}
        </div>
    };
    let (trace, on_attempt) = (work.trace.clone(), on_attempt.clone());
    let on_intent = is_open.then(|| {
        Callback::from(move |intent| picks.set((trace.clone(), pick(&moment, &picked, intent))))
    });
    // Left alone, this key would undo the work under Explore, out of sight.
    let onkeydown = move |event: KeyboardEvent| {
        if (event.ctrl_key() || event.meta_key()) && event.key() == "z" {
            event.prevent_default();
            if let Some(undo) = &undo {
                on_attempt.emit(undo.clone());
            }
        }
    };
    html! {
        <div class="own" {onkeydown}>{Contender { field, viewing: &viewing, remark, on_intent, buttons }.view()}</div>
    }
}

/// The attempt before the user's last press.
fn undone(work: &Work, attempt: &Attempt) -> Attempt {
    let mut plan = attempt.plan.clone();
    let has_weight = work.trace.clusters(plan.decisions.len()).iter().any(|c| c.inside > 0.0);
    if !(attempt.is_left_to_chance && has_weight) {
        plan.decisions.pop();
    }
    Attempt { plan, is_left_to_chance: false }
}
