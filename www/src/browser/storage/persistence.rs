//! Asks the browser not to clear the user's work by itself.

use js_sys::{Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

/// Set once the user has been told that their work may be cleared.
const TOLD: &str = "peelcut.told-of-clearing";

// Only secure pages have `navigator.storage`. Elsewhere these throw.
#[wasm_bindgen(js_namespace = ["navigator", "storage"])]
extern "C" {
    #[wasm_bindgen(catch)]
    fn persist() -> Result<Promise, JsValue>;
    #[wasm_bindgen(catch)]
    fn persisted() -> Result<Promise, JsValue>;
}

/// Whether the browser has promised to keep the page's storage.
pub async fn is_granted() -> bool {
    is_yes(persisted()).await
}

/// Asks for that promise. Firefox asks the user in turn, so this waits until there is work to keep.
pub async fn request() -> bool {
    is_granted().await || is_yes(persist()).await
}

/// Whether to interrupt the user about a refusal. That is done once, and only in Safari and its
/// kin, which clear a site after a week without a visit. Others wait until the disk is full.
pub fn take_warning() -> bool {
    let warn = || {
        let vendor = Reflect::get(&web_sys::window()?.navigator(), &"vendor".into()).ok()?;
        let storage = super::local::storage()?;
        let is_due = vendor.as_string()?.starts_with("Apple") && storage.get(TOLD).ok()?.is_none();
        is_due.then(|| drop(storage.set_item(TOLD, "1")))
    };
    warn().is_some()
}

async fn is_yes(answer: Result<Promise, JsValue>) -> bool {
    match answer {
        Ok(promise) => JsFuture::from(promise).await.is_ok_and(|answer| answer.is_truthy()),
        Err(_) => false,
    }
}
