//! A job that the user starts from the caption, whose tree replaces the one on show.

use peelcut::Trace;
use peelcut_engine::jobs::{Continue, Task};
use peelcut_engine::{END, Shared, Work};
use yew::prelude::*;

use crate::components::{progress_bar, toast};
use crate::hooks::{use_keyed_state, use_view_job};
use crate::state::{Action, Notice, Offer, Store};
use crate::words::{beats, number, objective_name};

/// Gives the callback that starts a task, and the task's progress bar.
#[hook]
pub fn use_task(store: &Store) -> (Callback<Task>, Html) {
    let work = &store.work;
    // Another run calls the task off.
    let (job, set_job) =
        use_keyed_state((work.trace.clone(), work.is_solved()), || None::<Continue>);
    let outcome = use_view_job(store, job.clone().map(|job| store.order(job)));

    let on_end = {
        let store = store.clone();
        let set_job = set_job.clone();
        let job = job.clone();
        let outcome = outcome.clone();
        Callback::from(move |()| {
            set_job.emit(None);
            let trace = outcome.best_so_far();
            if let Some((job, trace)) = job.as_ref().zip(trace) {
                for action in conclude(&store.work, job, trace) {
                    store.act(action);
                }
            }
        })
    };
    let bar = progress_bar(&outcome.status, outcome.stop_label(), &on_end);
    use_effect_with(job.is_some() && outcome.output.is_some(), move |&has_ended| {
        if has_ended {
            on_end.emit(());
        }
    });

    let store = store.clone();
    let on_start = Callback::from(move |task| {
        let work = &store.work;
        let plan =
            if task == Task::Improve { work.trace.plan().clone() } else { work.plan_so_far() };
        set_job.emit(Some(Continue { plan, settings: work.settings, task }));
    });
    (on_start, toast(job.is_some().then_some(bar)))
}

fn conclude(work: &Work, job: &Continue, trace: Shared<Trace>) -> Vec<Action> {
    if job.task != Task::Improve {
        return vec![Action::Adopt(trace, work.cursor() + 1)];
    }
    let objective = job.settings.objective;
    let name = objective_name(objective);
    let before = objective.of(work.trace.score());
    let after = objective.of(trace.score());
    if beats(objective, after, before) {
        let text = format!("{name} improved from {} to {}.", number(before), number(after));
        let notice = Notice::info(text).offering(Offer::Undo);
        vec![Action::Adopt(trace, END), Action::Notify(Some(notice))]
    } else {
        let text = format!("The search found no tree with a better {name}.");
        vec![Action::Notify(Some(Notice::info(text)))]
    }
}
