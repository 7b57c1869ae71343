//! Runs each job on a Web Worker of its own, reusing those that are idle.

mod lane;

use std::cell::Cell;
use std::rc::Rc;

use futures::StreamExt;
use gloo_timers::callback::Timeout;
use gloo_timers::future::TimeoutFuture;
use peelcut::Graph;
use peelcut_engine::protocol::{Answer, Chore, EDGES_A_MESSAGE, Job, Reply, Request};
use peelcut_engine::{Shared, jobs};
use yew::Callback;
use yew::platform::pinned::mpsc::{UnboundedReceiver, UnboundedSender, unbounded};

use self::lane::{Lane, Program};
use crate::state::Order;

/// A cancelled job gets this many milliseconds to end, which saves starting another worker.
const GRACE: u32 = 50;
/// A worker that has not taken up a job after this many milliseconds is dead.
const PATIENCE: u32 = 10_000;

/// A job in progress. Dropping it cancels the job, and no reply follows.
pub struct Running {
    is_cancelled: Rc<Cell<bool>>,
    events: UnboundedSender<Event>,
}

enum Event {
    Reply(Reply),
    Died,
    Abandoned,
}

/// Why a job could not end by itself.
pub struct Breakdown(pub String);

pub fn start(order: Order, listener: Callback<Result<Reply, Breakdown>>) -> Running {
    let (events, inbox) = unbounded();
    let running = Running { is_cancelled: Rc::default(), events: events.clone() };
    let is_cancelled = Rc::clone(&running.is_cancelled);
    yew::platform::spawn_local(async move {
        let tell = |news| {
            if !is_cancelled.get() {
                listener.emit(news);
            }
        };
        if let Err(breakdown) =
            drive(order, events, inbox, &is_cancelled, &|reply| tell(Ok(reply))).await
        {
            tell(Err(breakdown));
        }
    });
    running
}

/// Has a worker do a chore. Saving matters more than a pause, so failing that the page does it.
pub async fn delegate(chore: Chore) -> Answer {
    let (events, inbox) = unbounded();
    let answer = Cell::new(None);
    let hear = |reply| {
        if let Reply::Answer(given) = reply {
            answer.set(Some(*given));
        }
    };
    let job = Job::Store(chore.clone());
    let order = Order { graph: Shared::new(Graph::default()), job, file: None, attempt: 0 };
    drop(drive(order, events, inbox, &Cell::new(false), &hear).await);
    answer.take().unwrap_or_else(|| jobs::chore(&chore))
}

async fn drive(
    order: Order,
    events: UnboundedSender<Event>,
    mut inbox: UnboundedReceiver<Event>,
    is_cancelled: &Cell<bool>,
    tell: &dyn Fn(Reply),
) -> Result<(), Breakdown> {
    let program = if matches!(order.job, Job::Open(_)) { Program::Reader } else { Program::Solver };
    let mut lane = Lane::take(program, &order.graph).await?;
    let _listeners = lane.listen(&events);
    if !matches!(order.job, Job::Store(_)) && lane.graph.as_ref() != Some(&order.graph) {
        // The reader needs only the labels, to match a tree's leaves.
        let edges = if program == Program::Reader { &[] } else { order.graph.network().edges() };
        for (index, piece) in edges.chunks(EDGES_A_MESSAGE).enumerate() {
            if index > 0 {
                TimeoutFuture::new(0).await;
                if is_cancelled.get() {
                    return Ok(());
                }
            }
            lane.send(&Request::Edges(piece.to_vec()), None)?;
        }
        let is_alike = order.graph.similarities().is_some();
        lane.send(&Request::Graph(order.graph.labels().to_vec(), is_alike), None)?;
        lane.graph = Some(order.graph);
    }
    lane.send(&Request::Run(order.job), order.file)?;
    let mut watchdog = Some(Timeout::new(PATIENCE, move || drop(events.send_now(Event::Died))));
    loop {
        match inbox.next().await {
            Some(Event::Reply(Reply::Started)) => drop(watchdog.take()),
            Some(Event::Reply(done @ Reply::Done(_))) => {
                lane.rest();
                tell(done);
                return Ok(());
            }
            Some(Event::Reply(reply)) => tell(reply),
            Some(Event::Died) => return Err(program.breakdown("stopped unexpectedly")),
            Some(Event::Abandoned) | None => return Ok(()),
        }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.is_cancelled.set(true);
        let events = self.events.clone();
        Timeout::new(GRACE, move || drop(events.send_now(Event::Abandoned))).forget();
    }
}
