//! One Web Worker, and the pool of idle ones.

use std::cell::RefCell;

use gloo_events::EventListener;
use js_sys::Promise;
use peelcut::Graph;
use peelcut_engine::Shared;
use peelcut_engine::envelope::{seal, unseal};
use peelcut_engine::protocol::{EDGES_A_MESSAGE, Request};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, MessageEvent, RequestCache, RequestInit, Url, Worker};
use yew::platform::pinned::mpsc::UnboundedSender;

use super::{Breakdown, Event};
use crate::browser::{blob, element, response};

/// The first message is the wasm module, whose `main` takes over the later ones.
const BOOT: &str = "\nonmessage = ({ data }) => wasm_bindgen.initSync({ module: data });";
const MAX_IDLE: usize = 3;

thread_local! {
    static IDLE: RefCell<Vec<Lane>> = RefCell::default();
    /// Each program's script URL and wasm, so that a new worker needs no network.
    static CODE: RefCell<[Option<(String, JsValue)>; 2]> = RefCell::default();
}

#[derive(Clone, Copy, PartialEq)]
pub enum Program {
    Solver,
    Reader,
}

/// A worker that ends when it is dropped.
pub struct Lane {
    program: Program,
    worker: Worker,
    /// The graph that it holds.
    pub graph: Option<Shared<Graph>>,
}

impl Program {
    fn name(self) -> &'static str {
        if self == Self::Solver { "solver" } else { "reader" }
    }

    pub fn breakdown(self, what: &str) -> Breakdown {
        Breakdown(format!("The {} {what}. Your graph is safe.", self.name()))
    }

    /// Starting from a blob works on any host and from a file on disk alike.
    pub async fn code(self) -> Option<(String, JsValue)> {
        if let Some(code) = CODE.with_borrow(|code| code[self as usize].clone()) {
            return Some(code);
        }
        let script = self.fetch("script")?;
        let wasm = self.fetch("wasm")?;
        let script =
            JsFuture::from(response(script).await?.text().ok()?).await.ok()?.as_string()?;
        let wasm = JsFuture::from(response(wasm).await?.array_buffer().ok()?).await.ok()?;
        let url =
            Url::create_object_url_with_blob(&blob(&(script + BOOT), "text/javascript")?).ok()?;
        CODE.with_borrow_mut(|code| code[self as usize] = Some((url.clone(), wasm.clone())));
        Some((url, wasm))
    }

    fn fetch(self, part: &str) -> Option<JsFuture> {
        let url =
            element(&format!("meta[name={}-{part}]", self.name()))?.get_attribute("content")?;
        let options = RequestInit::new();
        // A development build's workers keep their names when they change.
        options.set_cache(RequestCache::NoCache);
        let request: Promise = web_sys::window()?.fetch_with_str_and_init(&url, &options);
        Some(request.into())
    }
}

impl Lane {
    /// An idle worker, for preference one that holds the graph, or else a new one.
    pub async fn take(program: Program, graph: &Shared<Graph>) -> Result<Self, Breakdown> {
        let idle = IDLE.with_borrow_mut(|idle| {
            let suitable = (0..idle.len()).filter(|&index| idle[index].program == program);
            let index = suitable.max_by_key(|&index| idle[index].graph.as_ref() == Some(graph))?;
            Some(idle.remove(index))
        });
        if let Some(lane) = idle {
            return Ok(lane);
        }
        let not_loaded =
            || program.breakdown("could not be loaded. Check the connection, or reload the page");
        let (script, wasm) = program.code().await.ok_or_else(not_loaded)?;
        let not_started = |_| {
            program.breakdown("could not start, as this browser does not allow Web Workers here")
        };
        let lane =
            Self { program, worker: Worker::new(&script).map_err(not_started)?, graph: None };
        lane.worker.post_message(&wasm).map_err(not_started)?;
        Ok(lane)
    }

    /// Joins the idle workers. A worker's memory never shrinks, so few stay that may hold much.
    pub fn rest(self) {
        let is_heavy = |lane: &Self| {
            lane.graph.as_ref().is_some_and(|graph| {
                graph.n() > 1_000 || graph.network().edges().len() > EDGES_A_MESSAGE
            })
        };
        if self.program == Program::Solver {
            IDLE.with_borrow_mut(|idle| {
                idle.retain(|lane| !is_heavy(lane));
                idle.insert(0, self);
                idle.truncate(MAX_IDLE);
            });
        }
    }

    pub fn send(&self, request: &Request, file: Option<Blob>) -> Result<(), Breakdown> {
        let sent = seal(request, file.into())
            .is_ok_and(|message| self.worker.post_message(&message).is_ok());
        if sent { Ok(()) } else { Err(self.program.breakdown("could not be reached")) }
    }

    pub fn listen(&self, events: &UnboundedSender<Event>) -> [EventListener; 2] {
        ["message", "error"].map(|kind| {
            let events = events.clone();
            EventListener::new(&self.worker, kind, move |event| {
                let reply =
                    event.dyn_ref::<MessageEvent>().and_then(|message| unseal(message.data()).ok());
                // Nobody may be listening any more, which is as it should be.
                let _ =
                    events.send_now(reply.map_or(Event::Died, |(reply, _)| Event::Reply(reply)));
            })
        })
    }
}

impl Drop for Lane {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
