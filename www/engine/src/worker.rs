//! A worker's message loop. The page cancels a job by ending the worker.

use js_sys::Uint8Array;
use peelcut::{Edge, Graph};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::envelope::{seal, unseal};
use crate::job::{Handler, Input};
use crate::protocol::{Reply, Request};

/// More frequent reports would only redraw the page's progress bar for nothing.
const MILLISECONDS_A_REPORT: f64 = 80.0;

struct Server {
    handlers: Vec<&'static Handler>,
    /// The edges of the graph that is arriving.
    edges: Vec<Edge>,
    graph: Result<Graph, peelcut::Error>,
}

/// Answers the page's requests for these jobs from now on.
pub fn serve(handlers: impl IntoIterator<Item = &'static Handler>) {
    let handlers = handlers.into_iter().collect();
    let mut server = Server { handlers, edges: Vec::new(), graph: Ok(Graph::default()) };
    let on_message = move |event: MessageEvent| match unseal(event.data()) {
        Ok((request, file)) => server.answer(request, file),
        Err(cause) => post(&Reply::Refused(cause)),
    };
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(on_message);
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}

impl Server {
    fn answer(&mut self, request: Request, file: JsValue) {
        match request {
            Request::Edges(more) => self.edges.extend(more),
            Request::Graph { labels, is_alike } => {
                let given = Graph::new(labels, std::mem::take(&mut self.edges));
                self.graph = if is_alike { given.map(Graph::from_similarities) } else { given };
            }
            Request::Table(graph) => self.graph = Ok(*graph),
            Request::Run { name, job } => {
                post(&Reply::Started);
                let file = into_bytes(file);
                post(&self.run(&name, &job, &file).map_or_else(Reply::Refused, Reply::Done));
            }
        }
    }

    fn run(&self, name: &str, job: &[u8], file: &[u8]) -> Result<Vec<u8>, String> {
        let graph = self.graph.as_ref().map_err(ToString::to_string)?;
        let handler = self.handlers.iter().find(|handler| handler.name == name);
        let handler = handler.ok_or_else(|| format!("the worker has no job named {name}"))?;
        (handler.run)(job, Input { graph, file }, &mut throttled())
    }
}

fn into_bytes(file: JsValue) -> Vec<u8> {
    let buffer = file.dyn_into::<js_sys::ArrayBuffer>();
    buffer.map(|buffer| Uint8Array::new(&buffer).to_vec()).unwrap_or_default()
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
