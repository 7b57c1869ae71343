//! The idle workers, and the code from which new ones start.

use std::cell::RefCell;

use peelcut::Graph;
use peelcut_engine::Shared;
use peelcut_engine::protocol::Program;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{RequestCache, RequestInit, Response, Url};

use super::Breakdown;
use super::worker::Worker;
use crate::browser::{blob, element};

/// The first message is the wasm module, whose `main` takes over the later ones.
const BOOT: &str = "\nonmessage = ({ data }) => wasm_bindgen.initSync({ module: data });";
/// No view runs more jobs than this at once.
const MAX_IDLE: usize = 3;

thread_local! {
    /// Threads belong to the tab rather than to any component, and hold nothing of the user's.
    static POOL: RefCell<Pool> = RefCell::default();
}

#[derive(Default)]
struct Pool {
    idle: Vec<Worker>,
    /// By program, once it has been fetched, so that a new worker needs no network.
    code: [Option<Code>; 2],
}

#[derive(Clone)]
struct Code {
    /// The address of a blob, since that works on any host and from a file on disk alike.
    script: String,
    wasm: JsValue,
}

/// An idle worker, for preference one that holds the graph, or else a new one.
pub async fn take(program: Program, graph: Option<&Shared<Graph>>) -> Result<Worker, Breakdown> {
    let idle = POOL.with_borrow_mut(|Pool { idle, .. }| {
        let suitable = (0..idle.len()).filter(|&index| idle[index].program == program);
        let index = suitable.max_by_key(|&index| idle[index].holds(graph))?;
        Some(idle.remove(index))
    });
    if let Some(worker) = idle {
        return Ok(worker);
    }
    let not_loaded = "could not be loaded. Check the connection, or reload the page";
    let code = code(program).await.ok_or_else(|| Breakdown::of(program, not_loaded))?;
    Worker::start(program, &code.script, &code.wasm)
}

/// Keeps a solver for the next job. Its memory never shrinks, so at most one heavy one stays.
pub fn rest(worker: Worker) {
    if worker.program == Program::Solver && !worker.is_spoiled {
        POOL.with_borrow_mut(|Pool { idle, .. }| {
            idle.retain(|other| !other.is_heavy());
            idle.insert(0, worker);
            idle.truncate(MAX_IDLE);
        });
    }
}

async fn code(program: Program) -> Option<Code> {
    if let Some(code) = POOL.with_borrow(|pool| pool.code[program as usize].clone()) {
        return Some(code);
    }
    // Both requests start before either is awaited.
    let script = fetch(program, "script")?;
    let wasm = fetch(program, "wasm")?;
    let script = JsFuture::from(response(script).await?.text().ok()?).await.ok()?.as_string()?;
    let wasm = JsFuture::from(response(wasm).await?.array_buffer().ok()?).await.ok()?;

    let script = blob(&(script + BOOT), "text/javascript")?;
    let code = Code { script: Url::create_object_url_with_blob(&script).ok()?, wasm };
    POOL.with_borrow_mut(|pool| pool.code[program as usize] = Some(code.clone()));
    Some(code)
}

fn fetch(program: Program, part: &str) -> Option<JsFuture> {
    let url =
        element(&format!("meta[name={}-{part}]", program.name()))?.get_attribute("content")?;
    let options = RequestInit::new();
    // A development build's workers keep their names when they change.
    options.set_cache(RequestCache::NoCache);
    Some(web_sys::window()?.fetch_with_str_and_init(&url, &options).into())
}

/// The answer to a fetch, unless that failed.
async fn response(request: JsFuture) -> Option<Response> {
    Some(request.await.ok()?.unchecked_into::<Response>()).filter(Response::ok)
}
