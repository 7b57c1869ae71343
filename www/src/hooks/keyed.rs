//! State that belongs to something, and starts afresh when that changes.

use std::cell::RefCell;

use yew::prelude::*;

/// Like `use_state`, but it is `initial` again whenever `key` changes. An effect would reset it
/// one render late.
#[hook]
pub fn use_keyed_state<K, T, F>(key: K, initial: F) -> (T, Callback<T>)
where
    K: PartialEq + 'static,
    T: Clone + 'static,
    F: FnOnce() -> T,
{
    let redraw = use_force_update();
    let cell = use_memo(key, |_| RefCell::new(initial()));
    let value = cell.borrow().clone();
    let set = Callback::from(move |value| {
        cell.replace(value);
        redraw.force_update();
    });
    (value, set)
}
