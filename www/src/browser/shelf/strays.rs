//! Work in `localStorage`: what the first release kept there, and what a closing tab leaves there
//! because nothing else can be written without waiting.

use peelcut_engine::link;
use serde::Deserialize;
use web_sys::Storage;

use super::card::{Card, Draft, digest};

const FIRST_RELEASE: &str = "peelcut.work.";
const UNSAVED: &str = "peelcut.unsaved.";

/// What is needed of an entry that the first release wrote.
#[derive(Deserialize)]
struct Entry {
    title: String,
    saved: f64,
    step: u32,
    document: String,
}

pub struct Stray {
    key: String,
    text: String,
}

pub fn all() -> Vec<Stray> {
    let Some(storage) = storage() else {
        return Vec::new();
    };
    let read = |index| {
        let key = storage.key(index).ok()??;
        let is_ours = key.starts_with(FIRST_RELEASE) || key.starts_with(UNSAVED);
        Some(Stray { text: storage.get_item(is_ours.then_some(&key)?).ok()??, key })
    };
    (0..storage.length().unwrap_or(0)).filter_map(read).collect()
}

/// Leaves a draft for the next tab that looks, and says whether it could.
pub fn leave(key: u32, draft: &Draft) -> bool {
    let text = serde_json::to_string(draft).unwrap_or_default();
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

impl Stray {
    pub fn draft(&self) -> Draft {
        if self.key.starts_with(UNSAVED)
            && let Ok(draft) = serde_json::from_slice(self.text.as_bytes())
        {
            return draft;
        }
        let entry = serde_json::from_slice::<Entry>(self.text.as_bytes()).ok();
        let work = entry
            .as_ref()
            .and_then(|entry| link::unpack_stored(&entry.document).ok()?.into_work().ok());
        let damaged = || Card { damaged: self.key.clone(), ..Card::default() };
        let card = work.as_ref().map_or_else(damaged, Card::of);
        let Entry { title, saved, step, document } = entry.unwrap_or_else(|| Entry {
            title: self.key.clone(),
            saved: js_sys::Date::now(),
            step: 0,
            document: self.text.clone(),
        });
        // An old tab may write other work under the same key, which must not replace this.
        let id = digest(&[self.key.as_bytes(), document.as_bytes()]);
        let card = Card { id, stamp: (id, 1), title, saved, step, ..card };
        Draft { card, base: (id, 0), document }
    }

    /// Removes it, unless another tab has written there since it was read.
    pub fn remove(&self) {
        let now = storage().and_then(|storage| storage.get_item(&self.key).ok()?);
        if now.as_ref() == Some(&self.text) {
            remove(&self.key);
        }
    }
}

fn storage() -> Option<Storage> {
    web_sys::window()?.local_storage().ok()?
}
