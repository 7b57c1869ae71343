//! Work in `localStorage`: what the first release kept there, and what a closing tab leaves there
//! because nothing else can be written without waiting.

use peelcut_engine::link;
use serde::Deserialize;
use web_sys::Storage;

use super::piece::{PendingWrite, PieceInfo, digest};

const FIRST_RELEASE: &str = "peelcut.work.";
const UNSAVED: &str = "peelcut.unsaved.";

/// What is needed of an entry that the first release wrote.
#[derive(Deserialize)]
struct FirstReleasePiece {
    title: String,
    saved: f64,
    step: u32,
    document: String,
}

/// One key of `localStorage` that holds work.
pub struct Entry {
    key: String,
    text: String,
}

pub fn entries() -> Vec<Entry> {
    let Some(storage) = storage() else {
        return Vec::new();
    };
    let read = |index| {
        let key = storage.key(index).ok()??;
        let is_ours = key.starts_with(FIRST_RELEASE) || key.starts_with(UNSAVED);
        Some(Entry { text: storage.get_item(is_ours.then_some(&key)?).ok()??, key })
    };
    (0..storage.length().unwrap_or(0)).filter_map(read).collect()
}

/// Leaves a write for the next tab that looks, and says whether it could.
pub fn leave(key: u32, write: &PendingWrite) -> bool {
    let text = serde_json::to_string(write).unwrap_or_default();
    storage().is_some_and(|storage| storage.set_item(&format!("{UNSAVED}{key}"), &text).is_ok())
}

/// Takes back what [`leave`] left, once it has been stored.
pub fn withdraw(key: u32) {
    remove(&format!("{UNSAVED}{key}"));
}

pub fn remove(key: &str) {
    if let Some(storage) = storage() {
        drop(storage.remove_item(key));
    }
}

impl Entry {
    pub fn to_write(&self) -> PendingWrite {
        if self.key.starts_with(UNSAVED)
            && let Ok(write) = serde_json::from_slice(self.text.as_bytes())
        {
            return write;
        }

        // Anything else is from the first release, or damaged.
        let entry = serde_json::from_slice::<FirstReleasePiece>(self.text.as_bytes()).ok();
        let work = entry
            .as_ref()
            .and_then(|entry| link::unpack_stored(&entry.document).ok()?.into_work().ok());
        let damaged = || PieceInfo { damaged: self.key.clone(), ..PieceInfo::default() };
        let info = work.as_ref().map_or_else(damaged, PieceInfo::of);
        let FirstReleasePiece { title, saved, step, document } =
            entry.unwrap_or_else(|| FirstReleasePiece {
                title: self.key.clone(),
                saved: js_sys::Date::now(),
                step: 0,
                document: self.text.clone(),
            });

        // An old tab may write other work under the same key, which must not replace this.
        let id = digest(&[self.key.as_bytes(), document.as_bytes()]);
        let info = PieceInfo { id, version: (id, 1), title, saved, step, ..info };
        PendingWrite { info, base: (id, 0), document }
    }

    /// Removes it, unless another tab has written there since it was read.
    pub fn remove(&self) {
        let now = storage().and_then(|storage| storage.get_item(&self.key).ok()?);
        if now.as_ref() == Some(&self.text) {
            remove(&self.key);
        }
    }
}

pub(super) fn storage() -> Option<Storage> {
    web_sys::window()?.local_storage().ok()?
}
