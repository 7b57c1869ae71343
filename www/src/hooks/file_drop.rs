//! Files that are dropped or pasted anywhere on the page.

use js_sys::Uint8Array;
use peelcut::ReadOptions;
use peelcut::limits::MAX_BYTES;
use peelcut_engine::document::{BEGINNING, Document, MAX_SAVED_BYTES};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, ClipboardEvent, DataTransfer};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::{is_typing, use_window_event};
use crate::address::TOO_LARGE;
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
    } else if let Some(hash) = pasted_link(&text) {
        follow(&hash);
    } else if let Some(pasted) = blob(&text, "text/plain").filter(|_| !text.is_empty()) {
        import(store, &pasted, None);
    }
}

/// The part from `#` on, if the text is one link to Peelcut. Mail may have wrapped it.
fn pasted_link(text: &str) -> Option<String> {
    let text = text.trim();
    let (page, hash) = text.split_once('#')?;
    let is_address = ["https://", "http://", "file://"].iter().any(|start| page.starts_with(start));
    let is_one = !text.contains([' ', '\t', ',']) && !hash.contains('#') && !page.contains('\n');
    let hash: String = hash.split_whitespace().collect();
    let names = |name: &str| hash.split('&').any(|parameter| parameter.starts_with(name));
    let is_ours =
        ["doc=", "example=", "view=", "lesson=", "method=", TOO_LARGE].into_iter().any(names);
    ((is_address || page.is_empty()) && is_one && is_ours).then(|| format!("#{hash}"))
}

/// Goes to an address in this page, as a click on a link would.
fn follow(hash: &str) {
    if let Some(window) = web_sys::window() {
        drop(window.location().set_hash(hash));
    }
}

/// Starts reading a file, unless it is plainly too large.
pub fn import(store: &Store, file: &Blob, name: Option<String>) {
    let mut options = ReadOptions::default();
    options.file_name.clone_from(&name);
    let start = Action::Import(ImportStep::Start(file.clone(), options));
    if file.size() <= MAX_BYTES as f64 {
        return store.act(start);
    }

    // Saved work has a limit of its own, and is known by how it begins.
    let store = store.clone();
    let file = file.clone();
    spawn_local(async move {
        let limit = if is_saved_work(&file).await { MAX_SAVED_BYTES } else { MAX_BYTES };
        if file.size() <= limit as f64 {
            return store.act(start);
        }
        let name = name.unwrap_or_else(|| "The text".into());
        let megabytes = (file.size() / 1e6).ceil();
        store.notify(Notice::error(format!(
            "“{name}” was not opened. It has {megabytes} MB and the limit is {} MB: use a part \
             of it.",
            limit / 1_000_000
        )));
    });
}

async fn is_saved_work(file: &Blob) -> bool {
    let Ok(start) = file.slice_with_i32_and_i32(0, BEGINNING as i32) else { return false };
    let bytes = JsFuture::from(start.array_buffer()).await;
    bytes.is_ok_and(|bytes| Document::begins(&Uint8Array::new(&bytes).to_vec()))
}

#[cfg(test)]
mod tests {
    use super::pasted_link;

    #[test]
    fn only_one_link_to_the_page_is_followed() {
        let link = "https://example.org/peelcut/#step=3&doc=eJy\nrVk\n";
        assert_eq!(pasted_link(link).as_deref(), Some("#step=3&doc=eJyrVk"));
        assert_eq!(pasted_link("#example=hub").as_deref(), Some("#example=hub"));
        for other in [
            "https://example.org/#top",
            "#doc=notes\nA B 3",
            "https://a.org/#view=1 https://b.org/#view=2 3",
            "A\nhttps://a.org/#view=1",
        ] {
            assert_eq!(pasted_link(other), None, "{other}");
        }
    }
}
