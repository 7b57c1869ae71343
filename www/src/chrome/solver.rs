//! Keeps the run in step with the graph and the settings.

use gloo_timers::callback::Timeout;
use peelcut_engine::jobs::{Cluster, WarmUp};
use yew::prelude::*;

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
    let bar = progress_bar(&outcome.status, outcome.stop_label(), &finish);
    use_effect_with((order, outcome.is_running()), move |(_, is_running)| {
        if !is_running {
            finish.emit(());
        }
    });
    bar
}

/// The first view needs no solver, but someone who touches the page soon will.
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
    use_job(is_due.then(|| Order::once(WarmUp)));
}

/// Hands over the best tree so far, which is the result if the job is over.
fn deliver(store: &Store, order: &Order<Cluster>, outcome: &Outcome<Cluster>) {
    store.act(Action::Solved(order.clone(), outcome.best_so_far()));
    if let Some(failure) = outcome.status.failure() {
        let is_too_large = store.work.settings.outgrown(&store.work.graph).is_some();
        store.notify(if is_too_large {
            Notice::offering(failure, Offer::UseBest)
        } else {
            failure
        });
    }
}
