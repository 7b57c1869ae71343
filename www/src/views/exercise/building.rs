//! An answer that is a tree, made split by split.

use peelcut::Trace;
use peelcut::steps::{Cluster, Reason};
use peelcut::unstable::picture::TreeView;
use peelcut_engine::{END, Shared, Work};
use yew::prelude::*;

use super::sheet::{AnswerProps, Sheet, footnote};
use crate::components::{
    Counter, GraphFigure, Target, Tool, TreeFigure, offer, use_picker, use_shown_run,
};
use crate::hooks::use_escape;
use crate::state::Action;
use crate::words::{number, objective_name};

const HOW_TO_PICK: &str = "Click a vertex to peel it off, or several to make one side of a split. \
    Keys: Up, Down and Enter.";

#[component]
pub fn Building(props: &AnswerProps) -> Html {
    let store = &props.store;
    let objective = props.exercise.goal.objective().unwrap_or_default();
    let work = Work { step: END, ..store.work.clone() };
    let actual = use_shown_run(&work, None, objective);
    let picker = use_picker(&actual, Target::Side, &[]);
    use_escape(picker.on_cancel());

    let commit = picker.outcome.clone().map(|outcome| {
        store.with(move |state, ()| Action::Adopt(completed(&state.work, &outcome), END))
    });
    let undo = store.with(|state, ()| {
        let trace = undone(&state.work).map_or_else(|| state.work.trace.clone(), Shared::new);
        Action::Answer(Work { trace, step: END, ..state.work.clone() })
    });
    let restart = store
        .with(|state, ()| Action::Adopt(Shared::new(Trace::unstarted(&state.work.graph)), END));
    let is_begun = !work.trace.steps().is_empty();
    let buttons = html! {
        <>
            { offer("primary", picker.verb(), commit.clone()) }
            { offer("", "Undo", is_begun.then_some(undo)) }
            { offer("", "Start again", is_begun.then_some(restart)) }
        </>
    };

    let tool = if work.is_over() { Tool::Point } else { Tool::Pick };
    let on_intent = picker.on_intent.clone();
    let view = TreeView { axis: work.usual_axis(objective), ..TreeView::default() };
    let limit = Err("final score");
    let counter = Counter { objective, viewing: &actual, rivals: &[], is_main: true, limit };
    let stage = html! {
        <>
            <div class="pictures">
                <GraphFigure viewing={picker.viewing()} {objective} {tool} {on_intent} />
                <div class="aside-tree grown"><TreeFigure viewing={actual.clone()} {view} /></div>
            </div>
            { footnote(&actual) }
            <div class="counters">{ counter.view() }</div>
        </>
    };

    let advice = picker.advice(objective).unwrap_or_else(|| HOW_TO_PICK.into());
    let score = number(objective.of(work.trace.score()));
    let finding = format!("Your tree has {} {score}.", objective_name(objective));
    Sheet { props, advice, finding, commit, buttons, stage }.view()
}

/// Whether every way to split it scores the same.
fn is_forced(cluster: &Cluster) -> bool {
    cluster.span.size() <= 2 || cluster.inside <= 0.0
}

/// The run with its last splits made, once none of them is a choice.
fn completed(work: &Work, run: &Shared<Trace>) -> Shared<Trace> {
    let mut open = run.clusters(END);
    if !open.iter().all(is_forced) {
        return run.clone();
    }
    let mut plan = run.plan().clone();
    while let Some(cluster) = open.pop() {
        let half = cluster.span.size() as usize / 2;
        let sides = plan.split(cluster.span, |index| index < half, Reason::Manual);
        open.extend(sides.into_iter().flatten().map(|span| Cluster { span, ..cluster }));
    }
    Trace::new(&work.graph, plan).map_or_else(|_| run.clone(), Shared::new)
}

/// The run before the student's last split, without those that were made for them.
fn undone(work: &Work) -> Option<Trace> {
    let mut plan = work.trace.plan().clone();
    let steps = work.trace.steps();
    let last_choice =
        steps.iter().rposition(|step| step.split.is_some_and(|split| !is_forced(&split.whole)));
    let last = steps.len().checked_sub(1)?;
    plan.decisions.truncate(if work.trace.is_finished() { last_choice.unwrap_or(0) } else { last });
    Trace::new(&work.graph, plan).ok()
}
