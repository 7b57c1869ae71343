//! An answer that is a tree, made split by split.

use peelcut::Trace;
use peelcut::steps::{Cluster, Reason};
use peelcut::unstable::picture::TreeView;
use peelcut_engine::{END, Shared, Work};
use yew::prelude::*;

use super::sheet::{AnswerProps, Sheet};
use crate::components::{Counter, GraphFigure, Tool, TreeFigure, legend, use_shown_run};
use crate::state::Action;
use crate::views::picking::{Picks, offer, use_picks};
use crate::words::{number, objective_name, terms};

#[component]
pub fn Building(props: &AnswerProps) -> Html {
    let store = &props.store;
    let objective = props.exercise.goal.objective().unwrap_or_default();
    let work = Work { step: END, ..store.work.clone() };
    let actual = use_shown_run(&work, None, objective);
    let Picks { outcome, viewing, advice, verb, on_intent } = use_picks(&work, &actual, objective);
    let start = "Click a vertex to peel it off, or several to make one side of a split. Keys: Up, \
        Down and Enter.";
    let advice = advice.unwrap_or_else(|| start.into());
    let adopt = |trace| Action::Adopt(Shared::new(trace), END);
    let commit = outcome
        .map(|outcome| store.with(move |state, ()| adopt(completed(&state.work, outcome.clone()))));
    let undo = store.with(|state, ()| {
        let trace = undone(&state.work).map_or_else(|| state.work.trace.clone(), Shared::new);
        Action::Answer(Work { trace, step: END, ..state.work.clone() })
    });
    let restart = store.with(move |state, ()| adopt(Trace::unstarted(&state.work.graph)));
    let is_begun = !work.trace.steps().is_empty();
    let buttons = html! {
        <>
            { offer("primary", verb, commit) }
            { offer("", "Undo", is_begun.then_some(undo)) }
            { offer("", "Start again", is_begun.then_some(restart)) }
        </>
    };
    let tool = if work.is_over() { Tool::Point } else { Tool::Pick };
    let view = TreeView { axis: work.usual_axis(objective), ..TreeView::default() };
    let stage = html! {
        <>
            <div class="pictures">
                <GraphFigure viewing={viewing.clone()} {objective} {tool} {on_intent} />
                <div class="aside-tree grown"><TreeFigure viewing={actual.clone()} {view} /></div>
            </div>
            <div class="remark">
                { viewing.focus.map_or_else(|| legend(&actual, None), |focus| terms(&work.graph, &actual.moment, focus).into()) }
            </div>
            <div class="counters">
                { Counter { objective, viewing: &actual, rivals: &[], is_main: true, limit: Err("final score") }.view() }
            </div>
        </>
    };
    let finding = format!(
        "Your tree has {} {}.",
        objective_name(objective),
        number(objective.of(work.trace.score()))
    );
    Sheet { props, advice, finding, buttons, stage }.view()
}

/// Whether every way to split it scores the same.
fn is_forced(cluster: &Cluster) -> bool {
    cluster.span.size() <= 2 || cluster.inside <= 0.0
}

/// The run with its last splits made, once none of them is a choice.
fn completed(work: &Work, run: Trace) -> Trace {
    let mut open = run.clusters(END);
    if !open.iter().all(is_forced) {
        return run;
    }
    let mut plan = run.plan().clone();
    while let Some(cluster) = open.pop() {
        let half = cluster.span.size() as usize / 2;
        let sides = plan.split(cluster.span, |index| index < half, Reason::Manual);
        open.extend(sides.into_iter().flatten().map(|span| Cluster { span, ..cluster }));
    }
    Trace::new(&work.graph, plan).unwrap_or(run)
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
