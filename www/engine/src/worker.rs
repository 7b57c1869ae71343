//! A worker's message loop. The page cancels a job by ending the worker.

use peelcut::Graph;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::envelope::{seal, unseal};
use crate::jobs::Outbox;
use crate::protocol::{Job, Reply, Request};

const MILLISECONDS_A_REPORT: f64 = 80.0;

/// What a worker does with a job, the current graph and the file that came with the job.
pub type Handler = fn(Job, &Graph, &JsValue, &mut Outbox) -> Result<(), String>;

/// Answers the page's requests from now on.
pub fn serve(handler: Handler) {
    let mut edges = Vec::new();
    let mut graph = Ok(Graph::default());
    let listener =
        Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
            match unseal(event.data()) {
                Ok((Request::Edges(more), _)) => edges.extend(more),
                Ok((Request::Graph(labels, is_alike), _)) => {
                    let meant =
                        |given| if is_alike { Graph::from_similarities(given) } else { given };
                    graph = Graph::new(labels, std::mem::take(&mut edges)).map(meant);
                }
                Ok((Request::Run(job), file)) => {
                    post(&Reply::Started);
                    let graph = graph.as_ref().map_err(ToString::to_string);
                    post(&Reply::Done(graph.and_then(|graph| {
                        handler(job, graph, &file, &mut Outbox(&mut throttled()))
                    })));
                }
                Err(cause) => post(&Reply::Done(Err(cause))),
            }
        });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}

fn throttled() -> impl FnMut(Reply) {
    let mut reported = js_sys::Date::now();
    move |reply| {
        if matches!(reply, Reply::Progress(..)) {
            let now = js_sys::Date::now();
            if now - reported < MILLISECONDS_A_REPORT {
                return;
            }
            reported = now;
        }
        post(&reply);
    }
}

/// A failure is thrown, which the page hears as the worker's death.
fn post(reply: &Reply) {
    let sealed = seal(reply, JsValue::UNDEFINED).map_err(JsValue::from);
    if let Err(error) = sealed.and_then(|message| scope().post_message(&message)) {
        wasm_bindgen::throw_val(error);
    }
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}
