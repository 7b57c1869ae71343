//! A job that runs for as long as a component asks for it.

use std::cell::RefCell;
use std::rc::Rc;

use peelcut::{Method, Settings, Trace};
use peelcut_engine::job::Job;
use peelcut_engine::jobs::Cluster;
use peelcut_engine::protocol::{Reply, decode};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use crate::browser::workers::{self, Breakdown};
use crate::state::{Action, Notice, Offer, Order, Store};

/// What a job has given so far.
pub struct Outcome<J: Job> {
    /// What it ended with.
    pub output: Option<Shared<J::Output>>,
    /// Its updates, or only the latest unless the job keeps them all.
    pub updates: Vec<Shared<J::Update>>,
    pub status: Status,
}

/// How far a job has come.
#[derive(Clone, Default, PartialEq)]
pub struct Status {
    pub is_running: bool,
    pub stage: String,
    pub fraction: f64,
    /// Why the job was refused.
    pub refusal: Option<String>,
    /// Why its worker failed.
    pub breakdown: Option<String>,
}

impl Status {
    /// What to tell the user if the job failed.
    pub fn failure(&self) -> Option<Notice> {
        if let Some(cause) = &self.breakdown {
            return Some(Notice::error(cause).offering(Offer::Retry));
        }
        Some(Notice::error(format!("Nothing was run: {}.", self.refusal.as_ref()?)))
    }

    fn refuse(&mut self, cause: String) {
        self.is_running = false;
        self.refusal = Some(cause);
    }
}

impl<J: Job> Clone for Outcome<J> {
    fn clone(&self) -> Self {
        let Self { output, updates, status } = self;
        Self { output: output.clone(), updates: updates.clone(), status: status.clone() }
    }
}

impl<J: Job> Outcome<J> {
    pub fn is_running(&self) -> bool {
        self.status.is_running
    }

    fn hear(&mut self, news: Result<Reply, Breakdown>) -> Result<(), String> {
        match news {
            Ok(Reply::Started) => {}
            Ok(Reply::Progress(stage, fraction)) => {
                self.status.stage = stage;
                self.status.fraction = fraction;
            }
            Ok(Reply::Update(bytes)) => {
                if !J::KEEPS_UPDATES {
                    self.updates.clear();
                }
                self.updates.push(Shared::new(decode(&bytes)?));
            }
            Ok(Reply::Done(bytes)) => {
                self.output = Some(Shared::new(decode(&bytes)?));
                self.status.is_running = false;
            }
            Ok(Reply::Refused(cause)) => return Err(cause),
            Err(Breakdown(cause)) => {
                self.status.breakdown = Some(cause);
                self.status.is_running = false;
            }
        }
        Ok(())
    }
}

impl<J: Job<Output = Trace, Update = Trace>> Outcome<J> {
    /// The run that the job ended with, or else the best that it has found so far.
    pub fn best_so_far(&self) -> Option<Shared<Trace>> {
        self.output.as_ref().or(self.updates.last()).cloned()
    }

    /// What the button that stops it says.
    pub fn stop_label(&self) -> &'static str {
        if self.updates.is_empty() { "Cancel" } else { "Stop with the best so far" }
    }
}

/// Runs an order. A new order cancels the old, whose late results are never seen.
#[hook]
pub fn use_job<J: Job>(order: Option<Order<J>>) -> Outcome<J> {
    let redraw = use_force_update();
    let job = use_memo(order, |order| {
        let status = Status { is_running: order.is_some(), ..Status::default() };
        let outcome = Rc::new(RefCell::new(Outcome { output: None, updates: Vec::new(), status }));
        let heard = Rc::clone(&outcome);
        let listener = Callback::from(move |news| {
            let result = heard.borrow_mut().hear(news);
            if let Err(cause) = result {
                heard.borrow_mut().status.refuse(cause);
            }
            redraw.force_update();
        });
        let running = order.as_ref().map(|order| workers::start(order, listener));
        (outcome, running)
    });
    RefCell::clone(&job.0).into_inner()
}

/// Runs an order that a view waits for, marking the page busy and reporting a failure.
#[hook]
pub fn use_view_job<J: Job>(store: &Store, order: Option<Order<J>>) -> Outcome<J> {
    let outcome = use_job(order);
    use_waiting(store, &outcome.status);
    outcome
}

#[hook]
fn use_waiting(store: &Store, status: &Status) {
    let store = store.clone();
    use_effect_with((status.is_running, status.failure()), move |(is_running, failure)| {
        let is_running = *is_running;
        if is_running {
            store.act(Action::Wait(true));
        }
        if let Some(failure) = failure {
            store.notify(failure.clone());
        }
        move || {
            if is_running {
                store.act(Action::Wait(false));
            }
        }
    });
}

/// Two methods' runs on the same graph, once both are ready.
#[hook]
pub fn use_runs(store: &Store, base: Option<&Work>, methods: [Method; 2]) -> Option<[Work; 2]> {
    let order =
        |method| base.map(|base| store.order_on(&base.graph, Cluster(Settings::new(method))));
    let outcomes = [use_view_job(store, order(methods[0])), use_view_job(store, order(methods[1]))];
    let run = |side: usize| Some(base?.with_run(methods[side], outcomes[side].output.clone()?));
    Some([run(0)?, run(1)?])
}
