//! One Web Worker.

use std::cell::Cell;

use gloo_events::EventListener;
use gloo_timers::future::TimeoutFuture;
use peelcut::Graph;
use peelcut_engine::Shared;
use peelcut_engine::envelope::{seal, unseal};
use peelcut_engine::job::Needs;
use peelcut_engine::protocol::{EDGES_A_MESSAGE, Program, Request};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::MessageEvent;
use yew::platform::pinned::mpsc::UnboundedSender;

use super::{Breakdown, Event};

/// Above this many vertices, a method may have taken memory for every pair.
const MAX_LIGHT_VERTICES: usize = 1_000;

/// A worker that ends when it is dropped.
pub struct Worker {
    pub program: Program,
    thread: web_sys::Worker,
    /// The graph that it holds.
    graph: Option<Shared<Graph>>,
    /// Whether it was left with only part of a graph, and so cannot take another.
    pub is_spoiled: bool,
}

impl Worker {
    /// Starts a script, whose first message is its wasm module.
    pub fn start(program: Program, script: &str, wasm: &JsValue) -> Result<Self, Breakdown> {
        let forbidden = "could not start, as this browser does not allow Web Workers here";
        let not_started = |_| Breakdown::of(program, forbidden);
        let thread = web_sys::Worker::new(script).map_err(not_started)?;
        let worker = Self { program, thread, graph: None, is_spoiled: false };
        worker.thread.post_message(wasm).map_err(not_started)?;
        Ok(worker)
    }

    pub fn holds(&self, graph: Option<&Shared<Graph>>) -> bool {
        self.graph.as_ref() == graph
    }

    /// Whether it may hold much memory, which it never gives back.
    pub fn is_heavy(&self) -> bool {
        self.graph.as_ref().is_some_and(|graph| {
            graph.n() > MAX_LIGHT_VERTICES || graph.given_edges() > EDGES_A_MESSAGE
        })
    }

    /// Sends it as much of a graph as a job needs, unless it has that graph already.
    pub async fn load(
        &mut self,
        graph: Shared<Graph>,
        needs: Needs,
        is_cancelled: &Cell<bool>,
    ) -> Result<(), Breakdown> {
        if self.holds(Some(&graph)) {
            return Ok(());
        }
        if needs != Needs::Labels && graph.table().is_some() {
            self.send(&Request::Table(Box::new((*graph).clone())), None)?;
            self.graph = Some(graph);
            return Ok(());
        }

        let edges = if needs == Needs::Labels { &[] } else { graph.network().edges() };
        for (index, piece) in edges.chunks(EDGES_A_MESSAGE).enumerate() {
            // The page gets a turn between two pieces.
            if index > 0 {
                TimeoutFuture::new(0).await;
                if is_cancelled.get() {
                    self.is_spoiled = true;
                    return Ok(());
                }
            }
            self.send(&Request::Edges(piece.to_vec()), None)?;
        }
        let labels = graph.labels().to_vec();
        self.send(&Request::Graph { labels, is_alike: graph.similarities().is_some() }, None)?;
        self.graph = (needs != Needs::Labels).then_some(graph);
        Ok(())
    }

    /// Sends a request. A file's bytes are handed over with it, not copied.
    pub fn send(&self, request: &Request, bytes: Option<JsValue>) -> Result<(), Breakdown> {
        let handed_over: js_sys::Array = bytes.iter().collect();
        let message = seal(request, bytes.unwrap_or_default()).map_err(JsValue::from);
        message
            .and_then(|message| self.thread.post_message_with_transfer(&message, &handed_over))
            .map_err(|_| Breakdown::of(self.program, "could not be reached"))
    }

    pub fn listen(&self, events: &UnboundedSender<Event>) -> [EventListener; 2] {
        ["message", "error"].map(|kind| {
            let events = events.clone();
            EventListener::new(&self.thread, kind, move |event| {
                let message = event.dyn_ref::<MessageEvent>();
                let reply = message.and_then(|message| unseal(message.data()).ok());
                let event = reply.map_or(Event::Died, |(reply, _)| Event::Reply(reply));
                // Nobody may be listening any more, which is as it should be.
                let _ = events.send_now(event);
            })
        })
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.thread.terminate();
    }
}
