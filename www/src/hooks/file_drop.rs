//! Files that are dropped or pasted anywhere on the page.

use peelcut::ReadOptions;
use peelcut::limits::MAX_BYTES;
use wasm_bindgen::JsCast;
use web_sys::{Blob, ClipboardEvent, DataTransfer};
use yew::prelude::*;

use super::{is_typing, use_window_event};
use crate::browser::blob;
use crate::state::{Action, ImportStep, Notice, Store};

/// Whether something is being dragged over the page.
#[hook]
pub fn use_file_drop(store: &Store) -> bool {
    let is_over = use_state_eq(|| false);
    let store = store.clone();
    let hover = is_over.setter();
    let handler = Callback::from(move |event: Event| {
        let kind = event.type_();
        if kind == "paste" {
            let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
            data.filter(|_| !is_typing(&event)).iter().for_each(|data| take(&store, data));
            return;
        }
        let data = event.unchecked_ref::<DragEvent>().data_transfer();
        if let Some(data) = data.filter(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
            hover.set(kind == "dragover");
            if kind == "drop" {
                take(&store, &data);
            }
        }
    });
    use_window_event(&["dragover", "dragleave", "drop", "paste"], handler);
    *is_over
}

fn take(store: &Store, data: &DataTransfer) {
    let text = data.get_data("text/plain").unwrap_or_default();
    // A spreadsheet copies a picture of its cells along with their text.
    let file = data
        .files()
        .and_then(|files| files.get(0))
        .filter(|file| text.is_empty() || !file.type_().starts_with("image/"));
    if let Some(file) = file {
        import(store, &file, Some(file.name()));
    } else if let Some(pasted) = blob(&text, "text/plain").filter(|_| !text.is_empty()) {
        import(store, &pasted, None);
    }
}

/// Starts reading a file, unless it is plainly too large.
pub fn import(store: &Store, file: &Blob, name: Option<String>) {
    if file.size() > MAX_BYTES as f64 {
        let name = name.unwrap_or_else(|| "The text".into());
        let megabytes = (file.size() / 1e6).ceil();
        let cause = format!(
            "“{name}” was not opened. It has {megabytes} MB and the limit is 100 MB: use a part \
             of it."
        );
        return store.notify(Notice::error(cause));
    }
    let mut options = ReadOptions::default();
    options.file_name = name;
    store.act(Action::Import(ImportStep::Start(file.clone(), options)));
}
