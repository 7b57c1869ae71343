//! Whether this browser's user has finished or skipped the introduction.

use web_sys::Storage;

const KEY: &str = "peelcut.welcomed";

/// None where storage is turned off.
pub fn recall() -> Option<bool> {
    Some(storage()?.get(KEY).ok()?.is_some())
}

pub fn remember() {
    if let Some(storage) = storage() {
        drop(storage.set_item(KEY, "1"));
    }
}

fn storage() -> Option<Storage> {
    web_sys::window()?.local_storage().ok()?
}
