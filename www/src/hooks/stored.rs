//! A view's own state that outlives the view and a reload.
//!
//! It is kept in `sessionStorage`. So two tabs never overwrite each other, a long list cannot use
//! up the room that unsaved work needs, and students' names do not stay on a shared computer.

use std::any::Any;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use peelcut_engine::Shared;
use serde::Serialize;
use serde::de::DeserializeOwned;
use web_sys::Storage;
use yew::prelude::*;

use crate::state::{Notice, Store};

const PREFIX: &str = "peelcut.view.";

/// The values in use, by key. They outlive their views even where storage refuses them.
type Cache = Shared<RefCell<HashMap<&'static str, Entry>>>;

struct Entry {
    value: Rc<dyn Any>,
    /// Whether storage refused it, which the user has then been told.
    is_refused: bool,
}

#[derive(PartialEq, Properties)]
pub struct StoredStateProps {
    pub children: Html,
}

/// Holds what [`use_stored`] keeps for the views inside it.
#[component]
pub fn StoredState(props: &StoredStateProps) -> Html {
    let cache = use_memo((), |()| Cache::default());
    html! {
        <ContextProvider<Cache> context={(*cache).clone()}>
            { props.children.clone() }
        </ContextProvider<Cache>>
    }
}

/// A stored value as it was at this render, and the means to change it.
#[derive(Clone)]
pub struct Stored<T> {
    value: Rc<T>,
    key: &'static str,
    cache: Cache,
    store: Store,
    redraw: UseForceUpdateHandle,
}

/// The value that this tab last kept under `key`, or else the default.
#[hook]
pub fn use_stored<T>(store: &Store, key: &'static str) -> Stored<T>
where
    T: Default + DeserializeOwned + 'static,
{
    let own = use_memo((), |()| Cache::default());
    let cache = use_context::<Cache>().unwrap_or_else(|| (*own).clone());
    let redraw = use_force_update();
    Stored { value: latest(&cache, key), key, cache, store: store.clone(), redraw }
}

impl<T: Clone + Default + Serialize + DeserializeOwned + 'static> Stored<T> {
    /// A callback that changes the value and stores it.
    pub fn update<Input>(&self, change: impl Fn(&mut T, Input) + 'static) -> Callback<Input> {
        let Self { key, cache, store, redraw, .. } = self.clone();
        Callback::from(move |input| {
            let mut value = T::clone(&latest(&cache, key));
            change(&mut value, input);

            let refusal = write(key, &value).err();
            let entry = Entry { value: Rc::new(value), is_refused: refusal.is_some() };
            let old = cache.borrow_mut().insert(key, entry);
            if let Some(cause) = refusal.filter(|_| !old.is_some_and(|old| old.is_refused)) {
                let text = format!("What you enter here will not survive a reload: {cause}.");
                store.notify(Notice::error(text));
            }
            redraw.force_update();
        })
    }
}

impl<T> std::ops::Deref for Stored<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> PartialEq for Stored<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.value, &other.value)
    }
}

fn latest<T: Default + DeserializeOwned + 'static>(cache: &Cache, key: &'static str) -> Rc<T> {
    let mut cache = cache.borrow_mut();
    let entry = cache.entry(key).or_insert_with(|| Entry {
        value: Rc::new(read::<T>(key).unwrap_or_default()),
        is_refused: false,
    });
    Rc::clone(&entry.value).downcast().unwrap_or_default()
}

fn read<T: DeserializeOwned>(key: &str) -> Option<T> {
    let json = storage()?.get_item(&format!("{PREFIX}{key}")).ok()??;
    serde_json::from_slice(json.as_bytes()).ok()
}

fn write(key: &str, value: &impl Serialize) -> Result<(), &'static str> {
    let storage = storage().ok_or("this browser has storage turned off for the page")?;
    let key = format!("{PREFIX}{key}");
    let json = serde_json::to_string(value).unwrap_or_default();
    storage.set_item(&key, &json).map_err(|_| {
        // An older version must not come back after a reload as if it were the latest.
        drop(storage.remove_item(&key));
        "it is too large for the browser’s storage"
    })
}

fn storage() -> Option<Storage> {
    web_sys::window()?.session_storage().ok()?
}
