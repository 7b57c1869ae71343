//! A job that runs for as long as a component asks for it.

use std::cell::RefCell;
use std::rc::Rc;

use peelcut::unstable::plan::Plan;
use peelcut::{Method, Settings, Trace};
use peelcut_engine::protocol::{Answer, Job, Reply};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use crate::browser::workers::{self, Breakdown};
use crate::state::{Action, Notice, Offer, Order, Store};

/// What a job has given so far.
#[derive(Clone, Default)]
pub struct Outcome {
    pub answers: Vec<Shared<Answer>>,
    pub edges: Rc<RefCell<Vec<(u32, u32, f64)>>>,
    pub stage: String,
    pub fraction: f64,
    pub is_running: bool,
    /// Why the job was refused.
    pub refusal: Option<String>,
    /// Why its worker failed.
    pub breakdown: Option<String>,
}

impl Outcome {
    pub fn latest(&self) -> Option<&Answer> {
        self.answers.last().map(|answer| &**answer)
    }

    /// The run that the job ended with.
    pub fn run(&self) -> Option<Shared<Trace>> {
        if let Answer::Run(trace) = self.latest()? { Some(trace.clone()) } else { None }
    }

    /// The best run so far of a search that has not ended.
    pub fn plan(&self) -> Option<&Plan> {
        if let Answer::Plan(plan) = self.latest()? { Some(plan) } else { None }
    }

    /// What to tell the user if the job failed.
    pub fn failure(&self) -> Option<Notice> {
        let breakdown =
            self.breakdown.as_ref().map(|cause| Notice::error(cause).offering(Offer::Retry));
        breakdown.or_else(|| {
            Some(Notice::error(format!("Nothing was run: {}.", self.refusal.as_ref()?)))
        })
    }

    fn hear(&mut self, news: Result<Reply, Breakdown>) {
        match news {
            Ok(Reply::Started) => {}
            Ok(Reply::Progress(stage, fraction)) => (self.stage, self.fraction) = (stage, fraction),
            Ok(Reply::Edges(edges)) => self.edges.borrow_mut().extend(edges),
            Ok(Reply::Answer(answer)) => {
                self.answers.retain(|earlier| !matches!(**earlier, Answer::Plan(_)));
                self.answers.push(Shared::new(*answer));
            }
            Ok(Reply::Done(result)) => (self.is_running, self.refusal) = (false, result.err()),
            Err(Breakdown(cause)) => (self.is_running, self.breakdown) = (false, Some(cause)),
        }
    }
}

/// Runs an order. A new order cancels the old, whose late answers are never seen.
#[hook]
pub fn use_job(order: Option<Order>) -> Outcome {
    let redraw = use_force_update();
    let job = use_memo(order, |order| {
        let outcome =
            Rc::new(RefCell::new(Outcome { is_running: order.is_some(), ..Outcome::default() }));
        let heard = Rc::clone(&outcome);
        let listener = Callback::from(move |news| {
            heard.borrow_mut().hear(news);
            redraw.force_update();
        });
        (outcome, order.clone().map(|order| workers::start(order, listener)))
    });
    RefCell::clone(&job.0).into_inner()
}

/// Runs an order that a view waits for, marking the page busy and reporting a failure.
#[hook]
pub fn use_view_job(store: &Store, order: Option<Order>) -> Outcome {
    let outcome = use_job(order);
    let store = store.clone();
    use_effect_with((outcome.is_running, outcome.failure()), move |(is_running, failure)| {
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
    outcome
}

/// Two methods' runs on the same graph, once both are ready.
#[hook]
pub fn use_runs(store: &Store, base: Option<&Work>, methods: [Method; 2]) -> Option<[Work; 2]> {
    let order =
        |method| base.map(|base| store.order(&base.graph, Job::Cluster(Settings::new(method))));
    let outcomes = [use_view_job(store, order(methods[0])), use_view_job(store, order(methods[1]))];
    let run = |side: usize| Some(base?.with_run(methods[side], outcomes[side].run()?));
    Some([run(0)?, run(1)?])
}
