//! Keeps the run in step with the graph and the settings.

use gloo_timers::callback::Timeout;
use peelcut::{Graph, Trace};
use peelcut_engine::Shared;
use peelcut_engine::protocol::Job;
use yew::prelude::*;

use crate::browser::later;
use crate::components::progress_bar;
use crate::hooks::{Outcome, use_job, use_window_event};
use crate::state::{Action, Notice, Offer, Order, Store};

const IDLE_MILLISECONDS: u32 = 300;

/// Runs the solver, and gives its progress bar.
#[hook]
pub fn use_solver(store: &Store) -> Html {
    use_warm_up(store);
    let order = store.solver_order();
    let outcome = use_job(order.clone());
    let finish = {
        let store = store.clone();
        let order = order.clone();
        let outcome = outcome.clone();
        Callback::from(move |()| order.iter().for_each(|order| deliver(&store, order, &outcome)))
    };
    let label = if outcome.plan().is_some() { "Stop with the best so far" } else { "Cancel" };
    let bar = progress_bar(&outcome, label, &finish);
    use_effect_with((order, outcome.is_running), move |(_, is_running)| {
        if !is_running {
            finish.emit(());
        }
    });
    bar
}

/// The first view needs no solver and no other view, but someone who touches the page soon will.
#[hook]
fn use_warm_up(store: &Store) {
    let is_wanted = use_state_eq(|| false);
    let is_due = use_state_eq(|| false);
    let want = is_wanted.setter();
    let needed = is_wanted.setter();
    let due = is_due.setter();
    use_window_event(
        &["pointermove", "pointerdown", "keydown"],
        Callback::from(move |_| want.set(true)),
    );
    use_effect_with(
        (*is_wanted, store.is_busy(), store.solver_order().is_some()),
        move |&(is_wanted, is_busy, is_solving)| {
            if is_solving {
                needed.set(true);
            }
            let timer = (is_wanted && !is_busy)
                .then(|| Timeout::new(IDLE_MILLISECONDS, move || due.set(true)));
            || drop(timer)
        },
    );
    use_effect_with(*is_due, |&is_due| {
        if is_due {
            // If it fails, the view that needs it tries again and says so.
            yew::platform::spawn_local(async { _ = later::load().await });
        }
    });
    let blank = use_memo((), |()| Shared::new(Graph::default()));
    use_job(is_due.then(|| Order {
        graph: (*blank).clone(),
        job: Job::WarmUp,
        file: None,
        attempt: 0,
    }));
}

/// Hands over the best tree so far, which is the result if the job is over.
fn deliver(store: &Store, order: &Order, outcome: &Outcome) {
    let so_far = || Trace::new(&order.graph, outcome.plan()?.clone()).ok().map(Shared::new);
    store.act(Action::Solved(order.clone(), outcome.run().or_else(so_far)));
    if let Some(failure) = outcome.failure() {
        let is_too_large = store.work.settings.outgrown(&order.graph).is_some();
        store.notify(if is_too_large {
            Notice::offering(failure, Offer::UseBest)
        } else {
            failure
        });
    }
}
