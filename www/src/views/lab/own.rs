//! The third contender: the user's own splits.

use peelcut::steps::Reason;
use peelcut::unstable::picture::Moment;
use peelcut::unstable::plan::Plan;
use peelcut::{Method, Objective, Settings, Trace};
use peelcut_engine::protocol::Job;
use peelcut_engine::{Author, END, Shared, Work};
use yew::prelude::*;

use super::contender::{Contender, Field};
use super::notebook::Attempt;
use crate::components::{Intent, remark, use_shown_run};
use crate::hooks::use_view_job;
use crate::state::{Pane, Store};
use crate::words::{group, number, objective_name};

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
        |span| actual.proposing(moment.members(span), &|_, vertex| picked.contains(&vertex)),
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

/// The picks after a click or a lasso. They always lie in one open cluster.
fn pick(moment: &Moment, picked: &[u32], intent: Intent) -> Vec<u32> {
    let can_part = |vertex: &u32| moment.open_cluster(*vertex).span.size() > 1;
    let beside = |vertices: &[u32], one: u32| -> Vec<u32> {
        vertices.iter().copied().filter(|&other| moment.together(one, other)).collect()
    };
    match intent {
        Intent::Toggle(vertex) if can_part(&vertex) => {
            let mut picked = beside(picked, vertex);
            if picked.extract_if(.., |other| *other == vertex).count() == 0 {
                picked.push(vertex);
            }
            picked
        }
        Intent::Lasso(inside) => {
            let groups = inside.iter().copied().filter(can_part).map(|one| beside(&inside, one));
            groups.max_by_key(Vec::len).unwrap_or_default()
        }
        _ => picked.to_vec(),
    }
}

/// The run with the picked vertices parted from the rest of their cluster.
fn split(work: &Work, moment: &Moment, picked: &[u32]) -> Option<Trace> {
    let span = moment.open_cluster(*picked.first()?).span;
    let (mut plan, members) = (Plan::clone(work.trace.plan()), work.trace.members(span));
    plan.split(span, |index| picked.contains(&members[index]), Reason::Manual)?;
    Trace::new(&work.graph, plan).ok()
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

fn effect(work: &Work, outcome: &Trace, picked: &[u32], objective: Objective) -> String {
    let (now, then) = (work.trace.tally(END), outcome.tally(END));
    let cut = outcome.splits().last().map_or(0.0, |split| split.cut);
    format!(
        "Parting {} would cut weight {} and add {} to {}, which {} {}.",
        group(&work.graph, picked),
        number(cut),
        number(objective.of(then.banked) - objective.of(now.banked)),
        objective_name(objective),
        if objective == Objective::Rev { "could still reach" } else { "would end at no less than" },
        number(objective.of(then.limit)),
    )
}
