//! Whether this browser's user has finished or skipped the introduction.

use web_sys::Storage;

const KEY: &str = "peelcut.welcomed";

pub fn recall() -> bool {
    storage().is_some_and(|storage| matches!(storage.get(KEY), Ok(Some(_))))
}

pub fn remember() {
    if let Some(storage) = storage() {
        drop(storage.set_item(KEY, "1"));
    }
}

fn storage() -> Option<Storage> {
    web_sys::window()?.local_storage().ok()?
}
