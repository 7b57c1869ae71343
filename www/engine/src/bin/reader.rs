//! The worker that reads files. It is larger than the solver, so it loads only when needed.

use js_sys::Uint8Array;
use peelcut_engine::protocol::Job;
use peelcut_engine::{open, worker};
use wasm_bindgen::JsCast;
use web_sys::FileReaderSync;

fn main() {
    worker::serve(|job, graph, file, outbox| {
        let Job::Open(options) = job else {
            return Err("the reader only opens files".into());
        };
        let buffer = FileReaderSync::new()
            .and_then(|reader| reader.read_as_array_buffer(file.unchecked_ref()));
        let buffer = buffer.map_err(|_| {
            "The browser cannot read it. It may be a folder, or have \
            changed since it was chosen."
        })?;
        open::open(&Uint8Array::new(&buffer).to_vec(), &options, graph, outbox)
    });
}
