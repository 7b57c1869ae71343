//! Stores each change to the user's work, one write at a time.
//!
//! [`Autosave::watch`] notes the work after every action, and `writing` takes it to storage.

mod open_pieces;
mod writing;

use std::cell::{Cell, RefCell};

use gloo_timers::future::TimeoutFuture;
use peelcut_engine::{Shared, Work};
use yew::platform::spawn_local;
use yew::prelude::*;

use self::open_pieces::{OpenPiece, OpenPieces};
use super::use_window_event;
use crate::browser::{is_hidden, random, storage};
use crate::state::{Action, Checkout, Notice, Store};

/// How often a piece that is being opened looks whether its last write has ended, in milliseconds.
const POLL: u32 = 20;

/// This tab's link to storage. It is made before the page is, so that it can fetch the first work.
#[derive(Clone, Default, PartialEq)]
pub struct Autosave(Shared<Inner>);

#[derive(Default)]
struct Inner {
    open: RefCell<OpenPieces>,
    /// The latest store. One that a task kept would keep every state that it had read.
    store: RefCell<Option<Store>>,
    is_writing: Cell<bool>,
    has_asked_to_persist: Cell<bool>,
}

/// Takes in what other tabs leave behind, and leaves this tab's last changes as it goes.
#[hook]
pub fn use_autosave(autosave: &Autosave, store: &Store) {
    use_memo((), |()| autosave.watch(store));
    use_effect_with(autosave.clone(), Autosave::import_local);

    let autosave = autosave.clone();
    let handler = Callback::from(move |event: Event| match event.type_().as_str() {
        "storage" if is_hidden() => {}
        "storage" | "visibilitychange" if !is_hidden() => autosave.import_local(),
        kind => {
            if !autosave.leave_unsaved() && kind == "beforeunload" {
                event.prevent_default();
            }
        }
    });
    use_window_event(&["storage", "visibilitychange", "beforeunload", "pagehide"], handler);
}

impl Autosave {
    /// Sees the state after each action.
    pub fn watch(&self, store: &Store) {
        self.0.store.replace(Some(store.clone()));
        self.0.open.borrow_mut().note(store.origin.checkout, &store.work, js_sys::Date::now());
        self.start_writing();
    }

    /// The page's store, once there is one, for a task that has waited.
    pub fn store(&self) -> Option<Store> {
        self.0.store.borrow().clone()
    }

    pub fn act(&self, action: Action) {
        if let Some(store) = self.store() {
            store.act(action);
        }
    }

    /// The latest version of a piece, in a checkout of its own.
    pub async fn open(&self, id: u32) -> Result<(Work, Checkout), String> {
        // This tab's own last change must reach storage first.
        let is_behind = |piece: &OpenPiece| piece.id == id && !piece.is_stored();
        while self.0.is_writing.get() && self.0.open.borrow().pieces.iter().any(is_behind) {
            TimeoutFuture::new(POLL).await;
        }

        let (info, work) = storage::fetch(id).await?;
        let checkout = self.0.open.borrow_mut().hold(random(), &info, &work);
        Ok((work, checkout))
    }

    /// The piece that a checkout of this tab holds, unless storing it has failed.
    pub fn piece(&self, key: u32) -> Option<u32> {
        self.0.open.borrow_mut().find(key).filter(|piece| !piece.has_failed).map(|piece| piece.id)
    }

    /// The keys of this tab's checkouts that hold a piece.
    pub fn keys(&self, id: u32) -> Vec<u32> {
        let open = self.0.open.borrow();
        open.pieces.iter().filter(|piece| piece.id == id).map(|piece| piece.checkout.key).collect()
    }

    /// Tries again whatever failed, now that there may be room.
    pub fn retry(&self) {
        for piece in &mut self.0.open.borrow_mut().pieces {
            piece.is_due |= piece.has_failed;
        }
        self.start_writing();
    }

    fn import_local(&self) {
        let autosave = self.clone();
        spawn_local(async move {
            if let Some(notice) = damage(&storage::import_local().await) {
                autosave.act(Action::Notify(Some(notice)));
            }
        });
    }
}

/// What to tell the user of damaged work that has been found.
pub fn damage(titles: &[String]) -> Option<Notice> {
    let text = format!(
        "Saved work in this browser is damaged and cannot be opened: “{}”. It has been kept as \
         it is.",
        titles.join("”, “")
    );
    (!titles.is_empty()).then(|| Notice::error(text))
}
