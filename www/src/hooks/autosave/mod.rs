//! Stores each change to the user's work, one write at a time.

mod ledger;

use std::cell::{Cell, RefCell};

use gloo_timers::future::TimeoutFuture;
use peelcut_engine::document::Document;
use peelcut_engine::{Work, link};
use yew::platform::spawn_local;
use yew::prelude::*;

use self::ledger::{Holding, Ledger};
use super::use_window_event;
use crate::browser::shelf::{self, Fault, packing, strays};
use crate::browser::{is_hidden, random};
use crate::state::{Action, Notice, Offer, Slot, Store};

/// Changes within this many milliseconds, as in a drag, are stored together.
const PAUSE: u32 = 120;

thread_local! {
    static LEDGER: RefCell<Ledger> = RefCell::default();
    static STORE: RefCell<Option<Store>> = RefCell::default();
    static IS_WRITING: Cell<bool> = Cell::default();
}

#[hook]
pub fn use_autosave(store: &Store) {
    let first = store.clone();
    use_effect_with((), move |()| {
        watch(&first);
        spawn_local(take_in());
    });
    let handler = Callback::from(|event: Event| match event.type_().as_str() {
        "storage" if is_hidden() => {}
        "storage" | "visibilitychange" if !is_hidden() => spawn_local(take_in()),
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
    LEDGER.with_borrow_mut(|ledger| ledger.note(store.slot, &store.work, js_sys::Date::now()));
    start_writing();
}

/// Acts on the page from a task. A handle that a task kept would keep every state that it read.
pub fn act(action: Action) {
    if let Some(store) = STORE.with_borrow(Clone::clone) {
        store.act(action);
    }
}

/// The latest version of a piece, in a slot of its own.
pub async fn open(id: u32) -> Result<(Work, Slot), String> {
    let is_behind = |holding: &Holding| holding.id == id && !holding.is_stored();
    while IS_WRITING.get() && LEDGER.with_borrow(|ledger| ledger.holdings.iter().any(is_behind)) {
        TimeoutFuture::new(20).await;
    }
    let (card, work) = shelf::fetch(id).await?;
    let slot = LEDGER.with_borrow_mut(|ledger| ledger.hold(random(), &card, &work));
    Ok((work, slot))
}

/// The piece that a slot of this tab holds, unless storing it has failed.
pub fn piece(key: u32) -> Option<u32> {
    LEDGER.with_borrow_mut(|ledger| {
        ledger.find(key).filter(|held| !held.has_failed).map(|held| held.id)
    })
}

/// The keys of this tab's slots that hold a piece.
pub fn keys(id: u32) -> Vec<u32> {
    LEDGER.with_borrow(|ledger| {
        ledger.holdings.iter().filter(|held| held.id == id).map(|held| held.slot.key).collect()
    })
}

/// Tries again whatever failed, now that there may be room.
pub fn retry() {
    LEDGER.with_borrow_mut(|ledger| {
        ledger.holdings.iter_mut().for_each(|holding| holding.is_due |= holding.has_failed);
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

async fn take_in() {
    if let Some(notice) = damage(&shelf::take_in().await) {
        act(Action::Notify(Some(notice)));
    }
}

fn start_writing() {
    let is_due = || LEDGER.with_borrow(|ledger| ledger.holdings.iter().any(|held| held.is_due));
    if !is_due() || IS_WRITING.replace(true) {
        return;
    }
    spawn_local(async move {
        while is_due() {
            TimeoutFuture::new(PAUSE).await;
            while let Some(holding) = LEDGER.with_borrow_mut(|ledger| {
                let due = ledger.holdings.iter_mut().find(|holding| holding.is_due)?;
                due.is_due = false;
                Some(due.clone())
            }) {
                let key = holding.slot.key;
                let result = write(&holding).await;
                conclude(holding, result);
                if LEDGER.with_borrow_mut(|ledger| ledger.find(key).is_some_and(|held| held.is_due))
                {
                    break;
                }
            }
        }
        IS_WRITING.set(false);
    });
}

async fn write(holding: &Holding) -> Result<u32, Fault> {
    let Some(work) = &holding.work else {
        return Ok(holding.id);
    };
    let mut draft = holding.draft(work);
    if holding.needs_document() {
        draft.document = packing::pack_document(work).await;
    }
    if draft.document.is_empty() || packing::is_small(work) {
        return shelf::save(draft, None).await;
    }
    draft.card.edges_key = LEDGER.with_borrow(|ledger| ledger.edges_key(&work.graph));
    if draft.card.edges_key.is_some() {
        match shelf::save(draft.clone(), None).await {
            Err(Fault::EdgesGone) => {}
            result => return result,
        }
    }
    let key = random();
    draft.card.edges_key = Some(key);
    let id = shelf::save(draft, Some(&packing::pack_edges(&work.graph).await)).await?;
    LEDGER.with_borrow_mut(|ledger| ledger.edges = Some((work.graph.clone(), key)));
    Ok(id)
}

/// Records how a write ended, and tells the user what they need to know.
fn conclude(written: Holding, result: Result<u32, Fault>) {
    let key = written.slot.key;
    let old_id = written.id;
    let had_failed = written.has_failed;
    let action = LEDGER.with_borrow_mut(|ledger| {
        let holding = ledger.find(key)?;
        let id = match result {
            Ok(id) => id,
            // A step that is not remembered is no loss of work.
            Err(_) if had_failed || !written.is_changed() => return None,
            Err(fault) => {
                holding.has_failed = true;
                return Some(Action::Warn(Some(not_saved(fault))));
            }
        };
        holding.settle(written, id);
        if holding.is_stored() {
            strays::withdraw(key);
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

fn not_saved(fault: Fault) -> Notice {
    let advice = if fault == Fault::Full { ", or delete old work under Examples" } else { "" };
    let text = format!(
        "Your work is not being autosaved, because {}. Save a file to keep it{advice}.",
        fault.cause()
    );
    Notice::error(text).offering(Offer::SaveFile)
}

/// A closing tab cannot wait for a worker or the database, so it leaves its last changes where the
/// next tab will find them. Says whether closing is now safe, or the user has been told it is not.
fn leave_unsaved() -> bool {
    LEDGER.with_borrow(|ledger| {
        let leave = |holding: &Holding| {
            let work = holding.work.as_ref()?;
            let mut draft = holding.draft(work);
            if holding.needs_document() {
                draft.card.edges_key = ledger.edges_key(&work.graph);
                draft.document = match draft.card.edges_key {
                    Some(_) => link::squeeze(&Document::without_edges(work).to_json()),
                    None => link::pack(work)?,
                };
            }
            strays::leave(holding.slot.key, &draft).then_some(())
        };
        let unsaved = ledger.holdings.iter().filter(|holding| !holding.is_stored());
        let at_risk =
            unsaved.filter(|held| leave(held).is_none() && held.is_changed() && !held.has_failed);
        at_risk.count() == 0
    })
}
