//! Runs each job on a Web Worker of its own, reusing those that are idle.

mod pool;
mod worker;

use std::cell::Cell;
use std::rc::Rc;

use futures::StreamExt;
use gloo_timers::callback::Timeout;
use peelcut::Graph;
use peelcut_engine::Shared;
use peelcut_engine::job::{Input, Job, Needs, run_here};
use peelcut_engine::protocol::{Program, Reply, Request, decode, encode};
use wasm_bindgen_futures::JsFuture;
use web_sys::Blob;
use yew::Callback;
use yew::platform::pinned::mpsc::{UnboundedReceiver, UnboundedSender, unbounded};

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

impl Breakdown {
    fn of(program: Program, what: &str) -> Self {
        Self(format!("The {} {what}. Your graph is safe.", program.name()))
    }
}

/// An order with its job encoded, so that the code below serves every type of job.
struct EncodedOrder {
    name: &'static str,
    job: Result<Vec<u8>, String>,
    program: Program,
    needs: Needs,
    graph: Option<Shared<Graph>>,
    file: Option<Blob>,
}

impl EncodedOrder {
    fn new<J: Job>(order: &Order<J>) -> Self {
        Self {
            name: J::NAME,
            job: encode(&order.job),
            program: J::PROGRAM,
            needs: J::NEEDS,
            graph: order.graph.clone(),
            file: order.file.clone(),
        }
    }
}

pub fn start<J: Job>(order: &Order<J>, listener: Callback<Result<Reply, Breakdown>>) -> Running {
    start_encoded(EncodedOrder::new(order), listener)
}

fn start_encoded(order: EncodedOrder, listener: Callback<Result<Reply, Breakdown>>) -> Running {
    let (events, inbox) = unbounded();
    let running = Running { is_cancelled: Rc::default(), events: events.clone() };
    let is_cancelled = Rc::clone(&running.is_cancelled);
    yew::platform::spawn_local(async move {
        let tell = |news| {
            if !is_cancelled.get() {
                listener.emit(news);
            }
        };
        let ended = drive(order, events, inbox, &is_cancelled, &|reply| tell(Ok(reply))).await;
        if let Err(breakdown) = ended {
            tell(Err(breakdown));
        }
    });
    running
}

/// Has a worker do a job that needs no graph. If no worker will, the page does it, since saving
/// matters more than a pause.
pub async fn delegate<J: Job>(job: J) -> Result<J::Output, String> {
    let (events, inbox) = unbounded();
    let result = Cell::new(None);
    let hear = |reply| match reply {
        Reply::Done(bytes) => result.set(Some(decode(&bytes))),
        Reply::Refused(cause) => result.set(Some(Err(cause))),
        _ => {}
    };
    let order = Order::once(job);
    drop(drive(EncodedOrder::new(&order), events, inbox, &Cell::new(false), &hear).await);
    result.take().unwrap_or_else(|| do_here(order.job))
}

/// Does a job that needs no graph on the page's own thread.
pub fn do_here<J: Job>(job: J) -> Result<J::Output, String> {
    run_here(job, Input { graph: &Graph::default(), file: &[] }).map(|(output, _)| output)
}

async fn drive(
    order: EncodedOrder,
    events: UnboundedSender<Event>,
    mut inbox: UnboundedReceiver<Event>,
    is_cancelled: &Cell<bool>,
    tell: &dyn Fn(Reply),
) -> Result<(), Breakdown> {
    let EncodedOrder { name, job, program, needs, graph, file } = order;
    let job = job.map_err(Breakdown)?;
    let mut worker = pool::take(program, graph.as_ref()).await?;
    let _listeners = worker.listen(&events);

    // Give the worker its input.
    if let Some(graph) = graph {
        worker.load(graph, needs, is_cancelled).await?;
    }
    let bytes = match file {
        Some(file) => JsFuture::from(file.array_buffer()).await.map(Some),
        None => Ok(None),
    };
    if is_cancelled.get() {
        pool::rest(worker);
        return Ok(());
    }
    let Ok(bytes) = bytes else {
        let cause = "The browser cannot read it. It may be a folder, or have changed since it was \
                     chosen.";
        tell(Reply::Refused(cause.into()));
        return Ok(());
    };
    worker.send(&Request::Run { name: name.into(), job }, bytes)?;

    // Pass on what it says until the job ends. Leaving early drops the worker, which ends it.
    let mut watchdog = Some(Timeout::new(PATIENCE, move || drop(events.send_now(Event::Died))));
    loop {
        match inbox.next().await {
            Some(Event::Reply(Reply::Started)) => drop(watchdog.take()),
            Some(Event::Reply(last @ (Reply::Done(_) | Reply::Refused(_)))) => {
                pool::rest(worker);
                tell(last);
                return Ok(());
            }
            Some(Event::Reply(reply)) => tell(reply),
            Some(Event::Died) => return Err(Breakdown::of(program, "stopped unexpectedly")),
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
