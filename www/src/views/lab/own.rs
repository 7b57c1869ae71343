//! The third contender: the user's own splits.

use peelcut::{Method, Settings, Trace};
use peelcut_engine::jobs::{Continue, Task};
use peelcut_engine::{Author, END, Shared, Work};
use yew::prelude::*;

use super::contender::{Contender, Contest};
use super::progress::Attempt;
use crate::components::{Target, offer, remark, use_picker, use_shown_run};
use crate::hooks::{Pane, use_escape, use_view_job};
use crate::state::Store;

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
        let settings = Settings::new(Method::Random);
        Continue { plan: attempt.plan.clone(), settings, task: Task::Finish(open) }
    });
    let finished = use_view_job(store, job.map(|job| store.order_on(graph, job))).output;
    let trace = finished.unwrap_or_else(|| Shared::clone(&so_far));
    Work { author: Author::User, ..base.with_run(Method::Random, trace) }
}

#[derive(PartialEq, Properties)]
pub struct OwnProps {
    pub contest: Contest,
    pub work: Work,
    pub attempt: Attempt,
    pub on_attempt: Callback<Attempt>,
}

#[component]
pub fn Own(OwnProps { contest, work, attempt, on_attempt }: &OwnProps) -> Html {
    let objective = contest.clique.objective;
    let actual = use_shown_run(work, Some(Pane::Clusters), objective);
    let picker = use_picker(&actual, Target::Side, &[]);
    use_escape(picker.on_cancel());

    let is_open = !work.trace.is_finished();
    let remark = picker.advice(objective).unwrap_or_else(|| {
        let start =
            "Click a vertex to peel it, or lasso several for one side. Keys: Up, Down and Enter.";
        if is_open && !attempt.is_begun() { start.into() } else { remark(&actual) }
    });

    let commit = picker.outcome.as_ref().map(|outcome| Attempt {
        // Once no weight is left, no choice changes the score.
        is_left_to_chance: outcome.clusters(END).iter().all(|cluster| cluster.inside == 0.0),
        plan: outcome.plan().clone(),
    });
    let undo = attempt.is_begun().then(|| undone(work, attempt));
    let finish = is_open.then(|| Attempt { is_left_to_chance: true, ..attempt.clone() });
    let restart = attempt.is_begun().then(|| Attempt::new(contest.clique.n));
    let offer = |class, label, next: Option<Attempt>| {
        offer(class, label, next.map(|next| on_attempt.reform(move |()| next.clone())))
    };
    let buttons = html! {
        <div class="offers">
            { offer("primary", picker.verb(), commit) }
            { offer("", "Undo", undo.clone()) }
            { offer("", "Finish at random", finish) }
            { offer("", "Start again", restart) }
        </div>
    };

    let viewing = picker.viewing();
    let on_intent = is_open.then_some(picker.on_intent);
    let on_attempt = on_attempt.clone();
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
        <div class="own" {onkeydown}>
            { Contender { contest, viewing: &viewing, remark, on_intent, buttons }.view() }
        </div>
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
