//! Stores each change to the user's work, one write at a time.

mod open_pieces;

use std::cell::{Cell, RefCell};

use gloo_timers::future::TimeoutFuture;
use peelcut_engine::document::Document;
use peelcut_engine::{Work, link};
use yew::platform::spawn_local;
use yew::prelude::*;

use self::open_pieces::{OpenPiece, OpenPieces};
use super::use_window_event;
use crate::browser::storage::{self, StorageError, local, packing, persistence};
use crate::browser::{is_hidden, random};
use crate::state::{Action, Checkout, Notice, Offer, Store};

/// Changes within this many milliseconds, as in a drag, are stored together.
const PAUSE: u32 = 120;

thread_local! {
    static OPEN: RefCell<OpenPieces> = RefCell::default();
    static STORE: RefCell<Option<Store>> = RefCell::default();
    static IS_WRITING: Cell<bool> = Cell::default();
    static HAS_ASKED_TO_PERSIST: Cell<bool> = Cell::default();
}

#[hook]
pub fn use_autosave(store: &Store) {
    let first = store.clone();
    use_effect_with((), move |()| {
        watch(&first);
        spawn_local(import_local());
    });
    let handler = Callback::from(|event: Event| match event.type_().as_str() {
        "storage" if is_hidden() => {}
        "storage" | "visibilitychange" if !is_hidden() => spawn_local(import_local()),
        kind => {
            if !leave_unsaved() && kind == "beforeunload" {
                event.prevent_default();
            }
        }
    });
    use_window_event(&["storage", "visibilitychange", "beforeunload", "pagehide"], handler);
}

/// Sees the state after each action.
pub fn watch(store: &Store) {
    STORE.set(Some(store.clone()));
    OPEN.with_borrow_mut(|open| open.note(store.origin.checkout, &store.work, js_sys::Date::now()));
    start_writing();
}

/// The page's store, for a task that has waited.
pub fn store() -> Option<Store> {
    STORE.with_borrow(Clone::clone)
}

/// Acts on the page from a task. A handle that a task kept would keep every state that it read.
pub fn act(action: Action) {
    if let Some(store) = STORE.with_borrow(Clone::clone) {
        store.act(action);
    }
}

/// The latest version of a piece, in a checkout of its own.
pub async fn open(id: u32) -> Result<(Work, Checkout), String> {
    let is_behind = |piece: &OpenPiece| piece.id == id && !piece.is_stored();
    while IS_WRITING.get() && OPEN.with_borrow(|open| open.pieces.iter().any(is_behind)) {
        TimeoutFuture::new(20).await;
    }
    let (info, work) = storage::fetch(id).await?;
    let checkout = OPEN.with_borrow_mut(|open| open.hold(random(), &info, &work));
    Ok((work, checkout))
}

/// The piece that a checkout of this tab holds, unless storing it has failed.
pub fn piece(key: u32) -> Option<u32> {
    OPEN.with_borrow_mut(|open| {
        open.find(key).filter(|piece| !piece.has_failed).map(|piece| piece.id)
    })
}

/// The keys of this tab's checkouts that hold a piece.
pub fn keys(id: u32) -> Vec<u32> {
    OPEN.with_borrow(|open| {
        open.pieces.iter().filter(|piece| piece.id == id).map(|piece| piece.checkout.key).collect()
    })
}

/// Tries again whatever failed, now that there may be room.
pub fn retry() {
    OPEN.with_borrow_mut(|open| {
        open.pieces.iter_mut().for_each(|piece| piece.is_due |= piece.has_failed);
    });
    start_writing();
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

async fn import_local() {
    if let Some(notice) = damage(&storage::import_local().await) {
        act(Action::Notify(Some(notice)));
    }
}

async fn retry_when_free() {
    storage::when_free().await;
    retry();
}

async fn ask_to_persist() {
    let is_granted = persistence::request().await;
    // It must not take the place of a question about the file that was just opened.
    let is_quiet =
        STORE.with_borrow(Clone::clone).is_some_and(|store| store.overlay.notice.is_none());
    if !is_granted && is_quiet && persistence::take_warning() {
        let text = "Your work is saved in this browser, which may clear it after a week without a \
            visit. A file keeps it for good.";
        act(Action::Notify(Some(Notice::info(text).offering(Offer::SaveFile))));
    }
}

fn start_writing() {
    let is_due = || OPEN.with_borrow(|open| open.pieces.iter().any(|piece| piece.is_due));
    if !is_due() || IS_WRITING.replace(true) {
        return;
    }
    spawn_local(async move {
        while is_due() {
            TimeoutFuture::new(PAUSE).await;
            while let Some(piece) = OPEN.with_borrow_mut(|open| {
                let due = open.pieces.iter_mut().find(|piece| piece.is_due)?;
                due.is_due = false;
                Some(due.clone())
            }) {
                let key = piece.checkout.key;
                let result = store_piece(&piece).await;
                match result {
                    Ok(_) if !HAS_ASKED_TO_PERSIST.replace(true) => spawn_local(ask_to_persist()),
                    Err(StorageError::Blocked) => spawn_local(retry_when_free()),
                    _ => {}
                }
                conclude(piece, result);
                if OPEN.with_borrow_mut(|open| open.find(key).is_some_and(|piece| piece.is_due)) {
                    break;
                }
            }
        }
        IS_WRITING.set(false);
    });
}

async fn store_piece(piece: &OpenPiece) -> Result<u32, StorageError> {
    let Some(work) = &piece.work else {
        return Ok(piece.id);
    };
    let mut write = piece.to_write(work);
    if piece.needs_document() {
        write.document = packing::pack_document(work).await;
    }
    if write.document.is_empty() || packing::is_small(work) {
        return storage::save(write, None).await;
    }
    write.info.edges_key = OPEN.with_borrow(|open| open.edges_key(&work.graph));
    if write.info.edges_key.is_some() {
        match storage::save(write.clone(), None).await {
            Err(StorageError::EdgesGone) => {}
            result => return result,
        }
    }
    let key = random();
    write.info.edges_key = Some(key);
    let id = storage::save(write, Some(&packing::pack_edges(&work.graph).await)).await?;
    OPEN.with_borrow_mut(|open| open.edges = Some((work.graph.clone(), key)));
    Ok(id)
}

/// Records how a write ended, and tells the user what they need to know.
fn conclude(written: OpenPiece, result: Result<u32, StorageError>) {
    let key = written.checkout.key;
    let old_id = written.id;
    let had_failed = written.has_failed;
    let action = OPEN.with_borrow_mut(|open| {
        let piece = open.find(key)?;
        let id = match result {
            Ok(id) => id,
            // A step that is not remembered is no loss of work.
            Err(_) if had_failed || !written.is_changed() => return None,
            Err(error) => {
                piece.has_failed = true;
                return Some(Action::Warn(Some(not_saved(error))));
            }
        };
        piece.settle(written, id);
        if piece.is_stored() {
            local::withdraw(key);
        }
        if id == old_id {
            return had_failed.then_some(Action::Warn(None));
        }
        let text = "The stored piece had changed meanwhile, so your version is now a second one. \
            Both are under Examples.";
        Some(Action::Notify(Some(Notice::info(text))))
    });
    action.into_iter().for_each(act);
}

fn not_saved(error: StorageError) -> Notice {
    let advice = match error {
        StorageError::Full => ", or delete old work under Examples",
        StorageError::Blocked => ", or close that tab",
        _ => "",
    };
    let text = format!(
        "Your work is not being autosaved, because {}. Save a file to keep it{advice}.",
        error.cause()
    );
    Notice::error(text).offering(Offer::SaveFile)
}

/// A closing tab cannot wait for a worker or the database, so it leaves its last changes where the
/// next tab will find them. Says whether closing is now safe, or the user has been told it is not.
fn leave_unsaved() -> bool {
    OPEN.with_borrow(|open| {
        let leave = |piece: &OpenPiece| {
            let work = piece.work.as_ref()?;
            let mut write = piece.to_write(work);
            if piece.needs_document() {
                write.info.edges_key = open.edges_key(&work.graph);
                write.document = match write.info.edges_key {
                    Some(_) => link::squeeze(&Document::without_edges(work).to_json()),
                    None => link::pack(work)?,
                };
            }
            local::leave(piece.checkout.key, &write).then_some(())
        };
        let unsaved = open.pieces.iter().filter(|piece| !piece.is_stored());
        let at_risk = unsaved
            .filter(|piece| leave(piece).is_none() && piece.is_changed() && !piece.has_failed);
        at_risk.count() == 0
    })
}
